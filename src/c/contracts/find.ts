// Finds the contract that was written for a function, on its definition or on a prototype in any file.

import { InputError } from '../../ir/input-error.ts';
import type { Heading } from '../link/draft.ts';
import type { Linker } from '../link/linker.ts';
import type { Unit } from '../link/unit.ts';
import type { Clause, Declaration } from '../syntax/ast.ts';

export interface Written {
  unit: Unit;
  /** With the function's declarator alone. */
  declaration: Declaration;
  clauses: Clause[];
}

const SIDE_EFFECT = /^(\+\+|--|([-+*/%&|^]|<<|>>)?=)$/;

/** A stub file's contract replaces the others. */
export function findContract(linker: Linker, { symbol, name, isMissing }: Heading): Written | undefined {
  const meansIt = (unit: Unit): boolean => {
    const definition = linker.resolve(unit, { name });
    return definition ? definition.symbol === symbol : isMissing === true;
  };
  const all = linker.synopses
    .flatMap(({ contracted }, index) => (contracted.includes(name) ? linker.unit(index) : []))
    .filter(meansIt)
    .flatMap((unit) => contractsIn(unit, name));
  const stubs = all.filter(({ unit }) => unit.origin === 'stub');
  const [first, ...others] = stubs.length > 0 ? stubs : all;
  if (all.length === 0) return undefined;
  const rival = others.find((other) => spelling(other) !== spelling(first));
  if (rival) {
    const [here, there] = [rival, first].map(({ unit, clauses }) => unit.tokens.place(clauses[0].start));
    throw new InputError(`\`${name}\` has another contract at ${there.file}:${there.line}; keep one of the two`, here);
  }
  requireNoSideEffects(first);
  return first;
}

function contractsIn(unit: Unit, name: string): Written[] {
  return unit.mentionsOf(name).flatMap((mention) => {
    const { declaration, declarator } = unit.parse(mention);
    const { clauses } = declarator;
    return clauses ? [{ unit, declaration: { ...declaration, declarators: [declarator] }, clauses }] : [];
  });
}

function tokensOf({ unit, clauses }: Written): string[] {
  return unit.tokens.texts.slice(clauses[0].start, clauses[clauses.length - 1].end + 1);
}

function spelling(written: Written): string {
  return tokensOf(written).join(' ');
}

function requireNoSideEffects(written: Written): void {
  const tokens = tokensOf(written);
  const at = tokens.findIndex((text) => SIDE_EFFECT.test(text));
  if (at < 0) return;
  const place = written.unit.tokens.place(written.clauses[0].start + at);
  throw new InputError(`a contract must not change anything, but this one has \`${tokens[at]}\``, place);
}
