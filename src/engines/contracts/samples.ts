// Cheap counterexamples: variations of a model that the solver found. Evaluating candidates on them weeds out most false
// ones without a query. They are drawn from a fixed sequence, so learning is repeatable.

import { entryKey, Model, type Assignment } from '../../logic/evaluate.ts';
import { isConstant, MEMORY, type Term } from '../../logic/term.ts';

export class Sampler {
  private readonly unknowns: Term[];
  private readonly constants: bigint[];
  private seed = 1;

  /** `parts` are the subterms of the formula to be sampled. */
  constructor(parts: Term[]) {
    const isField = (part: Term): boolean => part.operator === 'load' && isConstant(part.operands[1]);
    this.unknowns = parts.filter((part) => (part.operator === 'variable' && part.width !== MEMORY) || isField(part));
    this.constants = [0n, ...parts.filter(isConstant).map(({ value }) => value)];
  }

  /** Up to `count` models of `condition`, on a random walk from `start`. */
  around(start: Model, condition: Term, count: number): Model[] {
    const found = [start];
    for (let attempt = 0; attempt < count && this.unknowns.length; attempt++) {
      const from = this.pick(found);
      const assignment = { scalars: new Map(from.assignment.scalars), entries: new Map(from.assignment.entries) };
      for (let changes = 1 + this.below(2); changes > 0; changes--) {
        const unknown = this.pick(this.unknowns);
        assign(assignment, unknown, BigInt.asUintN(unknown.width || 1, this.interestingValue(from)));
      }
      const model = new Model(assignment);
      if (model.holds(condition)) found.push(model);
    }
    return found;
  }

  private interestingValue(model: Model): bigint {
    const nudge = BigInt(this.below(3) - 1);
    const kind = this.below(4);
    if (kind === 0) return this.pick(this.constants) + nudge;
    if (kind === 1) return model.value(this.pick(this.unknowns)) + nudge;
    return kind === 2 ? BigInt(this.below(16) - 4) : BigInt(this.below(2001) - 1000) << BigInt(this.below(4) ** 3);
  }

  private below(limit: number): number {
    this.seed = (this.seed * 48271) % 2147483647;
    return this.seed % limit;
  }

  private pick<Item>(items: Item[]): Item {
    return items[this.below(items.length)];
  }
}

function assign({ scalars, entries }: Assignment, unknown: Term, value: bigint): void {
  if (unknown.operator === 'variable') scalars.set(unknown, value);
  else {
    const [memory, offset] = unknown.operands;
    for (let index = 0n; index < unknown.width / 8; index++) {
      entries.set(entryKey(memory.name, [offset.value + index]), (value >> (8n * index)) & 0xffn);
    }
  }
}
