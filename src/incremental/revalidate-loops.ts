// Revalidates a proof by loop lemmas. The entry is executed again, and the stored lemmas are put to the checker; none is
// searched for unless they no longer suffice.

import type { Dropped } from '../engines/invariants/inductive-subset.ts';
import { placeOfLoop } from '../ir/flow.ts';
import { isProcedure } from '../ir/linked.ts';
import type { Changes } from '../kernel/changes.ts';
import type { StoredLoops } from '../store/format.ts';
import { printLemma } from '../kernel/loops/formals.ts';
import { type Inductive, ordinalOf, readLoops } from '../kernel/loops/stored.ts';
import { orGiveUp } from '../kernel/give-up.ts';
import type { Instance } from '../kernel/summary.ts';
import type { History } from '../report/outcome/summary-status.ts';
import { secondsLeft, within, type Task } from '../engines/engine.ts';
import { recheckInvariants } from '../engines/invariants/search.ts';

/** The proof's only instance: every function counts as part of the entry. */
export function wholeInstance({ entry, cone }: Task): Instance {
  const merged = cone
    .filter(isProcedure)
    .slice(1)
    .map(({ symbol }) => symbol);
  return { symbol: entry.symbol, callees: new Set(), merged: new Set(merged), rounds: 0 };
}

export async function revalidateLoops(
  task: Task,
  loops: StoredLoops,
  changes: Changes,
): Promise<{ inductive?: Inductive; history: History }> {
  const kept = readLoops(loops, changes.rename);
  const dropped: Dropped[] = [];
  const inductive = await orGiveUp(() =>
    recheckInvariants(within(task, secondsLeft(task) / 3), loops.scheme, kept, dropped),
  );
  const notes = new Map(dropped.toReversed().map((each) => [each.relation.frame.procedure.symbol, noteOn(each)]));
  const checked = [task.entry.symbol, ...changes.changed, ...kept.map(({ symbol }) => symbol)];
  const [held, broken] = inductive ? [checked, []] : [[], [task.entry.symbol]];
  return {
    inductive,
    history: { changes, held: new Set(held), broken: new Set([...broken, ...notes.keys()]), opened: new Set(), notes },
  };
}

function noteOn({ relation, lemma, atEntry }: Dropped): string {
  const { frame, header } = relation;
  const subject =
    header === undefined
      ? 'its recursion'
      : `loop ${ordinalOf(relation)}, at line ${placeOfLoop(frame.procedure, header).line},`;
  return `In ${subject} \`${printLemma(lemma)}\` no longer holds ${atEntry ? 'at the start' : 'after a round'}.`;
}
