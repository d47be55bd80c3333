// Bit-precise satisfiability, with a budget. No one method suits all formulas, so they take turns, each with more effort
// than the last time, until one answers. `unsat` is the only answer that a proof may rest on; anything that goes wrong
// inside Z3 comes back as `unknown`.

import { Model } from '../logic/evaluate.ts';
import { Exhausted, FALSE, TRUE, type Term } from '../logic/term.ts';
import type { Budget } from './budget.ts';
import { Grounding } from './ground.ts';
import { guessModel, rememberModel } from './guess.ts';
import { Session, type Method } from './session.ts';
import { Workspace } from './workspace.ts';
import { discardZ3, loadZ3 } from './z3.ts';

export type Answer =
  | { status: 'sat'; model: Model }
  /** `core`: those of the assumptions that were needed. */
  | { status: 'unsat'; core: Term[] }
  | { status: 'unknown'; reason: string };

/** Asks whether the formula and the assumptions can hold together. */
export type Ask = (assumptions?: Term[]) => Promise<Answer>;

/** What asking costs apart from the search. */
const EFFORT_OF_A_QUERY = 2000;
const FIRST_TURN: Record<Method, number> = { integers: 600_000, bits: 600_000, sat: 3_000_000 };
const GROWTH = 4;
const OUT_OF_TIME: Answer = { status: 'unknown', reason: 'time ran out' };

/** Lends `use` a solver that holds `formula`, for any number of questions. */
export async function withSolver<Result>(
  formula: Term,
  budget: Budget,
  use: (ask: Ask) => Promise<Result>,
  methods: Method[] = ['integers', 'bits', 'sat'],
): Promise<Result> {
  const reuses = budget.strategy.uses('solver-reuse');
  let portfolio: Portfolio | undefined;
  const ask: Ask = async (assumptions = []) => {
    if (formula === FALSE) return { status: 'unsat', core: [] };
    if (assumptions.includes(FALSE)) return { status: 'unsat', core: [FALSE] };
    if ([formula, ...assumptions].every((term) => term === TRUE)) {
      return { status: 'sat', model: new Model({ scalars: new Map(), entries: new Map() }) };
    }
    if (budget.spent) return OUT_OF_TIME;
    budget.charge(EFFORT_OF_A_QUERY, 1);
    const model = reuses ? guessModel([...assumptions, formula]) : undefined;
    if (model) return { status: 'sat', model };
    const z3 = await loadZ3();
    try {
      portfolio ??= new Portfolio(Workspace.enter(z3, reuses), formula, methods);
      const answer = portfolio.check(assumptions, budget);
      if (answer.status === 'sat') rememberModel(answer.model);
      return answer;
    } catch (error) {
      if (error instanceof Exhausted) return { status: 'unknown', reason: error.message };
      portfolio = undefined;
      discardZ3(z3);
      return {
        status: 'unknown',
        reason: `the solver failed (${error instanceof Error ? error.message : 'out of memory'})`,
      };
    }
  };
  try {
    return await use(ask);
  } finally {
    portfolio?.close();
  }
}

export function solve(formula: Term, budget: Budget, methods?: Method[]): Promise<Answer> {
  return withSolver(formula, budget, (ask) => ask(), methods);
}

class Portfolio {
  private readonly grounding = new Grounding();
  private readonly sessions = new Map<Method, Session>();

  constructor(
    private readonly workspace: Workspace,
    private readonly formula: Term,
    private methods: Method[],
  ) {}

  check(assumptions: Term[], budget: Budget): Answer {
    // With assumptions, Z3 would hand `sat` over to the same solver as `bits`.
    const left = new Set(this.methods.filter((method) => method !== 'sat' || assumptions.length === 0));
    let reason = 'no method fits the formula';
    for (let scale = 1; left.size; scale *= GROWTH) {
      for (const method of left) {
        if (budget.spent) return OUT_OF_TIME;
        const answer = this.attempt(method, assumptions, budget.share(scale * FIRST_TURN[method]));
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

  private attempt(method: Method, assumptions: Term[], budget: Budget): Answer {
    const { ground } = this.grounding;
    const session = this.sessions.get(method) ?? new Session(this.workspace, method, ground(this.formula));
    this.sessions.set(method, session);
    const reply = session.check(
      assumptions.map((term) => ground(term)),
      budget,
    );
    if (reply.status === 'unknown') return reply;
    if (reply.status === 'unsat')
      return { status: 'unsat', core: assumptions.filter((_, index) => reply.needed[index]) };
    const model = new Model(this.grounding.lift(reply.values));
    const genuine = method !== 'integers' || [this.formula, ...assumptions].every((term) => model.holds(term));
    return genuine ? { status: 'sat', model } : { status: 'unknown', reason: 'the formula is not linear' };
  }

  close(): void {
    for (const session of this.sessions.values()) session.close();
    this.workspace.leave();
  }
}
