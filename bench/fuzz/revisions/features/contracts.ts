// Functions with written contracts, one calling the other. Edits change a body, a clause, or both together. A contract
// is checked for any values of the globals, so no body's outcome depends on those: a native run can then judge it.

import { along, between, c, deep, harmless, preserving, rarely, risky, sum, type Code } from '../code.ts';
import { procedure, variable, type Feature, type Procedure, type Setting } from '../definitions.ts';

const RESULT = '__CPROVER_return_value';

/** No `requires` allows a larger argument. */
export const LARGEST_ARGUMENT = 24;

export function contracts(setting: Setting): Feature {
  const { random } = setting;
  const added = between(random, 1, 5);
  const inner = random.pick([straight, straight, recursive])(setting, added);
  const outer = outerOf(setting, added);
  const bill = procedure(
    'unsigned bill(unsigned n)',
    'unsigned cell = 0;',
    c`unsigned due = charge(${risky('pass a larger argument', 'n', 'n + 1', 'n + 3')}, &cell);`,
    c`return ${random.pick(['due', 'due + cell', 'due + charged', 'due + audits'])};`,
  );
  const globals = [variable('unsigned charged', 0), variable('unsigned audits', 0)];
  return { definitions: [...globals, inner, outer, bill], call: 'bill(n)' };
}

function domain({ limit }: Setting, spare: number): Code {
  const allowed = harmless('widen a requires', limit + spare, limit + spare + 1);
  return c`x <= ${risky('narrow a requires', allowed, limit - 1)}`;
}

function promise(exact: Code, added: number): Code {
  const kept = harmless('weaken an ensures', c`${RESULT} == ${exact}`, `${RESULT} <= x + ${added + 1}`, '1');
  return risky('promise too much', kept, `${RESULT} < x + ${added}`, c`${RESULT} == ${exact} && x != 3`);
}

function straight(setting: Setting, added: number): Procedure {
  const amount = risky('change a body and its ensures', added, added - 1, added + 2);
  const value = rarely(setting.random, 'x', setting.limit + 3, sum('x', amount), [0, 'x + 9']);
  const ensures = promise(c`x + ${along(amount, added, added - 1, added + 2)}`, added);
  return {
    ...procedure('unsigned rate(unsigned x)', c`return ${value};`),
    contract: { requires: domain(setting, 1), ensures, assigns: harmless('widen an assigns', '', 'charged') },
  };
}

function recursive(setting: Setting, added: number): Procedure {
  const value = rarely(setting.random, 'x', setting.limit + 3, sum('rate(x - 1)', 1), [0, 'x + 9']);
  return {
    ...procedure('unsigned rate(unsigned x)', `if (x == 0) return ${added};`, c`return ${value};`),
    contract: { requires: domain(setting, 1), ensures: promise(`x + ${added}`, added), assigns: '' },
  };
}

function outerOf(setting: Setting, added: number): Procedure {
  const { random, limit } = setting;
  const body = procedure(
    'unsigned charge(unsigned x, unsigned *out)',
    preserving('spell out an assignment', 'charged += x;', 'charged = x + charged;'),
    risky('write to another global', '', 'audits++;', `if (x == ${deep(random, limit)}) audits++;`),
    c`*out = ${harmless('store another value', 'x', 'x & 7')};`,
    'return rate(x);',
  );
  const frame = harmless('widen an assigns', 'charged, *out', 'charged, audits, *out');
  const counted = harmless('drop a conjunct', ' && charged == __CPROVER_old(charged) + x', '');
  const contract = {
    requires: c`${domain(setting, 0)} && __CPROVER_is_fresh(out, sizeof *out)`,
    ensures: c`${RESULT} <= x + ${risky('promise too much', added + 2, added, added - 1)} && *out <= x${counted}`,
    assigns: risky('narrow an assigns', frame, '*out', 'charged'),
  };
  return { ...body, contract };
}
