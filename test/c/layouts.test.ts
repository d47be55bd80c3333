// Generated structs are laid out as each installed compiler lays them out, whether or not its programs can run here.

import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';
import { layoutProbes, structs } from '../../bench/fuzz/declarations.ts';
import { isInstalled } from '../../bench/fuzz/judges.ts';
import { Random } from '../../bench/fuzz/random.ts';
import { compileFiles } from './harness.ts';

for (const compiler of [['gcc'], ['gcc', '-m32'], ['gcc', '-fshort-enums'], ['clang'], ['arm-none-eabi-gcc']]) {
  void test(`layouts are those of ${compiler.join(' ')}`, { skip: !isInstalled(compiler) }, async () => {
    const { all, text } = structs(new Random(1), 150);
    const facts = all.flatMap(layoutProbes);
    facts.push("('\\xff' < 0)", "sizeof(L'a')", 'sizeof(sizeof 0)', '(-1L < 1u)', '__alignof__(double)');
    const table = `const int facts[] = {${facts.map((fact) => `${fact} + 1`).join()}};`;
    const { program } = await compileFiles(
      { 'main.c': `${text}${table} int main(void) { return *facts; }` },
      { compiler },
    );
    const ours = program.globals[0].cells.map(({ value }) => (value.kind === 'constant' ? value.value : ''));
    assert.equal(ours.length, facts.length);
    const input =
      text + facts.map((fact, index) => `_Static_assert(${fact} + 1 == ${ours[index]}, "${fact}");`).join('\n');
    execFileSync(compiler[0], [...compiler.slice(1), '-w', '-fsyntax-only', '-x', 'c', '-'], {
      input,
      stdio: 'pipe',
    });
  });
}
