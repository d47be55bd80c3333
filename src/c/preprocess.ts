// Runs the project's own compiler as the preprocessor, and turns its complaints into one message with a place.

import { isUtf8 } from 'node:buffer';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import path from 'node:path';
import { InputError } from '../ir/input-error.ts';
import { modelsPath } from './assets.ts';
import type { CompileOptions, SourceFile } from './options.ts';
import { unescapeFileName } from './syntax/encoding.ts';
import { type Remark, remarksIn, withRemarks } from './syntax/remarks.ts';

/** For a file, before and after preprocessing. */
const MAX_MEGABYTES = 128;

/** The line marker at the start of a header that is not the system's. */
const HEADER_MARKER = /\n# 1 "([^<].*)" 1(?=\r?\n)/g;
/** In Shift-JIS, GBK and Big5, the second byte of a character can be that of a backslash. */
const FALSE_SPLICE = /[\x81-\xfe]\\$/;

/** Keep the C library's headers to plain calls, which have models, instead of inline tables and checking wrappers. */
const PLAIN_LIBRARY_FLAGS = ['-U_FORTIFY_SOURCE', '-D__NO_CTYPE=1', '-D__NO_INLINE__=1'];

/** Calls `use` on each file's output, one character for each byte, while other compilers are still running. */
export async function preprocessAll<File extends SourceFile, T>(
  files: File[],
  options: CompileOptions,
  use: (text: string, file: File) => T,
): Promise<T[]> {
  const results: T[] = [];
  const failures = new Map<number, unknown>();
  const readable = new Map<string, Remark[]>();
  let next = 0;
  const work = async (): Promise<void> => {
    while (next < files.length && failures.size === 0) {
      const index = next++;
      try {
        results[index] = use((await preprocess(files[index], options, { readable })).text, files[index]);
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

/** One run of the preprocessor. */
export interface Command {
  program: string;
  args: string[];
  directory: string;
}

export interface Output {
  /** One character for each byte. */
  text: string;
  /** What the compiler wrote to standard error. */
  remarks: string;
}

export function commandFor(file: SourceFile, options: CompileOptions): Command {
  const [program = 'cc', ...leading] = options.compiler;
  const args = [...leading, ...compilerArguments(file, options)];
  return { program, args, directory: compilerDirectory(file, options) };
}

export interface Extras {
  flags?: string[];
  signal?: AbortSignal;
  /** The headers that are known to be saved properly, with their remarks. It grows. */
  readable?: Map<string, Remark[]>;
}

export async function preprocess(file: SourceFile, options: CompileOptions, extras: Extras = {}): Promise<Output> {
  const { flags = [], signal, readable = new Map<string, Remark[]>() } = extras;
  const { program, args, directory } = commandFor(file, options);
  const isDecoded = args.some((flag) => flag.startsWith('-finput-charset'));
  const comments = remarksIn(readText(options.workingDirectory, file.path, isDecoded), args.at(-1)!);
  const settings = {
    cwd: directory,
    encoding: 'latin1',
    maxBuffer: MAX_MEGABYTES << 20,
    env: { ...process.env, LC_ALL: 'C' },
    signal,
  } as const;
  const { execFile } = process.getBuiltinModule('node:child_process');
  const [failure, output] = await new Promise<[InputError | null, Output]>((resolve) => {
    execFile(program, [...args, ...flags], settings, (error, text, complaints) => {
      const remarks = Buffer.from(complaints, 'latin1').toString();
      resolve([error && explain(error.code, remarks, program, file), { text, remarks }]);
    });
  });
  // A header that is saved wrongly explains a failure better than the compiler does, and may not cause one at all.
  for (const header of headersIn(output.text)) {
    const key = `${directory}\n${header}`;
    const found = readable.get(key) ?? remarksOfHeader(directory, header, isDecoded);
    if (!isDecoded) readable.set(key, found);
    comments.push(...found);
  }
  if (failure) throw failure;
  return { ...output, text: withRemarks(output.text, comments) };
}

/** Those that are not the system's, as the compiler names them. */
export function headersIn(text: string): string[] {
  return [...new Set(Array.from(text.matchAll(HEADER_MARKER), (marker) => marker[1]))].map(unescapeFileName);
}

function remarksOfHeader(directory: string, header: string, isDecoded: boolean): Remark[] {
  return existsSync(path.resolve(directory, header)) ? remarksIn(readText(directory, header, isDecoded), header) : [];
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
function readText(folder: string, file: string, isDecoded: boolean): Buffer {
  const bytes = readSource(folder, file);
  if (bytes.subarray(0, 2).includes(0) || ['fffe', 'feff'].includes(bytes.toString('hex', 0, 2))) {
    const message = 'this file is saved as UTF-16, which C compilers do not read; save it as UTF-8';
    throw new InputError(message, { file, line: 1 });
  }
  if (isDecoded || isUtf8(bytes)) return bytes;
  const lines = bytes.toString('latin1').split(/\r\n?|\n/);
  const line = 1 + lines.findIndex((text) => FALSE_SPLICE.test(text.trimEnd().slice(-2)) && text.includes('//'));
  if (line === 0) return bytes;
  throw new InputError(
    'this comment ends in a byte that the compiler takes for a backslash, which hides the next line; ' +
      'save the file as UTF-8, or name its encoding, as in --cc "gcc -finput-charset=cp932"',
    { file, line },
  );
}

/** A pipe or a device is left to the compiler, since reading it here could wait for ever. */
function readSource(folder: string, file: string): Buffer {
  const absolute = path.resolve(folder, file);
  try {
    const facts = statSync(absolute);
    if (!facts.isFile() && !facts.isDirectory()) return Buffer.alloc(0);
    if (facts.size <= MAX_MEGABYTES << 20) return readFileSync(absolute);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new InputError(`cannot read ${file}: ${code === 'ENOENT' ? 'there is no such file' : String(code)}`);
  }
  throw new InputError(`${file} is over the limit of ${MAX_MEGABYTES} MB`);
}

/** The header whose absence an error from `preprocess` reports, if it does. */
export function missingHeaderOf(error: unknown): string | undefined {
  return error instanceof InputError ? /cannot find the header `(.+)`;/.exec(error.message)?.[1] : undefined;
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
  const place = { file: name, line: Number(line) };
  return new InputError(header ? `cannot find the header \`${header}\`; add its folder with -I` : message, place);
}
