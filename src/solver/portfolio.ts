// No one theory or method suits all formulas, so they take turns, the lightest first, each with more effort than the
// last time, until one answers. Each reasons about more runs than there are, never fewer, so any `unsat` stands. A model
// stands if it is one under the real operators, or when nothing is left to refine.

import { entryKey, Model } from '../logic/evaluate.ts';
import { calledBy, isApproximate } from '../logic/library.ts';
import type { Term } from '../logic/term.ts';
import type { Budget } from './budget.ts';
import { culpritsOf } from './culprits.ts';
import { Grounding } from './ground.ts';
import { varyInputs } from './guess.ts';
import { OperatorRefinement } from './operator-refinement.ts';
import { Session, type Method, type Values } from './z3/session.ts';
import type { Strategy } from './strategy.ts';
import { suitsEquality } from './suits-equality.ts';
import type { Workspace } from './z3/workspace.ts';

export type Answer =
  | { status: 'sat'; model: Model }
  /** `core`: those of the assumptions that were needed. */
  | { status: 'unsat'; core: Term[] }
  | { status: 'unknown'; reason: string };

export const OUT_OF_TIME: Answer = { status: 'unknown', reason: 'time ran out' };

const FIRST_TURN: Record<Method, number> = { uninterpreted: 200_000, integers: 600_000, bits: 600_000, sat: 3_000_000 };
const GROWTH = 4;
const TOO_COARSE: Answer = { status: 'unknown', reason: 'the formula is not linear' };

export class Portfolio {
  private readonly grounding = new Grounding();
  private readonly sessions = new Map<Method, Session>();
  private readonly refinement: OperatorRefinement;

  constructor(
    readonly workspace: Workspace,
    private readonly formula: Term,
    private methods: Method[],
    strategy: Strategy,
  ) {
    this.refinement = new OperatorRefinement(strategy);
  }

  check(assumptions: Term[], budget: Budget): Answer {
    const left = new Set(this.methods.filter((method) => this.suits(method, assumptions)));
    let reason = 'no method fits the formula';
    for (let scale = 1; left.size; scale *= GROWTH) {
      for (const method of left) {
        if (budget.spent) return OUT_OF_TIME;
        const answer = this.takeTurn(method, assumptions, budget.share(scale * FIRST_TURN[method]));
        if (answer.status !== 'unknown') {
          this.methods = [method, ...this.methods.filter((other) => other !== method)];
          return answer;
        }
        if (/timeout|cancel|resource/.test(answer.reason)) continue;
        left.delete(method);
        reason = answer.reason;
      }
    }
    return { status: 'unknown', reason: `the solver gave up (${reason})` };
  }

  private suits(method: Method, assumptions: Term[]): boolean {
    if (method === 'uninterpreted') return this.methods.length === 1 || suitsEquality([this.formula, ...assumptions]);
    // With assumptions, Z3 would hand `sat` over to the same solver as `bits`.
    return method !== 'sat' || assumptions.length === 0;
  }

  private takeTurn(method: Method, assumptions: Term[], budget: Budget): Answer {
    const [formula, ...grounded] = [this.formula, ...assumptions].map((term) => this.grounding.ground(term));
    this.refinement.meet([formula, ...grounded]);
    while (!budget.spent) {
      const reply = this.session(method, formula).check(grounded, budget);
      if (reply.status === 'unknown') return reply;
      if (reply.status === 'unsat') return { status: 'unsat', core: assumptions.filter((_, at) => reply.needed[at]) };
      const answer = method === 'uninterpreted' ? TOO_COARSE : this.judge(method, [formula, ...grounded], reply);
      if (answer) return answer;
    }
    return { status: 'unknown', reason: 'canceled' };
  }

  private session(method: Method, formula: Term): Session {
    const known = this.sessions.get(method);
    if (known && !known.isOutdated) return known;
    const session = new Session(this.workspace, method, formula, this.refinement);
    this.sessions.set(method, session);
    known?.close();
    return session;
  }

  /** What to make of the solver's model; nothing if it has led to a refinement. */
  private judge(method: Method, conditions: Term[], { scalars, applications }: Values): Answer | undefined {
    const satisfies = (model: Model): boolean => conditions.every((condition) => model.holds(condition));
    const found = (model: Model): Answer => ({ status: 'sat', model: new Model(this.grounding.lift(model)) });
    const real = new Model({ scalars, entries: new Map() });
    if (satisfies(real)) return found(real);
    const abstract = new Model(real.assignment, applications);
    const culprits = culpritsOf(conditions, abstract, applications);
    const varied = varyInputs(real, culprits, satisfies);
    if (varied) return found(varied);
    if (this.refinement.addFacts(culprits, abstract)) return undefined;
    const lenient = withApproximations(abstract, [...applications.keys()]);
    if (satisfies(lenient)) return found(lenient);
    if (method === 'integers') return TOO_COARSE;
    if (this.refinement.makeExact(culprits, [...applications.keys()])) return undefined;
    // What is left is a float that no integer can hold, which Z3 may convert to anything, or a want of congruence.
    return method === 'sat' && [...applications.keys()].some((term) => isApproximate(calledBy(term)))
      ? TOO_COARSE
      : found(lenient);
  }

  close(): void {
    for (const session of this.sessions.values()) session.close();
    this.workspace.leave();
  }
}

/** The real operators, but the solver's values for the functions that have no definition. Only a replay can tell more. */
function withApproximations(abstract: Model, applications: Term[]): Model {
  const entries = applications
    .filter((term) => isApproximate(calledBy(term)))
    .map((term) => [entryKey(term.name, [abstract.value(term.operands[0])]), abstract.value(term)] as const);
  return new Model({ scalars: abstract.assignment.scalars, entries: new Map(entries) });
}
