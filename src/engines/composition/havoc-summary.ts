// What can be said of a function under a shape before anything is known about its inputs: which of them it reads, and
// what it may write. A havoc summary is a guess, which stands in for a call only while a contract is being looked for.

import { BOOL } from '../../ir/program.ts';
import type { Callee, CalleeSummaries, CallSite, Site } from '../../kernel/calls.ts';
import { ShapeMismatch } from '../../kernel/give-up.ts';
import type { Summary } from '../../kernel/summary.ts';
import type { Theorem } from '../../kernel/theorem.ts';
import { ANY_CUTS, type Body } from '../../kernel/vcgen.ts';
import { Facts } from '../../logic/facts.ts';
import type { Range } from '../../logic/range.ts';
import { subterms, type Term } from '../../logic/term.ts';
import { COMPOSITION } from '../../strategy/thresholds.ts';
import { Draft } from '../contracts/draft.ts';

/** Its claim has the footprint and no lemma. */
export interface HavocSummary extends Callee {
  inputs: Input[];
}

/** A number that the function or one of its callees reads. */
export interface Input {
  atom: Term;
  signed: boolean;
  /** Outside this range, no call returns without failing. */
  viable: Range;
}

export class HavocSummaries {
  private readonly known = new Map<string, HavocSummary | undefined>();

  /** `proved` gives a theorem for a call, if there is one: what that says need not be worked out again. */
  constructor(
    private readonly execute: (summary: Summary, callees: CalleeSummaries) => Body,
    private readonly proved: (call: CallSite) => Theorem | undefined,
  ) {}

  /** Nothing if the function's footprint cannot be described. */
  of({ key, symbol, shape }: CallSite): HavocSummary | undefined {
    if (!this.known.has(key)) {
      this.known.set(key, undefined);
      try {
        this.known.set(key, this.draw({ symbol, shape }));
      } catch (error) {
        if (!(error instanceof ShapeMismatch)) throw error;
      }
    }
    return this.known.get(key);
  }

  private draw(summary: Summary): HavocSummary {
    const body = this.execute(summary, (call) => this.known.get(call.key) ?? this.fromTheorem(call) ?? this.of(call));
    const draft = new Draft(body, ANY_CUTS);
    const readBy = ({ callee, actual }: Site): Term[] =>
      (callee as HavocSummary).inputs.map(({ atom }) => actual(atom));
    const passedOn = subterms(body.sites.flatMap(readBy));
    const atoms = new Set([...draft.inputs, ...passedOn.filter((part) => draft.isInputAtom(part))]);
    const facts = body.end?.state.facts ?? Facts.NONE;
    const inputs = [...atoms]
      .filter(({ width }) => width !== BOOL)
      .slice(0, COMPOSITION.mostInputs)
      .map((atom) => ({ atom, signed: draft.isSigned(atom), viable: facts.range(atom) }));
    return { inputs, claim: { ...summary, contract: { requires: [], effect: draft.effect, ensures: [] } } };
  }

  private fromTheorem(call: CallSite): HavocSummary | undefined {
    const claim = this.proved(call)?.claim;
    if (!claim) return undefined;
    const { requires, effect } = claim.contract!;
    const isAtom = ({ operator, width }: Term): boolean =>
      operator === 'load' || (operator === 'variable' && width > 0);
    const inputs = subterms(requires, isAtom)
      .filter(isAtom)
      .map((atom) => ({ atom, signed: false, viable: Facts.NONE.range(atom) }));
    return { inputs, claim: { ...claim, contract: { requires: [], effect, ensures: [] } } };
  }
}
