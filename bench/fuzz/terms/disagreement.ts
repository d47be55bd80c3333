// How a check on terms fails: with the terms concerned, printed without any simplification.

import { subterms, type Term } from '../../../src/logic/term.ts';

export class Disagreement extends Error {
  constructor(problem: string, terms: Term[] = []) {
    super([problem, ...subterms(terms).filter(isCompound).map(definition)].join('\n    '));
  }
}

const isCompound = (term: Term): boolean => term.operands.length > 0;

export function nameOf(term: Term): string {
  return isCompound(term) ? `t${term.id}` : term.name || `0x${term.value.toString(16)}`;
}

function definition(term: Term): string {
  const operands = [...term.operands.map(nameOf), ...(term.operator === 'extract' ? [term.value] : [])];
  return `${nameOf(term)}:${term.width} = ${term.operator}(${operands.join(', ')})`;
}
