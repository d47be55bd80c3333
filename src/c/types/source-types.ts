// Reduces C types to what a report needs to name and print a value.

import type { SourceRecord, SourceType } from '../../ir/source.ts';
import { ifModelled } from '../not-modelled.ts';
import { fieldsOf, isScalar, layoutOf } from './ctype.ts';
import type { CRecord, CType, Field, FunctionType, IntegerType } from './ctype.ts';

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
    const layout = record.layout ?? (record.define && ifModelled(() => layoutOf(record)));
    if (!layout || layout.dynamicSize) return OPAQUE;
    const described: SourceRecord = { fields: [] };
    const type: SourceType = { kind: 'record', size: layout.size, record: this.records.push(described) - 1 };
    this.known.set(record, type);
    described.fields = this.fields(layout.fields, 0);
    return type;
  }

  private fields(fields: Field[], base: number): SourceRecord['fields'] {
    return fields.flatMap(({ name, type, offset, bits }) => {
      if (name === undefined) return this.fields(fieldsOf(type), base + offset);
      return bits ? [] : [{ name, offset: base + offset, type: this.of(type) }];
    });
  }
}

function plainnessOf({ name, rank }: IntegerType): { plain?: 'char' | 'bool' } {
  return rank === 0 ? { plain: 'bool' } : name === 'char' ? { plain: 'char' } : {};
}
