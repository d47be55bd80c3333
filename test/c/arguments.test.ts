// What `main` finds behind `argv`.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { verifyByWork } from '../verify/clock.ts';
import { optionsFor } from './harness.ts';

async function verdictOf(body: string): Promise<string> {
  const files = { 'm.c': `int main(int argc, char **argv) { ${body} }` };
  const compile = optionsFor(files, { checks: ['assertion', 'bounds', 'pointer', 'leak'] });
  const { entries } = await verifyByWork({ target: '', compile, unwind: 3, timeoutSeconds: 120, recheck: false });
  return entries[0].verdict;
}

const cases = {
  'assert(argc >= 0); (void)argv;': 'proved',
  'return argv[0][0];': 'violated',
  'assert(argv[argc] == 0); for (int i = 0; i < argc; i++) puts(argv[i]), strlen(argv[i]);': 'bounded',
  'if (argc) argv[0][0] = 0; argv[0] = 0; char ***p = &argv; *p = 0;': 'bounded',
  'return argv[1][0];': 'violated',
  'return argv[argc + 1] != 0;': 'violated',
  'return argc && argv[0][1];': 'violated',
  'return argc && argv[0][strlen(argv[0]) - 1];': 'violated',
  'char name[2]; if (argc == 2) strcpy(name, argv[1]);': 'violated',
  'if (argc > 1) return main(1, argv + 1); return **argv;': 'unknown',
};

for (const [body, verdict] of Object.entries(cases)) {
  void test(`${verdict}: ${body}`, async () => assert.equal(await verdictOf(body), verdict));
}
