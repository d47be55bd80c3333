// Flattens an initialiser into the parts that it gives values to, following designators and elided braces.

import { NotModelled } from '../not-modelled.ts';
import type { Designator, Expr, Initializer, InitializerList } from '../syntax/ast.ts';
import { type CType, type Field, fieldsOf, isScalar, isUnsized, pathToMember, sizeOf } from '../types/ctype.ts';
import { stringLiteral } from '../types/literals.ts';
import { requireInteger, unevaluated } from './constants.ts';
import type { Context } from './context.ts';

/** A part of the object. Its `name` is the path to it, such as `.items[2]`. */
type Slot = Field & { name: string };

/** A scalar or a whole struct with its expression, or a character of a string. Parts of a range share one `value`. */
export type Part = Slot & { value: Expr | number };

export interface Flattened {
  /** With its length, if the initialiser decides that. */
  type: CType;
  /** More than the type's if a flexible member is initialised. */
  size: number;
  /** In the order in which they take effect. */
  parts: Part[];
  /** The bytes of a union beyond the member that was given a value. In a local variable they hold anything. */
  gaps: { name: string; offset: number; size: number }[];
}

/** An aggregate being filled, and the member that comes next. */
interface Level {
  slot: Slot;
  next: number;
}

const MAX_RANGE = 1 << 20;

export function flatten(cx: Context, declared: CType, initializer: Initializer): Flattened {
  const flattener = new Flattener(cx);
  flattener.fill({ name: '', type: declared, offset: 0 }, initializer);
  const { parts, gaps, end, length } = flattener;
  const type = isUnsized(declared) ? { ...declared, length } : declared;
  return { type, size: Math.max(sizeOf(type), end), parts, gaps };
}

class Flattener {
  parts: Part[] = [];
  gaps: Flattened['gaps'] = [];
  /** How many bytes, and how many elements of the outermost array, have been reached. */
  end = 0;
  length = 0;
  private readonly chosenMembers = new Map<string, number>();
  /** The aggregates that hold something already, by name, and how they came by it. */
  private readonly filled = new Map<string, 'by-member' | 'whole'>();

  constructor(private readonly cx: Context) {}

  fill(slot: Slot, initializer: Initializer): void {
    if (initializer.kind !== 'list') {
      if (this.isStringFor(slot.type, initializer)) this.fillString(slot, initializer);
      else if (slot.type.kind === 'array') throw new NotModelled('an array initialised without braces');
      else this.add({ ...slot, value: initializer });
      return;
    }
    const first = initializer.items.at(0);
    const isBracedString = first?.designators.length === 0 && this.isStringFor(slot.type, first.value);
    if (isScalar(slot.type) || isBracedString) {
      if (first) this.fill(slot, first.value);
      else this.add({ ...slot, value: 0 });
    } else {
      this.clear(slot);
      this.fillList(slot, initializer);
    }
  }

  private fillList(slot: Slot, list: InitializerList): void {
    let levels: Level[] = [{ slot, next: 0 }];
    for (const { designators, value } of list.items) {
      if (designators.length === 0) this.place(levels, value);
      else {
        for (const indices of this.expand(slot.type, designators)) {
          levels = this.descend(slot, indices);
          this.place(levels, value);
        }
      }
    }
  }

  /** Gives `value` to the next member, going into aggregates whose braces are left out. Excess values are dropped. */
  private place(levels: Level[], value: Initializer): void {
    for (let level = levels.at(-1); level; level = levels.at(-1)) {
      const member = this.takeMember(level);
      if (!member) levels.pop();
      else if (value.kind === 'list' || this.takesWhole(member.type, value)) {
        this.fill(member, value);
        return;
      } else if (isEmpty(member.type)) return;
      else levels.push({ slot: member, next: 0 });
    }
  }

  private takesWhole(type: CType, value: Expr): boolean {
    if (type.kind !== 'record') return isScalar(type) || this.isStringFor(type, value);
    if (value.kind === 'number' || value.kind === 'string') return false;
    const own = unevaluated(this.cx, value).type;
    return own.kind === 'record' && own.record === type.record;
  }

  private takeMember(level: Level): Slot | undefined {
    const { slot, next } = level;
    const { type } = slot;
    level.next++;
    if (this.filled.get(slot.name) === 'whole')
      throw new NotModelled('an initialiser that overrides part of a struct value');
    this.filled.set(slot.name, 'by-member');
    if (type.kind === 'array') {
      if (next >= (type.length ?? Infinity)) return undefined;
      if (slot.name === '') this.length = Math.max(this.length, next + 1);
      return { name: `${slot.name}[${next}]`, type: type.of, offset: slot.offset + next * sizeOf(type.of) };
    }
    const field = fieldsOf(type).at(next);
    if (!field || type.kind !== 'record') return undefined;
    if (type.record.isUnion) {
      this.choose(slot, next, field);
      level.next = Number.MAX_SAFE_INTEGER;
    }
    return { ...field, name: `${slot.name}.${field.name ?? `<${next}>`}`, offset: slot.offset + field.offset };
  }

  /** Choosing another member of a union discards what the last one was given. */
  private choose(union: Slot, member: number, field: Field): void {
    const last = this.chosenMembers.get(union.name);
    if (last === member) return;
    if (last !== undefined) this.clear(union);
    this.filled.set(union.name, 'by-member');
    this.chosenMembers.set(union.name, member);
    const used = isUnsized(field.type) ? 0 : bytesOf(field);
    const size = sizeOf(union.type) - used;
    if (size > 0) this.gaps.push({ name: union.name, offset: union.offset + used, size });
  }

  /** The paths of member numbers that designators name: one, unless there are ranges. */
  private expand(type: CType, [designator, ...rest]: Designator[]): number[][] {
    const after = (member: CType): number[][] => (rest.length > 0 ? this.expand(member, rest) : [[]]);
    if ('field' in designator) {
      const path = pathToMember(type, designator.field);
      if (!path) throw new NotModelled(`an initialiser for the unknown member \`${designator.field}\``);
      const indices = path.map((field, depth) => fieldsOf(depth === 0 ? type : path[depth - 1].type).indexOf(field));
      return after(path[path.length - 1].type).map((tail) => [...indices, ...tail]);
    }
    const first = Number(requireInteger(this.cx, designator.first));
    const last = designator.last ? Number(requireInteger(this.cx, designator.last)) : first;
    if (type.kind !== 'array' || first < 0 || last >= (type.length ?? Infinity) || last - first > MAX_RANGE) {
      throw new NotModelled('an array designator that is out of range');
    }
    const tails = after(type.of);
    return Array.from({ length: last - first + 1 }, (_, step) => tails.map((tail) => [first + step, ...tail])).flat();
  }

  private descend(outermost: Slot, indices: number[]): Level[] {
    const levels: Level[] = [{ slot: outermost, next: indices[0] }];
    for (const next of indices.slice(1)) {
      const slot = this.takeMember(levels[levels.length - 1]);
      if (slot) levels.push({ slot, next });
    }
    return levels;
  }

  private isStringFor(type: CType, value: Initializer): boolean {
    return value.kind === 'string' && type.kind === 'array' && type.of.kind === 'integer';
  }

  private fillString(slot: Slot, literal: Expr): void {
    const units = literal.kind === 'string' ? stringLiteral(literal.parts, this.cx.target).units : [];
    const level = { slot, next: 0 };
    this.clear(slot);
    for (const value of [...units, 0]) {
      const element = this.takeMember(level);
      if (element) this.add({ ...element, value });
    }
  }

  private add(part: Part): void {
    if (part.type.kind === 'record') {
      this.clear(part);
      this.filled.set(part.name, 'whole');
    }
    this.parts.push(part);
    this.end = Math.max(this.end, part.offset + bytesOf(part));
  }

  /** Forgets what earlier designators put into an aggregate that is initialised anew. */
  private clear({ name }: Slot): void {
    if (!this.filled.has(name)) return;
    const isInside = (other: string): boolean => other.startsWith(name) && !/\w/.test(other.charAt(name.length));
    this.parts = this.parts.filter((part) => !isInside(part.name));
    this.gaps = this.gaps.filter((gap) => !isInside(gap.name));
    for (const table of [this.filled, this.chosenMembers])
      for (const key of table.keys()) if (isInside(key)) table.delete(key);
  }
}

function isEmpty(type: CType): boolean {
  return !isUnsized(type) && sizeOf(type) === 0;
}

export function bytesOf({ type, bits }: Pick<Field, 'type' | 'bits'>): number {
  return bits ? Math.ceil((bits.shift + bits.width) / 8) : sizeOf(type);
}
