// Removes memories and uninterpreted functions from terms, leaving pure bit-vectors (Ackermann's reduction).
//
// Each byte that is read, and each application, gets a variable of its own, which counts unless an earlier one has the
// same arguments. The result is a definition with no side conditions, so terms can be grounded as they come.

import { concat, extract } from '../logic/bits.ts';
import { all, ite } from '../logic/boolean.ts';
import { equal } from '../logic/compare.ts';
import { entryKey, type Assignment, type Model } from '../logic/evaluate.ts';
import { calledBy } from '../logic/library.ts';
import { offsetBy } from '../logic/linear.ts';
import { substitution } from '../logic/substitute.ts';
import { isConstant, variable, type Term } from '../logic/term.ts';

interface Application {
  operands: Term[];
  own: Term;
  value: Term;
}

interface Table {
  byOperands: Map<string, Application>;
  /** Those with an operand that is not constant: the only ones that a constant application can coincide with. */
  open: Application[];
}

export class Grounding {
  private readonly tables = new Map<string, Table>();

  readonly ground = substitution((term): Term | undefined => {
    if (term.operator === 'apply' && !calledBy(term)) {
      const own = (key: string): Term => variable(`${term.name}[${key}]`, term.width);
      return this.application(term.name, term.operands.map(this.ground), own);
    }
    if (term.operator !== 'load') return undefined;
    return this.load(term.operands[0].name, this.ground(term.operands[1]), term.width);
  });

  /** The bytes of one read are parts of one variable, so a field that nothing else overlaps stays a single number. */
  private load(memory: string, offset: Term, width: number): Term {
    const whole = variable(`${memory}[${offset.id}]`, width);
    const bytes = Array.from({ length: width / 8 }, (_, index) =>
      this.application(memory, [offsetBy(offset, index)], () => extract(whole, 8 * index, 8)),
    );
    return bytes.reduce((low, high) => concat(high, low));
  }

  private application(name: string, operands: Term[], ownValue: (key: string) => Term): Term {
    const table: Table = this.tables.get(name) ?? { byOperands: new Map(), open: [] };
    this.tables.set(name, table);
    const key = operands.map((operand) => operand.id).join();
    const known = table.byOperands.get(key);
    if (known) return known.value;
    const closed = operands.every(isConstant);
    const own = ownValue(key);
    const coincides = (other: Application): Term =>
      all(operands.map((operand, index) => equal(operand, other.operands[index])));
    const earlier = closed ? table.open : [...table.byOperands.values()];
    const value = earlier.reduceRight((rest, other) => ite(coincides(other), other.own, rest), own);
    const application = { operands, own, value };
    table.byOperands.set(key, application);
    if (!closed) table.open.push(application);
    return value;
  }

  /** The assignment to the original unknowns, given a model of the grounded ones. */
  lift(grounded: Model): Assignment {
    const { scalars } = grounded.assignment;
    const entries = new Map(grounded.assignment.entries);
    for (const [name, { byOperands }] of this.tables) {
      for (const { operands, value } of byOperands.values()) {
        const values = operands.map((operand) => grounded.value(operand));
        entries.set(entryKey(name, values), grounded.value(value));
      }
    }
    return { scalars, entries };
  }
}
