// A compiled program whose entries are verified, or compared with a base, on the calling thread.

import type { Compiled } from '../c/compile.ts';
import type { LinkedProgram } from '../ir/linked.ts';
import type { Procedure } from '../ir/program.ts';
import { verdictOf } from '../kernel/verdict.ts';
import { now } from '../logic/clock.ts';
import { assumedFirstCall } from '../report/outcome/assumptions.ts';
import { internalError, undecidedOutcome } from '../report/outcome/obstacles.ts';
import type { EntryOutcome, Traits } from '../report/outcome/outcome.ts';
import { inShard } from '../report/shard.ts';
import { Budget } from '../solver/budget.ts';
import { Methods } from '../solver/methods.ts';
import { isHarness, needsCaller, variablesUnder, withCaller } from '../transform/harness/caller.ts';
import { type Compared, compareEntry, ifUnchanged, type Version } from './comparison.ts';
import { type EntryResult, proofFileOf } from './entry.ts';
import { verifyWithNoHarness } from './no-harness.ts';
import { SHARES } from './plan.ts';
import type { Request } from './request.ts';
import { verifyWithContracts } from './written-contracts.ts';

type Listener = (outcome: EntryOutcome) => void;

export class ProgramVerifier {
  /** Of the entries in the shard. An entry is known by its index here. */
  readonly names: string[];
  private readonly entries: Procedure[];
  private readonly program: LinkedProgram;
  private readonly bases = new Map<string, Version>();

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
      ifUnchanged({ program: this.program, entry }, this.bases.get(entry.source.name)),
    );
    return [...new Set([...unchanged, ...entries])];
  }

  /** `onVerdict` hears a result that may yet be added to. */
  async verify(index: number, milliseconds: number, notices: string[], onVerdict?: Listener): Promise<EntryOutcome> {
    const { request, program } = this;
    const [entry, started] = [this.entries[index], now()];
    const { name } = entry.source;
    const budget = new Budget(started + milliseconds, Infinity, new Methods(request.methods)).part(SHARES.entry);
    const measured = (result: Compared): EntryOutcome => ({
      ...result,
      name,
      solverQueries: budget.queries,
      seconds: (now() - started) / 1000,
    });
    const early = (result: Compared): void => onVerdict?.(measured(result));
    const known = request.against?.entries.find((each) => each.name === name);
    try {
      if (!known) return measured(await this.verifyAlone(entry, budget, notices, early));
      return measured(
        await compareEntry(request, known, { program, entry }, this.bases.get(name), budget, notices, early),
      );
    } catch (error) {
      return undecidedOutcome(name, internalError(error));
    }
  }

  private async verifyAlone(
    entry: Procedure,
    whole: Budget,
    notices: string[],
    early: (result: Compared) => void,
  ): Promise<Compared> {
    const { isOpen } = this.traitsOf(entry);
    const [request, { program }] = [{ ...this.request, costs: this.request.costs ?? isOpen }, this];
    const hasCaller = this.hasCaller(entry);
    const assumed = isOpen && variablesUnder(program, entry).length > 0 ? [assumedFirstCall(entry, hasCaller)] : [];
    const readOff = ({ verdict, assumptions, ...rest }: EntryResult): Compared => ({
      ...rest,
      verdict: typeof verdict === 'string' ? verdict : verdictOf(verdict),
      assumptions: [...assumptions, ...assumed],
    });
    const isOneOfMany = isOpen && hasCaller && request.compile.entries.length === 0;
    const budget = whole
      .part(isOpen ? { fraction: request.openShare } : {})
      .part(isOneOfMany ? SHARES.exportedFunction : {});
    const onVerdict = (result: EntryResult): void => early(readOff(result));
    const attempt = { request, program, symbol: entry.symbol, notices, onVerdict };
    return readOff(await (hasCaller ? verifyWithNoHarness : verifyWithContracts)(attempt, budget));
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

  /** The name of the file that the entry's proof is kept in. */
  proofFile(index: number): string {
    const entry = this.entries[index];
    const start = this.hasCaller(entry) ? withCaller(this.program, entry, 'valid').caller : entry;
    return proofFileOf(this.request, start, this.program.pointerWidth);
  }
}
