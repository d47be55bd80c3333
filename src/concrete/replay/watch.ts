// Finds out which arbitrary bytes a replay went on to read, and how a function can get at the objects that hold them.

import type { ByteSource, ConcreteObject, Value } from './memory.ts';
import type { Route, Run } from './reproducer-inputs.ts';

/** Stands in front of a source of unwritten bytes. Such a byte has `bits` once it is read, wherever it was copied to. */
export class Watch {
  private readonly handedOut = new Map<bigint, ReturnType<ByteSource>>();

  constructor(private readonly watched: ByteSource) {}

  static beneath(object: ConcreteObject): Watch {
    const watch = new Watch(object.beneath);
    object.beneath = watch.source;
    return watch;
  }

  readonly source: ByteSource = (offset) => {
    const byte = this.watched(offset);
    this.handedOut.set(offset, byte);
    return byte;
  };

  read(): Run[] {
    const runs: Run[] = [];
    const bytes = [...this.handedOut].filter(([, byte]) => byte.bits !== undefined);
    for (const [at, { bits }] of bytes.sort(([a], [b]) => Number(a - b))) {
      const [offset, last] = [Number(at), runs.at(-1)];
      if (last && last.offset + last.bytes.length === offset) last.bytes.push(Number(bits));
      else runs.push({ offset, bytes: [Number(bits)] });
    }
    return runs;
  }
}

/** A shortest route to each object that the arguments lead to, the nearest first. */
export function routesFrom(values: Value[], pointerSize: number): Map<ConcreteObject, Route> {
  const routes = new Map<ConcreteObject, Route>();
  values.forEach(({ object, bits, mangled }, from) => {
    if (object && !mangled && !routes.has(object)) routes.set(object, { from, offsets: [Number(object.base - bits)] });
  });
  for (const [holder, { from, offsets }] of routes) {
    for (const at of holder.written.keys()) {
      const { object, bits } = pointerAt(holder, at, pointerSize) ?? { bits: 0n };
      if (!object || routes.has(object)) continue;
      const toPointer = [...offsets.slice(0, -1), offsets[offsets.length - 1] + Number(at)];
      routes.set(object, { from, offsets: [...toPointer, Number(object.base - bits)] });
    }
  }
  return routes;
}

export function pointerAt({ written }: ConcreteObject, at: bigint, size: number): Value | undefined {
  const first = written.get(at);
  if (at % BigInt(size) !== 0n || !first || !('object' in first)) return undefined;
  let bits = 0n;
  for (let index = BigInt(size - 1); index >= 0n; index--) {
    const byte = written.get(at + index);
    if (!byte || !('object' in byte) || byte.object !== first.object || byte.mangled) return undefined;
    bits = (bits << 8n) | byte.bits;
  }
  return { bits, object: first.object };
}
