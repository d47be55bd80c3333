// Builds dist/, or the folder given as an argument. The result needs no install, and depends only on the sources and
// the lock file: neither on the time nor on where the checkout lies.

import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const root = path.dirname(fileURLToPath(import.meta.url));
const output = path.resolve(process.argv[2] ?? path.join(root, 'dist'));

/** Loaded at run time, from beside the bundles. Z3 starts its threads from its own file, so it cannot be bundled. */
const ASSETS = {
  'z3-built.cjs': 'node_modules/z3-solver/build/z3-built.js',
  'z3-built.wasm': 'node_modules/z3-solver/build/z3-built.wasm',
  'tree-sitter-c.wasm': 'node_modules/tree-sitter-c/tree-sitter-c.wasm',
  'web-tree-sitter.wasm': 'node_modules/web-tree-sitter/web-tree-sitter.wasm',
  models: 'src/c/models',
};

const ENTRY_POINTS = {
  cli: 'src/cli/main.ts',
  api: 'src/index.ts',
  worker: 'src/verify/worker.ts',
};

const exists = (file) => fs.existsSync(path.join(root, file));

fs.mkdirSync(output, { recursive: true });
await build({
  absWorkingDir: root,
  entryPoints: Object.fromEntries(Object.entries(ENTRY_POINTS).filter(([, file]) => exists(file))),
  outdir: output,
  bundle: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  preserveSymlinks: true,
  legalComments: 'none',
  logLevel: 'warning',
  // Bundled CommonJS packages call `require` for Node's own modules.
  banner: { js: "const require = process.getBuiltinModule('node:module').createRequire(import.meta.url);" },
});
fs.writeFileSync(path.join(output, 'package.json'), '{ "type": "module" }\n');
for (const [name, source] of Object.entries(ASSETS)) {
  if (exists(source)) fs.cpSync(path.join(root, source), path.join(output, name), { recursive: true });
}
