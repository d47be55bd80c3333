// What a step posts through the API when it is asked to: a comment, and a check run.

import type { MarkdownOptions } from '../report/markdown.ts';
import type { Report } from '../report/report.ts';
import { type Annotation, overflowOf } from './annotations.ts';
import { type Api, openApi, refusalOf } from './api.ts';
import { scopeOf } from './cache-keys.ts';
import { postCheckRun } from './check-run.ts';
import { keepComment } from './comment.ts';
import type { Step } from './step.ts';

/** The report's paths are relative to the repository. Resolves to notices. A shard leaves all this to the merge job. */
export async function postReview(step: Step, report: Report, annotations: Annotation[]): Promise<string[]> {
  const { event, inputs } = step;
  const { pull_request: pullRequest } = event.payload;
  const notices: string[] = [];
  const attempt = async (what: string, permission: string, post: (api: Api) => Promise<void>): Promise<void> => {
    try {
      await post(openApi(inputs.token));
    } catch (error) {
      notices.push(`${what} could not be written: ${refusalOf(error, permission)} The job summary has it all.`);
    }
  };
  if (report.shard) return notices;
  if (inputs.comment && pullRequest)
    await attempt('The comment', 'pull-requests: write', (api) =>
      keepComment(api, pullRequest.number, scopeOf(inputs), report, markdownOptionsOf(step)),
    );
  if (inputs.checkRun)
    await attempt('The check run', 'checks: write', (api) =>
      postCheckRun(api, pullRequest?.head?.sha ?? event.sha, overflowOf(annotations)),
    );
  return notices;
}

export function markdownOptionsOf({ event, inputs }: Step): MarkdownOptions {
  const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: repository } = process.env;
  const site = server && repository ? { files: `${server}/${repository}/blob`, commit: event.sha } : undefined;
  return { site, label: inputs.options.config };
}
