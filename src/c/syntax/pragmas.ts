// Tracks the pragmas that change what later code means: structure packing and the switching of checks.

import type { Check } from '../../ir/program.ts';

/** The checks by CBMC's names for them. */
const CHECKS = new Map<string, Check>([
  ['bounds', 'bounds'],
  ['pointer', 'pointer'],
  ['div-by-zero', 'division'],
  ['signed-overflow', 'overflow'],
  ['undefined-shift', 'shift'],
  ['unsigned-overflow', 'unsigned-overflow'],
  ['conversion', 'conversion'],
]);

type Switches = ReadonlyMap<Check, boolean>;

export interface PragmaState {
  /** The largest alignment that `#pragma pack` allows a member. */
  pack?: number;
  /** The checks that `#pragma CPROVER check` has switched on or off, whatever the options say. */
  switched: Switches;
}

export class Pragmas {
  /** Whether `<assert.h>` was read with `NDEBUG` defined. */
  sawNdebug = false;
  /** Names made weak by `#pragma weak`. */
  readonly weak = new Set<string>();
  /** A pragma that changes the meaning of the whole file in a way that has no model. */
  unmodelled?: string;

  private readonly changes: { token: number; state: PragmaState }[] = [{ token: 0, state: { switched: new Map() } }];
  private readonly savedPacks: (number | undefined)[] = [];
  private readonly savedChecks: Switches[] = [];

  at(token: number): PragmaState {
    let index = this.changes.length - 1;
    while (this.changes[index].token > token) index--;
    return this.changes[index].state;
  }

  /** The states from `start` to `end` as text, with the places where they change counted from `start`. */
  spell(start: number, end: number): string {
    if (this.changes.length === 1) return '';
    const within = this.changes.filter(({ token }) => start < token && token <= end);
    return [{ token: start, state: this.at(start) }, ...within]
      .map(({ token, state: { pack, switched } }) => JSON.stringify([token - start, pack, ...switched]))
      .join();
  }

  /** `text` is what follows `#pragma`, and `token` is the first token after it. */
  read(text: string, token: number): void {
    const [name, ...rest] = text.match(/[\w-]+/g) ?? [];
    const state = this.at(token);
    if (name === 'pack' && rest[0] === 'pop' && rest.length > 1) this.unmodelled = text;
    else if (name === 'pack') this.changes.push({ token, state: { ...state, pack: this.pack(rest, state.pack) } });
    else if (name === 'CPROVER' && rest[0] === 'check') {
      this.changes.push({ token, state: { ...state, switched: this.checks(rest[1], rest[2], state.switched) } });
      if (rest[1] === 'enable' && !CHECKS.has(rest[2])) this.unmodelled = text;
    } else if (name === 'reprove') this.sawNdebug = true;
    else if (name === 'weak' && rest.length === 1) this.weak.add(rest[0]);
    else if (/^(weak|scalar_storage_order|redefine_extname|ms_struct)\b/.test(text)) this.unmodelled = text;
  }

  private pack(operands: string[], current: number | undefined): number | undefined {
    if (operands[0] === 'pop') return this.savedPacks.pop();
    const limit = operands.map(Number).find((operand) => operand > 0);
    if (operands[0] !== 'push') return limit;
    this.savedPacks.push(current);
    return limit ?? current;
  }

  private checks(action: string, name: string, current: Switches): Switches {
    if (action === 'pop') return this.savedChecks.pop() ?? current;
    if (action === 'push') this.savedChecks.push(current);
    const check = action === 'enable' || action === 'disable' ? CHECKS.get(name) : undefined;
    return check ? new Map(current).set(check, action === 'enable') : current;
  }
}
