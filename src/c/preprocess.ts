// Runs the project's own compiler as the preprocessor, and turns its complaints into one message with a place.

import { execFile } from 'node:child_process';
import { open } from 'node:fs/promises';
import { availableParallelism } from 'node:os';
import path from 'node:path';
import { InputError } from '../ir/input-error.ts';
import { modelsPath } from './assets.ts';
import type { CompileOptions, SourceFile } from './options.ts';

const MAX_OUTPUT_MEGABYTES = 128;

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
  await requireReadable(file, options);
  const [command = 'cc', ...leading] = options.compiler;
  const settings = {
    cwd: compilerDirectory(file, options),
    encoding: 'latin1',
    maxBuffer: MAX_OUTPUT_MEGABYTES << 20,
    env: { ...process.env, LC_ALL: 'C' },
  } as const;
  return new Promise((resolve, reject) => {
    execFile(command, [...leading, ...compilerArguments(file, options)], settings, (error, output, complaints) => {
      if (error) reject(explain(error.code, Buffer.from(complaints, 'latin1').toString(), command, file));
      else resolve(output);
    });
  });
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

async function requireReadable(file: SourceFile, options: CompileOptions): Promise<void> {
  const start = Buffer.alloc(2, ' ');
  try {
    const handle = await open(path.resolve(options.workingDirectory, file.path));
    await handle.read(start, 0, 2, 0).finally(() => handle.close());
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new InputError(`cannot read ${file.path}: ${code === 'ENOENT' ? 'there is no such file' : String(code)}`);
  }
  if (start.includes(0) || ['fffe', 'feff'].includes(start.toString('hex'))) {
    throw new InputError('this file is saved as UTF-16, which C compilers do not read; save it as UTF-8', {
      file: file.path,
      line: 1,
    });
  }
}

function explain(code: unknown, complaints: string, command: string, file: SourceFile): InputError {
  if (code === 'ENOENT' || code === 'EACCES') {
    return new InputError(`cannot run the C compiler \`${command}\`; install it, or name another with --cc`);
  }
  if (code === 'ERR_CHILD_PROCESS_STDIO_MAXBUFFER') {
    return new InputError(`${file.path} is over the limit of ${MAX_OUTPUT_MEGABYTES} MB after preprocessing`);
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
