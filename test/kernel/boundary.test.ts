// What keeps theorems to the kernel and each layer in its place: the lint rules and the type checker.

import assert from 'node:assert/strict';
import path from 'node:path';
import { describe, test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { ESLint } from 'eslint';
import ts from 'typescript';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));

describe('ESLint', () => {
  const eslint = new ESLint({ cwd: ROOT });
  const complaints = async (folder, text) => {
    const [{ messages }] = await eslint.lintText(text, { filePath: path.join(ROOT, 'src', folder, 'virtual.ts') });
    return messages.map(({ message }) => message).join('\n');
  };

  const OUTSIDE = ['store', 'engines', 'incremental', 'strategy', 'runtime'];
  const MAKING = /Only src\/kernel makes a theorem/;
  const THEOREM = "import type { Theorem } from '../kernel/theorem.ts';";
  const KERNELS_OWN = {
    'an import of `mint`': ["import { mint } from '../kernel/theorem.ts'; mint();", MAKING],
    'a re-export of `corollary`': ["export { corollary } from '../kernel/theorem.ts';", MAKING],
    'an import of all that lies beside `mint`': ["import * as all from '../kernel/theorem.ts'; all.mint();", MAKING],
    'a dynamic import of it': ["(await import('../kernel/theorem.ts')).mint();", MAKING],
    'a cast to a theorem': [`${THEOREM} export const one = {} as unknown as Theorem;`, MAKING],
    'a cast to a list of them': [`${THEOREM} export const some = [] as Theorem[];`, MAKING],
    'a literal `proved`': ["export const outcome = { verdict: 'proved' };", /read off a theorem/],
    'a literal `bounded`': ["export const verdict = 'bounded';", /read off a theorem/],
  };
  for (const [name, [text, complaint]] of Object.entries(KERNELS_OWN))
    test(`rejects ${name} outside the kernel`, async () => {
      assert.equal(await complaints('kernel', text), '');
      for (const folder of OUTSIDE) assert.match(await complaints(folder, text), complaint, folder);
    });

  test('lets anyone hold a theorem, and compare a verdict', async () => {
    const text = `${THEOREM} export const isGood = (one: Theorem, word: string): boolean => !one || word === 'proved';`;
    assert.equal(await complaints('strategy', text), '');
  });

  test('rejects an import from a later layer', async () => {
    for (const text of ["export { Walk } from '../incremental/walk.ts';", "await import('../incremental/walk.ts');"]) {
      assert.equal(await complaints('strategy', text), '');
      for (const folder of ['logic', 'kernel', 'engines'])
        assert.match(await complaints(folder, text), /only from the layers before it/, folder);
    }
  });

  test('rejects z3-solver outside solver/z3', async () => {
    for (const text of ["export { init } from 'z3-solver';", "await import('z3-solver/build/z3-built.js');"]) {
      assert.equal(await complaints('solver/z3', text), '');
      for (const folder of ['solver', 'kernel', 'cli'])
        assert.match(await complaints(folder, text), /Only src\/solver\/z3 knows this package/, folder);
    }
  });
});

test('tsc takes neither an object literal for a theorem, nor a call of its constructor', () => {
  const lines = [
    "import { Theorem } from '../kernel/theorem.ts';",
    'declare const real: Theorem;',
    'export const same: Theorem = real;',
    'export const copy: Theorem = { ...real, claim: real.claim, key: real.key, instances: real.instances };',
    'export const made = new Theorem(undefined as never);',
  ];
  const file = path.join(ROOT, 'src/engines/virtual.ts');
  const { config } = ts.readConfigFile(path.join(ROOT, 'tsconfig.json'), ts.sys.readFile);
  const options = { ...ts.convertCompilerOptionsFromJson(config.compilerOptions, ROOT).options, types: [] };
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => (name === file ? lines.join('\n') : ts.sys.readFile(name));
  const program = ts.createProgram([file], options, host);
  const errors = program.getSemanticDiagnostics(program.getSourceFile(file));
  assert.deepEqual(
    errors.map(({ file: source, start }) => source.getLineAndCharacterOfPosition(start).line + 1),
    [4, 5],
  );
  const [literal, construction] = errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
  assert.match(literal, /missing[^]*#source/);
  assert.match(construction, /private/);
});
