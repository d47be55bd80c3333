// Jumps, and the lifetimes that they begin and end.
//
// The variables in scope form a chain, innermost first, and every destination remembers its own. A jump leaves the
// variables that only its source has and enters those that only its destination has.

import type { BlockId } from '../../ir/program.ts';
import { NotModelled } from '../not-modelled.ts';
import type { StatementOf } from '../syntax/ast.ts';
import type { Context } from './context.ts';
import { equals } from './build.ts';
import type { Value } from './values.ts';

/** What to emit when a jump passes a variable's declaration, when its scope ends, and just before that. */
export interface Lifetime {
  begin?: () => void;
  end?: () => void;
  cleanup?: () => void;
}

export interface Live extends Lifetime {
  outer?: Live;
  depth: number;
}

export interface Destination {
  block: BlockId;
  live?: Live;
}

export interface Case {
  label: StatementOf<'case'>;
  destination: Destination;
}

export class Jumps {
  live?: Live;
  breakTo?: Destination;
  continueTo?: Destination;
  /** The labels found so far in the innermost switch. */
  cases?: Case[];

  private readonly labels = new Map<string, Destination>();
  private readonly deferred: { from: Destination; at: number; emit: () => void }[] = [];

  constructor(private readonly cx: Context) {}

  get labelCount(): number {
    return this.labels.size;
  }

  add(lifetime: Lifetime): void {
    this.live = { ...lifetime, outer: this.live, depth: (this.live?.depth ?? 0) + 1 };
  }

  /** A new block, among the variables that are in scope now. */
  destination(): Destination {
    return { block: this.cx.graph.newBlock(), live: this.live };
  }

  /** Runs `work` in a new scope, and ends the lifetimes that began in it. */
  block<Result>(work: () => Result): Result {
    const outer = this.live;
    const result = this.cx.inScope(work);
    this.cross(outer);
    this.live = outer;
    return result;
  }

  jump({ block, live }: Destination): void {
    this.cross(live);
    this.cx.jump(block);
  }

  runCleanups(): void {
    for (let live = this.live; live; live = live.outer) live.cleanup?.();
  }

  label(name: string): void {
    if (this.labels.has(name)) throw this.cx.unit.tokens.syntaxError(this.cx.at, `duplicate label \`${name}\``);
    const destination = this.destination();
    this.labels.set(name, destination);
    this.cx.enter(destination.block);
  }

  goto(name: string): void {
    this.defer(() => {
      const destination = this.labels.get(name);
      if (!destination) throw new NotModelled(`a jump to the label \`${name}\`, which is not defined`);
      this.jump(destination);
    });
  }

  computedGoto({ bits }: Value): void {
    this.defer(() => {
      for (const [name, number] of this.cx.frame?.labelNumbers ?? []) {
        this.cx.when(equals(bits, number), () => this.goto(name));
      }
      this.cx.emit({ kind: 'unsupported' }, { message: 'a computed goto to something other than a label' });
      this.cx.returnAnything();
    });
  }

  /** Emits the jumps that waited for all labels to be known. */
  finish(): void {
    for (const { from, at, emit } of this.deferred) {
      this.cx.graph.current = from.block;
      this.live = from.live;
      this.cx.attempt({ start: at, end: at }, emit, () => this.cx.returnAnything());
    }
  }

  private defer(emit: () => void): void {
    this.deferred.push({ from: { block: this.cx.graph.current, live: this.live }, at: this.cx.at, emit });
    this.cx.graph.open();
  }

  private cross(destination: Live | undefined): void {
    const entered: Live[] = [];
    for (let [from, to] = [this.live, destination]; from !== to;) {
      if (from && from.depth >= (to?.depth ?? 0)) {
        from.cleanup?.();
        from.end?.();
        from = from.outer;
      } else if (to) {
        entered.push(to);
        to = to.outer;
      }
    }
    for (const live of entered.reverse()) live.begin?.();
  }
}
