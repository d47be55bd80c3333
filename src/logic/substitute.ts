// Rebuilding terms with other operands, through the simplifying builders.

import { cached } from '../ir/cached.ts';
import { isBitOperator, isOverflow } from './arithmetic.ts';
import { bitwise, concat, extend, extract, floating, withoutProvenance } from './bits.ts';
import { and, ite, not } from './boolean.ts';
import { below, equal, overflows, signedBelow } from './compare.ts';
import { libraryCall, libraryFunction } from './library.ts';
import { add } from './linear.ts';
import { copy, load, repeat, store } from './memory.ts';
import { intern, type Term } from './term.ts';

/** What a term is apart from its operands. */
export type Head = Pick<Term, 'operator' | 'width' | 'value' | 'name'>;

export function rebuild({ operator, width, value, name }: Head, operands: readonly Term[]): Term {
  const [a, b, c, d, e] = operands;
  switch (operator) {
    case 'constant':
    case 'variable':
    case 'address':
      return intern(operator, width, operands, value, name);
    case 'apply': {
      const called = libraryFunction(name);
      return called ? libraryCall(called, width, a) : intern(operator, width, operands, value, name);
    }
    case 'not':
      return not(a);
    case 'and':
      return and(a, b);
    case 'ite':
      return ite(a, b, c);
    case 'eq':
      return equal(a, b);
    case 'ult':
      return below(a, b);
    case 'slt':
      return signedBelow(a, b);
    case 'add':
      return operands.reduce(add);

    case 'extract':
      return extract(a, Number(value), width);
    case 'concat':
      return concat(a, b);
    case 'zext':
    case 'sext':
      return extend(a, width, operator === 'sext');
    case 'number':
      return withoutProvenance(a);
    case 'load':
      return load(a, b, width / 8);
    case 'store':
      return store(a, b, c);
    case 'copy':
      return copy(a, b, c, d, e);
    case 'repeat':
      return repeat(a);
    default:
      if (isBitOperator(operator)) return bitwise(operator, a, b);
      return isOverflow(operator) ? overflows(operator, a, b) : floating(operator, width, operands);
  }
}

/** A function that replaces, all at once, each subterm for which `replacement` has an answer. It remembers its work. */
export function substitution(replacement: (term: Term) => Term | undefined): (term: Term) => Term {
  const done = new Map<Term, Term>();
  const visit = (term: Term): Term => {
    let result = done.get(term) ?? replacement(term);
    if (!result) {
      const operands = term.operands.map(visit);
      result = operands.every((operand, index) => operand === term.operands[index]) ? term : rebuild(term, operands);
    }
    done.set(term, result);
    return result;
  };
  return visit;
}

/** Gives a function that makes again a term from before the terms were last forgotten. */
export function remaker(): (old: Term) => Term {
  const made = new Map<Term, Term>();
  const fresh = (old: Term): Term => cached(made, old, () => rebuild(old, old.operands.map(fresh)));
  return fresh;
}
