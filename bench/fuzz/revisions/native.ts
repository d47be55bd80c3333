// The native judge. One call of gcc builds many revisions with AddressSanitizer and UndefinedBehaviorSanitizer, and the
// driver runs each on its inputs.

import { execFile } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import type { Observed } from './assertions.ts';
import { fileOf, subjectText, type Subject } from './native-text.ts';

export type Behaviour = 'passes' | 'fails' | 'hangs';

export interface NativeRun {
  behaviour: Behaviour;
  /** For each value that the program has handed to `observe`. */
  observed: Observed[];
}

const execute = promisify(execFile);
const HERE = fileURLToPath(new URL('.', import.meta.url));
const CHECKS = ['-fsanitize=address,undefined', '-fsanitize-undefined-trap-on-error', '-fsanitize-coverage=trace-pc'];
/** These checks find nothing here that the others miss, and they slow the build. */
const SPARED = '-fno-sanitize=alignment,pointer-overflow';

export async function runNatively(subjects: Subject[], folder: string): Promise<NativeRun[]> {
  const texts = subjects.map(subjectText);
  const distinct = new Map(texts.map((text, index) => [text, subjects[index].program]));
  writeFileSync(path.join(folder, 'programs.c'), fileOf([...distinct]));
  await build(folder);
  const { stdout } = await execute(path.join(folder, 'programs'), { maxBuffer: Infinity });
  const lines = stdout.split('\n');
  const runs = new Map([...distinct.keys()].map((text, index) => [text, parse(lines[index], text)]));
  return texts.map((text) => runs.get(text)!);
}

async function build(cwd: string): Promise<void> {
  if (!existsSync(path.join(cwd, 'driver.o'))) await execute('gcc', ['-c', path.join(HERE, 'driver.c')], { cwd });
  await execute('gcc', ['-w', '-pipe', ...CHECKS, SPARED, '-I', HERE, 'programs.c', 'driver.o', '-o', 'programs'], {
    cwd,
  });
}

function parse(line: string, text: string): NativeRun {
  const words = line.split(' ');
  const behaviour = words.pop();
  if (behaviour !== 'passes' && behaviour !== 'fails' && behaviour !== 'hangs')
    throw new Error(`the native run of this program broke:\n${text}`);
  const observed: Observed[] = [];
  for (const [index, least, most] of words.map((word) => word.split(',').map(Number)))
    (observed[index] ??= []).push([least, most]);
  return { behaviour, observed };
}
