// Reprove's C library: the files in `models/`, read as one unit. They use no preprocessor, so no compiler is run.

import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { modelsPath } from '../assets.ts';
import type { UnitSource } from '../sources/read.ts';
import { Outline } from '../syntax/outline.ts';
import { Tokens } from '../syntax/tokens.ts';
import type { Target } from '../types/target.ts';

export const LIBRARY = '<library>';
const PRELUDE = 'prelude.h';

let tokens: Tokens | undefined;

export function loadLibrary(target: Target): UnitSource {
  tokens ??= readModels();
  return { path: LIBRARY, origin: 'model', tokens, outline: new Outline(tokens, 0, target.predeclared), target };
}

function readModels(): Tokens {
  const folder = modelsPath();
  const sources = readdirSync(folder).filter((name) => name.endsWith('.c'));
  const names = [PRELUDE, ...sources.sort()];
  const text = names.map((name) => `# 1 "${LIBRARY}/${name}"\n${readFileSync(path.join(folder, name), 'latin1')}\n`);
  return new Tokens(text.join(''), LIBRARY);
}
