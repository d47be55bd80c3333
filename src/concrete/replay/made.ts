// The memory that a made-up caller has prepared for the entry, as a reproducer has to build it again.

import type { ConcreteObject, Value } from './memory.ts';
import type { MadeObject, MadePointer, ReproducerInputs } from './reproducer-inputs.ts';
import { pointerAt, Watch } from './watch.ts';

export class MadeMemory {
  private readonly watches = new Map<ConcreteObject, Watch>();
  private atCall?: NonNullable<ReproducerInputs['entry']['made']>;

  constructor(private readonly pointerSize: number) {}

  add(object: ConcreteObject): void {
    this.watches.set(object, Watch.beneath(object));
  }

  /** To be called at each call of the entry. */
  called(values: Value[]): void {
    this.atCall ??= {
      objects: [...this.watches.keys()].map((object) => this.written(object)),
      pointers: values.map((value) => this.pointer(value)),
      calls: 0,
    };
    this.atCall.calls++;
  }

  /** With the bytes that the run went on to read. */
  finish(): ReproducerInputs['entry']['made'] {
    [...this.watches.values()].forEach((watch, index) => this.atCall?.objects[index].runs.unshift(...watch.read()));
    return this.atCall;
  }

  private written(object: ConcreteObject): MadeObject {
    const cells = [...object.written].filter(([at]) => at < object.size);
    const pointers = cells.flatMap(([at]) => {
      const to = this.pointer(pointerAt(object, at, this.pointerSize));
      return to ? [{ at: Number(at), to }] : [];
    });
    const numbers = cells.filter(([, byte]) => !('object' in byte && byte.object) && byte.bits);
    const runs = numbers.map(([at, { bits }]) => ({ offset: Number(at), bytes: [Number(bits)] }));
    return { size: Number(object.size), runs, pointers };
  }

  private pointer(value?: Value): MadePointer | undefined {
    if (!value?.object) return undefined;
    const { object, bits } = value;
    if (object.storage === 'function') return { function: object.symbol! };
    return { object: [...this.watches.keys()].indexOf(object), offset: Number(bits - object.base) };
  }
}
