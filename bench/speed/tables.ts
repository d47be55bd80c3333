// Measurements as Markdown. A run that was cut short gives a bound, and one with no verdict gives no ratio at all.

import type { Measurement } from './measure.ts';

export const NOTHING = '–';

/** The first `labels` columns are text, and the others figures. */
export function table(title: string, note: string, header: string[], rows: string[][], labels = 1): string {
  const rule = header.map((_, column) => (column < labels ? '---' : '--:'));
  return [`### ${title}`, '', note, '', ...[header, rule, ...rows].map((row) => `| ${row.join(' | ')} |`), ''].join(
    '\n',
  );
}

export function timeText({ seconds, verdict, isCutShort, isUnsettled }: Measurement): string {
  const time = `${seconds.toFixed(seconds < 10 ? 2 : 1)} s`;
  if (isCutShort) return `> ${time}`;
  return isUnsettled ? `${verdict.replace(/ \(.*/s, '')} after ${time}` : time;
}

/** How many times as long `a` takes as `b`. */
export function ratioText(a: Measurement | undefined, b: Measurement): string {
  if (!a || b.isUnsettled || (a.isUnsettled && !a.isCutShort)) return NOTHING;
  return `${a.isCutShort ? '> ' : ''}${factorText(a.seconds, b.seconds)}`;
}

export function factorText(a: number | undefined, b: number | undefined): string {
  if (a === undefined || !b) return NOTHING;
  const factor = a / b;
  return `${factor.toFixed(factor < 3 ? 2 : factor < 30 ? 1 : 0)}x`;
}

/** The runs of one project, the first of which is the cold one that the others are compared with. */
export function runsTable(title: string, runs: Map<string, Measurement>, cbmc: Measurement | undefined): string {
  const [cold] = runs.values();
  const header = ['Run', 'Time', 'Against cold', 'Against CBMC', 'Solver queries', 'Full verification', 'Peak memory'];
  const rows = [...runs].map(([name, run]) => [
    name,
    timeText(run),
    ratioText(cold, run),
    ratioText(cbmc, run),
    String(run.stats?.solverQueries ?? NOTHING),
    run.stats ? (run.stats.fullVerification ? 'yes' : 'no') : NOTHING,
    run.peakBytes ? `${Math.round(run.peakBytes / 2 ** 20)} MiB` : NOTHING,
  ]);
  const peer = cbmc ? ` CBMC, which keeps nothing between runs, on the unedited code: ${timeText(cbmc)}.` : '';
  const kept = (cells: string[]): string[] => cells.filter((_, column) => cbmc || header[column] !== 'Against CBMC');
  return table(title, `A ratio says how many times as fast the run is.${peer}`, kept(header), rows.map(kept));
}
