// A scratch project with a proof store, verified in this process, revision after revision.
// Its seconds are those of the work clock.

import assert from 'node:assert/strict';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { after } from 'node:test';
import { chosenMethods } from '../../src/strategy/methods.ts';
import { verifyByWork } from './clock.ts';

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'reprove-verify-'));
after(() => fs.rmSync(scratch, { recursive: true, force: true }));

const PRELUDE = `#include <assert.h>
typedef __SIZE_TYPE__ size_t; void *malloc(size_t); void free(void *); int nondet_int(void); size_t nondet_size_t(void);
#line 1
`;

export class Project {
  directory = fs.mkdtempSync(path.join(scratch, 'project-'));
  cache = path.join(this.directory, 'proofs');
  files = {};
  options = {};

  /** `sources` is the text of main.c, or texts by file name. */
  constructor(sources, options = {}) {
    this.files = typeof sources === 'string' ? { 'main.c': sources } : sources;
    this.options = options;
  }

  edit(before, replacement, file = 'main.c') {
    assert.ok(this.files[file].includes(before), `${file} does not contain ${before}`);
    this.files[file] = this.files[file].replaceAll(before, replacement);
    return this;
  }

  /** Writes the files, and gives the request to verify them. */
  request(options = {}) {
    const {
      cold,
      seeds = [],
      untrustedSeeds,
      recheck = false,
      unwind,
      timeoutSeconds = 300,
      enable,
      disable,
      ...compile
    } = { ...this.options, ...options };
    for (const [name, text] of Object.entries(this.files))
      fs.writeFileSync(path.join(this.directory, name), PRELUDE + text);
    return {
      target: '',
      unwind,
      recheck,
      timeoutSeconds,
      methods: chosenMethods(enable, disable),
      cache: cold ? undefined : { directory: this.cache, seeds, untrustedSeeds },
      compile: {
        workingDirectory: this.directory,
        files: Object.keys(this.files).map((name) => ({ path: name })),
        stubs: [],
        compiler: ['cc'],
        includes: [],
        defines: [],
        entries: [],
        checks: ['assertion', 'bounds', 'pointer', 'division', 'overflow', 'shift'],
        malloc: 'may-fail',
        missingBody: 'havoc',
        ...compile,
      },
    };
  }

  /** Each entry's outcome, with the notices and, by function name, the statuses and summaries. */
  async verifyAll(options = {}) {
    const { entries, notices } = await verifyByWork(this.request(options));
    return entries.map((entry) => {
      const byName = (field) => Object.fromEntries(entry.functions.map((each) => [each.name, each[field]]));
      return { ...entry, notices, statuses: byName('status'), summaries: byName('summary') };
    });
  }

  /** The first entry's. */
  async verify(options = {}) {
    return (await this.verifyAll(options))[0];
  }

  /** Verifies for the first time, which must succeed. */
  async proved() {
    const { verdict, notices } = await this.verify();
    assert.deepEqual({ verdict, notices }, { verdict: 'proved', notices: [] });
    return this;
  }
}
