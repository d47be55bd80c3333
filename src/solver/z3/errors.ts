// Z3 does not throw. A call that fails returns null, 0 or an empty string, and sets a code that the next call clears.
// So each call is checked as it returns. This is also the only place that interprets Z3's messages.

import type { Z3_context, Z3Core } from 'z3-solver/build/low-level/index.js';
import { BackendError, type Cause } from '../backend.ts';

type Call = (...operands: unknown[]) => unknown;

/** These have no context to ask for a code. */
const WITHOUT_CODE = /^(global_param_set|(mk|del)_(config|context))$/;
/** From these, null or an empty string is a failure even if no code is set. */
const NEVER_EMPTY = /^(mk_|solver_get_(model|unsat_core|statistics)$|model_eval$|get_numeral_string$)/;

export function causeOf(message: string): Cause {
  if (/timeout|cancel|resource/.test(message)) return 'time';
  if (/memory exceeded|out of memory|memout|OOM|Overflow encountered|call stack/.test(message)) return 'size';
  return /incomplete/.test(message) ? 'not-modelled' : 'failed';
}

/** The same functions, which throw if they fail. That may leave Z3's heap in any state, so later calls throw too. */
export function checked<Api extends Z3Core>(api: Api, instance: { discarded: boolean }): Api {
  const wrap = (name: string, call: Call): Call => {
    const [hasCode, neverEmpty] = [!WITHOUT_CODE.test(name), NEVER_EMPTY.test(name)];
    return (...operands) => {
      if (instance.discarded) throw new BackendError('failed', 'Z3 has failed before');
      try {
        const result = call(...operands);
        const code = hasCode && api.get_error_code(operands[0] as Z3_context);
        if (!code && (result || !neverEmpty)) return result;
        const message = code ? api.get_error_msg(operands[0] as Z3_context, code) : 'no result';
        // A search that stops at its limit is undecided, and has done no harm.
        if (name === 'check' && result === 0 && causeOf(message) === 'time') return result;
        throw new Error(message);
      } catch (error) {
        // First, and without a call: the stack may be full.
        instance.discarded = true;
        // A C++ exception that Z3 does not catch has no message.
        const message = error instanceof Error ? error.message : 'out of memory';
        throw new BackendError(causeOf(message), `${name}: ${message}`);
      }
    };
  };
  return Object.fromEntries(Object.entries(api).map(([name, call]) => [name, wrap(name, call as Call)])) as Api;
}
