// Finds the files that the front end reads at run time: beside the bundle if there is one, else in `node_modules`.

import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';

function beside(name: string): string {
  return fileURLToPath(new URL(name, import.meta.url));
}

function fromPackage(packageName: string, file: string): string {
  const copy = beside(file);
  return existsSync(copy) ? copy : createRequire(import.meta.url).resolve(`${packageName}/${file}`);
}

export const grammarPath = (): string => fromPackage('tree-sitter-c', 'tree-sitter-c.wasm');
export const parserRuntimePath = (): string => fromPackage('web-tree-sitter', 'web-tree-sitter.wasm');
export const modelsPath = (): string => beside('models');
