// The choices of a replay by key, so that another revision can be run on them.

import type { RunInputs } from '../../symbolic/inputs.ts';
import type { ConcreteObject } from './memory.ts';
import { Watch } from './watch.ts';

const MOST_VALUES = 4096;
const MOST_BYTES = 1 << 16;
const MOST_OBJECTS = 1024;

export class Choices {
  private readonly values = new Map<string, bigint[]>();
  private readonly watches: [string, Watch][] = [];

  chose(key: string, value: bigint): void {
    const list = this.values.get(key) ?? [];
    if (list.length < MOST_VALUES) list.push(value);
    this.values.set(key, list);
  }

  allocated(key: string, object: ConcreteObject): void {
    if (this.watches.length < MOST_OBJECTS) this.watches.push([key, Watch.beneath(object)]);
  }

  /** Objects with one key share their contents, so this may be another run. */
  given(): RunInputs {
    const contents = new Map<string, number[]>();
    for (const [key, watch] of this.watches) {
      for (const { offset, bytes } of watch.read().filter((run) => run.offset < MOST_BYTES)) {
        const known = contents.get(key) ?? [];
        bytes.forEach((byte, index) => (known[offset + index] ??= byte));
        contents.set(key, known);
      }
    }
    return { values: this.values, bytes: new Map([...contents].map(([key, bytes]) => [key, Uint8Array.from(bytes)])) };
  }
}
