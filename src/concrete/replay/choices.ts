// The choices of a replay by key, so that another revision can be run on them.

import { cached } from '../../ir/cached.ts';
import { REPLAY } from '../../strategy/thresholds.ts';
import type { RunInputs } from '../../symbolic/inputs.ts';
import type { ConcreteObject } from './memory.ts';
import { Watch } from './watch.ts';

export class Choices {
  private readonly values = new Map<string, bigint[]>();
  private readonly watches: [string, Watch][] = [];

  chose(key: string, value: bigint): void {
    const list = cached(this.values, key, () => []);
    if (list.length < REPLAY.mostValues) list.push(value);
  }

  allocated(key: string, object: ConcreteObject): void {
    if (this.watches.length < REPLAY.mostObjects) this.watches.push([key, Watch.beneath(object)]);
  }

  /** Objects with one key share their contents, so this may be another run. */
  given(): RunInputs {
    const contents = new Map<string, number[]>();
    for (const [key, watch] of this.watches) {
      for (const { offset, bytes } of watch.read().filter((run) => run.offset < REPLAY.mostBytes)) {
        const known = cached(contents, key, () => []);
        bytes.forEach((byte, index) => (known[offset + index] ??= byte));
      }
    }
    return { values: this.values, bytes: new Map([...contents].map(([key, bytes]) => [key, Uint8Array.from(bytes)])) };
  }
}
