// Takes checks out of a linked program.
//
// A waived check is dropped, not assumed: the runs that would have failed it go on, so all that fails after it is still
// found. Since the IR itself changes, fingerprints see a waiver come and go like any other edit.

import type { Check, Instruction, Procedure } from '../../ir/program.ts';
import type { Draft } from './draft.ts';

export class Waivers {
  /** By a model's symbol and a check, the symbol of its copy without that check. Absent if it has no such check. */
  private readonly copies = new Map<string, string | undefined>();

  constructor(private readonly draft: Draft) {}

  /** Waives `check` in the chosen instructions, and in the library calls among them. Returns whether there was one. */
  waive(procedure: Procedure, check: Check, isChosen: (instruction: Instruction) => boolean = () => true): boolean {
    let found = false;
    for (const block of procedure.blocks) {
      block.instructions = block.instructions.flatMap((instruction) => {
        const replacement = isChosen(instruction) ? this.without(check, instruction, procedure) : undefined;
        found ||= replacement !== undefined;
        return replacement ?? instruction;
      });
    }
    return found;
  }

  /** Nothing if the instruction has no part in that check. */
  private without(check: Check, instruction: Instruction, { blocks, source }: Procedure): Instruction[] | undefined {
    switch (instruction.kind) {
      case 'check':
        return instruction.check === check && instruction.source.fact === undefined ? [] : undefined;
      case 'allocate':
        return check === 'leak' && instruction.storage === 'heap' ? [{ ...instruction, mayLeak: true }] : undefined;
      case 'round':
        if (check !== 'termination' || source.origin === 'model') return undefined;
        blocks[instruction.header].endless = true;
        return [instruction];
      case 'call': {
        const { callee } = instruction;
        if (callee.kind !== 'address') return undefined;
        const symbol = this.copyWithout(check, callee.symbol);
        return symbol === undefined ? undefined : [{ ...instruction, callee: { ...callee, symbol } }];
      }
      default:
        return undefined;
    }
  }

  /** A failure inside a model belongs to the user's call, and other calls of that model keep their checks. */
  private copyWithout(check: Check, original: string): string | undefined {
    const isModel = this.draft.items.get(original)?.heading.origin === 'model';
    const symbol = `${original} without ${check}`;
    if (!isModel || this.copies.has(symbol)) return this.copies.get(symbol);
    this.copies.set(symbol, undefined);
    const copy = { ...structuredClone(this.draft.find(original) as Procedure), symbol };
    if (!this.waive(copy, check)) return undefined;
    this.copies.set(symbol, symbol);
    this.draft.put(copy);
    return symbol;
  }
}
