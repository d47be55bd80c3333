// Splits entries between machines by their names alone, so that an entry stays where its proof is while others come
// and go.

import { createHash } from 'node:crypto';

/** `index` counts from 1. */
export interface Shard {
  index: number;
  count: number;
}

export function inShard(shard: Shard | undefined, target: string, entry: string): boolean {
  if (!shard) return true;
  const digest = createHash('sha256').update(`${target}\n${entry}`).digest();
  return digest.readUInt32BE() % shard.count === shard.index - 1;
}
