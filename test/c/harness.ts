// Compiles C for the tests, and runs it with gcc and with the concrete interpreter.

import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { after } from 'node:test';
import { outputOf } from '../../bench/fuzz/judges.ts';
import { compile, type Compiled } from '../../src/c/compile.ts';
import type { CompileOptions } from '../../src/c/options.ts';
import { replay } from '../../src/concrete/replay/interpreter.ts';
import { isProcedure, type LinkedProgram } from '../../src/ir/linked.ts';
import type { Global } from '../../src/ir/program.ts';
import { problemsIn, type Program } from './validate.ts';

export type Files = Record<string, string | Buffer>;

const root = mkdtempSync(path.join(tmpdir(), 'reprove-c-'));
after(() => rmSync(root, { recursive: true, force: true }));

export function folderWith(files: Files): string {
  const folder = mkdtempSync(path.join(root, 'case-'));
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), text);
  }
  return folder;
}

export function optionsFor(files: Files, overrides: Partial<CompileOptions> = {}): CompileOptions {
  return {
    workingDirectory: folderWith(files),
    files: Object.keys(files).flatMap((name) => (name.endsWith('.c') ? [{ path: name }] : [])),
    stubs: [],
    compiler: ['gcc'],
    includes: [],
    defines: [],
    entries: [],
    checks: ['assertion', 'bounds', 'pointer', 'division', 'overflow', 'shift'],
    malloc: 'succeeds',
    missingBody: 'havoc',
    ...overrides,
  };
}

type Loaded = Omit<Compiled, 'program'> & { program: Program; linked: LinkedProgram };

export async function compileFiles(files: Files, overrides: Partial<CompileOptions> = {}): Promise<Loaded> {
  const compiled = await compile(optionsFor(files, overrides));
  const program = loadAll(compiled);
  assert.deepEqual(problemsIn(program), []);
  return { ...compiled, program, linked: compiled.program };
}

/** In the order of the symbols. */
export function loadAll({ program, symbols }: Compiled): Program {
  const definitions = symbols.toSorted().map((symbol) => program.definition(symbol));
  return {
    pointerWidth: program.pointerWidth,
    procedures: definitions.filter(isProcedure),
    globals: definitions.filter((each): each is Global => !isProcedure(each)),
    contracts: [...program.contracts.values()],
    source: { records: program.records },
  };
}

/** Asserts that `main` returns with no check failing, in the run where every arbitrary number is 1. */
export async function assertRunsToEnd(files: Files, overrides: Partial<CompileOptions> = {}): Promise<void> {
  const driver = 'int main(void); void driver(void) { main(); reach_error(); }';
  const { program, linked } = await compileFiles(
    { ...files, 'driver.c': driver },
    { ...overrides, entries: ['driver'] },
  );
  const own = program.procedures.filter(({ source }) => source.origin !== 'model');
  const instructions = own.flatMap(({ blocks }) => blocks.flatMap((block) => block.instructions));
  const unsupported = instructions.filter(
    ({ kind, source }) => kind === 'unsupported' && !source.message?.includes('goto'),
  );
  assert.deepEqual(unsupported, []);
  const entry = program.procedures.find(({ symbol }) => symbol === 'driver');
  assert.ok(entry);
  const oracle = { value: () => 1n, name: () => '', byte: () => 0xa5n, address: () => 0n };
  const failure = replay(linked, entry, [], oracle);
  assert.equal(
    failure?.file,
    'driver.c',
    failure ? `${failure.file}:${failure.line}: ${failure.message}` : 'cut short',
  );
}

/** Builds a program and returns what it prints. Throws if it fails. */
export function runNatively(text: string): string {
  return outputOf(text, folderWith({}));
}
