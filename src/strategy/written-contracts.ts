// An entry that reaches functions with written contracts. Each part of the proof is verified and stored on its own, so an
// edit to a body touches one of them, and the verdict is the worst of theirs.
//
// A stand-in allows more than its function does. So only success counts with stand-ins: whatever else comes of them,
// that part is verified again with the bodies, where a failure is one that a real run shows.

import type { LinkedProgram } from '../ir/linked.ts';
import { ContractInduction } from '../kernel/written-contracts.ts';
import { distinct } from '../report/lists.ts';
import { assumedOfContract, assumedTooWeak } from '../report/outcome/assumptions.ts';
import type { FunctionOutcome } from '../report/outcome/outcome.ts';
import type { Budget, Share } from '../solver/budget.ts';
import { type Attempt, type EntryResult, verifyEntry } from './entry.ts';
import { SHARES } from './plan.ts';

export async function verifyWithContracts(attempt: Attempt, budget: Budget): Promise<EntryResult> {
  const { request, program, symbol } = attempt;
  const induction =
    program.contracts.size > 0 ? new ContractInduction(program, symbol, request.compile.checks) : undefined;
  if (!induction?.contracts.length) return verifyEntry(attempt, budget);
  const results: EntryResult[] = [];
  for (const part of induction.parts) results.push(await verifyPart(attempt, induction, part, budget));
  const verdicts = results.map(({ verdict }) => verdict);
  const theorems = verdicts.filter((verdict) => typeof verdict !== 'string');
  const worst = verdicts.includes('violated') ? 'violated' : verdicts.includes('unknown') ? 'unknown' : undefined;
  const result = joined(program.outline(symbol).name, results.toReversed());
  const assumed = induction.contracts.flatMap((each) => assumedOfContract(each, each.symbol === symbol));
  const assumptions = [...result.assumptions, ...assumed];
  return { ...result, verdict: worst ?? induction.conclude(theorems), assumptions };
}

async function verifyPart(
  whole: Attempt,
  induction: ContractInduction,
  symbol: string,
  budget: Budget,
): Promise<EntryResult> {
  const { request } = whole;
  const { modular, exact, parts } = induction;
  const [used, isLast] = [induction.usedBy(symbol), symbol === parts.at(-1)];
  const attempt = (program: LinkedProgram, share: Share): Promise<EntryResult> => {
    const target =
      isLast && program === modular ? request.target : JSON.stringify([request.target, symbol, program === modular]);
    // A stand-in has none of its function's loops.
    const costs = program === modular && used.length > 0 ? false : request.costs;
    const part = budget.part(isLast ? {} : SHARES.contractPart).part(share);
    const own = { ...request, target, costs };
    return verifyEntry({ ...whole, request: own, program, symbol, onVerdict: undefined }, part);
  };
  const first = await attempt(modular, used.length > 0 ? SHARES.firstAttempt : {});
  if (used.length === 0 || typeof first.verdict !== 'string') return first;
  const second = await attempt(exact, {});
  const tooWeak =
    second.verdict === 'violated' ? [] : assumedTooWeak(used, first.findings, second.verdict === 'unknown');
  return { ...second, assumptions: [...tooWeak, ...second.assumptions] };
}

/** The entry's own result comes first. */
function joined(name: string, results: EntryResult[]): Omit<EntryResult, 'verdict'> {
  const findings = results.flatMap((each) => each.findings).map((each) => ({ ...each, entry: name }));
  const functions = results.flatMap((each) => each.functions).map((each) => ({ ...each, entry: name }));
  return {
    findings: distinct(findings, ({ file, line, check }) => [file, line, check]),
    functions: distinct(functions.toSorted(changedFirst), ({ file, name: own }) => [file, own]),
    assumptions: distinct(results.flatMap((each) => each.assumptions)),
    obstacles: distinct(results.flatMap((each) => each.obstacles)),
    fullVerification: results[0].fullVerification,
  };
}

/** A function appears as a check and as a body, and maybe in several proofs. */
function changedFirst(a: FunctionOutcome, b: FunctionOutcome): number {
  return Number(b.changed) - Number(a.changed) || Number(a.status === 'reused') - Number(b.status === 'reused');
}
