// The interface of a summary in the source's own names. Each object is called after the first way to it from a parameter or a global.

import type { LinkedProgram } from '../ir/linked.ts';
import { addressOf, nameCell, type ObjectName } from '../ir/naming.ts';
import type { SourceType, SourceVariable } from '../ir/source.ts';
import { subtract } from '../logic/linear.ts';
import { type Namer, type Naming, printTerm } from '../logic/print.ts';
import { isConstant, type Term, variable } from '../logic/term.ts';
import { nameOfGone } from './changes.ts';
import {
  argumentName,
  bytesVariable,
  cellName,
  isOutput,
  liveVariable,
  objectName,
  offsetVariable,
  OUTPUT,
  RESULT,
  sizeVariable,
  targetVariable,
} from './formals.ts';
import type { Cell, Effect, ObjectShape, Shape, ValueShape } from './summary.ts';

const UNKNOWN_TYPE: SourceType = { kind: 'opaque', size: 0 };

export class InterfaceNames {
  private readonly variables = new Map<Term, Naming>();
  private readonly memories = new Map<Term, number>();
  /** Input pointers with one object and no fixed offset, by the variable for their offset. */
  private readonly pointers = new Map<Term, SourceVariable & { object: number }>();
  private readonly objects: ObjectName[] = [];
  private readonly shapes: ObjectShape[];

  /** Without `effect`, the names are those before the call, where nothing needs `old`. */
  constructor(
    private readonly program: LinkedProgram,
    symbol: string,
    private readonly shape: Shape,
    private readonly effect: Effect = { changes: [], objects: [] },
  ) {
    const { parameters, result } = program.procedure(symbol).source;
    this.shapes = [...shape.objects, ...effect.objects];
    this.shapes.forEach((object, index) => {
      if (object.symbol === undefined) return;
      const { source } = program.find(object.symbol) ?? { source: { name: nameOfGone(object.symbol) } };
      this.objects[index] = { variable: { name: source.name, type: 'type' in source ? source.type : UNKNOWN_TYPE } };
    });
    shape.arguments.forEach((value, index) => this.nameValue(value, argumentName(index), parameters[index]));
    shape.objects.forEach((object, index) => this.nameObject(index, '', object.cells));
    if (effect.result) this.nameValue(effect.result, RESULT, { name: 'return', type: result ?? UNKNOWN_TYPE });
    for (const { object, cells } of effect.changes) this.nameObject(object, OUTPUT, cells);
    effect.objects.forEach(({ cells }, position) => this.nameObject(shape.objects.length + position, OUTPUT, cells));
  }

  private object(index: number): ObjectName {
    return this.objects[index] ?? { variable: { name: objectName(index), type: UNKNOWN_TYPE } };
  }

  private cell(object: number, offset: number, width: number): SourceVariable {
    return nameCell(this.object(object), offset, width / 8, this.program.records);
  }

  /** A cell as it is before the call, which needs saying only if the call may write it. */
  private inputCell(object: number, offset: number, width: number): SourceVariable {
    const cell = this.cell(object, offset, width);
    const change = this.effect.changes.find((each) => each.object === object);
    const overlaps = (written: Cell): boolean =>
      written.offset < offset + width / 8 && offset < written.offset + written.value.width / 8;
    return change?.anywhere || change?.cells.some(overlaps) ? { ...cell, name: `old(${cell.name})` } : cell;
  }

  private nameValue({ width, targets }: ValueShape, formal: string, source: SourceVariable): void {
    const { name } = source;
    this.variables.set(variable(formal, width), naming(source));
    targets?.forEach(({ object, offset }, index) => {
      if (object === undefined) {
        const test = offset === '0' ? { text: name, isNull: true } : { text: `invalid(${name})` };
        this.variables.set(targetVariable(formal, index), test);
        this.variables.set(offsetVariable(formal, index, width), naming(source));
        return;
      }
      const isOnly = targets.every((other) => other.object === undefined || other.object === object);
      const start = { ...source, name: isOnly ? `start(${name})` : `target(${name}, ${index})` };
      this.objects[object] ??=
        isOnly && offset !== undefined ? { pointer: source, offset: Number(offset) } : { pointer: start, offset: 0 };
      const distance = offsetVariable(formal, index, width);
      if (isOnly && !isOutput(distance)) this.pointers.set(distance, { ...source, object });
      this.variables.set(targetVariable(formal, index), {
        text: `same_object(${name}, ${addressOf(this.objects[object])})`,
      });
      this.variables.set(distance, { text: `POINTER_OFFSET(${name})` });
    });
  }

  private nameObject(index: number, prefix: string, cells: Cell[]): void {
    const formal = prefix + objectName(index);
    const pointer = addressOf(this.object(index));
    const wasLive = !prefix && this.effect.changes.some((change) => change.object === index && change.frees);
    this.variables.set(sizeVariable(formal, this.program.pointerWidth), { text: `OBJECT_SIZE(${pointer})` });
    this.variables.set(liveVariable(formal), { text: wasLive ? `old(live(${pointer}))` : `live(${pointer})` });
    const named = this.object(index);
    this.variables.set(bytesVariable(formal), {
      text: 'pointer' in named && named.offset ? `start(${pointer})` : pointer,
    });
    if (!prefix) this.memories.set(bytesVariable(formal), index);
    for (const { offset, value } of cells) {
      const source = prefix ? this.cell(index, offset, value.width) : this.inputCell(index, offset, value.width);
      this.nameValue(value, cellName(formal, offset), source);
    }
  }

  readonly namer: Namer = (term) => {
    if (term.operator !== 'load') {
      const known = this.variables.get(term);
      return known && { ...known, leads: isOutput(term) };
    }
    const [memory, offset] = term.operands;
    const index = this.memories.get(memory);
    if (index !== undefined && isConstant(offset))
      return naming(this.inputCell(index, Number(offset.value), term.width));
    const cell = this.cellThroughPointer(index, offset, term.width) ?? this.rawCell(term);
    const isWritten = this.effect.changes.some(({ object }) => object === index);
    return isWritten ? { ...cell, text: `old(${cell.text})` } : cell;
  };

  private cellThroughPointer(object: number | undefined, offset: Term, width: number): Naming | undefined {
    for (const [distance, pointer] of this.pointers) {
      const beyond = subtract(offset, distance);
      if (pointer.object !== object || !isConstant(beyond)) continue;
      const at = Number(BigInt.asIntN(beyond.width, beyond.value));
      return naming(nameCell({ pointer, offset: 0 }, at, width / 8, this.program.records));
    }
    return undefined;
  }

  private rawCell({ operands, width }: Term): Naming {
    const [start, distance] = operands.map((operand) => printTerm(operand, this.namer));
    return {
      text:
        width === 8 ? `((uint8_t *)${start})[${distance}]` : `*(uint${width}_t *)((char *)${start} + (${distance}))`,
    };
  }

  /** What the function may write and free. */
  footprint(): string[] {
    const { changes } = this.effect;
    const whole = (object: number): string => addressOf(this.object(object));
    const written = changes.flatMap(({ object, cells, anywhere }) =>
      anywhere
        ? [`object_whole(${whole(object)})`]
        : cells.map(({ offset, value }) => this.cell(object, offset, value.width).name),
    );
    const freed = changes.filter(({ frees }) => frees).map(({ object }) => whole(object));
    const fresh = this.effect.objects.flatMap(({ storage }, at) =>
      storage === 'heap' ? [whole(this.shape.objects.length + at)] : [],
    );
    const clauses = { assigns: written, frees: freed, allocates: fresh };
    return Object.entries(clauses).flatMap(([word, names]) => (names.length ? [`${word} ${names.join(', ')}`] : []));
  }

  /** The arguments that the shape fixes. */
  fixedArguments(symbol: string): string[] {
    const { parameters } = this.program.procedure(symbol).source;
    return this.shape.arguments.flatMap(({ constant, width }, index) => {
      if (constant === undefined) return [];
      const { text, signed, pointer } = naming(parameters[index]);
      return [
        `${text} == ${pointer && constant === '0' ? 'NULL' : signed ? BigInt.asIntN(width, BigInt(constant)) : constant}`,
      ];
    });
  }
}

function naming({ name, type }: SourceVariable): Naming {
  return { text: name, signed: type.kind === 'integer' && type.signed, pointer: type.kind === 'pointer' };
}
