// Holds the simplifier and the range reasoning to the values that terms take under sample assignments.

import { not } from '../../../src/logic/boolean.ts';
import { Model } from '../../../src/logic/evaluate.ts';
import { Facts } from '../../../src/logic/facts.ts';
import { rangeOf, signedBounds, unsignedBounds, type Range } from '../../../src/logic/range.ts';
import { BOOL, isConstant, MEMORY, subterms, type Term } from '../../../src/logic/term.ts';
import { Random } from '../random.ts';
import { Disagreement, nameOf } from './disagreement.ts';
import { boundaryValue, type Twins } from './pool.ts';

/** Memory variables hold a byte that depends on the offset, so that a load from the wrong place shows. */
class Sample extends Model {
  override byte(memory: Term, offset: bigint): bigint {
    return new Random(Number(offset % 65521n) * 256 + memory.name.charCodeAt(0)).bits(8);
  }
}

export function unknownsIn(terms: Term[]): Term[] {
  return subterms(terms).filter(({ operator, name, width }) => name !== '' && operator !== 'apply' && width !== MEMORY);
}

/** Unknowns take boundary values, or values next to the constants in the terms. Addresses differ and are not 0. */
export function sampleModels(random: Random, terms: Term[], count: number): Model[] {
  const constants = [0n, ...subterms(terms).flatMap((term) => (isConstant(term) ? term.value : []))];
  const unknowns = unknownsIn(terms);
  const valueFor = ({ width }: Term): bigint => {
    if (random.below(2)) return boundaryValue(random, width);
    return BigInt.asUintN(
      width || 1,
      random.pick(constants) * random.pick([1n, 1n, -1n]) + BigInt(random.below(3) - 1),
    );
  };
  return Array.from({ length: count }, () => {
    const [scalars, taken] = [new Map<Term, bigint>(), new Set([0n])];
    for (const unknown of unknowns) {
      do scalars.set(unknown, valueFor(unknown));
      while (unknown.operator === 'address' && taken.has(scalars.get(unknown)!));
      if (unknown.operator === 'address') taken.add(scalars.get(unknown)!);
    }
    return new Sample({ scalars, entries: new Map() });
  });
}

function disagreement(problem: string, terms: Term[], { assignment }: Model): Disagreement {
  const values = unknownsIn(terms).map((unknown) => `${unknown.name} = ${assignment.scalars.get(unknown)}`);
  return new Disagreement(`${problem} when ${values.join(', ') || 'evaluated'}`, terms);
}

function isWithin(value: bigint, range: Range, width: number): boolean {
  const between = (number: bigint, { low, high }: Range): boolean => low <= number && number <= high;
  return (
    BigInt.asUintN(width, value - range.low) <= range.high - range.low &&
    between(value, unsignedBounds(range, width)) &&
    between(BigInt.asIntN(width, value), signedBounds(range, width))
  );
}

export function checkValues(pool: Twins[], models: Model[]): void {
  for (const { simple, plain } of pool) {
    for (const model of models) {
      const value = model.value(plain);
      if (simple.width !== plain.width || model.value(simple) !== value) {
        throw disagreement(`${nameOf(plain)} became ${nameOf(simple)}, which differs`, [plain, simple], model);
      }
      const stray = [simple, plain].find((term) => term.width !== BOOL && !isWithin(value, rangeOf(term), term.width));
      if (stray) throw disagreement(`${nameOf(stray)} leaves its range`, [stray], model);
    }
  }
}

/** A few of the pool's conditions, each in the form that holds in the model. */
export function conditionsOf(model: Model, random: Random, pool: Twins[]): Term[] {
  const conditions = pool.map(({ simple }) => simple).filter((term) => term.width === BOOL && !isConstant(term));
  return Array.from({ length: conditions.length && 1 + random.below(6) }, () => random.pick(conditions)).map((term) =>
    model.holds(term) ? term : not(term),
  );
}

/** What is known along two paths, and after they meet, must be true of every sample that takes them. */
export function checkFacts(random: Random, pool: Twins[], models: Model[]): void {
  const paths = [0, 1].map(() => {
    const assumed = conditionsOf(random.pick(models), random, pool);
    const facts = assumed.reduce((known, condition) => known.assume(condition), Facts.NONE);
    return { assumed, facts, takers: models.filter((model) => assumed.every((each) => model.holds(each))) };
  });
  const [a, b] = paths;
  paths.push({
    assumed: [...a.assumed, ...b.assumed],
    facts: a.facts.join(b.facts),
    takers: [...a.takers, ...b.takers],
  });
  for (const { assumed, facts, takers } of paths) {
    for (const { simple: term } of pool) {
      const refined = facts.refine(term);
      const ranges = term.width === BOOL ? [] : [facts.range(term), facts.range(term, { fuel: 200 })];
      const witness = takers.find((model) => {
        const value = model.value(term);
        return model.value(refined) !== value || !ranges.every((range) => isWithin(value, range, term.width));
      });
      const problem = `what ${assumed.map(nameOf).join(', ')} are said to imply of ${nameOf(term)} is false`;
      if (witness) throw disagreement(problem, [term, ...assumed], witness);
    }
  }
}
