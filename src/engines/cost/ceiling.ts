// An upper bound on a value of an execution in terms of the function's inputs. First a shape is found that suffices
// with a generous constant, and then the least constant that will do. The solver confirms each.

import { isSignedFormal } from '../../kernel/loops/formals.ts';
import { resize } from '../../logic/bits.ts';
import { ite } from '../../logic/boolean.ts';
import { signedBelow } from '../../logic/compare.ts';
import type { Model } from '../../logic/evaluate.ts';
import { add, plus, scale } from '../../logic/linear.ts';
import { constant, type Term } from '../../logic/term.ts';
import type { Budget } from '../../solver/budget.ts';
import { type Ask, withSolver } from '../../solver/solver.ts';
import { RANKS } from '../../strategy/thresholds.ts';
import { distinctForms, linear, type Linear, readLinear, times } from '../invariants/linear.ts';
import { clamped, type Polynomial, sum, ZERO } from './polynomial.ts';

/** The formal variable for each unknown of the execution that is an input. */
export type CostInputs = ReadonlyMap<Term, Term>;

/** Forms whose parts above 0 are added up. */
type Shape = Linear[];

export class Ceilings {
  private readonly values: Map<Term, Term>;

  constructor(private readonly inputs: CostInputs) {
    this.values = new Map([...inputs].map(([value, formal]) => [formal, value]));
  }

  /** Of the signed `value` where `context` holds, or of 0 if that is more. `relevant` are the inputs to try first. */
  of(value: Term, context: Term, relevant: Set<Term>, budget: Budget): Promise<Polynomial | undefined> {
    return withSolver(context, budget, async (ask) => {
      const exceeds = (shape: Shape): ReturnType<Ask> => ask([signedBelow(this.termOf(shape, value.width), value)]);
      const exact = readLinear(value, true, (term) => (relevant.has(term) ? this.inputs.get(term) : undefined));
      if (exact && (await exceeds([exact])).status === 'unsat') return clamped(exact);
      let shapes = this.shapes(relevant);
      for (let tries = 0; shapes.length > 0 && tries < RANKS.mostShapesTried; tries++) {
        const answer = await exceeds([...shapes[0], linear(RANKS.generousConstant)]);
        if (answer.status === 'unsat')
          return this.tightened(shapes[0], async (shape) => (await exceeds(shape)).status === 'unsat');
        if (answer.status !== 'sat') return undefined;
        const needed = BigInt.asIntN(value.width, answer.model.value(value));
        // The solver's example is only just too large, so it says more about the other shapes than about their constant.
        shapes = shapes
          .slice(1)
          .filter((shape) => this.valueOf(shape, answer.model) + RANKS.generousConstant / 2n >= needed);
      }
      return undefined;
    });
  }

  private async tightened(shape: Shape, suffices: (shape: Shape) => Promise<boolean>): Promise<Polynomial> {
    let [low, high] = [-1n, 0n];
    while (high < RANKS.generousConstant && !(await suffices([...shape, linear(high)])))
      [low, high] = [high, high * 8n || 2n];
    while (high - low > 1n) {
      const middle = (low + high) / 2n;
      if (await suffices([...shape, linear(middle)])) high = middle;
      else low = middle;
    }
    return [...shape, linear(high)].map(clamped).reduce(sum, ZERO);
  }

  private shapes(relevant: Set<Term>): Shape[] {
    const inputs = [...this.inputs].filter(([value]) => relevant.has(value)).slice(0, RANKS.mostInputs);
    const singles = inputs.flatMap(([, formal]) => [
      linear(formal),
      ...(isSignedFormal(formal) ? [times(linear(formal), -1n)] : []),
    ]);
    const differences = distinctForms(
      inputs.flatMap(([, a]) => inputs.flatMap(([, b]) => (a === b ? [] : plus(linear(a), linear(b), -1n)))),
    );
    const parts = [...singles, ...differences];
    return [
      [],
      ...parts.map((form) => [form]),
      ...singles.flatMap((a, index) => parts.slice(index + 1).map((b) => [a, b])),
      ...[1n, 2n, 16n].map((factor) => singles.map((form) => times(form, factor))),
    ];
  }

  private termOf(shape: Shape, width: number): Term {
    const zero = constant(0, width);
    const parts = shape.map(({ factors, offset }) =>
      [...factors].reduce(
        (total, [formal, factor]) =>
          add(total, scale(resize(this.values.get(formal)!, width, isSignedFormal(formal)), factor)),
        constant(offset, width),
      ),
    );
    return parts.map((part) => ite(signedBelow(part, zero), zero, part)).reduce(add, zero);
  }

  private valueOf(shape: Shape, model: Model): bigint {
    return BigInt.asIntN(128, model.value(this.termOf(shape, 128)));
  }
}
