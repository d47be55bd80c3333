// Structs, unions and enums: what a tag refers to, and what a body defines.

import type { Expression } from '../../ir/program.ts';
import { NotModelled } from '../not-modelled.ts';
import type { Declaration, TagSpecifier } from '../syntax/ast.ts';
import { isVariablySized } from '../types/ctype.ts';
import type { CType, Field, IntegerType, Layout, RecordType } from '../types/ctype.ts';
import { alignmentOf, layOut, type Member, type RecordShape } from '../types/layout.ts';
import { holds } from '../types/literals.ts';
import { applyMode, hasAttribute, requestedAlignment, requireKnown } from './attributes.ts';
import { arithmetic, larger, withConstant } from './build.ts';
import { requireInteger } from './constants.ts';
import type { Context } from './context.ts';
import { attributesOf, baseType, declaredType } from './declarators.ts';
import { sizeExpression } from './operators.ts';
import { constantOfType } from './values.ts';

export function newRecord(keyword: string, tag?: string): RecordType {
  return { kind: 'record', record: { isUnion: keyword === 'union', tag } };
}

export function taggedType(cx: Context, tagged: TagSpecifier): CType {
  const { keyword, tag, start } = tagged;
  if (cx.unit.outline.bodies.has(start)) return cx.unit.typeDefinedAt(start);
  if (tagged.enumerators) return defineEnum(cx, tagged);
  if (tagged.members) return defineRecord(cx, tagged);
  const known = cx.scope.lookupTag(tag ?? '');
  if (known) return known;
  if (keyword === 'enum')
    return tagged.underlying ? baseType(cx, tagged.underlying) : cx.target.integer('unsigned int');
  const type = cx.unit.incompleteRecord(keyword, tag ?? '');
  if (cx.mode === 'code') cx.scope.tags.set(tag ?? '', type);
  return type;
}

function defineRecord(cx: Context, tagged: TagSpecifier): CType {
  const declared = cx.scope.tags.get(tagged.tag ?? '');
  const isPending = declared?.kind === 'record' && !declared.record.layout && !declared.record.define;
  const type = isPending ? declared : newRecord(tagged.keyword, tagged.tag);
  if (tagged.tag !== undefined) cx.scope.tags.set(tagged.tag, type);
  cx.unit.forgetIncomplete(type);
  type.record.layout = layOutRecord(cx, tagged);
  return type;
}

export function layOutRecord(cx: Context, tagged: TagSpecifier): Layout {
  requireKnown(tagged.attributes);
  const packed = hasAttribute(tagged.attributes, 'packed');
  const members = (tagged.members ?? []).flatMap((declaration) => membersOf(cx, declaration, packed));
  const { pack } = cx.unit.tokens.pragmas.at(tagged.members?.at(-1)?.end ?? tagged.start);
  const align = requestedAlignment(cx, tagged.attributes);
  const shape = { isUnion: tagged.keyword === 'union', pack, align };
  return members.some(({ type }) => isVariablySized(type))
    ? layOutAtRunTime(cx, members, shape)
    : layOut(members, shape, cx.target);
}

function layOutAtRunTime(cx: Context, members: Member[], shape: RecordShape): Layout {
  const roundUp = (size: Expression, step: number): Expression =>
    withConstant('and', withConstant('add', size, step - 1), -step);
  let [end, align] = [cx.bytes(0), shape.align ?? 1];
  const fields = members.map((member): Field => {
    if (member.bitWidth !== undefined) throw new NotModelled('a bit-field beside a member of variable length');
    const [own, size] = [alignmentOf(member, shape), sizeExpression(cx, member.type)];
    const dynamicOffset = shape.isUnion ? cx.bytes(0) : roundUp(end, own);
    end = cx.snapshot(shape.isUnion ? larger(end, size) : arithmetic('add', dynamicOffset, size));
    align = Math.max(align, own);
    return { name: member.name, type: member.type, offset: 0, dynamicOffset, align: own };
  });
  return { fields, size: 0, align, dynamicSize: roundUp(end, align) };
}

function membersOf(cx: Context, { specifiers, declarators }: Declaration, recordIsPacked: boolean): Member[] {
  const base = baseType(cx, specifiers);
  const isAnonymousRecord = base.kind === 'record' && specifiers.tagged && specifiers.tagged.tag === undefined;
  return declarators
    .filter(({ name, bitWidth }) => name !== undefined || bitWidth !== undefined || isAnonymousRecord)
    .map((declarator) => {
      const attributes = attributesOf(specifiers, declarator);
      const type = declaredType(cx, base, specifiers, declarator);
      const bitWidth = declarator.bitWidth && Number(requireInteger(cx, declarator.bitWidth));
      if (bitWidth !== undefined && (type.kind !== 'integer' || bitWidth < 0 || bitWidth > type.size * 8)) {
        throw new NotModelled('a bit-field that does not fit its type');
      }
      const packed = recordIsPacked || hasAttribute(attributes, 'packed');
      return { name: declarator.name, type, bitWidth, packed, align: requestedAlignment(cx, attributes) };
    });
}

/** Puts the enumerators and the tag in the current scope. */
export function defineEnum(cx: Context, tagged: TagSpecifier): CType {
  requireKnown(tagged.attributes);
  const { int } = cx.target;
  const fixed = tagged.underlying && baseType(cx, tagged.underlying);
  const values = new Map<string, bigint>();
  const bind = (name: string, value: bigint, large: () => CType): void => {
    const type = fixed ?? (holds(int, value) ? int : large());
    cx.scope.names.set(name, { kind: 'constant', value: constantOfType(value, type) });
  };
  let next = 0n;
  for (const { name, value: written } of tagged.enumerators ?? []) {
    const value = written ? requireInteger(cx, written) : next;
    values.set(name, value);
    bind(name, value, () => smallestHolding(cx, [value], false));
    next = value + 1n;
  }
  const short = cx.target.shortEnums || hasAttribute(tagged.attributes, 'packed');
  const type = fixed ?? applyMode(cx, smallestHolding(cx, [...values.values()], short), tagged.attributes);
  for (const [name, value] of values) bind(name, value, () => type);
  if (tagged.tag !== undefined) cx.scope.tags.set(tagged.tag, type);
  return type;
}

/** As gcc chooses: unsigned unless a value is negative. */
function smallestHolding(cx: Context, values: bigint[], short: boolean): IntegerType {
  const sign = values.some((value) => value < 0n) ? 'signed' : 'unsigned';
  const type = [...(short ? ['char', 'short'] : []), 'int', 'long', 'long long']
    .map((name) => cx.target.integerOfWords([sign, ...name.split(' ')]))
    .find((candidate) => values.every((value) => holds(candidate, value)));
  if (!type) throw new NotModelled('an enum whose values fit no type');
  return type;
}
