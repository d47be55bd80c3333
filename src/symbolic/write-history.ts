// What the history of a memory says about it as a whole: where it holds pointers, and where it was written.

import { cached } from '../ir/cached.ts';
import { isConstant, type Term, termCache } from '../logic/term.ts';

export interface Region {
  offset: number;
  size: number;
}

const LARGEST_OFFSET = 2n ** 31n;

function smallConstant(term: Term): number | undefined {
  return isConstant(term) && term.value < LARGEST_OFFSET ? Number(term.value) : undefined;
}

/** The bytes that a store or a copy writes, if they are fixed. */
function regionOf({ operator, operands }: Term): Region | undefined {
  const offset = smallConstant(operands[1]);
  const size = operator === 'store' ? operands[2].width / 8 : smallConstant(operands[4]);
  return offset === undefined || size === undefined ? undefined : { offset, size };
}

const pointerCache = termCache<Term, number[] | undefined>();

/**
 * The aligned offsets of the pointer-sized cells outside which `memory` holds no part of an address; nothing if an
 * address was written to a place that is not fixed.
 */
export function pointerOffsets(memory: Term, pointerSize: number): number[] | undefined {
  if (!memory.hasAddress) return [];
  return cached(pointerCache, memory, () => derivePointerOffsets(memory, pointerSize));
}

function derivePointerOffsets(memory: Term, pointerSize: number): number[] | undefined {
  const [first, second, third] = memory.operands;
  if (memory.operator === 'repeat') return undefined;
  const older = pointerOffsets(memory.operator === 'ite' ? second : first, pointerSize);
  const newer = memory.operator === 'ite' ? pointerOffsets(third, pointerSize) : writtenPointers(memory, pointerSize);
  if (!older || !newer) return undefined;
  return newer.every((offset) => older.includes(offset))
    ? older
    : [...new Set([...older, ...newer])].sort((a, b) => a - b);
}

function writtenPointers(write: Term, pointerSize: number): number[] | undefined {
  const [, , source, sourceOffset] = write.operands;
  if (!source.hasAddress) return [];
  const region = regionOf(write);
  if (!region) return undefined;
  if (write.operator === 'store') return alignedCells(region, pointerSize);
  const from = smallConstant(sourceOffset);
  if (from === undefined) return undefined;
  return pointerOffsets(source, pointerSize)?.flatMap((offset) => {
    const start = Math.max(offset, from);
    const end = Math.min(offset + pointerSize, from + region.size);
    return start < end ? alignedCells({ offset: start - from + region.offset, size: end - start }, pointerSize) : [];
  });
}

function alignedCells({ offset, size }: Region, cellSize: number): number[] {
  const cells: number[] = [];
  for (let cell = offset - (offset % cellSize); cell < offset + size; cell += cellSize) cells.push(cell);
  return cells;
}

/** The fixed regions written on the way from `base` to `memory`, and whether anything else was. */
export function writesSince(memory: Term, base: Term | undefined): { regions: Region[]; elsewhere: boolean } {
  const regions: Region[] = [];
  let elsewhere = false;
  const history = new Set([memory]);
  for (const step of history) {
    if (step === base) continue;
    const [first, second, third] = step.operands;
    const isWrite = step.operator === 'store' || step.operator === 'copy';
    const region = isWrite ? regionOf(step) : undefined;
    if (isWrite) history.add(first);
    if (step.operator === 'ite') history.add(second).add(third);
    else if (region) regions.push(region);
    else elsewhere = true;
  }
  return { regions, elsewhere };
}
