// C names for parts of objects: from a variable, an offset and a size to `list.items[2].key`.

import type { SourceRecord, SourceType, SourceVariable } from './source.ts';

/** The object that `pointer` points to, or, `index` of them further on, its neighbour. */
function pointee(pointer: SourceVariable, index: number, type: SourceType): SourceVariable {
  const whole = index === 0 && type.size > 1;
  return { name: whole ? `*${pointer.name}` : `${operand(pointer.name)}[${index}]`, type };
}

function operand(name: string): string {
  return /^[*&(]/.test(name) ? `(${name})` : name;
}

function member(owner: string, field: string): string {
  return owner.startsWith('*') ? `${operand(owner.slice(1))}->${field}` : `${owner}.${field}`;
}

/** The scalar of exactly `size` bytes at `offset` in `variable`, if its type has one there. */
function scalarAt(
  variable: SourceVariable,
  offset: number,
  size: number,
  records: SourceRecord[],
): SourceVariable | undefined {
  const { name, type } = variable;
  if (type.kind === 'array' && type.of.size > 0) {
    const element = { name: `${operand(name)}[${Math.floor(offset / type.of.size)}]`, type: type.of };
    return scalarAt(element, offset % type.of.size, size, records);
  }
  if (type.kind !== 'record') return offset === 0 && size === type.size ? variable : undefined;
  for (const field of records[type.record].fields.filter((each) => each.offset <= offset).reverse()) {
    const found = scalarAt({ name: member(name, field.name), type: field.type }, offset - field.offset, size, records);
    if (found) return found;
  }
  return undefined;
}

/** How an object is known: as a variable, or through a pointer that points `offset` bytes into it. */
export type ObjectName = { variable: SourceVariable } | { pointer: SourceVariable; offset: number };

export function addressOf(object: ObjectName): string {
  if ('pointer' in object) return object.pointer.name;
  const { name, type } = object.variable;
  return type.kind === 'array' || type.kind === 'opaque' ? name : `&${name}`;
}

export function nameCell(object: ObjectName, at: number, size: number, records: SourceRecord[]): SourceVariable {
  const offset = 'pointer' in object ? at - object.offset : at;
  let found: SourceVariable | undefined;
  if ('variable' in object) found = scalarAt(object.variable, offset, size, records);
  else if (object.pointer.type.kind === 'pointer' && object.pointer.type.to.size > 0) {
    const { to } = object.pointer.type;
    const index = Math.floor(offset / to.size);
    found = scalarAt(pointee(object.pointer, index, to), offset - index * to.size, size, records);
  }
  const type: SourceType = { kind: 'integer', size, signed: false };
  if (size === 1) return found ?? { name: `((uint8_t *)${addressOf(object)})[${offset}]`, type };
  return found ?? { name: `*(uint${8 * size}_t *)((char *)${addressOf(object)} + ${offset})`, type };
}
