// A call graph so heavy that summaries come first: each level calls the one below twice, and the lowest has a loop.

import { between, c, counted, harmless, preserving, rarely, risky, type Code } from '../code.ts';
import { procedure, type Definition, type Feature, type Setting } from '../definitions.ts';

export function tower(setting: Setting): Feature {
  const { random } = setting;
  const height = between(random, 7, 9);
  const edited = between(random, 1, height);
  const levels = Array.from({ length: height }, (_, below) => levelOver(setting, below, below + 1 === edited));
  const assertion = (value: string): Code => c`${value} <= ${harmless('weaken the assertion', 15, 20)}`;
  return { definitions: [ground(setting), ...levels], call: `level${height}(n)`, assertion };
}

function ground({ random, limit }: Setting): Definition {
  const rounds = between(random, 1, 3);
  const count = random.pick<Code>([harmless('change the number of rounds', rounds, rounds + 1), '(x & 1)']);
  return procedure(
    'unsigned level0(unsigned x)',
    c`assert(x <= ${risky('narrow an assertion', 15, limit - 1)});`,
    'unsigned y = x;',
    counted(count, c`y = ${harmless('change a round', 'y >> 1', 'y & 7', '(y + 1) & 15')};`),
    c`return ${rarely(random, 'x', limit, 'y', [0, 16, 30])};`,
  );
}

function levelOver({ random, limit }: Setting, below: number, isEdited: boolean): Definition {
  const callee = `level${below}`;
  const argument = isEdited ? rarely(random, 'x', limit, 'x', [0, 16]) : 'x';
  const larger = isEdited ? preserving('flip a test', 'a > b ? a : b', 'a < b ? b : a') : 'a > b ? a : b';
  return procedure(
    `unsigned level${below + 1}(unsigned x)`,
    c`unsigned a = ${callee}(${argument}), b = ${callee}(x);`,
    c`return ${larger};`,
  );
}

/** Calls that do nothing, but so many that any program which makes them starts with summaries. */
export function ballast(): Feature {
  const levels = Array.from({ length: 4 }, (_, below) =>
    procedure(`void idle${below + 1}(void)`, Array(6).fill(`idle${below}();`).join(' ')),
  );
  return { definitions: [procedure('void idle0(void)'), ...levels], call: 'idle4()' };
}
