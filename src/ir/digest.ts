// The hash by which the source cache knows files, commands and texts: half of SHA-256.

import { createHash, hash } from 'node:crypto';
import { closeSync, openSync, readSync } from 'node:fs';

const DIGITS = 32;

/** Hundreds of files are read at the start of every run, and fresh memory for each would cost more than the hashing. */
const scratch = Buffer.allocUnsafeSlow(1 << 17);

export function digest(data: string | Uint8Array): string {
  return hash('sha256', data).slice(0, DIGITS);
}

/** `inspect` sees the start of the file, and must not keep it. */
export function digestOfFile(file: string, inspect?: (bytes: Buffer, isWhole: boolean) => void): string {
  const descriptor = openSync(file, 'r');
  try {
    let part = nextPart(descriptor);
    const isWhole = part.length < scratch.length;
    inspect?.(part, isWhole);
    if (isWhole) return digest(part);
    const sum = createHash('sha256');
    for (; part.length > 0; part = nextPart(descriptor)) sum.update(part);
    return sum.digest('hex').slice(0, DIGITS);
  } finally {
    closeSync(descriptor);
  }
}

function nextPart(descriptor: number): Buffer {
  let length = 0;
  for (let more = 1; more > 0 && length < scratch.length; length += more) {
    more = readSync(descriptor, scratch, length, scratch.length - length, null);
  }
  return scratch.subarray(0, length);
}
