// The fuzzer of edit sequences. Generated projects are edited revision by revision, and every verdict that the command
// gives with its cache must agree with native execution, with a cold run and with a recheck.

import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { NoReport, type Command } from './command.ts';
import { keep, linesOn, titleOf, verdictsOf } from './evidence.ts';
import { judgeSequence } from './judge.ts';
import { replay, type Trial } from './replay.ts';
import { makeSequences, type Sequence } from './sequences.ts';
import { Tally } from './tally.ts';

export interface Settings extends Command {
  seeds: number[];
  /** How many sequences share an invocation of the command. */
  batch: number;
  /** How many batches are worked on at once. */
  jobs: number;
  /** Whether every sequence is described and kept, and not only one with a disagreement. */
  verbose: boolean;
  log: (line: string) => void;
}

export async function fuzzRevisions(settings: Settings): Promise<Tally> {
  const campaign = new Campaign(settings);
  const workers = await Promise.allSettled(Array.from({ length: settings.jobs }, () => campaign.work()));
  rmSync(campaign.root, { recursive: true, force: true });
  for (const worker of workers) if (worker.status === 'rejected') throw worker.reason;
  return campaign.tally;
}

class Campaign {
  readonly tally = new Tally();
  readonly root = mkdtempSync(path.join(tmpdir(), 'reprove-fuzz-'));
  private readonly waiting: number[];

  constructor(private readonly settings: Settings) {
    this.waiting = [...settings.seeds];
  }

  async work(): Promise<void> {
    const { batch, log } = this.settings;
    while (this.waiting.length > 0) {
      const seeds = this.waiting.splice(0, batch);
      await this.run(await this.inFolder((folder) => makeSequences(seeds, folder)));
      if (this.waiting.length > 0) log(`so far: ${this.tally}`);
    }
  }

  private inFolder<Result>(step: (folder: string) => Promise<Result>): Promise<Result> {
    const folder = mkdtempSync(path.join(this.root, 'batch-'));
    return step(folder).finally(() => rmSync(folder, { recursive: true, force: true }));
  }

  /** If the command gives no report, the batch is halved until the sequence at fault is alone. */
  private async run(sequences: Sequence[]): Promise<void> {
    try {
      const { trials, notices } = await this.inFolder((folder) => replay(this.settings, sequences, folder));
      for (const [sequence, own] of trials) this.record(sequence, own);
      for (const notice of new Set(notices)) this.settings.log(`notice from seed ${sequences[0].seed} on: ${notice}`);
    } catch (error) {
      if (!(error instanceof NoReport)) throw error;
      if (sequences.length === 1) return this.recordCrash(sequences[0], error.message);
      this.settings.log(`halving the batch from seed ${sequences[0].seed}: ${error.message}`);
      await this.run(sequences.slice(0, sequences.length >> 1));
      await this.run(sequences.slice(sequences.length >> 1));
    }
  }

  private record(sequence: Sequence, trials: Trial[]): void {
    const rulings = judgeSequence(sequence.program, trials);
    this.tally.add(sequence.seed, trials, rulings);
    if (this.settings.verbose || rulings.some(({ result }) => result === 'disagreed'))
      return this.show(sequence, linesOn(trials, rulings));
    rulings.forEach(({ result }, index) => {
      if (result === 'agreed') return;
      const state = result === 'late' ? 'out of time' : 'undecided';
      this.settings.log(`${titleOf(sequence)}, revision ${index + 1} ${state}: ${verdictsOf(trials[index])}`);
    });
  }

  private recordCrash(sequence: Sequence, complaint: string): void {
    this.tally.add(sequence.seed, [], [{ result: 'disagreed', complaints: [complaint] }]);
    this.show(sequence, [`  DISAGREEMENT: ${complaint}`]);
  }

  private show(sequence: Sequence, lines: string[]): void {
    const kept = `  kept in ${keep(sequence, `${this.root}-kept`)}`;
    this.settings.log([titleOf(sequence), ...lines, kept].join('\n'));
  }
}
