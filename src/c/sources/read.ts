// Reads a preprocessed file as far as every program needs it: its tokens, its target and its outline.

import path from 'node:path';
import type { Procedure } from '../../ir/program.ts';
import type { CompileOptions } from '../options.ts';
import { compilerDirectory } from '../preprocess.ts';
import { C23_SPELLINGS } from '../syntax/keywords.ts';
import { Outline } from '../syntax/outline.ts';
import { Tokens } from '../syntax/tokens.ts';
import type { Vocabulary } from '../syntax/vocabulary.ts';
import { readTargetFacts, Target } from '../types/target.ts';
import type { UnitFile } from './files.ts';

export interface UnitSource {
  path: string;
  origin: Procedure['source']['origin'];
  tokens: Tokens;
  outline: Outline;
  target: Target;
}

export function readUnit(text: string, file: UnitFile, options: CompileOptions, vocabulary: Vocabulary): UnitSource {
  const locate = (name: string): string => reportedPath(path.resolve(compilerDirectory(file, options), name), options);
  const own = reportedPath(path.resolve(options.workingDirectory, file.path), options);
  const tokens = new Tokens(text, own, locate, vocabulary);
  const { facts, end } = readTargetFacts(tokens.texts);
  const target = new Target(facts, [...options.compiler, ...(file.flags ?? [])]);
  if (target.isC23) tokens.respell(C23_SPELLINGS);
  return { path: own, origin: file.origin, tokens, outline: new Outline(tokens, end, target.predeclared), target };
}

/** Relative to the working directory for files inside it, so that symbols do not depend on where a checkout lies. */
function reportedPath(absolute: string, { workingDirectory }: CompileOptions): string {
  const relative = path.relative(workingDirectory, absolute);
  const isOutside = relative.split(path.sep)[0] === '..' || path.isAbsolute(relative);
  return (isOutside ? absolute : relative).replaceAll(path.sep, '/');
}
