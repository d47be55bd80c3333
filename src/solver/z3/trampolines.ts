// Z3 is compiled so that each C++ call that might have to unwind leaves WebAssembly for a JavaScript function,
// `invoke_SIGNATURE`, which makes the call inside a `try`. That detour is most of Z3's running time. This file writes
// the same functions in WebAssembly.
//
// Z3 imports them, yet they need Z3's table of functions. So Z3 is given forwarders, which call through a small table
// that is filled once Z3 exists.

import { WebAssembly, type Imports, type Instance, type Module } from './web-assembly.ts';

type Bytes = number[];
type Functions = Record<string, (...operands: number[]) => unknown>;

interface Signature {
  /** Those of the function that is called, which `invoke_` takes after its index. */
  parameters: Bytes;
  results: Bytes;
}

const I32 = 0x7f;
const VALUE_TYPES: Record<string, number> = { i: I32, j: 0x7e, f: 0x7d, d: 0x7c };
const ZEROS: Record<number, Bytes> = {
  [I32]: [0x41, 0],
  0x7e: [0x42, 0],
  0x7d: [0x43, 0, 0, 0, 0],
  0x7c: [0x44, 0, 0, 0, 0, 0, 0, 0, 0],
};
const SECTION = { type: 1, import: 2, function: 3, table: 4, export: 7, element: 9, code: 10 };
const KIND = { function: 0, table: 1 };
const OP = {
  if: 0x04,
  try: 0x06,
  rethrow: 0x09,
  end: 0x0b,
  call: 0x10,
  callIndirect: 0x11,
  catchAll: 0x19,
  get: 0x20,
  set: 0x21,
  constant: 0x41,
  isZero: 0x45,
};
const NO_RESULT = 0x40;
const FUNCTION_TABLE = [0x70, 0];
/** The imports that raise a C++ exception. Whatever else is thrown, such as an abort, must pass the handlers by. */
const RAISERS = ['__cxa_throw', '__cxa_rethrow', '__resumeException'];

export async function instantiateWithTrampolines(module: Module, imports: Imports): Promise<Instance> {
  const env = { ...imports.env } as Functions;
  const names = Object.keys(env).filter((name) => name.startsWith('invoke_'));
  let raised = false;
  for (const name of RAISERS) {
    const raise = env[name];
    env[name] = (...operands) => {
      raised = true;
      return raise(...operands);
    };
  }
  const { slots, ...forwarding } = new WebAssembly.Instance(forwarders(names)).exports;
  const instance = await WebAssembly.instantiate(module, { ...imports, env: { ...env, ...forwarding } });
  const runtime = instance.exports as Functions;
  const caught = (stack: number): boolean => {
    runtime._emscripten_stack_restore(stack);
    if (!raised) return false;
    raised = false;
    runtime.setThrew(1, 0);
    return true;
  };
  const { __indirect_function_table: functions, emscripten_stack_get_current: stack } = runtime;
  new WebAssembly.Instance(trampolines(names), { env: { functions, slots, stack, caught } });
  return instance;
}

/** Exports the table `slots`, and under each name a function that calls its slot. */
function forwarders(names: string[]): Module {
  const signatures = names.map(signatureOf);
  const body = ({ parameters }: Signature, index: number): Bytes => [
    ...list([]),
    ...operands(0, parameters.length + 1),
    ...[OP.constant, ...integer(index), OP.callIndirect, ...integer(index), 0, OP.end],
  ];
  const exported = names.map((name, at) => [...text(name), KIND.function, ...integer(at)]);
  return assemble([
    [SECTION.type, signatures.map(invokerType)],
    [SECTION.function, names.map((_, index) => integer(index))],
    [SECTION.table, [[...FUNCTION_TABLE, ...integer(names.length)]]],
    [SECTION.export, [[...text('slots'), KIND.table, 0], ...exported]],
    [SECTION.code, signatures.map(body).map(sized)],
  ]);
}

/** Fills `slots` with functions that note the stack pointer, call into `functions`, and tell `caught` of an exception. */
function trampolines(names: string[]): Module {
  const signatures = names.map(signatureOf);
  const count = names.length;
  const [stack, caught, firstOwn] = [0, 1, 2];
  const body = ({ parameters, results }: Signature, index: number): Bytes => {
    const saved = parameters.length + 1;
    return [
      ...list([[1, I32]]),
      ...[OP.call, stack, OP.set, saved, OP.try, results[0] ?? NO_RESULT],
      ...[...operands(1, parameters.length), OP.get, 0, OP.callIndirect, ...integer(count + index), 0],
      ...[OP.catchAll, OP.get, saved, OP.call, caught, OP.isZero, OP.if, NO_RESULT, OP.rethrow, 1, OP.end],
      ...[...results.flatMap((type) => ZEROS[type]), OP.end, OP.end],
    ];
  };
  const imported = (name: string, ...kind: Bytes): Bytes => [...text('env'), ...text(name), ...kind];
  const imports = [
    imported('functions', KIND.table, ...FUNCTION_TABLE, 0),
    imported('slots', KIND.table, ...FUNCTION_TABLE, 0),
    imported('stack', KIND.function, ...integer(2 * count + stack)),
    imported('caught', KIND.function, ...integer(2 * count + caught)),
  ];
  const helpers = [[], [I32]].map((parameters) => ({ parameters, results: [I32] }));
  const intoSlots = [2, 1, OP.constant, 0, OP.end, KIND.function];
  return assemble([
    [SECTION.type, [...signatures.map(invokerType), ...[...signatures, ...helpers].map(functionType)]],
    [SECTION.import, imports],
    [SECTION.function, names.map((_, index) => integer(index))],
    [SECTION.element, [[...intoSlots, ...list(names.map((_, index) => integer(firstOwn + index)))]]],
    [SECTION.code, signatures.map(body).map(sized)],
  ]);
}

/** A name ends in a letter for the result, `v` for none, and one for each parameter. */
function signatureOf(name: string): Signature {
  const [result, ...letters] = name.slice('invoke_'.length);
  const parameters = letters.map((letter) => VALUE_TYPES[letter]);
  return { parameters, results: result === 'v' ? [] : [VALUE_TYPES[result]] };
}

function functionType({ parameters, results }: Signature): Bytes {
  return [0x60, ...sized(parameters), ...sized(results)];
}

function invokerType({ parameters, results }: Signature): Bytes {
  return functionType({ parameters: [I32, ...parameters], results });
}

function operands(first: number, count: number): Bytes {
  return Array.from({ length: count }, (_, index) => [OP.get, first + index]).flat();
}

function assemble(sections: [number, Bytes[]][]): Module {
  const header = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
  const content = sections.flatMap(([id, items]) => [id, ...sized(list(items))]);
  return new WebAssembly.Module(new Uint8Array([...header, ...content]));
}

/** LEB128, in a form that reads the same signed and unsigned. */
function integer(value: number): Bytes {
  return value < 0x40 ? [value] : [0x80 | (value & 0x7f), ...integer(value >>> 7)];
}

function sized(bytes: Bytes): Bytes {
  return [...integer(bytes.length), ...bytes];
}

function list(items: Bytes[]): Bytes {
  return [...integer(items.length), ...items.flat()];
}

function text(name: string): Bytes {
  return sized([...Buffer.from(name)]);
}
