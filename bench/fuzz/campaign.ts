// What the fuzzers share: each yields a judgement for every case, and a campaign counts them and keeps the evidence.

import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';

export interface Judgement {
  /** `skipped`: the judge gave no answer, so the case does not count. */
  result: 'agreed' | 'undecided' | 'disagreed' | 'skipped';
  /** Running the fuzzer from this seed makes the case again. */
  seed: number;
  detail?: string;
  /** The C program that shows a disagreement. */
  program?: string;
}

/** Yields judgements without end. `folder` is empty and its own. */
export type Fuzzer = (firstSeed: number, folder: string) => AsyncGenerator<Judgement>;

export type Tally = Record<Judgement['result'], number>;

export interface Campaign {
  name: string;
  seed: number;
  count: number;
  log: (line: string) => void;
}

export async function runCampaign(fuzzer: Fuzzer, campaign: Campaign): Promise<Tally> {
  const tally: Tally = { agreed: 0, undecided: 0, disagreed: 0, skipped: 0 };
  const folder = mkdtempSync(path.join(tmpdir(), 'reprove-fuzz-'));
  try {
    for await (const judgement of fuzzer(campaign.seed, folder)) {
      tally[judgement.result]++;
      if (judgement.result === 'undecided' || judgement.result === 'disagreed') report(judgement, campaign, folder);
      if (tally.agreed + tally.undecided + tally.disagreed >= campaign.count) break;
    }
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
  return tally;
}

function report({ result, seed, detail, program }: Judgement, { name, log }: Campaign, folder: string): void {
  log(`seed ${seed} ${result}: ${detail}`);
  if (result !== 'disagreed' || !program) return;
  const file = path.join(`${folder}-kept`, `${name}-${seed}.c`);
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, program);
  log(`  kept as ${file}`);
}
