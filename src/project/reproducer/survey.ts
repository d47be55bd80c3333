// What a reproducer has to know about the sources and their compiler, and the IR does not say.

import { execFile } from 'node:child_process';
import os from 'node:os';
import { promisify } from 'node:util';
import type { CompileOptions, SourceFile } from '../../c/options.ts';
import { preprocessAll } from '../../c/preprocess.ts';
import { type DefinedFunction, functionsIn } from '../../c/sources/functions.ts';
import { Outline } from '../../c/syntax/outline.ts';
import { Tokens } from '../../c/syntax/tokens.ts';
import { readTargetFacts } from '../../c/types/target.ts';

/** The most that any source file does with a name. */
export type Usage = 'called' | 'declared' | 'defined';

export interface Survey {
  compile: CompileOptions;
  /** The names of the harness vocabulary that the sources mention. */
  names: Map<string, Usage>;
  /** The static functions that a stub replaces, which a linker cannot do. */
  stubbedStatics: string[];
  isClang: boolean;
  /** Whether the target has the operating system that the sanitizers and the linker flags need. */
  isLinux: boolean;
  /** A source file defines it, so that no flag can undo it. */
  definesNdebug: boolean;
}

interface FileFacts {
  functions: DefinedFunction[];
  definesNdebug: boolean;
}

const VOCABULARY = /^(__CPROVER_|__VERIFIER_|(reach_error|assert)$)/;
const BEFORE_A_CALL = /^(return|else|do|sizeof)$/;
const LEAST_FIRST: Usage[] = ['called', 'declared', 'defined'];

export async function surveyOf(compile: CompileOptions): Promise<Survey> {
  const names = new Map<string, Usage>();
  const files = [...compile.files, ...compile.stubs.map((path) => ({ path }))];
  const facts = await preprocessAll(files, compile, (text, file) => {
    const tokens = new Tokens(text, file.path);
    addNames(tokens, names);
    return factsOf(tokens, file, compile);
  });
  const own = facts.slice(0, compile.files.length).flatMap(({ functions }) => functions);
  const stubs = facts.slice(compile.files.length).flatMap(({ functions }) => functions);
  const stubbed = new Set(stubs.filter(({ isStatic }) => !isStatic).map(({ name }) => name));
  const macros = await predefinedMacros(compile);
  return {
    compile,
    names,
    stubbedStatics: own.filter(({ name, isStatic }) => isStatic && stubbed.has(name)).map(({ name }) => name),
    isClang: macros.includes('#define __clang__ '),
    isLinux: macros.includes('#define __linux__ '),
    definesNdebug: facts.some((file) => file.definesNdebug),
  };
}

function factsOf(tokens: Tokens, { path, flags = [] }: SourceFile, { compiler, defines }: CompileOptions): FileFacts {
  const outline = new Outline(tokens, readTargetFacts(tokens.texts).end, new Map());
  const isFlagged = [...compiler, ...defines, ...flags].some((flag) => flag.includes('NDEBUG'));
  return { functions: functionsIn({ outline, tokens, path }), definesNdebug: tokens.pragmas.sawNdebug && !isFlagged };
}

function addNames(tokens: Tokens, names: Map<string, Usage>): void {
  tokens.texts.forEach((name, token) => {
    if (!VOCABULARY.test(name)) return;
    const usage = usageAt(tokens, token);
    if (LEAST_FIRST.indexOf(usage) >= LEAST_FIRST.indexOf(names.get(name) ?? 'called')) names.set(name, usage);
  });
}

/** A declaration has a type just before the name; a call has an operator, a bracket or a keyword there. */
function usageAt(tokens: Tokens, token: number): Usage {
  const { texts } = tokens;
  const isCall = texts[token + 1] === '(';
  if (isCall && texts[tokens.closer(token + 1) + 1] === '{') return 'defined';
  const previous = texts[token - 1];
  const followsType = previous === '*' ? /^(void|char)$/.test(texts[token - 2]) : /^[a-z_]/i.test(previous);
  if (isCall) return followsType && !BEFORE_A_CALL.test(previous) ? 'declared' : 'called';
  return followsType && texts[token + 1] === ';' ? 'defined' : 'called';
}

async function predefinedMacros({ compiler, files, workingDirectory }: CompileOptions): Promise<string> {
  const [command, ...leading] = compiler;
  const flags = [...leading, ...targetFlags(files[0].flags), '-dM', '-E', '-x', 'c', os.devNull];
  return (await promisify(execFile)(command, flags, { cwd: workingDirectory })).stdout;
}

/** The flags of a file that everything linked with it has to share. */
export function targetFlags(flags: string[] = []): string[] {
  return flags.filter((flag, index) => /^(-m|--?target|-pthread$)/.test(flag) || flags[index - 1] === '-target');
}
