// Finds the builtin for a name. A function that the user defines wins, unless calling it is the error by convention.

import { cached } from '../../ir/cached.ts';
import type { Context } from '../lower/context.ts';
import { NotModelled } from '../not-modelled.ts';
import { ATOMICS } from './atomics.ts';
import type { Builtin } from './builtin.ts';
import { COMPILER, LIBRARY_ALIASES } from './compiler.ts';
import { FLOATS } from './floats.ts';
import { FORMATS } from './formats.ts';
import { HARNESS } from './harness.ts';
import { INTRINSICS } from './intrinsics.ts';
import { OVERFLOW } from './overflow.ts';

const ALWAYS_BUILTIN = /^(reach_error|__VERIFIER_error)$/;

/** These pass control around in ways that a function without a body is assumed not to. */
const CONTROL = /^(_*(builtin_)?(sig)?(set|long)jmp(_chk)?|(get|set|make|swap)context|v?fork|(on_|at|at_quick_)exit)$/;
const THREADS = /^(pthread_create|thrd_create|clone|CreateThread|_beginthread(ex)?)$/;
const RESERVED = /^(__builtin_|__CPROVER_|__VERIFIER_|__atomic_|__sync_|__c11_)/;

/** Builtins for which a pointer to a function without a body would hide a failure. */
const ONLY_CALLED = /^(assert|__assert\w*|reach_error|__VERIFIER_(error|assert)|alloca)$/;

let patterns: [RegExp, Builtin][] | undefined;
const found = new Map<string, Builtin | undefined>();

export function builtinNamed(name: string): Builtin | undefined {
  patterns ??= [HARNESS, INTRINSICS, COMPILER, OVERFLOW, FLOATS, ATOMICS, FORMATS, LIBRARY_ALIASES]
    .flat()
    .map(([pattern, builtin]) => [new RegExp(`^(?:${pattern})$`), builtin]);
  return cached(found, name, () => patterns!.find(([pattern]) => pattern.test(name))?.[1]);
}

export function findBuiltin(cx: Context, name: string): Builtin | undefined {
  if (cx.special?.has(name)) return cx.special.get(name);
  if (ALWAYS_BUILTIN.test(name)) return builtinNamed(name);
  const definition = cx.linker.resolve(cx.unit, { name });
  if (definition && definition.unit.origin !== 'model') return undefined;
  if (definition && RESERVED.test(name)) return undefined;
  requireModelled(name, definition !== undefined);
  return builtinNamed(name);
}

function requireModelled(name: string, defined: boolean): void {
  if (CONTROL.test(name)) throw new NotModelled(`\`${name}\`, which transfers control in a way that is not modelled`);
  if (THREADS.test(name)) throw new NotModelled(`\`${name}\`: threads are not modelled`);
  if (!defined && RESERVED.test(name) && !builtinNamed(name)) throw new NotModelled(`the builtin \`${name}\``);
}

/** Throws unless a pointer to this function can stand for it. */
export function requireAddressable(cx: Context, name: string): void {
  const defined = cx.linker.resolve(cx.unit, { name }) !== undefined;
  if (ALWAYS_BUILTIN.test(name) || (!defined && ONLY_CALLED.test(name)))
    throw new NotModelled(`a pointer to \`${name}\``);
  if (!defined) requireModelled(name, false);
}
