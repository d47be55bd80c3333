// A control-flow graph under construction. Any block that has no terminator yet can be resumed.

import type { Block, BlockId, Expression, Instruction } from '../../ir/program.ts';
import type { Place } from '../../ir/source.ts';

export type RegisterExpression = Extract<Expression, { kind: 'register' }>;

type DraftBlock = Omit<Block, 'terminator'> & Partial<Block>;

export function unsupported(message: string, place: Place): Instruction {
  return { kind: 'unsupported', source: { place, message } };
}

export class Graph {
  readonly blocks: DraftBlock[] = [{ instructions: [] }];
  readonly registers: number[] = [];
  /** Runs once, before block 0. */
  readonly prologue: Instruction[] = [];
  current: BlockId = 0;

  get block(): DraftBlock {
    return this.blocks[this.current];
  }

  register(width: number): RegisterExpression {
    return { kind: 'register', width, register: this.registers.push(width) - 1 };
  }

  newBlock(): BlockId {
    return this.blocks.push({ instructions: [] }) - 1;
  }

  /** Continues in a block that nothing leads to yet. */
  open(): BlockId {
    return (this.current = this.newBlock());
  }

  /** Whether nothing has been emitted since `block` was opened. */
  isStillEmpty(block: BlockId): boolean {
    return this.current === block && this.block.instructions.length === 0;
  }
}
