// Places the members of a struct or union as gcc does: the System V rules, with packing and explicit alignment.

import { NotModelled } from '../not-modelled.ts';
import { alignOf, type CType, type Field, type Layout, sizeOf } from './ctype.ts';
import type { Target } from './target.ts';

export interface Member {
  name?: string;
  type: CType;
  bitWidth?: number;
  packed: boolean;
  /** What an `aligned` attribute on the member asks for. */
  align?: number;
}

export interface RecordShape {
  isUnion: boolean;
  /** The limit of `#pragma pack`. */
  pack?: number;
  /** What an `aligned` attribute on the record asks for. */
  align?: number;
}

export const roundUp = (value: number, step: number): number => Math.ceil(value / step) * step;

export function layOut(members: Member[], shape: RecordShape, target: Target): Layout {
  const fields: Field[] = [];
  let [endBit, align] = [0, shape.align ?? 1];
  for (const member of members) {
    const { name, type, bitWidth } = member;
    const freeBit = shape.isUnion ? 0 : endBit;
    const memberAlign = alignmentOf(member, shape);
    if (bitWidth === undefined) {
      const offset = roundUp(freeBit / 8, memberAlign);
      const flexible = type.kind === 'array' && type.length === undefined && !type.dynamicLength;
      fields.push({ name, type, offset, align: memberAlign });
      endBit = Math.max(endBit, (offset + (flexible ? 0 : sizeOf(type))) * 8);
    } else {
      if (target.bitFields === 'microsoft') throw new NotModelled("bit-fields in Microsoft's layout");
      const bit = firstBit(member, bitWidth, freeBit, shape);
      if (name) fields.push({ name, type, offset: Math.floor(bit / 8), bits: { shift: bit % 8, width: bitWidth } });
      endBit = Math.max(endBit, bit + bitWidth);
    }
    if (bitWidth === undefined || name || target.bitFields === 'arm') align = Math.max(align, memberAlign);
  }
  return { fields, size: roundUp(endBit / 8, align), align };
}

export function alignmentOf({ type, packed, align, bitWidth }: Member, { pack }: RecordShape): number {
  if (bitWidth === 0) return alignOf(type);
  const unaligned = packed && (bitWidth === undefined || pack === undefined);
  return Math.min(Math.max(unaligned ? 1 : alignOf(type), align ?? 1), pack ?? Infinity);
}

/** Unless it is packed, a bit-field may not cross the boundary of a unit of its type. */
function firstBit(member: Member, width: number, freeBit: number, { pack }: RecordShape): number {
  const unit = alignOf(member.type) * 8;
  if (width === 0) return roundUp(freeBit, unit);
  const bit = member.align ? roundUp(freeBit, Math.min(member.align, pack ?? Infinity) * 8) : freeBit;
  const crosses = (bit % unit) + width > sizeOf(member.type) * 8;
  return crosses && !member.packed && pack === undefined ? roundUp(bit, unit) : bit;
}
