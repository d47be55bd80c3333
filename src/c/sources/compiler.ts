// Whether a command's output is a function of things that can be listed: a real gcc or clang, flags whose effect is
// known, and the environment. Any other command is run every time.

import fs from 'node:fs';
import path from 'node:path';
import { orNothing } from '../../ir/or-nothing.ts';
import type { Command } from '../preprocess.ts';
import { within } from './disk.ts';

const COMPILER_NAME = /(^|-)(gcc|clang|cc)(-[\d.]+)?(-posix|-win32)?(\.exe)?$/;
const FLAG_WITH_OPERAND = /^(-[DUIx]|-include|-isystem|-iquote|-idirafter|-isysroot|--sysroot|-target|-arch)$/;
const PLAIN_FLAG =
  /^-([DUIOgmf]|W(?![pal],)|isystem|iquote|idirafter|std=|-target=|-sysroot=|(E|w|ansi|pthread|pedantic|nostdinc)$)/;
/** These read files or ask the processor. */
const OPAQUE_FLAG = /^-(I-$|mllvm|m.*native|f.*(plugin|module|pch|profile|list|preprocessed|directives|remap|charset))/;
const RELEVANT_VARIABLE =
  /^(CPATH|COMPILER_PATH|SDKROOT|SOURCE_DATE_EPOCH|LD_PRELOAD|LD_LIBRARY_PATH|(GCC|CCC|CLANG)_.*)$|INCLUDE|_DEPLOYMENT_TARGET$/;

export function relevantEnvironment(): [string, string | undefined][] {
  const names = Object.keys(process.env).filter((name) => RELEVANT_VARIABLE.test(name));
  return names.sort().map((name) => [name, process.env[name]]);
}

/** The last argument is the file. */
export function hasPlainFlags({ args }: Command): boolean {
  for (let index = 0; index < args.length - 1; index++) {
    if (FLAG_WITH_OPERAND.test(args[index])) index++;
    else if (!PLAIN_FLAG.test(args[index]) || OPAQUE_FLAG.test(args[index])) return false;
  }
  return !args.some((argument) => argument.startsWith('@'));
}

/** The real path of the command's program, unless that is a script or a wrapper, which might do anything. */
export function realCompiler({ program, directory }: Command): string | undefined {
  const folders = path.basename(program) === program ? (process.env.PATH?.split(path.delimiter) ?? []) : ['.'];
  return orNothing(() => {
    const found = folders.map((folder) => within(within(directory, folder), program)).find(isExecutable);
    const real = found && fs.realpathSync.native(found);
    return real && COMPILER_NAME.test(path.basename(real)) && !isScript(real) ? real : undefined;
  });
}

/** The program that did the work, as `-v` names it, if that is gcc's own or the compiler itself. */
export function frontProgram(remarks: string, compiler: string): string | undefined {
  const [, quoted, plain] = /^ (?:"(.+?)" -cc1|(\S+\bcc1)) /m.exec(remarks) ?? [];
  if (/^(Reading specs from|Configuration file:)/m.test(remarks)) return undefined;
  if (quoted !== undefined) return fs.realpathSync.native(quoted) === compiler ? compiler : undefined;
  return plain !== undefined && path.isAbsolute(plain) ? plain : undefined;
}

/** Programs are too large to be read on every run. An installer gives each build of one its own date. */
export function stampOf(program: string): string {
  const facts = fs.statSync(program, { throwIfNoEntry: false });
  return `${facts?.size} ${facts?.mtimeMs}`;
}

function isExecutable(file: string): boolean {
  const facts = fs.statSync(file, { throwIfNoEntry: false });
  return facts !== undefined && facts.isFile() && (facts.mode & 0o111) !== 0;
}

function isScript(file: string): boolean {
  const [start, descriptor] = [Buffer.alloc(4), fs.openSync(file, 'r')];
  try {
    fs.readSync(descriptor, start);
    return /^[\s -~]*$/.test(start.toString('latin1'));
  } finally {
    fs.closeSync(descriptor);
  }
}
