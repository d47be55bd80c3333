// Asks the built command about many projects at once, as the targets of one `reprove.yml`, since starting it takes
// longer than most proofs.

import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import type { Options } from './program.ts';
import type { Sources } from './sources.ts';

export type Verdict = 'proved' | 'violated' | 'bounded' | 'unknown';

export interface Command {
  /** The path of `cli.js`. */
  cli: string;
  /** The seconds that each target adds to the timeout of an invocation. */
  timeout: number;
}

/** Its files are in the folder of its name. */
export interface Target {
  name: string;
  options: Options;
}

export interface Answer {
  verdict: Verdict;
  isIncremental: boolean;
  /** Whether more time might have given a better verdict. */
  isOutOfTime: boolean;
  obstacles: string[];
  seconds: number;
}

export interface Reply {
  /** In the order of the targets. */
  answers: Answer[];
  /** A report does not say which target a notice is about. */
  notices: string[];
}

/** The part of the JSON report that is read. */
interface Report {
  entries: { target: string; verdict: Verdict; fullVerification: boolean; seconds: number }[];
  obstacles: { target: string; reason: string }[];
  notices: string[];
  stats: { seconds: number };
}

export class NoReport extends Error {}

/** Even a single target gets the time of so many. */
const LEAST_SHARES = 16;
/** However long the timeout, a search may stop after so long. */
const SHORTEST_SEARCH_SECONDS = 5;
const OUT_OF_TIME = /time ran out|timeout|cancel/;

/** Leaves the files that are unchanged alone, as a checkout does. */
export function checkOut(folder: string, sources: Sources): void {
  fs.mkdirSync(folder, { recursive: true });
  for (const name of fs.readdirSync(folder)) if (!(name in sources)) fs.rmSync(path.join(folder, name));
  for (const [name, text] of Object.entries(sources)) {
    const file = path.join(folder, name);
    if (!fs.existsSync(file) || fs.readFileSync(file, 'utf8') !== text) fs.writeFileSync(file, text);
  }
}

export async function check(command: Command, folder: string, targets: Target[], flags: string[]): Promise<Reply> {
  if (targets.length === 0) return { answers: [], notices: [] };
  const timeout = Math.ceil(command.timeout * (targets.length + LEAST_SHARES));
  const configured = targets.map(({ name, options }) => [name, { files: [name], ...options }]);
  const configuration = { timeout, jobs: 1, targets: Object.fromEntries(configured) };
  fs.writeFileSync(path.join(folder, 'reprove.yml'), JSON.stringify(configuration));
  const report = await reportOf([command.cli, 'check', '--format', 'json', ...flags], folder);
  const leastShare = (timeout - report.stats.seconds) / (2 + targets.length / 8);
  return { answers: targets.map((target) => answerFor(target, report, leastShare)), notices: report.notices };
}

function reportOf(words: string[], cwd: string): Promise<Report> {
  return new Promise((resolve, reject) => {
    execFile(process.execPath, words, { cwd, maxBuffer: Infinity }, (error, stdout, stderr) => {
      try {
        resolve(JSON.parse(stdout) as Report);
      } catch {
        reject(new NoReport(`the command ended with ${error?.signal ?? error?.code}: ${stderr.trim().slice(-400)}`));
      }
    });
  });
}

/**
 * A search that is cut short ends in `bounded` and does not say why. Each search has only a part of the entry's share of
 * the time, so an entry that has used an eighth of the least share may have been cut short.
 */
function answerFor({ name, options }: Target, report: Report, leastShare: number): Answer {
  const entry = report.entries.find(({ target }) => target === name);
  if (!entry) throw new NoReport(`the report has no entry for ${name}`);
  const { verdict, seconds, fullVerification } = entry;
  const obstacles = report.obstacles.filter(({ target }) => target === name).map(({ reason }) => reason);
  const isOpen = verdict === 'unknown' || (verdict === 'bounded' && options.unwind === undefined);
  const isOutOfTime =
    isOpen &&
    (obstacles.some((reason) => OUT_OF_TIME.test(reason)) ||
      seconds >= Math.min(leastShare / 8, SHORTEST_SEARCH_SECONDS));
  return { verdict, isIncremental: !fullVerification, isOutOfTime, obstacles, seconds };
}
