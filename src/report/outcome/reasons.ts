// Why a function was or was not proved again, as a sentence for its reader.

import type { Dropped } from '../../engines/invariants/inductive-subset.ts';
import { placeOfLoop } from '../../ir/flow.ts';
import { printLemma } from '../../kernel/loops/formals.ts';
import { ordinalOf } from '../../kernel/loops/lemmas.ts';
import { someOf } from '../lists.ts';
import type { SummaryStatus } from './outcome.ts';

export const NOTHING_CHANGED = 'Its code did not change, nor any summary that its proof uses, so it was not re-proved.';

export interface Circumstances {
  status: SummaryStatus;
  /** Whether the entry had a stored proof. */
  hadProof: boolean;
  hadSummary: boolean;
  changed: boolean;
  /** Whether its summary reads as before. */
  isSame: boolean;
  /** The names of the functions that it calls whose summaries did not survive. */
  lostCallees: string[];
}

const NAMED_CALLEES = 3;

export function reasonFor(circumstances: Circumstances): string {
  const { status, hadProof, hadSummary } = circumstances;
  switch (status) {
    case 'reused':
      return NOTHING_CHANGED;
    case 'removed':
      return 'The proof no longer involves it.';
    case 'revalidated':
      return `${trigger(circumstances)}, so it was checked against its summary, which still holds.`;
    case 'repaired':
      if (circumstances.isSame) return `${trigger(circumstances)}, so it was proved afresh, with the same summary.`;
      return `${trigger(circumstances)}. Its summary broke or was too weak, and a new one was proved.`;
    case 'broken':
      return `${trigger(circumstances)}. Its summary could not be kept, and nothing took its place.`;
    case 'learned':
      if (!hadProof) return 'There was no stored proof, so it was proved from scratch.';
      return hadSummary ? 'Its entry was verified in full, so it was proved afresh.' : 'It is new to the proof.';
  }
}

function trigger({ changed, lostCallees }: Circumstances): string {
  if (changed) return 'Its code changed';
  if (lostCallees.length === 0) return 'Its code is the same, but its proof was in question';
  const names = someOf(lostCallees, NAMED_CALLEES);
  return `It calls ${names}, whose ${lostCallees.length === 1 ? 'summary' : 'summaries'} did not survive`;
}

/** A further sentence, with the space before it. */
export function droppedNote(dropped: Dropped | undefined): string {
  if (!dropped) return '';
  const { relation, lemma, atEntry } = dropped;
  const { frame, header } = relation;
  const subject =
    header === undefined
      ? 'its recursion'
      : `loop ${ordinalOf(relation)}, at line ${placeOfLoop(frame.procedure, header).line},`;
  return ` In ${subject} \`${printLemma(lemma)}\` no longer holds ${atEntry ? 'at the start' : 'after a round'}.`;
}
