// Runs the project's own compiler as the preprocessor, and turns its complaints into one message with a place.

import { isUtf8 } from 'node:buffer';
import { execFile } from 'node:child_process';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import path from 'node:path';
import { InputError } from '../ir/input-error.ts';
import { modelsPath } from './assets.ts';
import type { CompileOptions, SourceFile } from './options.ts';
import { unescapeFileName } from './syntax/tokens.ts';

/** For a file, before and after preprocessing. */
const MAX_MEGABYTES = 128;

/** The line marker at the start of a header that is not the system's. */
const HEADER_MARKER = /^# 1 "([^<].*)" 1$/gm;
/** In Shift-JIS, GBK and Big5, the second byte of a character can be that of a backslash. */
const FALSE_SPLICE = /[\x81-\xfe]\\$/;

/** Keep the C library's headers to plain calls, which have models, instead of inline tables and checking wrappers. */
const PLAIN_LIBRARY_FLAGS = ['-U_FORTIFY_SOURCE', '-D__NO_CTYPE=1', '-D__NO_INLINE__=1'];

/** Calls `use` on each file's output, one character for each byte, while other compilers are still running. */
export async function preprocessAll<T>(
  files: SourceFile[],
  options: CompileOptions,
  use: (text: string, file: SourceFile) => T,
): Promise<T[]> {
  const results: T[] = [];
  const failures = new Map<number, unknown>();
  let next = 0;
  const work = async (): Promise<void> => {
    while (next < files.length && failures.size === 0) {
      const index = next++;
      try {
        results[index] = use(await preprocess(files[index], options), files[index]);
      } catch (error) {
        failures.set(index, error);
      }
    }
  };
  await Promise.all(Array.from({ length: availableParallelism() + 1 }, work));
  if (failures.size > 0) throw failures.get(Math.min(...failures.keys()));
  return results;
}

export function compilerDirectory(file: SourceFile, options: CompileOptions): string {
  return path.resolve(options.workingDirectory, file.directory ?? '.');
}

async function preprocess(file: SourceFile, options: CompileOptions): Promise<string> {
  const isDecoded = [...options.compiler, ...(file.flags ?? [])].some((flag) => flag.startsWith('-finput-charset'));
  requireText(options.workingDirectory, file.path, isDecoded);
  const [command = 'cc', ...leading] = options.compiler;
  const settings = {
    cwd: compilerDirectory(file, options),
    encoding: 'latin1',
    maxBuffer: MAX_MEGABYTES << 20,
    env: { ...process.env, LC_ALL: 'C' },
  } as const;
  const [failure, text] = await new Promise<[InputError | null, string]>((resolve) => {
    execFile(command, [...leading, ...compilerArguments(file, options)], settings, (error, output, complaints) => {
      resolve([error && explain(error.code, Buffer.from(complaints, 'latin1').toString(), command, file), output]);
    });
  });
  // A header that is saved wrongly explains a failure better than the compiler does, and may not cause one at all.
  const headers = Array.from(text.matchAll(HEADER_MARKER), ([, name]) => unescapeFileName(name));
  for (const header of new Set(headers)) {
    if (existsSync(path.resolve(settings.cwd, header))) requireText(settings.cwd, header, isDecoded);
  }
  if (failure) throw failure;
  return text;
}

function compilerArguments(file: SourceFile, options: CompileOptions): string[] {
  const locate = (name: string): string =>
    file.directory !== undefined || name.startsWith('-') ? path.resolve(options.workingDirectory, name) : name;
  return [
    ...['-E', '-w', '-include', path.join(modelsPath(), 'target.h')],
    ...(file.flags ?? []),
    ...options.includes.flatMap((folder) => ['-I', locate(folder)]),
    ...options.defines.flatMap((definition) => ['-D', definition]),
    ...['-I', path.join(modelsPath(), 'include'), ...PLAIN_LIBRARY_FLAGS],
    ...['-x', 'c', locate(file.path)],
  ];
}

/** `isDecoded`: the compiler was told the encoding. */
function requireText(folder: string, file: string, isDecoded: boolean): void {
  const bytes = readSource(folder, file);
  if (bytes.subarray(0, 2).includes(0) || ['fffe', 'feff'].includes(bytes.toString('hex', 0, 2))) {
    throw new InputError('this file is saved as UTF-16, which C compilers do not read; save it as UTF-8', {
      file,
      line: 1,
    });
  }
  if (isDecoded || isUtf8(bytes)) return;
  const lines = bytes.toString('latin1').split(/\r\n?|\n/);
  const line = 1 + lines.findIndex((text) => FALSE_SPLICE.test(text.trimEnd().slice(-2)) && text.includes('//'));
  if (line === 0) return;
  throw new InputError(
    'this comment ends in a byte that the compiler takes for a backslash, which hides the next line; ' +
      'save the file as UTF-8, or name its encoding, as in --cc "gcc -finput-charset=cp932"',
    { file, line },
  );
}

function readSource(folder: string, file: string): Buffer {
  const absolute = path.resolve(folder, file);
  try {
    if (statSync(absolute).size <= MAX_MEGABYTES << 20) return readFileSync(absolute);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new InputError(`cannot read ${file}: ${code === 'ENOENT' ? 'there is no such file' : String(code)}`);
  }
  throw new InputError(`${file} is over the limit of ${MAX_MEGABYTES} MB`);
}

function explain(code: unknown, complaints: string, command: string, file: SourceFile): InputError {
  if (code === 'ENOENT' || code === 'EACCES') {
    return new InputError(`cannot run the C compiler \`${command}\`; install it, or name another with --cc`);
  }
  if (code === 'ERR_CHILD_PROCESS_STDIO_MAXBUFFER') {
    return new InputError(`${file.path} is over the limit of ${MAX_MEGABYTES} MB after preprocessing`);
  }
  const located = /^(.+?):(\d+):(?:\d+:)? (?:fatal )?error: (.*)$/m.exec(complaints);
  if (!located) {
    const reason = complaints.trim().split('\n')[0] || 'it gave no reason';
    return new InputError(`\`${command}\` could not preprocess ${file.path}: ${reason}`);
  }
  const [, name, line, message] = located;
  const header = /^(.+): No such file or directory|^'(.+)' file not found/.exec(message)?.slice(1).find(Boolean);
  return new InputError(header ? `cannot find the header \`${header}\`; add its folder with -I` : message, {
    file: name,
    line: Number(line),
  });
}
