// The step's one comment on a pull request. It is written when there is something to say, and from then on kept true.

import { renderBrief, type MarkdownOptions } from '../report/markdown.ts';
import type { Report } from '../report/report.ts';
import { type Api, ONCE } from './api.ts';

type Found = { id: number; body?: string } | undefined;

/** `scope` tells this step's comment from those of steps that verify other programs. */
export async function keepComment(
  api: Api,
  pullRequest: number,
  scope: string,
  report: Report,
  options: MarkdownOptions,
): Promise<void> {
  const { client, repository } = api;
  const marker = `<!-- reprove ${scope} -->`;
  const body = `${marker}\n${renderBrief(report, options)}`;
  const earlier = await ownComment(api, pullRequest, marker);
  if (earlier) {
    if (earlier.body !== body) await client.rest.issues.updateComment({ ...repository, comment_id: earlier.id, body });
  } else if (isNews(report)) {
    await client.rest.issues.createComment({ ...repository, issue_number: pullRequest, body, ...ONCE });
  }
}

function isNews({ exitStatus, findings, fixed = [] }: Report): boolean {
  return exitStatus !== 0 || fixed.length > 0 || findings.some(({ introduced }) => introduced !== false);
}

/** Anyone can paste the marker, so the author counts too: a bot, or the user whose token this is. */
async function ownComment({ client, repository }: Api, pullRequest: number, marker: string): Promise<Found> {
  const query = { ...repository, issue_number: pullRequest, per_page: 100 };
  const comments = await client.paginate(client.rest.issues.listComments, query);
  const marked = comments.filter(({ body }) => body?.startsWith(marker));
  const byBot = marked.find(({ user }) => user?.type === 'Bot');
  if (byBot || marked.length === 0) return byBot;
  const self = await client.rest.users.getAuthenticated().catch(() => undefined);
  return self && marked.find(({ user }) => user?.id === self.data.id);
}
