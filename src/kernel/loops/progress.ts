// Why a loop or a recursion cannot go on for ever, and what that asks of one step from its head to its next head.
//
// A measure is a signed number that counts only while it is not below the floor. The floor lies far below any value of
// a machine type and far above the limits of an unbounded one, so a measure of unbounded integers needs a real bound.

import { power } from '../../logic/arithmetic.ts';
import { all, and, any, or } from '../../logic/boolean.ts';
import { signedAtMost, signedBelow } from '../../logic/compare.ts';
import { constant, FALSE, isConstant, subterms, type Term } from '../../logic/term.ts';
import { KERNEL } from '../../strategy/thresholds.ts';
import { UNBOUNDED_RANGE } from '../../transform/unbounded-integers.ts';

export const FLOOR = -power(72);

/** The measure `to` after the step is below, or at most, the measure `from` before it. */
export type Arc = [from: number, to: number, strict: boolean];

export interface Progress {
  measures: Term[];
  /**
   * Absent: the measures are a lexicographic rank. Otherwise each step meets all arcs of one of these size-change
   * graphs, whose closure is a disjunctively well-founded transition invariant.
   */
  graphs?: Arc[][];
}

export function falls(before: Term, after: Term, floor = FLOOR): Term {
  return and(signedBelow(after, before), signedAtMost(constant(floor, before.width), before));
}

export function meetsArc([from, to, strict]: Arc, before: Term[], after: Term[]): Term {
  return strict ? falls(before[from], after[to]) : signedAtMost(after[to], before[from]);
}

export function fallsLexicographically(before: Term[], after: Term[], floor = FLOOR): Term {
  return before.reduceRight(
    (rest, measure, index) => or(falls(measure, after[index], floor), and(signedAtMost(after[index], measure), rest)),
    FALSE,
  );
}

/** `before` and `after` give the value of a measure. False if the argument itself is not valid. */
export function progresses(
  { measures, graphs }: Progress,
  before: (measure: Term) => Term,
  after: (measure: Term) => Term,
): Term {
  const isModest = (part: Term): boolean => !isConstant(part) || magnitude(part) < -FLOOR / 16n;
  const [width] = measures.map((measure) => measure.width);
  const areWide = measures.every((each) => each.width === width && width >= UNBOUNDED_RANGE);
  if (!areWide || !subterms(measures).every(isModest)) return FALSE;
  const [old, now] = [measures.map(before), measures.map(after)];
  if (!graphs) return fallsLexicographically(old, now);
  return terminates(graphs) ? any(graphs.map((arcs) => all(arcs.map((arc) => meetsArc(arc, old, now))))) : FALSE;
}

function magnitude({ value, width }: Term): bigint {
  const signed = BigInt.asIntN(width, value);
  return signed < 0n ? -signed : signed;
}

/** The size-change principle: every graph of the closure that is its own square has a measure that falls. */
export function terminates(graphs: Arc[][]): boolean {
  const closure = new Map(graphs.map((graph) => [keyOf(graph), graph]));
  for (const [key, graph] of closure) {
    const isIdempotent = keyOf(composed(graph, graph)) === key;
    const hasFall = graph.some(([from, to, strict]) => strict && from === to);
    if (closure.size > KERNEL.mostGraphs || (isIdempotent && !hasFall)) return false;
    for (const longer of graphs.map((step) => composed(graph, step)))
      if (!closure.has(keyOf(longer))) closure.set(keyOf(longer), longer);
  }
  return true;
}

function composed(first: Arc[], second: Arc[]): Arc[] {
  return strongest(
    first.flatMap(([from, middle, strict]) =>
      second.filter(([start]) => start === middle).map(([, to, also]): Arc => [from, to, strict || also]),
    ),
  );
}

export function strongest(arcs: Arc[]): Arc[] {
  const weakFirst = arcs.toSorted((a, b) => Number(a[2]) - Number(b[2]));
  return [...new Map(weakFirst.map((arc) => [`${arc[0]} ${arc[1]}`, arc])).values()];
}

function keyOf(graph: Arc[]): string {
  return strongest(graph).map(String).sort().join(' ');
}
