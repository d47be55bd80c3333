// The proof of an entry that reaches functions with written contracts. The entry and the check of each contract are
// proved one by one, with stand-ins for the calls. So the contracts prove each other by induction on the depth of calls.

import { bodySymbol, needsRealPointers } from '../ir/contracts.ts';
import type { LinkedProgram } from '../ir/linked.ts';
import type { Check, WrittenContract } from '../ir/program.ts';
import { underContracts } from '../transform/written-contracts.ts';
import { corollary, type Theorem } from './theorem.ts';

export class ContractInduction {
  /** Those that the entry reaches, its own included. */
  readonly contracts: WrittenContract[];
  /** Where the runs of each part start. The entry's own is last. */
  readonly parts: string[];
  /** The program with the functions' bodies, and with stand-ins where those are sound. A part may be proved in either. */
  readonly exact: LinkedProgram;
  readonly modular: LinkedProgram;
  private readonly summarised: WrittenContract[];

  constructor(
    private readonly program: LinkedProgram,
    private readonly entry: string,
    checks: readonly Check[],
  ) {
    this.exact = underContracts(program);
    this.contracts = contractsFrom(program, this.exact, entry);
    this.summarised = this.contracts.filter(summariser(checks, this.exact, entry, this.contracts));
    this.modular = underContracts(program, (contract) => this.summarised.includes(contract));
    const own = program.contracts.get(entry);
    this.parts = [
      ...this.contracts.filter((each) => each !== own).map(({ check }) => check.symbol),
      own?.check.symbol ?? entry,
    ];
  }

  /** The contracts whose stand-ins a part reaches. */
  usedBy(part: string): WrittenContract[] {
    const reached = new Set(this.modular.cone(part).map(({ symbol }) => symbol));
    return this.summarised.filter(({ symbol }) => reached.has(symbol));
  }

  /** `theorems` has one for each part, in order. */
  conclude(theorems: Theorem[]): Theorem {
    const fits = (part: string, at: number): boolean =>
      theorems[at]?.symbol === part && [this.exact, this.modular].includes(theorems[at].setting.program);
    if (!this.parts.every(fits)) throw new Error(`not all contracts below ${this.entry} were proved`);
    return corollary({ ...theorems[0].setting, program: this.program }, this.entry, theorems);
  }
}

/** Those that the entry reaches through bodies and through clauses, its own included. */
function contractsFrom(program: LinkedProgram, exact: LinkedProgram, symbol: string): WrittenContract[] {
  const symbols = new Set([symbol]);
  for (const each of symbols) {
    const check = program.contracts.get(each)?.check.symbol;
    for (const reached of exact.cone(check ?? each))
      if (program.contracts.has(reached.symbol)) symbols.add(reached.symbol);
  }
  return [...symbols].flatMap((each) => program.contracts.get(each) ?? []);
}

/**
 * Contracts say nothing of leaks or of ending. And a stand-in may put an arbitrary pointer for a real one, which is
 * sound only while using it fails.
 */
function summariser(
  checks: readonly Check[],
  monitors: LinkedProgram,
  entry: string,
  reached: WrittenContract[],
): (contract: WrittenContract) => boolean {
  if (!checks.includes('pointer') || checks.includes('leak') || checks.includes('termination')) return () => false;
  const code = [entry, ...reached.map(({ symbol }) => bodySymbol(symbol))].flatMap((symbol) =>
    monitors.definitionsFrom(symbol),
  );
  const needsPointers = [...new Set(code)].some(needsRealPointers);
  return ({ symbol, standIn, forgetsPointers }) =>
    !!standIn && symbol !== 'main' && !(needsPointers && forgetsPointers);
}
