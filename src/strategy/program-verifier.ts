// A compiled program whose entries are verified, or compared with a base, on the calling thread.

import { compile, type Compiled } from '../c/compile.ts';
import type { LinkedProgram } from '../ir/linked.ts';
import { isHarness, needsCaller, variablesUnder, withCaller } from '../transform/harness/caller.ts';
import type { Procedure } from '../ir/program.ts';
import { proofFileOf } from '../incremental/cache.ts';
import { verifyWithContracts } from './written-contracts.ts';
import { internalError, undecided } from '../report/outcome/obstacles.ts';
import { compareEntry, isUnchanged, type Revision } from './comparison.ts';
import { verifyOpen } from './no-harness.ts';
import type { Assumption, EntryOutcome, Outcome, Request, Traits } from '../report/outcome/outcome.ts';
import { inShard } from '../report/shard.ts';
import { shareOf } from './time-share.ts';

type Listener = (outcome: EntryOutcome) => void;

/** A library has many exported functions, and none is worth the whole run's time. */
const LONGEST_OPEN_MILLISECONDS = 30_000;

export class Engine {
  /** Of the entries in the shard. An entry is known by its index here. */
  readonly names: string[];
  private readonly entries: Procedure[];
  private readonly program: LinkedProgram;
  private readonly bases = new Map<string, Revision>();

  /** `base` is there if the request has one. */
  constructor(
    private readonly request: Request,
    { program, entries }: Compiled,
    base?: Compiled,
  ) {
    this.program = program;
    const all = entries.map((symbol) => this.program.procedure(symbol));
    this.entries = all.filter(({ source }) => inShard(request.shard, request.target, source.name));
    if (base) this.entries = this.inOrderOfComparing(base);
    this.names = this.entries.map(({ source }) => source.name);
  }

  /** Those that take no time come first, so that none is kept for them. */
  private inOrderOfComparing(base: Compiled): Procedure[] {
    const { program } = base;
    for (const entry of base.entries.map((symbol) => program.procedure(symbol)))
      this.bases.set(entry.source.name, { program, entry });
    const wanted = new Set(this.request.against!.entries.map(({ name }) => name));
    const entries = this.entries.filter(({ source }) => wanted.has(source.name));
    const unchanged = entries.filter((entry) =>
      isUnchanged({ program: this.program, entry }, this.bases.get(entry.source.name)),
    );
    return [...new Set([...unchanged, ...entries])];
  }

  /** `onVerdict` hears a result that may yet be added to. */
  async verify(
    index: number,
    milliseconds: number,
    notices: string[],
    onVerdict: Listener = () => undefined,
  ): Promise<EntryOutcome> {
    const { request, program } = this;
    const entry = this.entries[index];
    const { name } = entry.source;
    const known = request.against?.entries.find((each) => each.name === name);
    try {
      if (!known) return await this.verifyAlone(entry, milliseconds, notices, onVerdict);
      const base = this.bases.get(name);
      return await compareEntry(request, known, { program, entry }, base, milliseconds, notices, onVerdict);
    } catch (error) {
      return undecided(name, internalError(error));
    }
  }

  private async verifyAlone(
    entry: Procedure,
    milliseconds: number,
    notices: string[],
    onVerdict: Listener,
  ): Promise<EntryOutcome> {
    const { isOpen } = this.traitsOf(entry);
    const [request, { program }] = [{ ...this.request, costs: this.request.costs ?? isOpen }, this];
    const isChosen = request.compile.entries.length === 0;
    const marked = (outcome: EntryOutcome): EntryOutcome =>
      isOpen ? { ...outcome, assumptions: [...outcome.assumptions, ...this.assumedStart(entry)] } : outcome;
    const share = isOpen ? (request.openShare ?? 1) * milliseconds : milliseconds;
    const time = isOpen && isChosen && this.hasCaller(entry) ? Math.min(share, LONGEST_OPEN_MILLISECONDS) : share;
    if (this.hasCaller(entry)) return marked(await verifyOpen(request, program, entry, time, notices));
    return marked(
      await verifyWithContracts(request, program, entry.symbol, time, notices, (early) => onVerdict(marked(early))),
    );
  }

  get traits(): Traits[] {
    return this.entries.map((entry) => this.traitsOf(entry));
  }

  private traitsOf(entry: Procedure): Traits {
    const isChosen = this.request.compile.entries.length === 0;
    if (isHarness(entry) || this.program.contracts.has(entry.symbol) || !(isChosen || entry.parameters > 0)) return {};
    return { isOpen: true, ...((isChosen || needsCaller(entry)) && { harness: false }) };
  }

  private hasCaller(entry: Procedure): boolean {
    return needsCaller(entry) && !this.program.contracts.has(entry.symbol);
  }

  private assumedStart(entry: Procedure): Assumption[] {
    const { name, place } = entry.source;
    const apart = this.hasCaller(entry) ? ' and no argument points to one' : '';
    const message = `\`${name}\` is taken to be the first call, so global variables have their initial values${apart}`;
    return variablesUnder(this.program, entry).length > 0 ? [{ ...place, kind: 'other', message }] : [];
  }

  /** The name of the file that the entry's proof is kept in. */
  proofFile(index: number): string {
    const entry = this.entries[index];
    const start = this.hasCaller(entry) ? withCaller(this.program, entry, 'valid').caller : entry;
    return proofFileOf(this.request, start, this.program.pointerWidth);
  }
}

/** Compiles and verifies with no other thread, no watchdog and no source cache. */
export async function verifyHere(request: Request): Promise<Outcome> {
  const deadline = performance.now() + 1000 * request.timeoutSeconds;
  const compiled = await compile(request.compile);
  const engine = new Engine(request, compiled, request.against && (await compile(request.against.compile)));
  const { notices, ignored } = compiled;
  const entries: EntryOutcome[] = [];
  for (const index of engine.names.keys()) {
    entries.push(await engine.verify(index, shareOf(deadline, engine.names.length - index - 1), notices));
  }
  const { traits } = engine;
  return { entries: entries.map((entry, index) => ({ ...entry, ...traits[index] })), notices, ignored };
}
