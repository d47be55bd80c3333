// What a generated program is made of. A feature is a few definitions that exercise one part of C, and an expression
// over the inputs `n` and `k` by which `main` uses them.

import type { Random } from '../random.ts';
import { textOf, type Code, type Picks } from './code.ts';

export interface Contract {
  requires: Code;
  ensures: Code;
  assigns: Code;
}

export interface Procedure {
  name: string;
  result: string;
  parameters: string[];
  /** Its statements, one for each line. */
  body: Code[];
  contract?: Contract;
}

export interface Variable {
  name: string;
  declaration: string;
  initialiser: Code;
}

export type Definition = Procedure | Variable;

export interface Feature {
  definitions: Definition[];
  /** An unsigned value. */
  call: Code;
  /** What `main` asserts of the value, if that is not to be derived from a native run. */
  assertion?: (value: string) => Code;
}

export interface Setting {
  random: Random;
  /** `n` goes from 0 to this. */
  limit: number;
  /** Whether termination is checked, so that an edit may make a run endless. */
  mayHang: boolean;
}

export const LARGEST_K = 3;

export const TYPES = `struct account { unsigned balance, limit; unsigned *log; };
struct node { unsigned value; struct node *next; };
typedef unsigned (*operation)(unsigned);`;

export function procedure(signature: string, ...body: Code[]): Procedure {
  const [, result, name, parameters] = /^(.*?) ?(\w+)\((.*)\)$/.exec(signature)!;
  return { name, result, parameters: parameters === 'void' ? [] : parameters.split(', '), body };
}

export function variable(declaration: string, initialiser: Code): Variable {
  return { name: /(\w+)(\[\d*\])?$/.exec(declaration)![1], declaration, initialiser };
}

export function isProcedure(definition: Definition): definition is Procedure {
  return 'body' in definition;
}

export function codeOf(definition: Definition): Code {
  if (!isProcedure(definition)) return definition.initialiser;
  return [definition.body, Object.values(definition.contract ?? {})];
}

export function declarationOf(definition: Definition): string {
  if (!isProcedure(definition)) return definition.declaration;
  return `${definition.result} ${definition.name}(${definition.parameters.join(', ') || 'void'})`;
}

/** `clauses` go between a function's declarator and its body. */
export function definitionText(definition: Definition, picks: Picks, clauses = ''): string {
  if (!isProcedure(definition)) return `${definition.declaration} = ${textOf(definition.initialiser, picks)};`;
  const lines = definition.body.map((line) => textOf(line, picks)).filter(Boolean);
  return `${declarationOf(definition)}${clauses} {\n${lines.map((line) => `  ${line}\n`).join('')}}`;
}

export function renamed(text: string, names: ReadonlyMap<string, string>): string {
  return text.replace(/\w+/g, (word) => names.get(word) ?? word);
}
