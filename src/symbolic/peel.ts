// Follows one run, whose choices are given, until a loop or a recursion has gone on for long. Only that one is
// abstracted, so its relation starts in a state that the run really gets to. There the execution ends.

import type { Execution } from './execution.ts';
import type { Return } from './executor.ts';
import { LoopAbstraction, nestingOf, type RunningCall, type RunningLoop } from './loop-abstraction.ts';
import type { State } from './state.ts';

export class Peeled extends Error {}

export class Peeler extends LoopAbstraction {
  private isAbstracting = false;

  constructor(
    run: Execution,
    private readonly count: number,
    stride: number,
  ) {
    super(run, { unwindsFirst: false, induction: 1, stride });
  }

  override loop(loop: RunningLoop, entry: State): void {
    if (this.isAbstracting) return loop.unwind(entry);
    const state = this.rounds(loop, entry, this.count);
    if (!state) return;
    if (loop.frame.procedure.blocks[loop.header].endless) return this.run.halt(state);
    this.abstract(() => super.loop(loop, state));
  }

  override recursion(running: RunningCall): Return | undefined {
    const { frame, call, runBody } = running;
    if (!this.isAbstracting)
      return nestingOf(frame) < this.count ? runBody(call) : this.abstract(() => super.recursion(running));
    return frame.procedure === this.relations[0]?.frame.procedure ? super.recursion(running) : runBody(call);
  }

  private abstract(over: () => unknown): never {
    this.isAbstracting = true;
    over();
    throw new Peeled();
  }
}
