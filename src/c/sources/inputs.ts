// All that one run of the preprocessor depended on, apart from its command and its environment.
//
// The compiler is asked for its search path (`-v`) and for each `#include` that it obeyed (`-dI`). Every header's name is
// then looked up in every folder of the path. That covers the file that was read and any that may come to hide it, with
// no need to model the order of the search. Where the list might be incomplete there is none.

import { readFileSync } from 'node:fs';
import path from 'node:path';
import { cached } from '../../ir/cached.ts';
import type { Command, Output } from '../preprocess.ts';
import { decodeUtf8, unescapeFileName } from '../syntax/encoding.ts';
import { frontProgram, stampOf } from './compiler.ts';
import { digest } from '../../ir/digest.ts';
import { ABSENT, Disk, Stillness, UNKNOWN, within } from './disk.ts';

export const TRACING_FLAGS = ['-v', '-dI'];

export interface Inputs {
  programs: string[];
  /** The search path, with the folders that were left out of it because they do not exist. */
  folders: string[];
  /** What was looked for along the search path. */
  names: string[];
  /** The source, and what was looked for beside the file that named it. */
  files: string[];
}

interface Search {
  name: string;
  /** For a name in quotes, the file that has it. */
  from?: string;
}

const EVENT = /\n#(?: \d+ "(.*)" ([12])|(?:include|include_next|import) ([<"])(.*?)[>"])/g;
/** What `__TIME__`, `__TIMESTAMP__` and `__DATE__` become, however they were spelt. */
const CLOCK = /:\d\d:\d\d|"[A-Z][a-z][a-z] [ \d]\d \d{4}/;
const COMMENT_OR_LITERAL = /("(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*')|\/\*[^]*?\*\/|\/\/.*/g;
const TEST_FOR_SUPPORT = /(?:\bdefined[\s(]*|#\s*(?:ifn?def|define|undef)\s+)__has_include(?:_next)?\b/g;
const INQUIRY = /__has_include(?:_next)?\b(?:\s*\(\s*([<"])([^>"]+)[>"]\s*\))?/g;

export class InputTracker {
  private readonly started = Date.now();
  private readonly disk = new Disk();
  private readonly searches = new Map<string, Map<string, string[]>>();
  private readonly inquiries = new Map<string, Search[] | undefined>();

  /** Differs whenever any of the inputs does. */
  stateOf({ programs, folders, names, files }: Inputs): string {
    const found = this.searcher(folders);
    const states = [programs.map(stampOf), files.map((file) => this.disk.stateOf(file)), names.map(found)];
    return digest(states.join('\n'));
  }

  /** Answers for compilers that have ended by now. */
  stillness(): Stillness {
    return new Stillness(this.started);
  }

  /** Nothing if they cannot all be listed, or if any has changed since this run began. */
  inputsOf(command: Command, compiler: string, { text, remarks }: Output, still: Stillness): Inputs | undefined {
    const [front, folders] = [frontProgram(remarks, compiler), searchPath(remarks, command)];
    if (!front || !folders || CLOCK.test(text) || command.args.some((each) => each.includes('__has_')))
      return undefined;
    const source = within(command.directory, command.args.at(-1)!);
    const { read, searches } = traceOf(text, source, command);
    const inquiries = read.map((file) => this.inquiriesIn(file));
    if (inquiries.includes(undefined)) return undefined;
    const inquired = inquiries.flatMap((each) => each!);
    const all = [...searches, ...inquired];
    const names = [...new Set(all.map(({ name }) => name))];
    const files = [...new Set([source, ...all.flatMap(beside)])];
    const inputs = { programs: [compiler, front], folders, names, files };
    const sought = inquired.flatMap((each) => [...beside(each), ...folders.map((folder) => within(folder, each.name))]);
    const isStill = [...inputs.programs, ...read, ...sought].every((file) => still.holdsFor(file));
    return isStill && this.accountsFor(inputs, read, still) ? inputs : undefined;
  }

  /** Whether each file that the compiler read is among the inputs, and all of them are plain files at rest. */
  private accountsFor({ folders, names, files }: Inputs, read: string[], still: Stillness): boolean {
    const found = this.searcher(folders);
    const present = files.filter((file) => this.disk.stateOf(file) !== ABSENT);
    for (const name of names) {
      found(name).forEach((state, index) => state !== ABSENT && present.push(within(folders[index], name)));
    }
    const states = new Set(present.map((file) => this.disk.stateOf(file)));
    if (states.has(UNKNOWN) || !read.every((file) => states.has(this.disk.stateOf(file)))) return false;
    return present.every((file) => still.holdsFor(file));
  }

  /** Gives the state of a name in each of the folders. */
  private searcher(folders: string[]): (name: string) => string[] {
    const known = cached(this.searches, folders.join('\n'), () => new Map<string, string[]>());
    const search = (name: string): string[] => folders.map((folder) => this.disk.stateIn(folder, name));
    return (name) => cached(known, name, search);
  }

  private inquiriesIn(file: string): Search[] | undefined {
    return cached(this.inquiries, file, () => {
      this.disk.stateOf(file);
      return this.disk.inquisitive.has(file) ? readInquiries(file) : [];
    });
  }
}

function beside({ name, from }: Search): string[] {
  return from === undefined ? [] : [within(path.dirname(from), name)];
}

function searchPath(remarks: string, { args, directory }: Command): string[] | undefined {
  const list = /^#include "\.\.\." search starts here:$([^]*?)^End of search list\./m.exec(remarks)?.[1];
  if (list === undefined || /\((framework directory|headermap)\)/.test(list)) return undefined;
  const folders = [...list.matchAll(/^ (.+)/gm), ...remarks.matchAll(/^ignoring \w+ directory "(.+)"/gm)];
  // One that is named but is no folder is dropped without a word.
  const named = [...args.join('\n').matchAll(/^-(?:I|isystem|iquote|idirafter)\n?(.+)/gm)];
  return [...new Set([...folders, ...named].map(([, folder]) => within(directory, folder)))];
}

/** The files that the line markers say were read, and the searches that the directives and the command call for. */
function traceOf(text: string, source: string, { args, directory }: Command): { read: string[]; searches: Search[] } {
  const forced = ['stdc-predef.h', ...args.filter((_, index) => args[index - 1] === '-include')];
  const from = within(directory, '<command>');
  const searches: Search[] = forced
    .flatMap((name) => [name, `${name}.gch`, `${name}.pch`])
    .map((name) => ({ name, from }));
  const [read, open] = [new Set([source]), [source]];
  for (const [, written, flag, bracket, name] of text.matchAll(EVENT)) {
    if (name !== undefined) searches.push({ name: decodeUtf8(name), from: bracket === '"' ? open.at(-1) : undefined });
    else if (flag === '2') open.pop();
    else {
      open.push(within(directory, unescapeFileName(written)));
      if (!/^<(built-in|command.line)>$/.test(written)) read.add(open.at(-1)!);
    }
  }
  return { read: [...read], searches };
}

/** What `__has_include` asks for. Nothing if a macro may decide that, or if `#embed` is used. */
function readInquiries(file: string): Search[] | undefined {
  const text = readFileSync(file, 'latin1');
  if (!/__has_(include|embed)|#\s*embed\b/.test(text)) return [];
  const code = text
    .replace(/\\\r?\n/g, '')
    .replace(COMMENT_OR_LITERAL, (_, literal?: string) => literal ?? ' ')
    .replace(TEST_FOR_SUPPORT, '');
  if (/#\s*define\b.*__has_include|__has_embed|#\s*embed\b/.test(code)) return undefined;
  const inquiries = [...code.matchAll(INQUIRY)];
  if (inquiries.some(([, bracket]) => bracket === undefined)) return undefined;
  return inquiries.map(([, bracket, name]) => ({ name: decodeUtf8(name), from: bracket === '"' ? file : undefined }));
}
