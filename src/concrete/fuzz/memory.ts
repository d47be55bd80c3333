// Memory for fuzzing: one arena, and addresses that spell out an object's number and an offset.

import type { Global } from '../../ir/program.ts';
import { FUZZING } from '../../strategy/thresholds.ts';

export interface FuzzObject {
  address: bigint;
  /** Where its bytes lie in the arena, and how many of them do. */
  start: number;
  backed: number;
  size: number;
  live: boolean;
  storage: 'static' | 'stack' | 'heap' | 'function';
  readOnly: boolean;
  /** The key of its contents, or its symbol. */
  key: string;
}

/** The run goes beyond what fuzzing can follow, or is assumed away. There is one, since it is thrown so often. */
export const STOPPED = new Error('the run was stopped');

const FIRST_NUMBER = 1024;

export class FuzzMemory {
  readonly bytes = new Uint8Array(FUZZING.arenaBytes);
  readonly objects: FuzzObject[] = [];
  /** The offset that `locate` found last. */
  offset = 0;
  private readonly view = new DataView(this.bytes.buffer);
  private readonly stride: number;
  private readonly mostObjects: number;
  private top = 0;
  private initial = { objects: 0, top: 0, bytes: new Uint8Array() };
  private readonly dirty = new Set<FuzzObject>();

  constructor(pointerWidth: number) {
    this.stride = pointerWidth === 64 ? 2 ** 34 : 2 ** 20;
    this.mostObjects = Math.min(2 ** 18, 2 ** pointerWidth / this.stride - FIRST_NUMBER);
  }

  /** The contents are left to the caller. */
  create(size: number, storage: FuzzObject['storage'], key: string, readOnly = false): FuzzObject {
    const backed = Math.min(size, FUZZING.mostBacked);
    if (this.objects.length >= this.mostObjects || this.top + backed > FUZZING.arenaBytes) throw STOPPED;
    const address = BigInt((FIRST_NUMBER + this.objects.length + 0.5) * this.stride);
    const object = { address, start: this.top, backed, size, live: true, storage, readOnly, key };
    this.top += backed;
    this.objects.push(object);
    return object;
  }

  initialise({ start, backed }: FuzzObject, cells: Global['cells'], valueOf: (index: number) => bigint): void {
    cells.forEach(({ offset, value: { width } }, index) => {
      if (offset + width / 8 <= backed) this.put(start + offset, width / 8, valueOf(index));
    });
  }

  /** Each run starts with what there is now. */
  freeze(): void {
    this.initial = { objects: this.objects.length, top: this.top, bytes: this.bytes.slice(0, this.top) };
  }

  reset(): void {
    const { objects, top, bytes } = this.initial;
    for (const { start, backed } of this.dirty) this.bytes.set(bytes.subarray(start, start + backed), start);
    this.dirty.clear();
    this.objects.length = objects;
    this.top = top;
  }

  locate(pointer: bigint): FuzzObject | undefined {
    const address = Number(pointer);
    const number = Math.floor(address / this.stride);
    const index = number - FIRST_NUMBER;
    const object = index >= 0 && index < this.objects.length ? this.objects[index] : undefined;
    this.offset = object ? address - (number + 0.5) * this.stride : address;
    return object;
  }

  /** Where in the arena these bytes lie. */
  place(pointer: bigint, size: number, writes: boolean): number {
    const object = this.locate(pointer);
    if (!object || this.offset < 0 || this.offset + size > object.backed) throw STOPPED;
    if (writes && object.storage === 'static') this.dirty.add(object);
    return object.start + this.offset;
  }

  get(at: number, size: number): bigint {
    if (size === 1) return BigInt(this.bytes[at]);
    if (size === 4) return BigInt(this.view.getUint32(at, true));
    if (size === 8) return this.view.getBigUint64(at, true);
    let value = 0n;
    for (let index = size - 1; index >= 0; index--) value = (value << 8n) | BigInt(this.bytes[at + index]);
    return value;
  }

  put(at: number, size: number, value: bigint): void {
    if (size === 1) this.bytes[at] = Number(value);
    else if (size === 4) this.view.setUint32(at, Number(value), true);
    else if (size === 8) this.view.setBigUint64(at, value, true);
    else
      for (let index = 0; index < size; index++) this.bytes[at + index] = Number((value >> BigInt(8 * index)) & 255n);
  }
}
