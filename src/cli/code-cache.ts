// Runs a CommonJS bundle, with the bytecode that V8 made of it in an earlier run. It is a bundle of its own, so that
// it is all that has to be compiled first.
//
// Bytecode is executed unchecked. So it is kept in a temporary folder that only this user can write, and never in the
// cache folder, which may come from anywhere. NODE_DISABLE_COMPILE_CACHE switches it off, as it does Node's own.

import { lstatSync, mkdirSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { Script } from 'node:vm';
import { orNothing } from '../ir/or-nothing.ts';

type Wrapper = (require: NodeJS.Require, module: { exports: object }, file: string, keepCode: () => void) => void;

/** The bundle is given `keepCode`, to call once it has run the functions that are worth keeping. */
export function runBundle(file: string): void {
  const { size, ino, ctimeMs } = statSync(file);
  const stamp = Buffer.from(JSON.stringify([file, size, ino, ctimeMs]));
  const place = placeFor(file);
  const source = `(function (require, module, __filename, keepCode) {${readFileSync(file, 'utf8')}\n})`;
  const cachedData = place === undefined ? undefined : readCode(place, stamp);
  const script = new Script(source, { filename: file, cachedData });
  let isKept = cachedData !== undefined && !script.cachedDataRejected;
  const keepCode = (): void => {
    if (!isKept && place !== undefined) writeCode(place, Buffer.concat([stamp, script.createCachedData()]));
    isKept = true;
  };
  (script.runInThisContext() as Wrapper)(createRequire(file), { exports: {} }, file, keepCode);
}

function placeFor(file: string): string | undefined {
  const user = process.getuid?.();
  if (user === undefined || process.env.NODE_DISABLE_COMPILE_CACHE) return undefined;
  const folder = join(tmpdir(), `reprove-code-${user}`);
  return orNothing(() => {
    const facts = lstatSync(folder, { throwIfNoEntry: false }) ?? (mkdirSync(folder, 0o700), lstatSync(folder));
    const isPrivate = facts.isDirectory() && facts.uid === user && (facts.mode & 0o077) === 0;
    return isPrivate ? join(folder, `${basename(file)}-${process.version}-${process.arch}`) : undefined;
  });
}

function readCode(place: string, stamp: Buffer): Buffer | undefined {
  const bytes = orNothing(() => readFileSync(place));
  return bytes?.subarray(0, stamp.length).equals(stamp) ? bytes.subarray(stamp.length) : undefined;
}

function writeCode(place: string, bytes: Buffer): void {
  const scratch = join(dirname(place), `${process.pid}-${Math.random()}.partial`);
  try {
    writeFileSync(scratch, bytes, { flush: true });
    renameSync(scratch, place);
  } catch {
    // The next run compiles the bundle again.
  }
}
