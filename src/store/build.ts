// Tells this build of Reprove from every other: by its verifier and its models, or run from source, by all of that.

import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { modelsPath } from '../c/assets.ts';
import { digest, digestOfFile } from '../ir/digest.ts';

let build: string | undefined;

export function thisBuild(): string {
  return (build ??= digest(parts().map(digestOfTree).join()));
}

function parts(): string[] {
  const beside = (name: string): string => fileURLToPath(new URL(name, import.meta.url));
  return import.meta.url.endsWith('.ts') ? [beside('..')] : [beside('worker.cjs'), modelsPath()];
}

function digestOfTree(file: string): string {
  if (!fs.statSync(file).isDirectory()) return digestOfFile(file);
  const names = fs.readdirSync(file).sort();
  return digest(names.map((name) => `${name} ${digestOfTree(path.join(file, name))}`).join());
}
