// Proofs that hold for want of runs: assertions that no run reaches, and entries that no run gets through.
//
// Summaries cannot tell, since code that does less still meets them. So the runs that reached the assertions are kept
// with the proof, and after an edit they are replayed; only if one no longer gets there is the solver asked again.

import { isExit } from '../../ir/outline.ts';
import { passedBy } from '../../concrete/replay/interpreter.ts';
import { modelOracle, witnessOracle } from '../../concrete/replay/oracle.ts';
import type { SummaryLibrary } from '../composition/summary-library.ts';
import { isBeyondInlining } from '../composition/inlined-size.ts';
import { flowOf } from '../../ir/flow.ts';
import { isProcedure } from '../../ir/linked.ts';
import type { Instruction, Procedure } from '../../ir/program.ts';
import { any } from '../../logic/boolean.ts';
import { Exhausted, FALSE, TRUE } from '../../logic/term.ts';
import type { Body } from '../../kernel/vcgen.ts';
import type { Changes } from '../../kernel/changes.ts';
import type { Coverage } from '../../store/format.ts';
import type { Inductive } from '../../kernel/loops/stored.ts';
import { orGiveUp } from '../../kernel/give-up.ts';

import { instancesFrom } from '../../kernel/summary.ts';
import { solve } from '../../solver/solver.ts';
import { executeWhole } from '../bmc/bmc.ts';
import { isUsers } from '../../report/outcome/summary-status.ts';
import type { Assumption } from '../../report/outcome/outcome.ts';
import { survey } from '../bmc/reachability.ts';
import type { Task, Whole } from '../engine.ts';

type Landmark = Coverage['unreached'][number];

const EFFORT = 600_000;
const MOST_INSTRUCTIONS_AFTER_AN_EDIT = 200_000;

/** Without those that are meant not to be reached, as `assert(0)` is. */
function assertionsOf({ blocks }: Procedure): Instruction[] {
  const isAssertion = (each: Instruction): boolean =>
    each.kind === 'check' && each.check === 'assertion' && each.condition.kind !== 'constant';
  return blocks.flatMap(({ instructions }) => instructions.filter(isAssertion));
}

/** The user's assertions, and the entry, which stands for its own end. */
function landmarks({ cone, entry }: Task): Map<Instruction | Procedure, Landmark> {
  const found = new Map<Instruction | Procedure, Landmark>([[entry, { symbol: entry.symbol }]]);
  for (const procedure of cone.filter(isProcedure).filter(isUsers)) {
    assertionsOf(procedure).forEach((assertion, ordinal) =>
      found.set(assertion, { symbol: procedure.symbol, ordinal }),
    );
  }
  return found;
}

export async function findCoverage(task: Task, whole: Whole): Promise<Coverage> {
  const found = await orGiveUp(() => searchForRuns(task, whole));
  return found ?? { witnesses: [], unreached: [], unsettled: [...landmarks(task).values()], stale: false };
}

async function searchForRuns(task: Task, { run, ends }: Whole): Promise<Coverage> {
  const places = new Map(
    [...landmarks(task)].map(([at, landmark]) => [landmark, 'kind' in at ? any(run.assertions.get(at) ?? []) : ends]),
  );
  const { reached, unsettled, models } = await survey(run, places, task.budget.share(EFFORT));
  const possible = new Set([...reached, ...unsettled]);
  const witnesses = models.map((model) => {
    const witness: bigint[] = [];
    passedBy(task.program, task.entry, modelOracle(run, model, witness));
    return witness.map(String);
  });
  return { witnesses, unreached: [...places.keys()].filter((each) => !possible.has(each)), unsettled, stale: false };
}

/** What no run reaches within the depth may be reached beyond it, unless the lemmas rule that out too. */
export async function coverageBeyondDepth(
  task: Task,
  coverage: Coverage,
  { system, claim }: Inductive,
): Promise<Coverage> {
  const { run, ends } = system;
  const places = new Map(
    [...landmarks(task)].map(([at, each]) => [
      `${each.ordinal} ${each.symbol}`,
      'kind' in at ? any(run.assertions.get(at) ?? []) : ends,
    ]),
  );
  const [unreached, unsettled]: Landmark[][] = [[], [...coverage.unsettled]];
  for (const each of coverage.unreached) {
    const condition = system.under(claim.invariants, places.get(`${each.ordinal} ${each.symbol}`) ?? TRUE);
    ((await solve(condition, task.budget.share(EFFORT))).status === 'unsat' ? unreached : unsettled).push(each);
  }
  return { ...coverage, unreached, unsettled };
}

/**
 * Summaries allow more runs than there are, so they can show that a place is never reached, but not that it is.
 */
export async function coverageOfSummaries(
  task: Task,
  { run, end, instance }: Body,
  library: SummaryLibrary,
): Promise<Coverage> {
  const met = new Set<Instruction | Procedure>(run.assertions.keys());
  for (const each of instancesFrom(instance).filter(({ contract }) => contract)) {
    const everything = (): Instruction[] =>
      instancesFrom(each, ({ contract }) => !contract)
        .flatMap(({ symbol, merged }) => [symbol, ...merged])
        .flatMap((symbol) => assertionsOf(task.program.procedure(symbol)));
    for (const assertion of library.variantOf(each)?.met ?? everything()) met.add(assertion);
  }
  const mayHalt = task.cone.filter(isProcedure).some(halts);
  const ends = new Map([[task.entry, end ? run.assumed : FALSE]]);
  const { reached, unsettled } = await survey(run, ends, task.budget.share(EFFORT));
  if (mayHalt || reached.length + unsettled.length > 0) met.add(task.entry);
  const those = (wanted: boolean): Landmark[] =>
    [...landmarks(task)].filter(([at]) => met.has(at) === wanted).map(([, landmark]) => landmark);
  return { witnesses: [], unreached: those(false), unsettled: those(true), stale: false };
}

/** A summary does not say whether a call that does not return exits, loops for ever, or is assumed away. */
function halts(procedure: Procedure): boolean {
  const exits = (each: Instruction): boolean => each.kind === 'assume' && isExit(procedure, each);
  return flowOf(procedure).hasLoop || procedure.blocks.some(({ instructions }) => instructions.some(exits));
}

export async function coverageAfter(task: Task, before: Coverage, changes: Changes, depth: number): Promise<Coverage> {
  const carried = (list: Landmark[]): Landmark[] =>
    list
      .map((each) => ({ ...each, symbol: changes.rename(each.symbol) }))
      .filter(({ symbol }) => !changes.affects(symbol));
  const kept = { ...before, unreached: carried(before.unreached), unsettled: carried(before.unsettled) };
  if (changes.changed.size === 0) return kept;
  const passed = new Set(
    before.witnesses.flatMap((each) => [...passedBy(task.program, task.entry, witnessOracle(each.map(BigInt)))]),
  );
  const keyOf = ({ symbol, ordinal }: Landmark): string => `${ordinal} ${symbol}`;
  const missed = new Map([...landmarks(task)].filter(([at]) => !passed.has(at)).map(([, each]) => [keyOf(each), each]));
  const [unreached, unsettled] = [kept.unreached, kept.unsettled].map((list) =>
    list.filter((each) => missed.delete(keyOf(each))),
  );
  const whole =
    missed.size && !isBeyondInlining(task.program, task.entry.symbol)
      ? executeWhole({ ...task, limits: { ...task.limits, instructions: MOST_INSTRUCTIONS_AFTER_AN_EDIT } }, depth)
      : undefined;
  if (whole && !(whole instanceof Exhausted)) return findCoverage(task, whole);
  return { ...kept, unreached, unsettled: [...unsettled, ...missed.values()], stale: true };
}

/** Without any run to show, the assertions that were not ruled out may still hold for want of runs. */
export function assumedReached({ witnesses, unsettled }: Coverage): Assumption[] {
  const count = unsettled.filter(({ ordinal }) => ordinal !== undefined).length;
  if (witnesses.length > 0 || count === 0) return [];
  const subject = count === 1 ? 'one assertion holds' : `${count.toLocaleString('en')} assertions hold`;
  const message = `${subject}, but no run was found that gets there, so it may be that none does`;
  return [{ kind: 'other', message }];
}

export function assumedUnreached({ program }: Task, { unreached, stale }: Coverage, complete: boolean): Assumption[] {
  const caveat = (complete ? '' : ' within the depth explored') + (stale ? ' (as found before the last edits)' : '');
  return unreached.flatMap(({ symbol, ordinal }): Assumption[] => {
    const procedure = program.procedure(symbol);
    const { name, place } = procedure.source;
    if (ordinal !== undefined) {
      const message = `no run reaches this assertion${caveat}, so it was never put to the test`;
      return [{ ...assertionsOf(procedure)[ordinal].source.place, kind: 'unreached-assertion', message }];
    }
    const cause = complete ? 'its assumptions contradict each other' : 'it is endless, or the depth is too small';
    const message = `no run gets to the end of \`${name}\`${caveat}: ${cause}`;
    return [{ ...place, kind: complete ? 'contradiction' : 'other', message }];
  });
}
