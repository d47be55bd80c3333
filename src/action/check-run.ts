// A check run for the annotations that the step has no room for. It is neutral: the step's exit status is the gate.

import { inertLine, shorten } from '../report/inert.ts';
import { isInside } from '../report/paths.ts';
import { count } from '../report/wording.ts';
import { type Annotation, textOf } from './annotations.ts';
import { type Api, ONCE } from './api.ts';

const A_REQUEST = 50;
const MOST_ANNOTATIONS = 500;
const TITLE_LENGTH = 255;
const LEVELS = { error: 'failure', warning: 'warning', notice: 'notice' } as const;

export async function postCheckRun({ client, repository }: Api, commit: string, overflow: Annotation[]): Promise<void> {
  const placed = overflow.filter(({ file }) => file && isInside(file));
  if (placed.length === 0) return;
  const annotations = placed.slice(0, MOST_ANNOTATIONS).map((each) => ({
    path: each.file!,
    start_line: each.line || 1,
    end_line: each.line || 1,
    annotation_level: LEVELS[each.level],
    title: shorten(inertLine(each.title), TITLE_LENGTH),
    message: textOf(each),
  }));
  const rest = placed.length - annotations.length;
  const output = {
    title: count(annotations.length, 'further annotation'),
    summary: `These did not fit into the step's own annotations.${rest > 0 ? ` The JSON report has ${rest} more.` : ''}`,
  };
  const batch = (start: number): typeof output & { annotations: typeof annotations } => ({
    ...output,
    annotations: annotations.slice(start, start + A_REQUEST),
  });
  const run = { ...repository, name: 'Reprove findings', head_sha: commit, conclusion: 'neutral' } as const;
  const { data } = await client.rest.checks.create({ ...run, output: batch(0), ...ONCE });
  for (let start = A_REQUEST; start < annotations.length; start += A_REQUEST)
    await client.rest.checks.update({ ...repository, check_run_id: data.id, output: batch(start), ...ONCE });
}
