// Proofs that hold for want of runs: assertions that no run reaches, and entries that no run gets through.
//
// Summaries cannot tell, since code that does less still meets them. So the runs that reached the assertions are kept
// with the proof, and after an edit they are replayed; only if one no longer gets there is the solver asked again.

import { passedBy } from '../../concrete/replay/interpreter.ts';
import { modelOracle, witnessOracle } from '../../concrete/replay/oracle.ts';
import { assertionsOf, isUsers, type Outline } from '../../ir/outline.ts';
import type { Instruction, Procedure } from '../../ir/program.ts';
import { orGiveUp } from '../../kernel/give-up.ts';
import type { Proved } from '../../kernel/kernel.ts';
import { interpret } from '../../kernel/loops/lemmas.ts';
import { survey } from '../../kernel/survey.ts';
import { type Theorem, theoremsFrom } from '../../kernel/theorem.ts';
import { type Body, endsOf, executeBody, refutation } from '../../kernel/vcgen.ts';
import { any } from '../../logic/boolean.ts';
import type { Model } from '../../logic/evaluate.ts';
import type { Term } from '../../logic/term.ts';
import type { Budget } from '../../solver/budget.ts';
import { solve } from '../../solver/solver.ts';
import type { Coverage, ProofIndex } from '../../store/format.ts';
import type { StoredProof } from '../../store/stored-proof.ts';
import { BMC } from '../../strategy/thresholds.ts';
import { laidOut } from '../../symbolic/layout.ts';
import { isBeyondInlining } from '../composition/inlined-size.ts';
import type { Task } from '../engine.ts';
import { byInduction } from '../invariants/prover.ts';

export type Landmark = Coverage['unreached'][number];

function keyOfLandmark({ symbol, ordinal }: Landmark): string {
  return `${ordinal} ${symbol}`;
}

/** The entry's end, and the user's assertions in these functions. */
export function landmarksOf({ entry, cone }: Task, among = cone): Landmark[] {
  const own = ({ symbol, assertions }: Outline): Landmark[] =>
    Array.from({ length: assertions }, (_, ordinal) => ({ symbol, ordinal }));
  return [{ symbol: entry.symbol }, ...among.filter(isUsers).flatMap(own)];
}

function placeOf({ program }: Task, { symbol, ordinal }: Landmark): Instruction | Procedure {
  return ordinal === undefined ? program.procedure(symbol) : assertionsOf(program.procedure(symbol))[ordinal];
}

function conditionAt(task: Task, body: Body, landmark: Landmark): Term {
  const place = placeOf(task, landmark);
  return 'kind' in place ? any(body.run.assertions.get(place) ?? []) : endsOf(body);
}

/** `unwound` is a body with every call in place, if there is one. */
export async function findCoverage(
  task: Task,
  proved: Proved,
  unwound: Body | undefined,
  budget: Budget,
): Promise<Coverage> {
  const body = unwound ?? proved.body;
  const search = (): Promise<Coverage> =>
    unwound ? surveyed(task, unwound, proved, budget) : ofSummaries(task, proved, budget);
  return (await orGiveUp(search)) ?? { witnesses: [], depth: body.claim.depth, unreached: [], stale: false };
}

async function surveyed(
  task: Task,
  body: Body,
  proved: Pick<Proved, 'theorem'> & Partial<Proved>,
  budget: Budget,
): Promise<Coverage> {
  const places = new Map(landmarksOf(task).map((landmark) => [landmark, conditionAt(task, body, landmark)]));
  const { reached, unsettled, models } = await survey(body.run, places, budget.share(BMC.effortOfCoverage));
  const possible = new Set([...reached, ...unsettled]);
  const missed = [...places.keys()].filter((each) => !possible.has(each));
  const isWhole = missed.length === 0 || body === proved.body || proved.theorem.bounds.length > 0;
  const unreached = isWhole ? missed : await unreachedBeyond(task, body, missed, proved.body, budget);
  return {
    witnesses: models.map((model) => witnessFrom(task, body, model)),
    depth: body.claim.depth,
    unreached,
    unsettled: [...unsettled, ...missed.filter((each) => !unreached.includes(each))],
    stale: false,
  };
}

export function witnessFrom({ program, entry }: Task, { run }: Body, model: Model): string[] {
  const witness: bigint[] = [];
  passedBy(program, entry, modelOracle(run, model, witness));
  return witness.map(String);
}

/** That some run goes past the depth. */
export function pastDepth({ run }: Body): Term {
  return laidOut(run, any(run.obligations.filter(({ kind }) => kind === 'cut').map(({ failure }) => failure)));
}

/** What no run reaches within the depth may be reached beyond it, unless abstracting the loops rules that out too. */
async function unreachedBeyond(
  task: Task,
  unwound: Body,
  missed: Landmark[],
  proved: Body | undefined,
  budget: Budget,
): Promise<Landmark[]> {
  const never = async (condition: Term): Promise<boolean> =>
    (await solve(condition, budget.share(BMC.effortOfCoverage))).status === 'unsat';
  const isWhole = proved?.system !== undefined && proved.sites.length === 0;
  if (!isWhole && (await never(pastDepth(unwound)))) return missed;
  const body = isWhole
    ? proved
    : executeBody(task.kernel.setting, byInduction({ symbol: task.entry.symbol }), undefined, budget);
  const { invariants } = body.system ? interpret(body.system, body.claim.loops!.relations) : {};
  const unreached: Landmark[] = [];
  for (const each of isWhole || (await never(pastDepth(body))) ? missed : []) {
    const condition = conditionAt(task, body, each);
    if (await never(refutation(body, [{ condition, local: condition }], invariants))) unreached.push(each);
  }
  return unreached;
}

/** Summaries allow more runs than there are, so they can show that a place is never reached, but not that it is. */
async function ofSummaries(task: Task, { theorem, body }: Proved, budget: Budget): Promise<Coverage> {
  const met = new Set<Instruction | Procedure>(body.run.assertions.keys());
  const unknown = new Set<string>();
  for (const each of theoremsFrom(theorem.uses)) {
    const assertions = task.library.variantOf(each)?.met;
    for (const assertion of assertions ?? []) met.add(assertion);
    for (const symbol of assertions ? [] : each.code) unknown.add(symbol);
  }
  // A summary does not say whether a call that does not return exits, loops for ever, or is assumed away.
  const mayHalt = task.cone.some(({ hasLoop, exits }) => hasLoop ?? exits);
  if (mayHalt || (await solve(laidOut(body.run, endsOf(body)), budget.share(BMC.effortOfCoverage))).status !== 'unsat')
    met.add(task.entry);
  const unreached = landmarksOf(task).filter((each) => !unknown.has(each.symbol) && !met.has(placeOf(task, each)));
  return { witnesses: [], depth: body.claim.depth, unreached, stale: false };
}

/** What the stored coverage comes to now. Of one that is not trusted, only the runs are used. */
export async function coverageAfter(
  task: Task,
  theorem: Theorem,
  { head, changes, isTrusted }: StoredProof<ProofIndex>,
  budget: Budget,
): Promise<Coverage> {
  const before = head.coverage!;
  const carried = (list: Landmark[]): Landmark[] =>
    list
      .map((each) => ({ ...each, symbol: changes.rename(each.symbol) }))
      .filter(({ symbol }) => isTrusted && !changes.affects(symbol));
  const kept = {
    ...before,
    unreached: carried(before.unreached),
    unsettled: before.unsettled && carried(before.unsettled),
  };
  if (isTrusted && changes.changed.size === 0) return kept;
  if (before.witnesses.length === 0 && isBeyondInlining(task)) return { ...kept, unsettled: undefined, stale: true };
  const passed = new Set(
    before.witnesses.flatMap((each) => [...passedBy(task.program, task.entry, witnessOracle(each.map(BigInt)))]),
  );
  const changed = task.cone.filter(({ symbol }) => changes.affects(symbol));
  const inQuestion = landmarksOf(task, kept.unsettled || !isTrusted ? task.cone : changed);
  const missed = new Map(
    inQuestion.filter((each) => !passed.has(placeOf(task, each))).map((each) => [keyOfLandmark(each), each]),
  );
  const stillMissed = (list: Landmark[]): Landmark[] => list.filter((each) => missed.delete(keyOfLandmark(each)));
  const [unreached, unsettled] = kept.unsettled
    ? [stillMissed(kept.unreached), stillMissed(kept.unsettled)]
    : [kept.unreached];
  const part = budget.part({ instructions: BMC.mostInstructionsAfterAnEdit });
  const claim = { symbol: task.entry.symbol, depth: before.depth };
  const search = (): Promise<Coverage> =>
    surveyed(task, executeBody(task.kernel.setting, claim, undefined, part), { theorem }, part);
  const found = missed.size > 0 && !isBeyondInlining(task) ? await orGiveUp(search) : undefined;
  return found ?? { ...kept, unreached, unsettled: unsettled && [...unsettled, ...missed.values()], stale: true };
}
