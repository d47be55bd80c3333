// The value of a term once its unknowns have values.

import { computeBits, computeOverflow, isBitOperator, isOverflow, power } from './arithmetic.ts';
import { computeFloat } from './float.ts';
import { calledBy, compute } from './library.ts';
import type { Term } from './term.ts';

/** Values for unknowns. Whatever is absent is 0, for an address 1, and for a library function its real value. */
export interface Assignment {
  /** By variable or address. */
  scalars: Map<Term, bigint>;
  /** By `entryKey`: the bytes of memory variables and the results of uninterpreted functions. */
  entries: Map<string, bigint>;
}

export function entryKey(name: string, at: readonly bigint[]): string {
  return `${at.join()}@${name}`;
}

export class Model {
  private readonly known: Map<Term, bigint>;

  /** The terms in `overrides` have those values, whatever their operands are. */
  constructor(
    readonly assignment: Assignment,
    overrides?: Map<Term, bigint>,
  ) {
    this.known = new Map(overrides);
  }

  holds(term: Term): boolean {
    return this.value(term) === 1n;
  }

  value(term: Term): bigint {
    let value = this.known.get(term);
    if (value === undefined) this.known.set(term, (value = this.compute(term)));
    return value;
  }

  byte(memory: Term, offset: bigint): bigint {
    return this.assignment.entries.get(entryKey(memory.name, [offset])) ?? 0n;
  }

  private compute(term: Term): bigint {
    const { operator, width, operands } = term;
    const [a, b, c] = operands;
    switch (operator) {
      case 'constant':
        return term.value;
      case 'variable':
      case 'address':
        return this.assignment.scalars.get(term) ?? BigInt(operator === 'address');
      case 'apply': {
        const called = calledBy(term);
        const given = this.assignment.entries.get(entryKey(term.name, this.values(operands)));
        return given ?? (called ? compute(called, width, this.value(a)) : 0n);
      }
      case 'load':
        return this.load(a, b, width / 8);
      case 'not':
        return 1n - this.value(a);
      case 'and':
        return this.holds(a) ? this.value(b) : 0n;
      case 'ite':
        return this.value(this.holds(a) ? b : c);
      case 'eq':
        return BigInt(this.value(a) === this.value(b));
      case 'ult':
        return BigInt(this.value(a) < this.value(b));
      case 'slt':
        return BigInt(BigInt.asIntN(a.width, this.value(a)) < BigInt.asIntN(a.width, this.value(b)));
      case 'add':
        return BigInt.asUintN(
          width,
          this.values(operands).reduce((x, y) => x + y),
        );

      case 'extract':
        return BigInt.asUintN(width, this.value(a) >> term.value);
      case 'concat':
        return this.value(a) * power(b.width) + this.value(b);
      case 'zext':
      case 'number':
        return this.value(a);
      case 'sext':
        return BigInt.asUintN(width, BigInt.asIntN(a.width, this.value(a)));
      case 'store':
      case 'copy':
      case 'repeat':
        throw new Error('a memory has no scalar value');
      default:
        if (isBitOperator(operator)) return computeBits(operator, width, this.value(a), this.value(b));
        if (isOverflow(operator)) return BigInt(computeOverflow(operator, a.width, this.value(a), this.value(b)));
        return computeFloat(operator, width, a.width, this.values(operands));
    }
  }

  private values(terms: readonly Term[]): bigint[] {
    return terms.map((term) => this.value(term));
  }

  private load(memory: Term, offset: Term, size: number): bigint {
    let value = 0n;
    for (let index = size - 1; index >= 0; index--) {
      value = (value << 8n) | this.byte(memory, BigInt.asUintN(offset.width, this.value(offset) + BigInt(index)));
    }
    return value;
  }
}
