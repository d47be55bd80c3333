// C's types, and the questions about them that need no target.

import type { Expression } from '../../ir/program.ts';
import { NotModelled } from '../not-modelled.ts';

interface Qualified {
  const?: boolean;
  volatile?: boolean;
  /** Always set on scalars. On other types, it overrides the alignment of their parts. */
  align?: number;
}

export interface IntegerType extends Qualified {
  kind: 'integer';
  /** As C spells it, such as `unsigned long`. An enum is its underlying type. */
  name: string;
  size: number;
  signed: boolean;
  /** The conversion rank; that of `_Bool` is 0. */
  rank: number;
  /** gcc computes with a bit-field that is wider than `int` in just that many bits. No object has such a type. */
  width?: number;
}

export interface FloatType extends Qualified {
  kind: 'float';
  name: string;
  size: number;
  /** The bits that hold the value, which name its format. */
  width: number;
}

export interface PointerType extends Qualified {
  kind: 'pointer';
  size: number;
  to: CType;
}

export interface ArrayType extends Qualified {
  kind: 'array';
  of: CType;
  length?: number;
  /** The length of a variable-length array, held in a register since its declaration. */
  dynamicLength?: Expression;
}

export interface RecordType extends Qualified {
  kind: 'record';
  record: CRecord;
}

export interface FunctionType extends Qualified {
  kind: 'function';
  result: CType;
  parameters: CType[];
  variadic: boolean;
  prototyped: boolean;
}

export type ScalarType = IntegerType | FloatType | PointerType;
export type CType = ScalarType | ArrayType | RecordType | FunctionType | (Qualified & { kind: 'void' });

export interface Field {
  name?: string;
  type: CType;
  offset: number;
  align?: number;
  /** Added to `offset`, after a member of variable length. */
  dynamicOffset?: Expression;
  /** For a bit-field: where it starts in the byte at `offset`, and how wide it is. */
  bits?: { shift: number; width: number };
}

export interface Layout {
  /** Unnamed bit-fields are left out. */
  fields: Field[];
  size: number;
  align: number;
  /** Takes the place of `size` in a record that has a member of variable length, as GNU C allows in a function. */
  dynamicSize?: Expression;
}

/** The identity of a struct or union. */
export interface CRecord {
  isUnion: boolean;
  tag?: string;
  layout?: Layout;
  /** Computes the layout when it is first needed. */
  define?: () => Layout;
}

export const VOID: CType = { kind: 'void' };

export const isArithmetic = (type: CType): type is IntegerType | FloatType =>
  type.kind === 'integer' || type.kind === 'float';
export const isScalar = (type: CType): type is ScalarType => isArithmetic(type) || type.kind === 'pointer';
export const isBool = (type: CType): boolean => type.kind === 'integer' && type.rank === 0;
export const isSigned = (type: CType): boolean => type.kind === 'integer' && type.signed;

/** Whether it is an array whose length is not a constant, or is yet to be told. */
export const isUnsized = (type: CType): boolean => type.kind === 'array' && type.length === undefined;

export function isVariablySized(type: CType): boolean {
  if (type.kind === 'record') return type.record.layout?.dynamicSize !== undefined;
  return type.kind === 'array' && (type.dynamicLength !== undefined || isVariablySized(type.of));
}

export function isConst(type: CType): boolean {
  return type.kind === 'array' ? isConst(type.of) : type.const === true && !type.volatile;
}

export function widthOf(type: CType): number {
  if (!isScalar(type)) throw new NotModelled(`${describe(type)} where a number or a pointer is needed`);
  return (type.kind === 'pointer' ? undefined : type.width) ?? type.size * 8;
}

export function layoutOf(record: CRecord): Layout {
  const { define } = record;
  if (!record.layout && define) {
    record.define = undefined;
    try {
      record.layout = define();
    } finally {
      record.define = define;
    }
  }
  if (!record.layout) throw new NotModelled(`use of the incomplete type ${describe({ kind: 'record', record })}`);
  return record.layout;
}

/** None unless it is a struct or a union. */
export function fieldsOf(type: CType): Field[] {
  return type.kind === 'record' ? layoutOf(type.record).fields : [];
}

/** Whether the test holds for any of the scalars that an object of this type is made of. */
export function hasPart(type: CType, test: (part: CType) => boolean): boolean {
  if (type.kind === 'array') return hasPart(type.of, test);
  return type.kind === 'record' ? fieldsOf(type).some((field) => hasPart(field.type, test)) : test(type);
}

/** As in GNU C, `void` and functions have size 1. */
export function sizeOf(type: CType): number {
  if (isScalar(type)) return type.size;
  if (isVariablySized(type)) throw new NotModelled('this use of a type whose size is not constant');
  if (type.kind === 'record') return layoutOf(type.record).size;
  if (type.kind !== 'array') return 1;
  if (type.length === undefined) throw new NotModelled('an array whose size is not known here');
  return type.length * sizeOf(type.of);
}

export function alignOf(type: CType): number {
  if (type.align !== undefined) return type.align;
  if (type.kind === 'array') return alignOf(type.of);
  return type.kind === 'record' ? layoutOf(type.record).align : 1;
}

/** Adds qualifiers. Those of an array belong to its elements. */
export function qualify(type: CType, qualifiers: { const?: boolean; volatile?: boolean }): CType {
  if (!qualifiers.const && !qualifiers.volatile) return type;
  if (type.kind === 'array') return { ...type, of: qualify(type.of, qualifiers) };
  return { ...type, const: type.const || qualifiers.const, volatile: type.volatile || qualifiers.volatile };
}

export function unqualified<Type extends CType>(type: Type): Type {
  return type.const || type.volatile ? { ...type, const: false, volatile: false } : type;
}

/** The type as an object can have it, without the narrowness of a bit-field. */
export function storable(type: CType): CType {
  return type.kind === 'integer' && type.width ? { ...type, width: undefined } : type;
}

/** The fields that lead to the member `name`: more than one if it lies in an anonymous struct or union. */
export function pathToMember(type: CType, name: string): Field[] | undefined {
  for (const field of fieldsOf(type)) {
    if (field.name === name) return [field];
    const rest = field.name === undefined && pathToMember(field.type, name);
    if (rest) return [field, ...rest];
  }
  return undefined;
}

export function compatible(a: CType, b: CType): boolean {
  if (Boolean(a.const) !== Boolean(b.const) || Boolean(a.volatile) !== Boolean(b.volatile)) return false;
  switch (a.kind) {
    case 'void':
      return b.kind === 'void';
    case 'integer':
    case 'float':
      return b.kind === a.kind && a.name === b.name;
    case 'pointer':
      return b.kind === 'pointer' && compatible(a.to, b.to);
    case 'array':
      return b.kind === 'array' && compatible(a.of, b.of) && (a.length ?? b.length) === (b.length ?? a.length);
    case 'record':
      return b.kind === 'record' && a.record === b.record;
    case 'function':
      return b.kind === 'function' && compatible(a.result, b.result) && compatibleParameters(a, b);
  }
}

function compatibleParameters(a: FunctionType, b: FunctionType): boolean {
  if (!a.prototyped || !b.prototyped) return true;
  if (a.variadic !== b.variadic || a.parameters.length !== b.parameters.length) return false;
  return a.parameters.every((parameter, index) => compatible(unqualified(parameter), unqualified(b.parameters[index])));
}

export function describe(type: CType): string {
  if (isArithmetic(type)) return type.name;
  if (type.kind === 'pointer') return `${describe(type.to)} *`;
  if (type.kind === 'array') return `${describe(type.of)}[]`;
  if (type.kind === 'record') return `${type.record.isUnion ? 'union' : 'struct'} ${type.record.tag ?? '{…}'}`;
  return type.kind;
}
