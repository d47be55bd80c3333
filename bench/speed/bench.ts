// What all parts of the benchmark share: scratch folders, repetition, and the check of every verdict.

import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { measureCbmc, type CbmcProgram } from './cbmc.ts';
import { measure, type Measurement } from './measure.ts';
import type { Settings } from './settings.ts';

export interface Trial {
  label: string;
  folder: string;
  args: string[];
  /** By default `proved`. */
  expected?: string;
  /** It gets the short time limit, and may be left undecided. */
  mayLose?: boolean;
  /** Untimed, before each repeat. */
  prepare?: () => void;
}

/** The noise is small beside a run as long as this. */
const LONGEST_REPEATED_SECONDS = 5;

export class Bench {
  readonly mistakes = new Set<string>();
  private readonly scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'reprove-bench-'));

  constructor(
    readonly settings: Settings,
    private readonly log: (line: string) => void,
  ) {}

  get repetition(): string {
    const { repeats } = this.settings;
    return repeats === 1
      ? 'one run each'
      : `the median of ${repeats} runs, or one if over ${LONGEST_REPEATED_SECONDS} s`;
  }

  folderWith(files: Record<string, string>): string {
    const folder = fs.mkdtempSync(path.join(this.scratch, 'project-'));
    writeChanged(folder, files);
    return folder;
  }

  once(trial: Trial): Measurement {
    const { cli, limit, timeout } = this.settings;
    trial.prepare?.();
    return this.checked(trial, measure(cli, trial.folder, trial.args, trial.mayLose ? limit : timeout));
  }

  time(trial: Trial): Measurement {
    return this.median(() => this.once(trial));
  }

  /** Nothing if there is no CBMC. */
  timeCbmc(label: string, program: CbmcProgram): Measurement | undefined {
    const { cbmc, limit } = this.settings;
    const trial = { label: `${label}, CBMC`, mayLose: true };
    return cbmc && this.median(() => this.checked(trial, measureCbmc(cbmc, program, limit)));
  }

  close(): void {
    fs.rmSync(this.scratch, { recursive: true, force: true });
  }

  private median(run: () => Measurement): Measurement {
    const runs = [run()];
    while (runs.length < this.settings.repeats && runs[0].seconds <= LONGEST_REPEATED_SECONDS) runs.push(run());
    return runs.sort((a, b) => a.seconds - b.seconds)[Math.floor(runs.length / 2)];
  }

  private checked(trial: Pick<Trial, 'label' | 'expected' | 'mayLose'>, measurement: Measurement): Measurement {
    const { label, expected = 'proved', mayLose } = trial;
    const { verdict, seconds } = measurement;
    this.log(`${label}: ${verdict} (${seconds.toFixed(2)} s)`);
    if (verdict === expected) return measurement;
    const isUndecided = verdict === 'unknown' || (verdict === 'bounded' && expected === 'proved');
    if (!mayLose || !isUndecided) this.mistakes.add(`${label}: ${verdict}, expected ${expected}`);
    return { ...measurement, isUnsettled: true };
  }
}

/** Touches only the files that differ, as an editor or a checkout would. Returns whether there were any. */
export function writeChanged(folder: string, files: Record<string, string>): boolean {
  const changed = Object.entries(files)
    .map(([name, text]) => ({ file: path.join(folder, name), text }))
    .filter(({ file, text }) => !fs.existsSync(file) || fs.readFileSync(file, 'utf8') !== text);
  for (const { file, text } of changed) fs.writeFileSync(file, text);
  return changed.length > 0;
}

export function cacheOf(folder: string): string {
  return path.join(folder, '.reprove');
}

export function emptyCache(folder: string): void {
  fs.rmSync(cacheOf(folder), { recursive: true, force: true });
}
