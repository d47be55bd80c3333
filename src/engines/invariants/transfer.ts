// Carries lemmas over to an edited program. A lemma goes by the names of its variables, so it fits wherever those are
// still there. Where they are not, each lost variable is expressed by a new one: as the same, as its distance from the
// start or to a limit, or scaled by its step. Such a mapping is a guess at a simulation between the old loop and the
// new, and stands only if the lemmas that it yields are inductive.

import { isSignedFormal, nameOf } from '../../kernel/loops/formals.ts';
import { counterparts, type RelationLemmas } from '../../kernel/loops/lemmas.ts';
import type { Interpretation, System } from '../../kernel/loops/system.ts';
import type { Vocabulary } from '../../kernel/loops/vocabulary.ts';
import { bitwise, resize } from '../../logic/bits.ts';
import { add, subtract } from '../../logic/linear.ts';
import { substitution } from '../../logic/substitute.ts';
import { constant, isConstant, subterms, type Term } from '../../logic/term.ts';
import { INVARIANTS } from '../../strategy/thresholds.ts';
import type { Relation } from '../../symbolic/relation.ts';
import { Arithmetic } from './linear.ts';

/** The term as it stands if the vocabulary has its variables, and else what it may have become. */
export function carried(vocabulary: Vocabulary, term: Term): Term[] {
  const lost = subterms([term]).filter((part) => part.operator === 'variable' && !vocabulary.atomOf(part));
  if (lost.length > INVARIANTS.mostLost || lost.some(({ width }) => width <= 0)) return [];
  const mappings = lost.reduce<Map<Term, Term>[]>(
    (partial, old) =>
      partial.flatMap((each) => imagesOf(vocabulary, old).map((image) => new Map(each).set(old, image))),
    [new Map()],
  );
  return mappings
    .slice(0, INVARIANTS.mostVariants)
    .map((mapping) => substitution((part) => mapping.get(part))(term))
    .filter((each) => vocabulary.covers(each));
}

/** For each relation its own lemmas if they still fit its variables, and else what any may have become. */
export function carriedLemmas(system: System, kept: RelationLemmas[]): Interpretation {
  const own = counterparts(system, kept);
  // Where a loop has come or gone, another's lemmas may stand in its place.
  const isInStep = own.size === kept.length && own.size === system.relations.length;
  return new Map(
    system.relations.map((relation) => {
      const lemmas = own.get(relation)?.lemmas;
      const fits = lemmas?.every((lemma) => system.vocabulary(relation).covers(lemma));
      return [relation, lemmas && fits && isInStep ? lemmas : variantsFor(system, relation, kept)];
    }),
  );
}

/** Of the lemmas of all loops of its kind, its own first: code may have moved to another function. */
function variantsFor(system: System, relation: Relation, kept: RelationLemmas[]): Term[] {
  const isOwn = ({ symbol }: RelationLemmas): number => Number(symbol === relation.frame.procedure.symbol);
  const lemmas = kept
    .filter(({ kind }) => kind === relation.kind)
    .sort((a, b) => isOwn(b) - isOwn(a))
    .flatMap((each) => each.lemmas);
  const variants = [...new Set(lemmas)].flatMap((lemma) => carried(system.vocabulary(relation), lemma));
  return [...new Set(variants)].filter((each) => !isConstant(each)).slice(0, INVARIANTS.mostCarried);
}

function imagesOf(vocabulary: Vocabulary, old: Term): Term[] {
  const arithmetic = new Arithmetic(vocabulary);
  const { slots, fixed } = arithmetic;
  const fitted = (term: Term, signed = isSignedFormal(term)): Term => resize(term, old.width, signed);
  const namesake = [...slots, ...fixed].find(({ formal }) => nameOf(formal) === nameOf(old));
  if (namesake) return [fitted(namesake.formal)];
  const distances = slots.flatMap((atom) => {
    const { formal, initial, signed } = atom;
    const [step] = arithmetic.stepsOf(atom).filter((each) => each !== 0n);
    if (!initial || !step) return [];
    const moved = step > 0n ? subtract(formal, initial) : subtract(initial, formal);
    const rounds = fitted(bitwise('udiv', moved, constant(step > 0n ? step : -step, formal.width)), signed);
    return [
      rounds,
      ...fixed
        .slice(0, INVARIANTS.mostLimits)
        .flatMap((limit) => [subtract(fitted(limit.formal), rounds), add(fitted(limit.formal), rounds)]),
    ];
  });
  return [...new Set([...slots, ...fixed].map(({ formal }) => fitted(formal)).concat(distances))];
}
