// Reduces C types to what a report needs to name and print a value.

import type { SourceRecord, SourceType } from '../../ir/source.ts';
import { NotModelled } from '../not-modelled.ts';
import {
  type CRecord,
  type CType,
  type FunctionType,
  type IntegerType,
  isScalar,
  type Layout,
  layoutOf,
} from './ctype.ts';

const OPAQUE: SourceType = { kind: 'opaque', size: 0 };

export class SourceTypes {
  readonly records: SourceRecord[] = [];
  private readonly known = new Map<CRecord, SourceType>();

  of(type: CType): SourceType {
    switch (type.kind) {
      case 'integer':
        return { kind: 'integer', size: type.size, signed: type.signed, ...plainnessOf(type) };
      case 'float':
        return { kind: 'float', size: type.size };
      case 'pointer':
        return { kind: 'pointer', size: type.size, to: this.of(type.to), ...(type.to.const && { isConst: true }) };
      case 'array': {
        const of = this.of(type.of);
        return { kind: 'array', size: of.size * (type.length ?? 0), of };
      }
      case 'record':
        return this.known.get(type.record) ?? this.add(type.record);
      case 'function':
        return this.signed(type);
      default:
        return OPAQUE;
    }
  }

  private signed({ parameters, result, variadic }: FunctionType): SourceType {
    if (variadic || [result, ...parameters].some(({ kind }) => kind === 'record')) return OPAQUE;
    const returned = isScalar(result) ? { result: this.of(result) } : {};
    return { kind: 'opaque', size: 0, signature: { parameters: parameters.map((each) => this.of(each)), ...returned } };
  }

  private add(record: CRecord): SourceType {
    const layout = layoutIfComplete(record);
    if (!layout || layout.dynamicSize) return OPAQUE;
    const described: SourceRecord = { fields: [] };
    const type: SourceType = { kind: 'record', size: layout.size, record: this.records.push(described) - 1 };
    this.known.set(record, type);
    described.fields = this.fields(layout, 0);
    return type;
  }

  private fields(layout: Layout, base: number): SourceRecord['fields'] {
    return layout.fields.flatMap(({ name, type, offset, bits }) => {
      if (name === undefined) return type.kind === 'record' ? this.fields(layoutOf(type.record), base + offset) : [];
      return bits ? [] : [{ name, offset: base + offset, type: this.of(type) }];
    });
  }
}

function plainnessOf({ name, rank }: IntegerType): { plain?: 'char' | 'bool' } {
  return rank === 0 ? { plain: 'bool' } : name === 'char' ? { plain: 'char' } : {};
}

function layoutIfComplete(record: CRecord): Layout | undefined {
  try {
    return record.layout ?? (record.define && layoutOf(record));
  } catch (error) {
    if (error instanceof NotModelled) return undefined;
    throw error;
  }
}
