// What can be said of a function under a shape before anything is known about its inputs: which of them it reads, and
// what it may write. An havoc is a guess, which stands in for a call only while a contract is being looked for.

import { Facts } from '../../logic/facts.ts';
import type { Range } from '../../logic/range.ts';
import { BOOL, subterms, type Term } from '../../logic/term.ts';
import { unfold } from '../../kernel/vcgen.ts';
import { ShapeMismatch } from '../../kernel/give-up.ts';
import type { Instance, ProofContext, Shape } from '../../kernel/summary.ts';
import { Draft } from '../contracts/draft.ts';

export interface HavocSummary {
  /** Has the footprint and no lemma. It is not admitted. */
  havoc: Instance;
  inputs: Input[];
}

/** A number that the function or one of its callees reads. */
export interface Input {
  atom: Term;
  signed: boolean;
  /** Outside this range, no call returns without failing. */
  viable: Range;
}

const MOST_INPUTS = 32;

export class HavocSummaries {
  private readonly known = new Map<string, HavocSummary | undefined>();

  /** `admitted` gives an instance for a key, if there is one: what that says need not be worked out again. */
  constructor(
    private readonly context: ProofContext,
    private readonly admitted: (key: string) => Instance | undefined,
  ) {}

  /** Nothing if the function's footprint cannot be described. */
  of(key: string, symbol: string, shape: Shape): HavocSummary | undefined {
    if (!this.known.has(key)) {
      this.known.set(key, undefined);
      try {
        this.known.set(key, this.draw(symbol, shape));
      } catch (error) {
        if (!(error instanceof ShapeMismatch)) throw error;
      }
    }
    return this.known.get(key);
  }

  private draw(symbol: string, shape: Shape): HavocSummary {
    const reads = new Map<Instance, Term[]>();
    const body = unfold(this.context, { symbol, shape }, (key, call) => {
      const havoc = this.known.get(key) ?? this.fromContract(key) ?? this.of(key, call.symbol, call.shape);
      if (havoc)
        reads.set(
          havoc.havoc,
          havoc.inputs.map(({ atom }) => atom),
        );
      return havoc?.havoc;
    });
    const draft = new Draft(this.context, body);
    const passedOn = subterms(body.sites.flatMap(({ callee, actual }) => reads.get(callee)!.map(actual)));
    const atoms = new Set([...draft.inputs, ...passedOn.filter((part) => draft.isInputAtom(part))]);
    const facts = body.end?.state.facts ?? Facts.NONE;
    const inputs = [...atoms]
      .filter(({ width }) => width !== BOOL)
      .slice(0, MOST_INPUTS)
      .map((atom) => ({ atom, signed: draft.isSigned(atom), viable: facts.range(atom) }));
    return { inputs, havoc: { ...body.instance, contract: { requires: [], effect: draft.effect, ensures: [] } } };
  }

  private fromContract(key: string): HavocSummary | undefined {
    const instance = this.admitted(key);
    if (!instance) return undefined;
    const { requires, effect } = instance.contract!;
    const isAtom = ({ operator, width }: Term): boolean =>
      operator === 'load' || (operator === 'variable' && width > 0);
    const inputs = subterms(requires, isAtom)
      .filter(isAtom)
      .map((atom) => ({ atom, signed: false, viable: Facts.NONE.range(atom) }));
    return { inputs, havoc: { ...instance, contract: { requires: [], effect, ensures: [] } } };
  }
}
