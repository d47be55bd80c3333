// The paths that `exclude` leaves out. `*` and `?` stay within one name, `**` spans folders, and a pattern that matches
// a folder matches all that it holds.

import path from 'node:path';
import type { CompileOptions } from '../options.ts';

export type Exclusion = (file: string) => boolean;

const WILDCARDS: Record<string, string> = { '**/': '(?:[^/]+/)*', '**': '.*', '*': '[^/]*', '?': '[^/]' };

/** Patterns and files are absolute or relative to the working directory. No wildcard leads out of that. */
export function exclusionOf(options: Pick<CompileOptions, 'workingDirectory' | 'excludes'>): Exclusion {
  const { workingDirectory, excludes = [] } = options;
  if (excludes.length === 0) return () => false;
  const relative = (file: string): string =>
    path.relative(workingDirectory, path.resolve(workingDirectory, file)).split(path.sep).join('/');
  const patterns = excludes.map((pattern) => expressionFor(relative(pattern) || '**'));
  return (file) => {
    const name = relative(file);
    return patterns.some((pattern) => pattern.test(name));
  };
}

function expressionFor(pattern: string): RegExp {
  const source = pattern.replace(/\*\*\/?|[*?.+^${}()|[\]\\]/g, (special) => WILDCARDS[special] ?? `\\${special}`);
  return new RegExp(`^${pattern.startsWith('../') ? '' : '(?!\\.\\./)'}${source}(/|$)`, 's');
}
