// GitHub's REST API. Nothing that the gate rests on goes through it, so a request that fails costs a notice.

import { getOctokit } from '@actions/github';
import { retry } from '@octokit/plugin-retry';
import { throttling } from '@octokit/plugin-throttling';
import { messageOf } from '../report/failure.ts';

export interface Api {
  client: ReturnType<typeof getOctokit>;
  repository: { owner: string; repo: string };
}

export interface Patience {
  /** For one answer, and for a rate limit to lift. */
  seconds: number;
  retries: number;
}

/** For a request that must not take effect twice: a server error does not tell whether it did. */
export const ONCE = { request: { retries: 0 } };

const USUAL_PATIENCE: Patience = { seconds: 60, retries: 2 };

/** Throws if there is no token. */
export function openApi(token: string, { seconds, retries }: Patience = USUAL_PATIENCE): Api {
  if (token === '') throw new Error('the input github-token is empty');
  const [owner, repo] = (process.env.GITHUB_REPOSITORY ?? '').split('/');
  const isWorthWaiting = (wait: number, _request: unknown, _client: unknown, tries: number): boolean =>
    wait <= seconds && tries < retries;
  const timeLimit = ({ hook }: Pick<Api['client'], 'hook'>): void =>
    hook.before('request', ({ request }) => {
      request.signal = AbortSignal.timeout(1000 * seconds);
    });
  const quiet = (): void => undefined;
  const options = {
    baseUrl: process.env.GITHUB_API_URL,
    log: { debug: quiet, info: quiet, warn: quiet, error: quiet },
    retry: { retries, doNotRetry: [400, 401, 403, 404, 410, 422, 429, 451] },
    throttle: { onRateLimit: isWorthWaiting, onSecondaryRateLimit: isWorthWaiting },
  };
  return { client: getOctokit(token, options, timeLimit, retry, throttling), repository: { owner, repo } };
}

/** Why a request failed. `permission` is the one that it needs. */
export function refusalOf(error: unknown, permission: string): string {
  const { status } = error as { status?: number };
  const message = messageOf(error);
  if (status === 429 || /rate limit/i.test(message)) return "GitHub's rate limit was reached.";
  if (status !== 403 && status !== 404) return `${message.replace(/\.$/, '')}.`;
  const forks = permission.endsWith('write') ? ', which a pull request from a fork never has' : '';
  return `the token lacks the permission \`${permission}\`${forks}.`;
}
