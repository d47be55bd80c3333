// A preprocessed file is taken from the source cache only if the compiler would give the same text.

import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { Preprocessor, textIn } from '../../src/c/sources/preprocessor.ts';
import { BlobStore } from '../../src/store/blob-store.ts';
import { folderWith, write } from '../project/sandbox.ts';

/** Files that were written a moment ago are not believed to be at rest. */
const rest = () => sleep(40);
const locate = (program) => execFileSync('sh', ['-c', `command -v ${program} || :`], { encoding: 'utf8' }).trim();

class Checkout {
  cache = folderWith();

  constructor(files, options = {}) {
    this.folder = folderWith(files);
    this.options = { workingDirectory: this.folder, compiler: ['cc'], includes: [], defines: [], ...options };
  }

  /** `meanwhile` runs after the compiler and before its output is stored. */
  async read({ meanwhile, build = 'one', trusts = true, ...options } = {}) {
    await rest();
    const preprocessor = new Preprocessor({
      blobs: new BlobStore(this.cache),
      trusts,
      shares: true,
      build: () => build,
    });
    const arriving = preprocessor.textOf({ path: 'src/a.c' }, { ...this.options, ...options });
    const compiled = preprocessor.running > 0;
    const text = textIn(await arriving);
    meanwhile?.();
    preprocessor.store();
    return { compiled, text };
  }

  async shelved() {
    const [first, second] = [await this.read(), await this.read()];
    assert.deepEqual([first.compiled, second.compiled, second.text], [true, false, first.text]);
    return this;
  }
}

const CHANGES = {
  'the file': [{ 'src/a.c': 'before' }, { 'src/a.c': 'after' }],
  'a header of a header': [
    { 'src/a.c': '#include <a.h>', 'late/a.h': '#include <b.h>', 'late/b.h': 'before' },
    { 'late/b.h': 'after' },
  ],
  'a header that only defines': [
    { 'src/a.c': '#include "a.h"\nX', 'src/a.h': '#define X before' },
    { 'src/a.h': '#define X after' },
  ],
  'a header earlier on the path': [
    { 'src/a.c': '#include <a.h>', 'early/other.h': '', 'late/a.h': 'before' },
    { 'early/a.h': 'after' },
  ],
  'a header in a folder that was not there': [
    { 'src/a.c': '#include <sub/a.h>', 'late/sub/a.h': 'before' },
    { 'early/sub/a.h': 'after' },
  ],
  'a header in a folder that was a file': [
    { 'src/a.c': '#include <a.h>', early: '', 'late/a.h': 'before' },
    { early: null, 'early/a.h': 'after' },
  ],
  'a header beside the one that names it': [
    { 'src/a.c': '#include <sub/a.h>', 'late/sub/a.h': '#include "b.h"', 'late/b.h': 'before' },
    { 'late/sub/b.h': 'after' },
  ],
  'a header that hides one of the system': [{ 'src/a.c': '#include <stddef.h>' }, { 'late/stddef.h': 'after' }],
  'a header whose name a macro makes': [
    { 'src/a.c': '#define H(x) <x.h>\n#include H(a)', 'late/a.h': 'before' },
    { 'early/a.h': 'after' },
  ],
  'a header that hides one that its guard had skipped': [
    { 'src/a.c': '#include "../late/a.h"\n#include <a.h>', 'late/a.h': '#pragma once\nbefore' },
    { 'early/a.h': 'after' },
  ],
  'a header that is removed': [
    { 'src/a.c': '#include <a.h>', 'early/a.h': 'before', 'late/a.h': 'after' },
    { 'early/a.h': null },
  ],
  'a header for #include_next': [
    { 'src/a.c': '#include <stddef.h>', 'early/stddef.h': '#include_next <stddef.h>' },
    { 'late/stddef.h': 'after' },
  ],
  'a header that __has_include missed': [
    { 'src/a.c': '#if defined(__has_include) && __has_include(<x/y.h>)\nafter\n#endif // __has_include' },
    { 'late/x/y.h': '' },
  ],
  'a header that __has_include found': [
    { 'src/a.c': '#if !__has_include("y.h")\nafter\n#endif', 'src/y.h': '' },
    { 'src/y.h': null },
  ],
};

for (const compiler of ['cc', 'clang']) {
  test(`${compiler} runs again after a change to`, { concurrency: 4, skip: !locate(compiler) }, async (t) => {
    const check = async ([files, change]) => {
      const checkout = await new Checkout(files, { compiler: [compiler], includes: ['early', 'late'] }).shelved();
      write(checkout.folder, change);
      assert.match((await checkout.read()).text, /\bafter\b/);
    };
    await Promise.all(Object.entries(CHANGES).map(([name, steps]) => t.test(name, () => check(steps))));
  });
}

test('a file is known by its content, not by its size and date', async () => {
  const checkout = new Checkout({ 'src/a.c': 'one' });
  const file = path.join(checkout.folder, 'src/a.c');
  fs.utimesSync(file, 1, 1);
  await checkout.shelved();
  fs.utimesSync(file, 2, 2);
  assert.equal((await checkout.read()).compiled, false);
  fs.writeFileSync(file, 'two');
  fs.utimesSync(file, 1, 1);
  assert.match((await checkout.read()).text, /two/);
});

test('a link that leads elsewhere is followed', async () => {
  const checkout = new Checkout({ 'src/a.c': '#include <a.h>', 'one/a.h': 'before', 'two/a.h': 'after' });
  const link = path.join(checkout.folder, 'link');
  checkout.options.includes = ['link'];
  fs.symlinkSync('one', link);
  await checkout.shelved();
  fs.rmSync(link);
  fs.symlinkSync('two', link);
  assert.match((await checkout.read()).text, /after/);
});

test('flags, the folder, the environment and the build all count', async (t) => {
  const checkout = await new Checkout({ 'src/a.c': '#include <stddef.h>\nX', 'more/stddef.h': 'hidden' }).shelved();
  assert.match((await checkout.read({ defines: ['X=after'] })).text, /after/);
  assert.match((await checkout.read({ workingDirectory: folderWith({ 'src/a.c': 'after' }) })).text, /after/);
  assert.equal((await checkout.read({ trusts: false })).compiled, true);
  for (const name of ['CPATH', 'C_INCLUDE_PATH']) {
    t.after(() => delete process.env[name]);
    process.env[name] = 'more';
    assert.match((await checkout.read()).text, /hidden/);
    delete process.env[name];
  }
  assert.equal((await checkout.read()).compiled, false);
  assert.equal((await checkout.read({ build: 'two' })).compiled, true);
});

test('another compiler under the same name is run', { skip: !locate('clang') || !locate('gcc') }, async () => {
  const checkout = new Checkout({ 'src/a.c': '#ifdef __clang__\nafter\n#endif' }, { compiler: ['./cc'] });
  const link = path.join(checkout.folder, 'cc');
  fs.symlinkSync(locate('gcc'), link);
  await checkout.shelved();
  fs.rmSync(link);
  fs.symlinkSync(locate('clang'), link);
  assert.match((await checkout.read()).text, /after/);
});

const NEVER_KEPT = {
  'the time': [{ 'src/a.c': '#define JOIN(a, b) a##b\nJOIN(__TI, ME__)' }],
  'the date': [{ 'src/a.c': '__DATE__' }],
  "the file's date": [{ 'src/a.c': '__TIMESTAMP__' }],
  'an inquiry through a macro': [{ 'src/a.c': '#define HAS(x) __has_include(x)\n#if HAS(<y.h>)\n#endif' }],
  'an inquiry about a macro': [{ 'src/a.c': '#define Y <y.h>\n#if __has_include(Y)\n#endif' }],
  'a file of flags': [{ 'src/a.c': '', flags: '-DX' }, { compiler: ['cc', '@flags'] }],
  'a file of macros': [{ 'src/a.c': '', 'm.h': '' }, { compiler: ['cc', '-imacros', 'm.h'] }],
  'a wrapper': [{ 'src/a.c': '' }, { compiler: ['env', 'cc'] }],
  'a script': [{ 'src/a.c': '', gcc: '#!/bin/sh\nexec cc "$@"' }, { compiler: ['./gcc'] }],
};

test('the compiler runs every time for', { concurrency: 4 }, async (t) => {
  const check = async ([files, options]) => {
    const checkout = new Checkout(files, options);
    if (files.gcc) fs.chmodSync(path.join(checkout.folder, 'gcc'), 0o755);
    await checkout.read();
    assert.equal((await checkout.read()).compiled, true);
  };
  await Promise.all(Object.entries(NEVER_KEPT).map(([name, setting]) => t.test(name, () => check(setting))));
});

test('what changes while the compiler runs is not vouched for', { concurrency: 4 }, async (t) => {
  const check = async ([files, change]) => {
    const checkout = new Checkout(files, { includes: ['early', 'late'] });
    await checkout.read({ meanwhile: () => write(checkout.folder, change) });
    assert.match((await checkout.read()).text, /\bafter\b/);
  };
  await Promise.all(Object.entries(CHANGES).map(([name, steps]) => t.test(name, () => check(steps))));
});

test('a folder that is swapped while the compiler runs is not vouched for', async () => {
  const checkout = new Checkout({ 'src/a.c': 'before', 'next/a.c': 'after' });
  const move = (from, to) => fs.renameSync(path.join(checkout.folder, from), path.join(checkout.folder, to));
  await checkout.read({ meanwhile: () => [move('src', 'old'), move('next', 'src')] });
  assert.match((await checkout.read()).text, /after/);
});

test('a damaged file in the source cache is made again', async () => {
  const checkout = await new Checkout({ 'src/a.c': 'int a;' }).shelved();
  const folder = path.join(checkout.cache, 'source-cache');
  const file = path.join(folder, fs.readdirSync(folder)[0]);
  for (const damage of [(bytes) => bytes.subarray(0, -1), (bytes) => bytes.fill(0, 200, 210), () => '']) {
    fs.writeFileSync(file, damage(fs.readFileSync(file)));
    await checkout.shelved();
  }
});

test('pruning removes the oldest of what the run did not use', () => {
  const cache = folderWith({ 'source-cache/notes.txt': 'not ours' });
  const folder = path.join(cache, 'source-cache');
  const put = (blobs, key) => blobs.write(key, key, Buffer.alloc(1000));
  for (const key of ['used', 'old']) put(new BlobStore(cache), key);
  for (const name of fs.readdirSync(folder)) fs.utimesSync(path.join(folder, name), 1, 1);
  put(new BlobStore(cache), 'recent');
  const blobs = new BlobStore(cache);
  blobs.read('used');
  put(blobs, 'new');
  blobs.prune(3500);
  const left = ['used', 'old', 'recent', 'new'].filter((key) => blobs.read(key));
  assert.deepEqual([left, fs.readdirSync(folder).length], [['used', 'recent', 'new'], 4]);
});
