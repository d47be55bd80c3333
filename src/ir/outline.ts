// All that a run needs to know about a definition that it neither executes nor compares.
//
// An outline is plain data and a function of its definition alone, so it can be kept from run to run. Work that goes
// over a whole program reads only outlines, and code is loaded where a change leads.

import { cached } from './cached.ts';
import { digest } from './digest.ts';
import { fingerprintOf } from './fingerprint.ts';
import { flowOf } from './flow.ts';
import { LIBRARY_PREFIX, type Global, type Instruction, type Procedure } from './program.ts';
import type { Place } from './source.ts';

/** What tells one revision of a definition from another. */
export interface Identity {
  symbol: string;
  name: string;
  kind: 'function' | 'constant' | 'variable';
  /** Of its fingerprint's code. */
  digest: string;
  /** As in its fingerprint. */
  references: string[];
}

export interface Outline extends Identity {
  place: Place;
  /** Present for a function. */
  origin?: Procedure['source']['origin'];
  /** For a function, a digest of the names and types that its summary is written in. */
  naming?: string;
  lastLine?: number;
  /** How many instructions and terminators it has. */
  size: number;
  /** For each direct call, the callee's index in `references`. */
  calls: number[];
  /** How many `assertionsOf` gives. */
  assertions: number;
  isMissing?: true;
  hasLoop?: true;
  hasChecks?: true;
  /** It may end the program. */
  exits?: true;
  /** A verdict may have to list something that it takes for granted. */
  hasAssumptions?: true;
}

const outlines = new WeakMap<Procedure | Global, Outline>();

export function outlineOf(definition: Procedure | Global): Outline {
  return cached(outlines, definition, drawOutline);
}

function drawOutline(definition: Procedure | Global): Outline {
  const { code, references } = fingerprintOf(definition);
  // A definition from a stored proof has no source.
  const { symbol, source = { name: symbol, place: { file: '', line: 0 } } } = definition as Partial<Global> & Identity;
  const common = { symbol, name: source.name, place: source.place, digest: digest(code), references };
  if ('blocks' in definition) return { ...common, kind: 'function', ...traitsOf(definition, references) };
  return { ...common, kind: definition.readOnly ? 'constant' : 'variable', size: 0, calls: [], assertions: 0 };
}

function traitsOf(procedure: Procedure, references: string[]): Omit<Outline, keyof Identity | 'place'> {
  const { blocks, missing, source } = procedure;
  const instructions = blocks.flatMap((block) => block.instructions);
  const calleeOf = (each: Instruction): number[] =>
    each.kind === 'call' && each.callee.kind === 'address' ? [references.indexOf(each.callee.symbol)] : [];
  return {
    origin: source?.origin,
    naming: digest(JSON.stringify([source?.parameters, source?.result], withoutRecordNumbers)).slice(0, 8),
    lastLine: source?.lastLine,
    size: instructions.length + blocks.length,
    calls: instructions.flatMap(calleeOf),
    assertions: assertionsOf(procedure).length,
    ...(missing && { isMissing: true }),
    ...(flowOf(procedure).hasLoop && { hasLoop: true }),
    ...(instructions.some(({ kind }) => kind === 'check') && { hasChecks: true }),
    ...(instructions.some((each) => each.kind === 'assume' && isExit(procedure, each)) && { exits: true }),
    ...(source && hasAssumptions(procedure, instructions) && { hasAssumptions: true }),
  };
}

/** They differ from one compilation to the next. */
function withoutRecordNumbers(key: string, value: unknown): unknown {
  return key === 'record' ? undefined : value;
}

function hasAssumptions({ missing, blocks, source }: Procedure, instructions: Instruction[]): boolean {
  const isTrusted = (each: Instruction): boolean =>
    Boolean(each.source.fact ?? each.source.fairness) ||
    (each.kind === 'uninterpreted' && each.name.startsWith(LIBRARY_PREFIX));
  return (
    Boolean(missing ?? source.waived) ||
    source.origin === 'stub' ||
    blocks.some(({ hints }) => hints?.source.unused.length) ||
    instructions.some(isTrusted)
  );
}

/** A function that the user wrote, with its body. */
export function isUsers({ origin, isMissing }: Outline): boolean {
  return (origin === 'user' || origin === 'stub') && !isMissing;
}

/** Without those that are meant not to be reached, as `assert(0)` is. */
export function assertionsOf({ blocks }: Procedure): Instruction[] {
  const isAssertion = (each: Instruction): boolean =>
    each.kind === 'check' && each.check === 'assertion' && each.condition.kind !== 'constant';
  return blocks.flatMap(({ instructions }) => instructions.filter(isAssertion));
}

/** `exit` and `abort` are models that assume what is false. */
export function isExit({ source }: Procedure, { condition }: Instruction & { kind: 'assume' }): boolean {
  return source?.origin === 'model' && condition.kind === 'constant' && condition.value === '0';
}
