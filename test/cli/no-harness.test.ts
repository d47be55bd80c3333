// A library with no harness and no configuration, compared with its base. A comparison goes on until its time is up,
// so most are made in this process, by the work clock.

import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { loadProject } from '../../src/project/project.ts';
import { runProject } from '../../src/project/run.ts';
import { folderWith, repositoryWith, write } from '../project/sandbox.ts';
import { verifyByWork } from '../verify/clock.ts';
import { reportOf, reprove } from './command.ts';

const HEADERS = '#include <stddef.h>\n#include <string.h>\n#line 1\n';

async function inThisProcess(folder) {
  const project = await loadProject(folder, { files: ['lib.c'], base: 'main', noCache: true, timeout: 3600 });
  return runProject(project, (request) => verifyByWork({ ...request, timeoutSeconds: 6 }));
}

const byTheCommand = (folder) => reportOf(folder, '--base', 'main', '--no-cache');

async function compared(source, before, after, run = inThisProcess) {
  assert.ok(source.includes(before));
  const folder = repositoryWith({ 'lib.c': HEADERS + source });
  write(folder, { 'lib.c': HEADERS + source.replace(before, after) });
  const report = await run(folder);
  const introduced = report.findings.filter((each) => each.introduced).map((each) => `${each.function} ${each.check}`);
  return { ...report, introduced, results: report.entries.map(({ comparison }) => comparison.result) };
}

describe('the guess', () => {
  const names = ({ entries }) => entries.map(({ name }) => name).sort();

  test('finds sources, include folders and inline functions, and says what it left out', () => {
    const folder = folderWith({
      'api/v1/half.h': 'static inline int half(int x) { return x / 2; }\n',
      'src/a.c':
        '#include <v1/half.h>\nint quarter(int x) { return half(half(x)); }\nstatic int unused(void) { return 0; }\n',
      'src/win.c': '#include <windows.h>\n',
      'examples/demo.c': 'int main(void) { return 1 / 0; }\n',
    });
    const report = reportOf(folder, '--no-cache');
    const { files, include, leftOut } = report.chosen;
    assert.deepEqual(
      [report.verdict, names(report), files, include],
      ['proved', ['half', 'quarter'], ['src/a.c'], ['api']],
    );
    assert.deepEqual(leftOut.map(({ file }) => file).sort(), ['examples/demo.c', 'src/win.c']);
    assert.match(reprove(folder).stdout, /^Chosen:[^]*2 entries[^]*^Left out:[^]*windows\.h[^]*^notice: src\/win\.c/m);
  });

  test('gives a fuzz target arbitrary bytes', () => {
    const target = `int LLVMFuzzerTestOneInput(const unsigned char *data, size_t size) {
      return size > 1 && data[0] == 'x' ? data[2] : 0;
    }
    int other(void) { return 0; }`;
    const report = reportOf(folderWith({ 'fuzz.c': HEADERS + target }), '--no-cache');
    assert.deepEqual([names(report), report.findings.map(({ line }) => line)], [['LLVMFuzzerTestOneInput'], [2]]);
  });

  test('makes each main a program of its own', () => {
    const main = (value) => `int limit(void);\nint main(void) { return 1 / (limit() - ${value}); }\n`;
    const folder = folderWith({ 'limit.c': 'int limit(void) { return 3; }\n', 'one.c': main(1), 'three.c': main(3) });
    assert.deepEqual(
      reportOf(folder, '--no-cache').findings.map(({ target }) => target),
      ['three'],
    );
  });
});

describe('a change', () => {
  const LOOKUP = 'int t[8];\nint get(int *out, int i) { if (i > 7) return -1; *out = t[i]; return 0; }';

  test('is blamed for the inputs that the base passes on, and not for those that it fails on', async () => {
    const { introduced, findings, exitStatus } = await compared(LOOKUP, '> 7', '> 8', byTheCommand);
    assert.deepEqual([introduced, exitStatus], [['get bounds'], 1]);
    assert.deepEqual(
      findings.find((each) => each.introduced).inputs.map(({ name, value }) => `${name} ${value}`),
      ['i 8'],
    );
  });

  test('that keeps an old failure is proved to break nothing, and passes the gate', async () => {
    const { introduced, findings, results, exitStatus } = await compared(LOOKUP, 'i > 7', '8 <= i', byTheCommand);
    assert.deepEqual([introduced, findings.length, results, exitStatus], [[], 1, ['no-regression'], 0]);
  });

  test('that mends one has it listed', async () => {
    const { fixed, verdict } = await compared(LOOKUP, 'i > 7', 'i < 0 || i > 7');
    assert.deepEqual([verdict, fixed.map(({ check }) => check)], ['proved', ['bounds']]);
  });

  test('that drops a test for null is a regression', async () => {
    const source = 'int get(int *out) { if (out) *out = 1; return 0; }';
    assert.deepEqual((await compared(source, 'if (out) ', '')).introduced, ['get pointer']);
  });

  const LAST = 'int pick(const char *data, size_t size) { return size > 2 ? data[0] : 0; }';

  test('may go further within the length that was passed, but not beyond it', async () => {
    assert.deepEqual((await compared(LAST, 'data[0]', 'data[size - 1]')).introduced, []);
    const { introduced, assumptions } = await compared(LAST, 'data[0]', 'data[size]');
    assert.deepEqual(introduced, ['pick pointer']);
    assert.match(assumptions[0].message, /`data` points to `size` bytes/);
  });

  test("may go up to a string's terminator, but not beyond it", async () => {
    const source = 'int second(const char *name) { return name[0]; }';
    assert.deepEqual((await compared(source, 'name[0]', 'name[0] ? name[1] : 0')).introduced, []);
    assert.deepEqual((await compared(source, 'name[0]', 'name[1]')).introduced, ['second pointer']);
  });

  test('of the type behind a parameter is one, though the code stays the same', async () => {
    const source = 'typedef int item; void clear(item *items, size_t n) { if (n < 100) memset(items, 0, 4 * n); }';
    const { introduced, results, exitStatus } = await compared(source, 'typedef int', 'typedef short');
    assert.deepEqual([introduced, results, exitStatus], [['clear pointer'], ['new'], 1]);
  });

  test('that takes away an alignment is not proved to break nothing', async () => {
    const source = 'int f(int x) { _Alignas(16) char b[3]; b[0] = 1; return 9 / (((size_t)b & 15) == 0) + b[0] % 2; }';
    assert.deepEqual((await compared(source, '_Alignas(16) ', '')).results, ['unknown']);
  });

  test('that adds a function is blamed only for what fails on sensible arguments', async () => {
    const added =
      'struct s { int n, v[4]; };\nint top(struct s *p) { return p->v[p->n]; }\nint ratio(int a) { return 8 / a; }\nint old';
    const { introduced, entries } = await compared('int old(void) { return 0; }', 'int old', added);
    assert.deepEqual(introduced, ['ratio division']);
    assert.deepEqual(Object.fromEntries(entries.map(({ name, comparison }) => [name, comparison.result])), {
      top: 'new',
      ratio: 'new',
      old: 'unchanged',
    });
  });
});

test('a change that makes a function quadratic gets a notice, with no stored proof, and passes the gate', async () => {
  const source = 'unsigned f(unsigned n) { unsigned s = 0; for (unsigned i = 0; i < n; i++) s ^= i; return s; }';
  const { notices, exitStatus } = await compared(source, 's ^= i;', 'for (unsigned j = 0; j < i; j++) s ^= j;');
  assert.match(notices.join(), /`f` has gone from linear .* to quadratic/);
  assert.equal(exitStatus, 0);
});

test('nothing is proved of a change where the base fails on all made-up memory', async () => {
  const source = 'struct c { int *v; }; int f(void *context) { struct c *c = context; return 100 + *c->v % 2; }';
  assert.deepEqual((await compared(source, '100 + *c->v % 2', '100 / *c->v')).results, ['bounded']);
});

test('what is assumed of unions and of globals is listed', () => {
  const source = 'int g; union u { _Bool flag; int number; }; int f(union u *p) { g = 1; return p->number; }';
  const said = reportOf(folderWith({ 'a.c': source }), '--no-cache').assumptions.map(({ message }) => message);
  assert.match(said.join(), /`p->flag` is the member of its union that is in use/);
  assert.match(said.join(), /initial values and no argument points to one/);
});

test('a null entry of a table that the base missed by luck is not blamed, however long the strings', async () => {
  const source = `struct name { const char *text; };
    int find(const char *word, const char *note, const struct name *names, size_t count) {
      if (!note[100000000]) return -2;
      for (size_t i = 0; i < count; i++) if (names[i].text[0] == word[0]) return 1;
      return 0;
    }`;
  assert.deepEqual((await compared(source, '== word[0]', "== word[0] && word[0] != '_'")).introduced, []);
});
