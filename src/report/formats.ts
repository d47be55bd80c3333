// The values of `--format`.

import { inertJson } from './inert.ts';
import type { Paint } from './paint.ts';
import type { Report } from './report.ts';
import { renderSarif } from './sarif.ts';
import { renderText } from './text.ts';

export const FORMATS = ['text', 'json', 'sarif'] as const;
export type Format = (typeof FORMATS)[number];

const RENDERERS: Record<Format, (report: Report, paint?: Paint) => string> = {
  text: renderText,
  json: inertJson,
  sarif: renderSarif,
};

export function render(report: Report, format: Format, paint?: Paint): string {
  return RENDERERS[format](report, paint);
}
