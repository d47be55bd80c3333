// The files of a project that bear on the guess, and what their paths say about them.

import fs from 'node:fs';
import path from 'node:path';
import { orNothing } from '../../ir/or-nothing.ts';
import { isPassedOver, isSource, itemsIn } from '../sources.ts';

/** Paths are relative to the working directory, with forward slashes. */
export interface Tree {
  root: string;
  sources: string[];
  headers: string[];
  /** Such as `config.h.in`. */
  templates: string[];
  /** The shallowest first. */
  databases: string[];
  /** Checkouts of their own, and CMake's build folders. */
  foreign: string[];
}

export type Role = 'test' | 'example' | 'benchmark' | 'vendored';

/** A working directory such as `/` is no project, and is not searched to its end. */
const MOST_FOLDERS = 20_000;

const named = (names: string): RegExp => new RegExp(`(^|[-_.])(${names})\\d*($|[-_.])`, 'i');
const ROLES: [Role, RegExp][] = [
  ['test', named('\\w*(?<!la|at|con|pro|shor|fas|grea)tests?|testing|testsuite|smoke|mocks?|fakes?')],
  ['example', named('examples?|demos?')],
  ['benchmark', named('bench|benches|benchmarks?')],
];
const EXAMPLE_FOLDER = /^(samples|docs?|tutorials?)$/i;
const VENDORED_FOLDER =
  /^(vendor(s|ed)?|(third|3rd)[-_]?party|extern(als?)?|_?deps|subprojects|_?build(dir|[-_].*)?|cmake-build-.*)$/i;
const OTHER_PLATFORM = named('win|windows|msvc|darwin|macos|osx|ios|android|\\w*bsd|solaris|wasm|avr|stubs?');

export function readTree(root: string): Tree {
  const tree: Tree = { root, sources: [], headers: [], templates: [], databases: [], foreign: [] };
  const folders = ['.'];
  for (const folder of folders) {
    for (const item of orNothing(() => itemsIn(path.join(root, folder))) ?? []) {
      const file = path.posix.join(folder, item.name);
      if (folder !== '.' && ['.git', 'CMakeCache.txt'].includes(item.name)) tree.foreign.push(folder);
      if (isPassedOver(item.name)) continue;
      if (!item.isDirectory()) listFor(tree, item.name)?.push(file);
      else if (folders.length < MOST_FOLDERS) folders.push(file);
    }
  }
  return tree;
}

function listFor(tree: Tree, name: string): string[] | undefined {
  if (isSource(name)) return tree.sources;
  if (/\.(h|inl|inc|def)$/.test(name)) return tree.headers;
  if (/\.h\.(in|cmake(\.?in)?|meson|template|example)$/.test(name)) return tree.templates;
  return name === 'compile_commands.json' ? tree.databases : undefined;
}

/** Nothing for the project's own code. The outermost name that says anything decides. */
export function roleOf(tree: Tree, file: string): Role | undefined {
  for (const folder of foldersAbove(file)) {
    const name = path.posix.basename(folder);
    const role = isVendoredFolder(tree, folder) ? 'vendored' : EXAMPLE_FOLDER.test(name) ? 'example' : roleOfName(name);
    if (role) return role;
  }
  return undefined;
}

/** A file's own name is weaker evidence than a folder's: `self_test.c` may well be part of the product. */
export function roleOfName(name: string): Role | undefined {
  return ROLES.find(([, pattern]) => pattern.test(name))?.[0];
}

export function vendoredFolderOf(tree: Tree, file: string): string | undefined {
  return foldersAbove(file).find((folder) => isVendoredFolder(tree, folder));
}

function isVendoredFolder({ foreign }: Tree, folder: string): boolean {
  return VENDORED_FOLDER.test(path.posix.basename(folder)) || foreign.includes(folder);
}

export function isForOtherPlatform(file: string): boolean {
  return file.split('/').some((name) => OTHER_PLATFORM.test(name));
}

/** The outermost first. */
function foldersAbove(file: string): string[] {
  const names = file.split('/').slice(0, -1);
  return names.map((_, index) => names.slice(0, index + 1).join('/'));
}

export function isUnder(folder: string, file: string): boolean {
  return folder === '.' || file.startsWith(`${folder}/`);
}

/** How many folders the two paths begin with in common. */
export function closeness(a: string, b: string): number {
  return foldersAbove(a).filter((folder) => isUnder(folder, b)).length;
}

/** Empty if it cannot be read, which the compiler will say better. */
export function textOf({ root }: Tree, file: string): string {
  const absolute = path.resolve(root, file);
  return orNothing(() => (fs.statSync(absolute).isFile() ? fs.readFileSync(absolute, 'latin1') : '')) ?? '';
}
