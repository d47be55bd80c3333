// Preprocesses each file once for all the programs of a run, and not at all when the source cache has its text and none of its
// inputs has changed.

import { setMaxListeners } from 'node:events';
import { availableParallelism } from 'node:os';
import { cached } from '../../ir/cached.ts';
import type { CompileOptions, SourceFile } from '../options.ts';
import { type Command, commandFor, type Output, preprocess } from '../preprocess.ts';
import type { Remark } from '../syntax/remarks.ts';
import { hasPlainFlags, realCompiler, relevantEnvironment } from './compiler.ts';
import { digest } from '../../ir/digest.ts';
import { type Inputs, InputTracker, TRACING_FLAGS } from './inputs.ts';
import { Semaphore } from './semaphore.ts';

/** Plain data. `textIn` gives the text. */
export interface Preprocessed {
  digest: string;
  length: number;
  /** Compressed if it comes from the source cache, since most such texts are never looked at. */
  content: string | Uint8Array;
}

/** Where texts are kept from run to run. */
interface Blobs {
  read<Data>(key: string): { data: Data; attachment: Buffer } | undefined;
  write(key: string, data: unknown, attachment?: Uint8Array): void;
}

interface Manifest {
  inputs: Inputs;
  state: string;
  /** Of the text, which is attached. */
  digest: string;
  length: number;
  build: string;
}

/** An output that is to go into the source cache. */
interface Fresh {
  key: string;
  command: Command;
  compiler: string;
  output: Output;
  digest: string;
}

export interface PreprocessorSettings {
  blobs?: Blobs;
  /** Whether what is in the source cache is believed. */
  trusts: boolean;
  /** Whether programs share a file's text. */
  shares: boolean;
  /** Tells this build from others. */
  build: () => string;
  /** Hears of each file that has to be preprocessed. */
  onMiss?: () => void;
}

export class Preprocessor {
  /** How many compilers are running or waiting for their turn. */
  running = 0;
  private readonly results = new Map<string, Promise<Preprocessed>>();
  private readonly compilers = new Map<string, string | undefined>();
  private readonly readable = new Map<string, Remark[]>();
  private readonly tracker = new InputTracker();
  private readonly turns = new Semaphore(availableParallelism() + 1);
  private environment?: unknown;
  private stopper?: AbortController;
  private readonly fresh: Fresh[] = [];

  constructor(private readonly settings: PreprocessorSettings) {}

  textOf(file: SourceFile, options: CompileOptions): Promise<Preprocessed> {
    const command = commandFor(file, options);
    const key = JSON.stringify(command);
    const result = (this.settings.shares && this.results.get(key)) || this.obtain(command, file, options);
    this.results.set(key, result);
    return result;
  }

  /** What `work` makes of a text, as plain data. It is kept, and `key` names all else that it depends on. */
  derive<Data>(key: string, text: Preprocessed, work: (text: string) => Data): Data {
    const { blobs, build, trusts } = this.settings;
    const kept = trusts ? blobs?.read<{ from: string; data: Data }>(key)?.data : undefined;
    if (kept?.from === `${build()} ${text.digest}`) return kept.data;
    const data = work(textIn(text));
    blobs?.write(key, { from: `${build()} ${text.digest}`, data });
    return data;
  }

  /** Puts the new texts into the source cache. It is best called while others work. */
  store(): void {
    const { blobs, build } = this.settings;
    const still = this.tracker.stillness();
    for (const { key, command, compiler, output, digest } of this.fresh.splice(0)) {
      try {
        const inputs = this.tracker.inputsOf(command, compiler, output, still);
        if (!inputs) continue;
        const [state, { length }] = [this.tracker.stateOf(inputs), output.text];
        const manifest: Manifest = { inputs, state, digest, length, build: build() };
        blobs?.write(key, manifest, packed(output.text));
      } catch {
        // What cannot be examined is preprocessed again next time.
      }
    }
  }

  /** Ends the compilers that are still running, and starts no more. */
  stop(): void {
    this.stopper?.abort();
  }

  private async obtain(command: Command, file: SourceFile, options: CompileOptions): Promise<Preprocessed> {
    const compiler = this.settings.blobs && hasPlainFlags(command) ? this.compilerOf(command) : undefined;
    if (!compiler) return preprocessed(await this.run(file, options));
    const key = JSON.stringify([command, compiler, (this.environment ??= relevantEnvironment())]);
    const kept = this.settings.trusts ? this.fromStore(key) : undefined;
    if (kept) return kept;
    const output = await this.run(file, options, TRACING_FLAGS).catch(() => undefined);
    // The plain command explains a failure, or shows that only the tracing was at fault.
    if (!output) return preprocessed(await this.run(file, options));
    const result = preprocessed(output);
    this.fresh.push({ key, command, compiler, output, digest: result.digest });
    return result;
  }

  private fromStore(key: string): Preprocessed | undefined {
    const { data, attachment } = this.settings.blobs?.read<Manifest>(key) ?? {};
    if (data?.build !== this.settings.build() || data.state !== this.tracker.stateOf(data.inputs)) return undefined;
    return { digest: data.digest, length: data.length, content: attachment! };
  }

  private async run(file: SourceFile, options: CompileOptions, flags?: string[]): Promise<Output> {
    if (!this.stopper) setMaxListeners(0, (this.stopper = new AbortController()).signal);
    const { signal } = this.stopper;
    this.running++;
    this.settings.onMiss?.();
    try {
      return await this.turns.take(() => {
        signal.throwIfAborted();
        return preprocess(file, options, { flags, signal, readable: this.readable });
      });
    } finally {
      this.running--;
    }
  }

  private compilerOf(command: Command): string | undefined {
    return cached(this.compilers, `${command.directory}\n${command.program}`, () => realCompiler(command));
  }
}

function preprocessed({ text }: Output): Preprocessed {
  return { digest: digest(text), length: text.length, content: text };
}

function packed(text: string): Buffer {
  return process.getBuiltinModule('node:zlib').deflateRawSync(Buffer.from(text, 'latin1'), { level: 1 });
}

export function textIn({ content }: Preprocessed): string {
  if (typeof content === 'string') return content;
  const { inflateRawSync } = process.getBuiltinModule('node:zlib');
  return inflateRawSync(content, { chunkSize: 1 << 18 }).toString('latin1');
}
