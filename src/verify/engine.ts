// A compiled program whose entries are verified on the calling thread.

import { compile, type Compiled } from '../c/compile.ts';
import { pointerParameters } from '../execute/entry.ts';
import { LinkedProgram } from '../ir/linked.ts';
import { fileNameFor } from '../proof/store.ts';
import { verifyWithContracts } from './contracts.ts';
import type { EntryOutcome, Outcome, Request } from './outcome.ts';
import { inShard } from './shard.ts';
import { shareOf } from './time-share.ts';

export class Engine {
  /** Of the entries in the shard. An entry is known by its index here. */
  readonly names: string[];
  private readonly symbols: string[];
  private readonly program: LinkedProgram;

  constructor(
    private readonly request: Request,
    { program, entries }: Compiled,
  ) {
    this.program = LinkedProgram.of(program);
    const nameOf = (symbol: string): string => this.program.procedure(symbol).source.name;
    this.symbols = entries.filter((symbol) => inShard(request.shard, request.target, nameOf(symbol)));
    this.names = this.symbols.map(nameOf);
  }

  /** `onVerdict` hears the result of a full verification before learning starts. */
  verify(
    index: number,
    milliseconds: number,
    notices: string[],
    onVerdict: (outcome: EntryOutcome) => void = () => undefined,
  ): Promise<EntryOutcome> {
    return verifyWithContracts(this.request, this.program, this.symbols[index], milliseconds, notices, onVerdict);
  }

  /** The name of the file that the entry's `CacheSlot` keeps its proof in. */
  proofFile(index: number): string {
    const { target, unwind, compile } = this.request;
    const entry = this.program.procedure(this.symbols[index]);
    const options = [unwind, compile.checks.toSorted(), compile.malloc, compile.missingBody];
    return fileNameFor(entry.source.name, [target, ...options, this.program.pointerWidth, pointerParameters(entry)]);
  }
}

/** Compiles and verifies with no other thread, no watchdog and no source cache. */
export async function verifyHere(request: Request): Promise<Outcome> {
  const deadline = performance.now() + 1000 * request.timeoutSeconds;
  const compiled = await compile(request.compile);
  const engine = new Engine(request, compiled);
  const { notices, ignored } = compiled;
  const entries: EntryOutcome[] = [];
  for (const index of engine.names.keys()) {
    entries.push(await engine.verify(index, shareOf(deadline, engine.names.length - index - 1), notices));
  }
  return { entries, notices, ignored };
}
