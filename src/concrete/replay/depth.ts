// Notices when a replay goes past an unwinding bound, counting rounds as the symbolic executor does at a fixed depth.

import { blocksOf, flowOf, loopsIn } from '../../ir/flow.ts';
import type { Block, BlockId, Procedure } from '../../ir/program.ts';
import { Diverged } from './oracle.ts';

export class PastDepth extends Diverged {}

export class DepthWatch {
  private readonly running: { procedure: Procedure; rounds: Map<BlockId, number> }[] = [];

  constructor(private readonly depth: number) {}

  enter(procedure: Procedure): void {
    this.allow(this.running.filter((call) => call.procedure === procedure).length);
    this.running.push({ procedure, rounds: new Map() });
  }

  leave(): void {
    this.running.pop();
  }

  jump(from: Block, to: BlockId): void {
    const { procedure, rounds } = this.running.at(-1)!;
    const loop = loopsIn(flowOf(procedure).order).find(({ header }) => header === to);
    if (!loop || procedure.blocks[to].quantifier) return;
    const comesRound = blocksOf(loop).some((block) => procedure.blocks[block] === from);
    rounds.set(to, comesRound ? (rounds.get(to) ?? -1) + 1 : 0);
    this.allow(rounds.get(to)!);
  }

  /** A round begins, since the loop's condition has held. */
  round(header: BlockId): void {
    this.allow((this.running.at(-1)!.rounds.get(header) ?? -1) + 1);
  }

  private allow(rounds: number): void {
    if (rounds > this.depth) throw new PastDepth();
  }
}
