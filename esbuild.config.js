// Builds dist/, or the folder given as an argument. The result needs no install, and depends only on the sources and
// the lock file: neither on the time nor on where the checkout lies.

import fs from 'node:fs';
import { isBuiltin } from 'node:module';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import ts from 'typescript';

const root = path.dirname(fileURLToPath(import.meta.url));
const output = path.resolve(process.argv[2] ?? path.join(root, 'dist'));

const MODULES = {
  index: 'src/action/main.ts',
  'cache-client': 'src/action/cache-client.ts',
  api: 'src/index.ts',
};

/** These start on every run, and Node starts CommonJS sooner. */
const SCRIPTS = { command: 'src/cli/main.ts', worker: 'src/runtime/worker.ts', 'code-cache': 'src/cli/code-cache.ts' };

/** Packages that few runs need. Each is a file of its own, which the command loads when it comes to it. */
const SELDOM_USED = ['yaml', 'simple-git'];

/** Each starts one of the scripts through the code cache. */
const LAUNCHERS = {
  'cli.js': `#!/usr/bin/env node
const require = process.getBuiltinModule('node:module').createRequire(import.meta.url);
require('./code-cache.cjs').runBundle(require.resolve('./command.cjs'));
`,
  'thread.cjs': `require('./code-cache.cjs').runBundle(require.resolve('./worker.cjs'));\n`,
};

/** Loaded at run time, from beside the bundles. Z3 starts its threads from its own file, so it cannot be bundled. */
const ASSETS = {
  'z3-built.cjs': 'node_modules/z3-solver/build/z3-built.js',
  'z3-built.wasm': 'node_modules/z3-solver/build/z3-built.wasm',
  'tree-sitter-c.wasm': 'node_modules/tree-sitter-c/tree-sitter-c.wasm',
  'web-tree-sitter.wasm': 'node_modules/web-tree-sitter/web-tree-sitter.wasm',
  models: 'src/c/models',
};

function write(name, text) {
  fs.mkdirSync(path.dirname(path.join(output, name)), { recursive: true });
  fs.writeFileSync(path.join(output, name), text);
}

const AS_MODULE = {
  format: 'esm',
  // Bundled CommonJS packages call `require` for Node's own modules.
  banner: { js: "const require = process.getBuiltinModule('node:module').createRequire(import.meta.url);" },
};

const AS_SCRIPT = {
  format: 'cjs',
  outExtension: { '.js': '.cjs' },
  define: { 'import.meta.url': 'bundleUrl', 'import.meta.resolve': 'usedOnlyFromSource' },
  banner: { js: "'use strict';\nconst bundleUrl = require('node:url').pathToFileURL(__filename).href;" },
};

const seldomUsedApart = {
  name: 'seldom-used-apart',
  setup(builder) {
    const filter = new RegExp(`^(${SELDOM_USED.join('|')})$`);
    builder.onResolve({ filter }, ({ path: name }) => ({ path: `./${name}.cjs`, external: true }));
  },
};

/** A script from the code cache cannot `import()`, as tree-sitter does with Node's own modules. */
const builtinsByRequire = {
  name: 'builtins-by-require',
  setup(builder) {
    builder.onResolve({ filter: /^[\w:/]+$/ }, ({ path: name, kind }) =>
      kind === 'dynamic-import' && isBuiltin(name) ? { path: name, namespace: 'builtin' } : undefined,
    );
    builder.onLoad({ filter: /./, namespace: 'builtin' }, ({ path: name }) => ({
      contents: `module.exports = process.getBuiltinModule('${name}');`,
    }));
  },
};

/** Zod's export `z` drags in the whole package, with all its translations. A namespace lets the unused parts go. */
const leanZod = {
  name: 'lean-zod',
  setup(builder) {
    builder.onLoad({ filter: /\.ts$/ }, ({ path: file }) => ({
      contents: fs.readFileSync(file, 'utf8').replace(/^import \{ z \}(?= from 'zod)/m, 'import * as z'),
      loader: 'ts',
    }));
  },
};

/** Resolves to the source files that left code in a bundle. */
async function bundle(entryPoints, settings) {
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints,
    outdir: output,
    bundle: true,
    platform: 'node',
    target: 'node20',
    preserveSymlinks: true,
    legalComments: 'none',
    logLevel: 'warning',
    metafile: true,
    ...settings,
    plugins: [leanZod, ...(settings.plugins ?? [])],
  });
  const inputs = Object.values(metafile.outputs).flatMap((file) => Object.entries(file.inputs));
  return inputs.filter(([, { bytesInOutput }]) => bytesInOutput > 0).map(([file]) => file);
}

async function bundleAll() {
  const bundles = await Promise.all([
    bundle(MODULES, AS_MODULE),
    bundle(SCRIPTS, { ...AS_SCRIPT, plugins: [seldomUsedApart, builtinsByRequire] }),
    bundle(Object.fromEntries(SELDOM_USED.map((name) => [name, name])), AS_SCRIPT),
  ]);
  for (const [name, text] of Object.entries(LAUNCHERS)) write(name, text);
  fs.chmodSync(path.join(output, 'cli.js'), 0o755);
  return bundles.flat();
}

function copyAssets() {
  for (const [name, source] of Object.entries(ASSETS)) {
    fs.rmSync(path.join(output, name), { recursive: true, force: true });
    fs.cpSync(path.join(root, source), path.join(output, name), { recursive: true });
  }
}

/** Declares the API's module, and each module that a declaration refers to. */
function writeTypes() {
  const { config } = ts.readConfigFile(path.join(root, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, root);
  const modules = new Set([path.join(root, MODULES.api)]);
  const emitting = {
    noEmit: false,
    noCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
    newLine: ts.NewLineKind.LineFeed,
  };
  const program = ts.createProgram([...modules], { ...options, ...emitting });
  for (const module of modules) {
    program.emit(program.getSourceFile(module), (_, text) => {
      const declarations = text.replace(/(?<=(?:from |import\()['"])(\..*?)\.ts(?=['"])/g, (file, stem) => {
        modules.add(path.resolve(path.dirname(module), file));
        return `${stem}.js`;
      });
      write(path.join('types', path.relative(path.join(root, 'src'), module)).replace(/ts$/, 'd.ts'), declarations);
    });
  }
  write('api.d.ts', "export * from './types/index.js';\n");
}

function writeLicences(files) {
  const packages = new Set(files.flatMap((file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []));
  const sections = new Set([...packages].map((folder) => licenceOf(path.join(root, folder))));
  write('licenses.txt', [...sections].sort().join(`\n${'-'.repeat(79)}\n\n`));
}

function licenceOf(folder) {
  const { name, version, license } = JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8'));
  const texts = fs
    .readdirSync(folder)
    .filter((file) => /^(licen[cs]e|notice|copying)/i.test(file))
    .sort()
    .map((file) => fs.readFileSync(path.join(folder, file), 'utf8').replaceAll('\r\n', '\n').trim());
  return `${name} ${version} (${license})\n\n${texts.join('\n\n') || 'The package ships no licence file.'}\n`;
}

if (process.argv[2] === undefined) fs.rmSync(output, { recursive: true, force: true });
write('package.json', '{ "type": "module" }\n');
const bundled = await bundleAll();
copyAssets();
writeTypes();
writeLicences([...bundled, ...Object.values(ASSETS)]);
