// Loading Z3, which takes a third of a second and so happens only when a query needs it.

import { closeSync, existsSync, fstatSync, openSync, read } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { init, type Z3Core } from 'z3-solver/build/low-level/index.js';
import type { Z3_ast, Z3_context, Z3_lbool, Z3_solver } from 'z3-solver/build/low-level/index.js';
import { checked } from './errors.ts';
import { instantiateWithTrampolines } from './trampolines.ts';
import { WebAssembly, type Imports, type Instance, type Module } from './web-assembly.ts';

interface Api extends Z3Core {
  /** Runs on this thread: the library's own version starts another for each query. */
  check(context: Z3_context, solver: Z3_solver, assumptions: Z3_ast[]): Z3_lbool;
}

export interface Z3 {
  /** A function that fails throws, and discards the instance. */
  api: Api;
  discarded: boolean;
}

interface Emscripten {
  HEAPU32: Uint32Array;
  _malloc(bytes: number): number;
  _free(pointer: number): void;
  _Z3_solver_check_assumptions(context: Z3_context, solver: Z3_solver, count: number, list: number): number;
}

let loading: Promise<Z3> | undefined;
let loaded: Z3 | undefined;

/** A discarded instance is replaced. */
export function loadZ3(): Promise<Z3> {
  if (loaded?.discarded) loading = loaded = undefined;
  return (loading ??= start().then((z3) => (loaded = z3)));
}

/** Asks for it all at once, so that another thread reads it however busy this one is meanwhile. */
async function readWhole(file: string): Promise<Uint8Array> {
  const descriptor = openSync(file, 'r');
  try {
    const bytes = Buffer.allocUnsafe(fstatSync(descriptor).size);
    for (let done = 0; done < bytes.length;) {
      const { bytesRead } = await promisify(read)(descriptor, bytes, done, bytes.length - done, done);
      if (bytesRead === 0) throw new Error(`${file} is cut short`);
      done += bytesRead;
    }
    return bytes;
  } finally {
    closeSync(descriptor);
  }
}

function instantiate(): ReturnType<typeof init> {
  // Z3 starts its threads from its own file, which therefore lies beside the bundle and not in it.
  const load = createRequire(import.meta.url);
  const beside = fileURLToPath(new URL('z3-built.cjs', import.meta.url));
  const script = existsSync(beside) ? beside : load.resolve('z3-solver/build/z3-built.js');
  const compiling = readWhole(script.replace(/c?js$/, 'wasm')).then((bytes) => WebAssembly.compile(bytes));
  const ignore = (): void => undefined;
  return new Promise((resolve, reject) => {
    const instantiateWasm = (imports: Imports, receive: (instance: Instance, module: Module) => void): object => {
      compiling
        .then(async (module) => receive(await instantiateWithTrampolines(module, imports), module))
        .catch(reject);
      return {};
    };
    init(load(script), { print: ignore, printErr: ignore, instantiateWasm }).then(resolve, reject);
  });
}

async function start(): Promise<Z3> {
  const { Z3: unchecked, em } = await instantiate();
  const runtime = em as Emscripten;
  const check: Api['check'] = (context, solver, assumptions) => {
    const list = runtime._malloc(4 * assumptions.length + 4);
    if (!list) throw new Error('out of memory');
    runtime.HEAPU32.set(assumptions as unknown as number[], list >>> 2);
    const result = runtime._Z3_solver_check_assumptions(context, solver, assumptions.length, list);
    runtime._free(list);
    return result;
  };
  const z3: Z3 = { api: { ...unchecked, check }, discarded: false };
  z3.api = checked(z3.api, z3);
  // Below the instance's fixed 2 GiB, so that Z3 gives up on the query before the runtime gives up on Z3.
  z3.api.global_param_set('memory_max_size', '1700');
  return z3;
}
