// Concrete memory for replays. Objects may be as large as the address space, so bytes exist only once they are touched,
// and a large copy or fill is a layer over what was there. Each byte remembers the object that it helps to point to.

import { cached } from '../../ir/cached.ts';
import { isProcedure, type LinkedProgram } from '../../ir/linked.ts';
import type { ObjectName } from '../../ir/naming.ts';
import type { Expression } from '../../ir/program.ts';
import { REPLAY } from '../../strategy/thresholds.ts';
import { bytesName, sparedName, symbolObjectName } from '../../symbolic/execution.ts';
import type { Storage } from '../../symbolic/state.ts';
import type { Oracle } from './oracle.ts';

export interface Value {
  bits: bigint;
  /** The object from whose address the value was computed. */
  object?: ConcreteObject;
  /** It was computed by more than adding to the address. */
  mangled?: boolean;
}

/** A byte that nobody wrote. It gets a value when it is first read, and is then an input of the run. */
export interface Unwritten {
  memory: string;
  owner?: ConcreteObject;
  offset: bigint;
  bits?: bigint;
}

type Byte = Value | Unwritten;
export type ByteSource = (offset: bigint) => Byte;

export interface ConcreteObject {
  name: string;
  base: bigint;
  size: bigint;
  storage: Storage;
  readOnly: boolean;
  live: boolean;
  symbol?: string;
  known?: ObjectName;
  written: Map<bigint, Byte>;
  beneath: ByteSource;
}

type Traits = Pick<ConcreteObject, 'size' | 'storage' | 'readOnly' | 'symbol' | 'known'> & { align: number };

const FIRST_ADDRESS = 0x10000n;
const ZEROS: ByteSource = () => ({ bits: 0n });

export class ConcreteMemory {
  readonly objects: ConcreteObject[] = [];
  readonly lostWrites = new Set<bigint>();
  private readonly bySymbol = new Map<string, ConcreteObject>();
  private readonly guessed = new Set<ConcreteObject>();
  private nextAddress = FIRST_ADDRESS;

  constructor(
    private readonly program: LinkedProgram,
    private readonly oracle: Oracle,
    private readonly evaluateInitialiser: (value: Expression) => Value,
  ) {}

  private wrap(value: bigint): bigint {
    return BigInt.asUintN(this.program.pointerWidth, value);
  }

  create(name: string, { align, ...traits }: Traits): ConcreteObject {
    const step = BigInt(Math.max(align, 16));
    const spare = this.wrap(((this.nextAddress + step) / step) * step);
    this.nextAddress = spare + traits.size;
    const base = this.oracle.address(name) || spare;
    const object: ConcreteObject = { ...traits, name, base, live: true, written: new Map(), beneath: ZEROS };
    object.beneath = unwritten(name, object);
    this.objects.push(object);
    return object;
  }

  symbolObject(symbol: string): ConcreteObject {
    const known = this.bySymbol.get(symbol);
    if (known) return known;
    const definition = this.program.definition(symbol);
    const global = isProcedure(definition) ? undefined : definition;
    const object = this.create(symbolObjectName(symbol), {
      symbol,
      size: BigInt(global?.size ?? 0),
      align: global?.align ?? 1,
      storage: global ? 'static' : 'function',
      readOnly: global?.readOnly ?? true,
      known: { variable: global?.source ?? { name: definition.source.name, type: { kind: 'opaque', size: 0 } } },
    });
    this.bySymbol.set(symbol, object);
    if (global?.rest !== 'arbitrary') object.beneath = ZEROS;
    for (const { offset, value } of global?.cells ?? []) {
      this.put(object, BigInt(offset), this.evaluateInitialiser(value), value.width / 8);
    }
    return object;
  }

  /** The object that `pointer` points into, if any, and the offset, which is otherwise the whole value. */
  locate({ bits, object, mangled }: Value): { object?: ConcreteObject; offset: bigint } {
    const holds = (each: ConcreteObject): boolean => this.wrap(bits - each.base) <= each.size;
    const found = object && !mangled ? object : (object ? this.objects : [...this.guessed]).find(holds);
    return found ? { object: found, offset: this.wrap(bits - found.base) } : { offset: bits };
  }

  /** A plain number that is compared with a pointer may from then on point into that pointer's object. */
  noteComparison(a: Value, b: Value): void {
    if (!a.object !== !b.object) this.guessed.add((a.object ?? b.object)!);
  }

  /** `onInput` hears of a read whose first byte nobody wrote or read before. */
  read(object: ConcreteObject, offset: bigint, size: number, onInput: (first: Unwritten, value: Value) => void): Value {
    const bytes = Array.from({ length: size }, (_, index) => byteAt(object, this.wrap(offset + BigInt(index))));
    const [first] = bytes;
    const isInput = first.bits === undefined;
    let bits = 0n;
    for (const byte of bytes.toReversed()) {
      if ('memory' in byte) byte.bits ??= this.oracle.byte(byte.memory, byte.offset) & 0xffn;
      bits = (bits << 8n) | byte.bits!;
    }
    const parts = bytes.filter((byte): byte is Value => 'object' in byte && byte.object !== undefined);
    const intact = parts.length === size && parts.every((part) => part.object === parts[0].object && !part.mangled);
    const value = parts.length ? { bits, object: parts[0].object, mangled: !intact } : { bits };
    if (isInput) onInput(first as Unwritten, value);
    return value;
  }

  private put(object: ConcreteObject, offset: bigint, value: Value, size: number): void {
    for (let index = 0n; index < size; index++) {
      object.written.set(this.wrap(offset + index), { ...value, bits: (value.bits >> (8n * index)) & 0xffn });
    }
  }

  write(pointer: Value, value: Value, size: number): void {
    const { object, offset } = this.locate(pointer);
    if (!object) this.lostWrites.add(offset);
    else if (!object.readOnly) this.put(object, offset, value, size);
  }

  /** The bytes from `pointer` on, as they are now. */
  snapshot(pointer: Value, size: bigint, nowhere: string): ByteSource {
    const { object, offset } = this.locate(pointer);
    if (!object) return unwritten(nowhere);
    const frozen = size > REPLAY.largestEagerCopy ? { ...object, written: new Map(object.written) } : object;
    return (index) => byteAt(frozen, this.wrap(offset + index));
  }

  fill(pointer: Value, size: bigint, source: ByteSource): void {
    const { object, offset } = this.locate(pointer);
    if (!object || object.readOnly) return;
    if (size <= REPLAY.largestEagerCopy) {
      const bytes = Array.from({ length: Number(size) }, (_, index) => source(BigInt(index)));
      bytes.forEach((byte, index) => object.written.set(this.wrap(offset + BigInt(index)), byte));
      return;
    }
    const before = { ...object };
    object.written = new Map();
    object.beneath = (at) => (this.wrap(at - offset) < size ? source(this.wrap(at - offset)) : byteAt(before, at));
  }

  reachable(roots: (ConcreteObject | undefined)[]): Set<ConcreteObject> {
    const found = new Set(roots.filter((root) => root !== undefined));
    for (const object of found) {
      if (!object.live) continue;
      for (const byte of object.written.values()) if ('object' in byte && byte.object) found.add(byte.object);
    }
    return found;
  }

  havoc(pointers: Value[], key: string): void {
    const name = this.oracle.name(key);
    for (const object of this.reachable(pointers.map((pointer) => this.locate(pointer).object))) {
      if (object.readOnly) continue;
      object.written = this.sparedPointers(object, name + object.name);
      object.beneath = unwritten(name + object.name, object);
    }
  }

  private sparedPointers({ written }: ConcreteObject, name: string): Map<bigint, Byte> {
    const cellSize = BigInt(this.program.pointerWidth / 8);
    const cellOf = (offset: bigint): bigint => offset - (offset % cellSize);
    const cells = new Set(
      [...written].filter(([, byte]) => 'object' in byte && byte.object).map(([offset]) => cellOf(offset)),
    );
    const spared = new Set([...cells].filter((cell) => this.oracle.byte(sparedName(name), cell) === 0n));
    return new Map([...written].filter(([offset]) => spared.has(cellOf(offset))));
  }
}

function byteAt(object: ConcreteObject, offset: bigint): Byte {
  return object.written.get(offset) ?? object.beneath(offset);
}

export function unwritten(name: string, owner?: ConcreteObject): ByteSource {
  const bytes = new Map<bigint, Unwritten>();
  return (offset) => cached(bytes, offset, () => ({ memory: bytesName(name), owner, offset }));
}
