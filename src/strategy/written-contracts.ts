// An entry that reaches functions with contracts. The entry and the check of each of those contracts are verified one
// by one, each with a proof of its own and with stand-ins for the calls, and the verdict is the worst of them. So the
// contracts prove each other by induction on the depth of calls, and an edit to a body touches one proof.
//
// A stand-in allows more than its function does. So only success counts with stand-ins: whatever else comes of them,
// that part is verified again with the bodies, where a failure is one that a real run shows.

import { bodySymbol, needsRealPointers } from '../ir/contracts.ts';
import type { LinkedProgram } from '../ir/linked.ts';
import type { WrittenContract } from '../ir/program.ts';
import type { Assumption, EntryOutcome, FunctionOutcome, Request, Verdict } from '../report/outcome/outcome.ts';
import { underContracts } from '../transform/written-contracts.ts';
import { verifyEntry } from './attempt.ts';

const WORST_FIRST: Verdict[] = ['violated', 'unknown', 'bounded', 'proved'];

export const verifyWithContracts: typeof verifyEntry = async (
  request,
  program,
  symbol,
  milliseconds,
  notices,
  onVerdict,
) => {
  const exact = program.contracts.size > 0 ? underContracts(program) : program;
  const reached = exact === program ? [] : contractsFrom(program, exact, symbol);
  if (reached.length === 0) return verifyEntry(request, program, symbol, milliseconds, notices, onVerdict);
  const deadline = performance.now() + milliseconds;
  const summarised = new Set(reached.filter(summariser(request, program, symbol, reached)));
  const modular = underContracts(program, (contract) => summarised.has(contract));
  const own = program.contracts.get(symbol);
  const starts = [
    ...reached.filter((each) => each !== own).map(({ check }) => check.symbol),
    own?.check.symbol ?? symbol,
  ];
  const outcomes: EntryOutcome[] = [];
  for (const [index, start] of starts.entries()) {
    const used = [...summarised].filter((each) => modular.definitionsFrom(start).includes(each.standIn!));
    const attempt = (view: LinkedProgram, share: number): Promise<EntryOutcome> => {
      const isEntrys = index === starts.length - 1 && view === modular;
      const target = isEntrys ? request.target : JSON.stringify([request.target, start, view === modular]);
      const time = (share * (deadline - performance.now())) / Math.min(2, starts.length - index);
      // A stand-in has none of its function's loops.
      const costs = view === modular && used.length > 0 ? false : request.costs;
      return verifyEntry({ ...request, target, costs }, view, start, time, notices, () => undefined);
    };
    const first = await attempt(modular, used.length > 0 ? 0.6 : 1);
    const isSettled = used.length === 0 || first.verdict === 'proved' || first.verdict === 'bounded';
    outcomes.push(isSettled ? first : withBodies(first, await attempt(exact, 1), used));
  }
  const outcome = joined(program.procedure(symbol).source.name, outcomes.reverse());
  return {
    ...outcome,
    assumptions: [...outcome.assumptions, ...reached.flatMap((each) => assumedOf(each, each === own))],
  };
};

/** Those that the entry reaches through bodies and through clauses, its own included. */
function contractsFrom(program: LinkedProgram, exact: LinkedProgram, symbol: string): WrittenContract[] {
  const symbols = new Set([symbol]);
  for (const each of symbols) {
    const check = program.contracts.get(each)?.check.symbol;
    for (const reached of exact.definitionsFrom(check ?? each))
      if (program.contracts.has(reached.symbol)) symbols.add(reached.symbol);
  }
  return [...symbols].flatMap((each) => program.contracts.get(each) ?? []);
}

/**
 * Contracts say nothing of leaks or of ending. And a stand-in may put an arbitrary pointer for a real one, which is
 * sound only while using it fails.
 */
function summariser(
  { compile }: Request,
  program: LinkedProgram,
  entry: string,
  reached: WrittenContract[],
): (contract: WrittenContract) => boolean {
  const checks: readonly string[] = compile.checks;
  if (!checks.includes('pointer') || checks.includes('leak') || checks.includes('termination')) return () => false;
  const monitors = underContracts(program);
  const code = [entry, ...reached.map(({ symbol }) => bodySymbol(symbol))].flatMap((symbol) =>
    monitors.definitionsFrom(symbol),
  );
  const needsPointers = [...new Set(code)].some(needsRealPointers);
  return ({ symbol, standIn, forgetsPointers }) =>
    !!standIn && symbol !== 'main' && !(needsPointers && forgetsPointers);
}

function withBodies(modular: EntryOutcome, exact: EntryOutcome, used: WrittenContract[]): EntryOutcome {
  const names = used.map(({ check }) => `\`${check.source.name}\``).join(', ');
  const subject = used.length > 1 ? `the contracts of ${names} are` : `the contract of ${names} is`;
  const tooWeak = (exact.verdict === 'violated' ? [] : modular.findings).map(({ file, line, message }): Assumption => {
    const result = exact.verdict === 'unknown' ? 'no real run was found that does' : 'the bodies were used instead';
    return { file, line, kind: 'other', message: `${subject} too weak to rule out that ${message}; ${result}` };
  });
  return {
    ...exact,
    assumptions: [...tooWeak, ...exact.assumptions],
    solverQueries: modular.solverQueries + exact.solverQueries,
    seconds: modular.seconds + exact.seconds,
  };
}

function assumedOf({ check, standIn }: WrittenContract, isEntry: boolean): Assumption[] {
  const { name, place } = check.source;
  const messages = [
    ...(isEntry ? [`\`${name}\` is assumed to be called as its contract requires`] : []),
    ...(standIn
      ? []
      : [
          `the contract of \`${name}\` was checked only for pointers to the start of separate objects, so callers use its body`,
        ]),
  ];
  return messages.map((message) => ({ ...place, kind: 'other', message }));
}

/** The entry's own outcome comes first. */
function joined(name: string, outcomes: EntryOutcome[]): EntryOutcome {
  const sum = (field: 'solverQueries' | 'seconds'): number => outcomes.reduce((total, each) => total + each[field], 0);
  const findings = outcomes.flatMap((each) => each.findings).map((each) => ({ ...each, entry: name }));
  const functions = outcomes.flatMap((each) => each.functions).map((each) => ({ ...each, entry: name }));
  return {
    name,
    verdict: WORST_FIRST.find((verdict) => outcomes.some((each) => each.verdict === verdict))!,
    findings: distinct(findings, ({ file, line, check }) => [file, line, check]),
    functions: distinct(functions.toSorted(changedFirst), ({ file, name: own }) => [file, own]),
    assumptions: distinct(outcomes.flatMap((each) => each.assumptions)),
    obstacles: distinct(outcomes.flatMap((each) => each.obstacles)),
    fullVerification: outcomes[0].fullVerification,
    solverQueries: sum('solverQueries'),
    seconds: sum('seconds'),
  };
}

/** A function appears as a check and as a body, and maybe in several proofs. */
function changedFirst(a: FunctionOutcome, b: FunctionOutcome): number {
  return Number(b.changed) - Number(a.changed) || Number(a.status === 'reused') - Number(b.status === 'reused');
}

function distinct<Item>(items: Item[], keyOf: (item: Item) => unknown = (item) => item): Item[] {
  const seen = new Set<string>();
  return items.filter((item) => {
    const key = JSON.stringify(keyOf(item));
    return !seen.has(key) && seen.add(key);
  });
}
