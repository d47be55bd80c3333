// Builds dist/, or the folder given as an argument. The result needs no install, and depends only on the sources and
// the lock file: neither on the time nor on where the checkout lies.

import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import ts from 'typescript';

const root = path.dirname(fileURLToPath(import.meta.url));
const output = path.resolve(process.argv[2] ?? path.join(root, 'dist'));

const ENTRY_POINTS = {
  index: 'src/action/main.ts',
  'cache-client': 'src/action/cache-client.ts',
  cli: 'src/cli/main.ts',
  api: 'src/index.ts',
  worker: 'src/verify/worker.ts',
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

/** Resolves to the source files that left code in a bundle. */
async function bundle() {
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints: ENTRY_POINTS,
    outdir: output,
    bundle: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    preserveSymlinks: true,
    legalComments: 'none',
    logLevel: 'warning',
    metafile: true,
    // Bundled CommonJS packages call `require` for Node's own modules.
    banner: { js: "const require = process.getBuiltinModule('node:module').createRequire(import.meta.url);" },
  });
  const inputs = Object.values(metafile.outputs).flatMap((file) => Object.entries(file.inputs));
  return inputs.filter(([, { bytesInOutput }]) => bytesInOutput > 0).map(([file]) => file);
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
  const modules = new Set([path.join(root, ENTRY_POINTS.api)]);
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
const bundled = await bundle();
copyAssets();
writeTypes();
writeLicences([...bundled, ...Object.values(ASSETS)]);
