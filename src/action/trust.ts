// Which stored proofs are believed. A run can save an archive under any key, that of the default branch included, and
// its own ref's archives are found first. So only the API can tell who wrote one.

import { type Api, refusalOf } from './api.ts';

export const TRUST_LEVELS = ['all', 'default-branch'] as const;
export type Trust = (typeof TRUST_LEVELS)[number];

export class Provenance {
  private readonly problems = new Set<string>();

  constructor(
    private readonly api: () => Api,
    private readonly defaultBranch: string | undefined,
  ) {}

  get notices(): string[] {
    return [...this.problems].map(
      (reason) => `It is not known which proofs are the default branch's, so all are rechecked: ${reason}`,
    );
  }

  /** Whether every archive with this key is the default branch's. */
  async isTrusted(key: string): Promise<boolean> {
    try {
      const { client, repository } = this.api();
      const listed = await client.paginate(client.rest.actions.getActionsCacheList, { ...repository, key });
      const owners = listed.filter((archive) => archive.key === key).map(({ ref }) => ref);
      return owners.length > 0 && owners.every((ref) => ref === `refs/heads/${this.defaultBranch}`);
    } catch (error) {
      this.problems.add(refusalOf(error, 'actions: read'));
      return false;
    }
  }
}
