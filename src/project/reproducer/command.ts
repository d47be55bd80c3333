// The shell command that compiles a reproducer with the sources, under the sanitizer for its check, and runs it.

import path from 'node:path';
import type { CompileOptions, SourceFile } from '../../c/options.ts';
import type { Check } from '../../ir/program.ts';
import { isInside, relativePath } from '../../report/paths.ts';
import type { Finding } from '../../report/outcome/outcome.ts';
import { mapFlagPaths } from '../compile-commands.ts';
import { stringLiteral } from './c-text.ts';
import { wrapped } from './stand-ins.ts';
import { targetFlags, type Survey } from './survey.ts';

const LINE_LENGTH = 108;

/** Calls stay as they are written, and what a harness leaves undeclared is let through. */
const PLAIN_BUILD = ['-g', '-O0', '-w', '-fno-builtin', '-Wno-implicit-function-declaration', '-U_FORTIFY_SOURCE'];

/** Functions that the run never calls need no definition. */
const LENIENT_LINK = ['-no-pie', '-Wl,--unresolved-symbols=ignore-all', '-lm'];

/** The sanitizers that end the run. Any other undefined behaviour is printed, and the run goes on. */
const FATAL: Partial<Record<Check, string>> = {
  bounds: 'bounds',
  pointer: 'null',
  division: 'integer-divide-by-zero,signed-integer-overflow',
  overflow: 'signed-integer-overflow,float-cast-overflow',
  shift: 'shift',
  conversion: 'float-cast-overflow',
};

export const ONLY_IN_CLANG: Partial<Record<Check, string>> = {
  conversion: 'implicit-conversion',
  'unsigned-overflow': 'unsigned-integer-overflow',
};

/** The lines of one command. A file with flags of its own is compiled in a step of its own. */
export function commandFor(file: string, finding: Finding, survey: Survey): string[] {
  const { compile } = survey;
  const local = (name: string): string => localPath(compile, name);
  const [reproducer, program] = [local(file), local(file.replace(/\.c$/, ''))];
  const flags = [...sharedFlags(finding, survey), '-include', reproducer];
  const steps: string[][] = [];
  const inputs = [...compile.stubs.map((stub) => ({ path: stub })), ...compile.files].map((source, index) => {
    const own = ownFlags(source, compile);
    const { isStatic, file: entryFile } = finding.feed.entry;
    const holdsEntry = isStatic && local(entryFile) === local(source.path);
    if (own.length === 0 && !holdsEntry && source.path.endsWith('.c')) return local(source.path);
    const wrapper = ['-iquote', '.', `-DREPROVE_ENTRY_FILE=${stringLiteral(local(source.path))}`, reproducer];
    const input = holdsEntry ? wrapper : ['-x', 'c', local(source.path)];
    steps.push([...compile.compiler, ...own, ...flags, '-c', ...input, '-o', `${program}-${index}.o`]);
    return `${program}-${index}.o`;
  });
  const link = [...inputs, reproducer, ...linkFlags(finding, compile), '-o', program];
  steps.push([...compile.compiler, ...targetFlags(compile.files[0].flags), ...flags, ...link]);
  steps.push([program.includes('/') ? program : `./${program}`]);
  return steps.flatMap((words, index) => fold([...words.map(quoted), ...(index < steps.length - 1 ? ['&&'] : [])]));
}

function sharedFlags({ check }: Finding, { compile, isClang }: Survey): string[] {
  const fatal = [FATAL[check], isClang && ONLY_IN_CLANG[check]].filter(Boolean).join();
  return [
    ...PLAIN_BUILD,
    '-fsanitize=address,undefined',
    ...(fatal ? [`-fsanitize=${fatal}`, `-fno-sanitize-recover=${fatal}`] : []),
    ...(compile.checks.includes('overflow') ? [] : ['-fwrapv']),
    ...compile.includes.flatMap((folder) => ['-I', folder]),
    ...compile.defines.map((definition) => `-D${definition}`),
    '-UNDEBUG',
  ];
}

function ownFlags({ flags = [], directory = '.' }: SourceFile, compile: CompileOptions): string[] {
  return mapFlagPaths(flags, (name) => localPath(compile, path.resolve(compile.workingDirectory, directory, name)));
}

/** The stubs come first, and of two definitions the linker takes the first. */
function linkFlags({ feed }: Finding, { stubs }: CompileOptions): string[] {
  return [
    ...wrapped(feed).map((name) => `-Wl,--wrap=${name}`),
    ...(stubs.length > 0 ? ['-Wl,--allow-multiple-definition'] : []),
    ...LENIENT_LINK,
  ];
}

function localPath({ workingDirectory }: CompileOptions, file: string): string {
  const relative = relativePath(workingDirectory, file) || '.';
  if (!isInside(relative)) return path.resolve(workingDirectory, file);
  return /^[-@]/.test(relative) ? `./${relative}` : relative;
}

function quoted(word: string): string {
  return /^[\w+,./:=@%-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

function fold([first, ...words]: string[]): string[] {
  const lines = [first];
  for (const word of words) {
    if (lines[lines.length - 1].length + word.length < LINE_LENGTH) lines[lines.length - 1] += ` ${word}`;
    else lines.push(`  ${word}`);
  }
  return lines.map((line, index) => (index < lines.length - 1 ? `${line} \\` : line));
}
