// A made-up caller for an open entry: a function that has no harness, so that its arguments can be anything.

import type { LinkedProgram } from '../../ir/linked.ts';
import type { Arguments } from '../../ir/made-arguments.ts';
import { FUZZ_TARGET, type Block, type Expression, type Global, type Procedure } from '../../ir/program.ts';
import type { SourceRecord, SourceType } from '../../ir/source.ts';
import { ArgumentMaker, type InputDomain } from './arguments.ts';
import { binary, constant, Emitter } from './emitter.ts';

export const CALLS = 'further calls';

export interface Called {
  /** With the caller added. */
  program: LinkedProgram;
  caller: Procedure;
  made: Arguments;
  domain: InputDomain;
}

/** Whether the function is written to be where runs start. */
export function isHarness({ source: { name } }: Procedure): boolean {
  return name === 'main' || name === FUZZ_TARGET || name.includes('harness');
}

export function needsCaller({ source }: Procedure): boolean {
  return source.name !== 'main' && source.parameters.some(({ type }) => type.kind === 'pointer');
}

/** The user's variables that a run from `entry` can touch. */
export function variablesUnder(program: LinkedProgram, entry: Procedure): Global[] {
  const cone = program.cone(entry.symbol, ({ origin }) => origin !== 'model');
  return cone.filter(({ kind }) => kind === 'variable').map(({ symbol }) => program.definition(symbol) as Global);
}

/** `like` is the same function in another revision, whose names and types are to be used. */
export function withCaller(
  program: LinkedProgram,
  entry: Procedure,
  domain: InputDomain,
  like = { entry, records: program.records },
): Called {
  const { pointerWidth } = program;
  const { name, place, parameters } = like.entry.source;
  const code = new Emitter(pointerWidth, entry.source.place);
  const isEndless = domain === 'valid' || domain === 'any';
  const beyond = isEndless ? code.register(pointerWidth) : code.word(0);
  const made = new ArgumentMaker(code, like.records, domain, beyond, entry);
  const values = made.parameters(parameters, entry.registers);
  const onlyReads = parameters.every(({ type }) => type.kind !== 'pointer' || type.isConst);
  const calls =
    domain === 'wild' && onlyReads && variablesUnder(program, entry).length > 0
      ? made.choose(CALLS, 8, { role: 'calls', odd: false, type: { kind: 'integer', size: 1, signed: false } })
      : undefined;
  const blocks = blocksCalling(code, entry, values, calls);
  const pointer: SourceType = { kind: 'pointer', size: pointerWidth / 8, to: { kind: 'opaque', size: 0 } };
  const caller: Procedure = {
    symbol: `${entry.symbol}#caller`,
    parameters: Number(isEndless),
    ...(entry.result === undefined ? {} : { result: entry.result }),
    registers: code.registers,
    blocks,
    source: {
      ...entry.source,
      name,
      lastLine: place.line,
      origin: 'caller',
      made,
      parameters: isEndless ? [{ name: 'beyond', type: pointer }] : [],
    },
  };
  return { program: program.with([caller, ...made.callbacks]), caller, made, domain };
}

/** For what holds of every call, not only the first: the user's variables are made up too. */
export function withAnyGlobals(called: Called, entry: Procedure): Called {
  const { program, caller } = called;
  const code = new Emitter(program.pointerWidth, entry.source.place);
  code.registers.push(...caller.registers);
  for (const { symbol, size, source } of variablesUnder(program, entry)) {
    const { name, type } = source;
    const address: Expression = { kind: 'address', width: code.pointerWidth, symbol };
    if (type.kind === 'integer') code.emit({ kind: 'store', address, value: code.arbitrary({ name, type }, 8 * size) });
    else code.emit({ kind: 'fill', to: address, size: code.word(size) });
  }
  const [first, ...rest] = caller.blocks;
  const blocks = [{ ...first, instructions: [...code.instructions, ...first.instructions] }, ...rest];
  const changed = { ...caller, registers: code.registers, blocks };
  return { ...called, caller: changed, program: program.with([changed], new Map()) };
}

/** Further calls bring the globals into states that the first call does not meet. */
function blocksCalling(code: Emitter, entry: Procedure, values: Expression[], calls?: Expression): Block[] {
  const source = { place: entry.source.place };
  const result = entry.result === undefined ? undefined : code.register(entry.result);
  const left = calls && code.register(8);
  if (left) code.emit({ kind: 'assign', target: left.register, value: calls });
  const start = code.instructions.splice(0);
  const callee: Expression = { kind: 'address', width: code.pointerWidth, symbol: entry.symbol };
  code.emit({ kind: 'call', target: result?.register, callee, arguments: values });
  const terminator = { kind: 'return', value: result, source } as const;
  if (!left) return [{ instructions: [...start, ...code.instructions], terminator }];
  code.emit({ kind: 'assign', target: left.register, value: binary('sub', left, constant(1, 8)) });
  const condition = binary('eq', left, constant(-1, 8));
  return [
    { instructions: start, terminator: { kind: 'jump', to: 1, source } },
    { instructions: code.instructions, terminator: { kind: 'branch', condition, then: 2, otherwise: 1, source } },
    { instructions: [], terminator },
  ];
}

/** Whether the same arguments mean the same to both: equal widths and layouts, whatever things are called. */
export function sameInterface(a: Procedure, aRecords: SourceRecord[], b: Procedure, bRecords: SourceRecord[]): boolean {
  const assumed = new Set<string>();
  const pairwise = <Item>(xs: Item[], ys: Item[], test: (x: Item, y: Item) => boolean): boolean =>
    xs.length === ys.length && xs.every((x, index) => test(x, ys[index]));
  const same = (x: SourceType, y: SourceType): boolean => {
    if (x.kind !== y.kind || x.size !== y.size) return false;
    if (x.kind === 'pointer') return same(x.to, (y as typeof x).to);
    if (x.kind === 'array') return same(x.of, (y as typeof x).of);
    if (x.kind === 'opaque')
      return pairwise(x.signature?.parameters ?? [], (y as typeof x).signature?.parameters ?? [], same);
    if (x.kind !== 'record') return true;
    const { record } = y as typeof x;
    if (assumed.has(`${x.record} ${record}`)) return true;
    assumed.add(`${x.record} ${record}`);
    const [ours, theirs] = [aRecords[x.record].fields, bRecords[record].fields];
    return isInOrder(ours, theirs) && pairwise(ours, theirs, (f, g) => f.offset === g.offset && same(f.type, g.type));
  };
  const [ours, theirs] = [a.source.parameters, b.source.parameters];
  return isInOrder(ours, theirs) && pairwise(ours, theirs, (p, q) => same(p.type, q.type));
}

/** Names may change, but none may move to another position. */
function isInOrder(ours: { name: string }[], theirs: { name: string }[]): boolean {
  return ours.every(({ name }, index) => theirs[index]?.name === name || !theirs.some((each) => each.name === name));
}
