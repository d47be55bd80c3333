// No one theory suits all formulas, so they take turns, the lightest first, each with more effort than the last time,
// until one answers. Each reasons about more runs than there are, never fewer, so any `unsat` stands. A model stands if
// it is one under the real operators, or when nothing is left to refine. Whatever is thrown gives `unknown`.

import { entryKey, Model } from '../logic/evaluate.ts';
import { calledBy, isApproximate } from '../logic/library.ts';
import { Exhausted, type Term } from '../logic/term.ts';
import { SOLVER } from '../strategy/thresholds.ts';
import { BackendError, type Backend, type Session, type Theory, type Unknown, type Values } from './backend.ts';
import type { Budget } from './budget.ts';
import { suitsEquality } from './costly.ts';
import { culpritsOf } from './culprits.ts';
import { Grounding } from './ground.ts';
import { varyInputs } from './guess.ts';
import type { Methods } from './methods.ts';
import { OperatorRefinement } from './operator-refinement.ts';

export type Answer =
  | { status: 'sat'; model: Model }
  /** `core`: those of the assumptions that were needed. */
  | { status: 'unsat'; core: Term[] }
  | Unknown;

/** A session, with the refinement's stage when it was opened and the number of facts that it has been given. */
type Opened = { session: Session; stage: string; facts: number };

export const OUT_OF_TIME: Unknown = { status: 'unknown', cause: 'time', reason: 'time ran out' };

const TOO_COARSE: Unknown = { status: 'unknown', cause: 'not-modelled', reason: 'the formula is not linear' };
const NO_THEORY: Unknown = { status: 'unknown', cause: 'not-modelled', reason: 'no theory fits the formula' };

export class Portfolio {
  private readonly grounding = new Grounding();
  private readonly sessions = new Map<Theory, Opened>();
  private readonly refinement: OperatorRefinement;

  constructor(
    private readonly backend: Backend,
    private readonly formula: Term,
    private theories: Theory[],
    methods: Methods,
  ) {
    this.refinement = new OperatorRefinement(methods);
  }

  check(assumptions: Term[], budget: Budget): Answer {
    try {
      return this.takeTurns(assumptions, budget);
    } catch (error) {
      this.release();
      return failure(error);
    }
  }

  private takeTurns(assumptions: Term[], budget: Budget): Answer {
    const left = new Set(this.theories.filter((theory) => this.suits(theory, assumptions)));
    let last = NO_THEORY;
    for (let scale = 1; left.size; scale *= SOLVER.growthOfTurns) {
      for (const theory of left) {
        if (budget.spent) return OUT_OF_TIME;
        const answer = this.takeTurn(theory, assumptions, budget.share(scale * SOLVER.firstTurn[theory]));
        if (answer.status !== 'unknown') {
          this.theories = [theory, ...this.theories.filter((other) => other !== theory)];
          return answer;
        }
        if (answer.cause === 'time') continue;
        left.delete(theory);
        last = answer;
      }
    }
    return { ...last, reason: `the solver gave up (${last.reason})` };
  }

  private suits(theory: Theory, assumptions: Term[]): boolean {
    if (theory === 'uninterpreted') return this.theories.length === 1 || suitsEquality([this.formula, ...assumptions]);
    return theory !== 'sat' || assumptions.length === 0;
  }

  private takeTurn(theory: Theory, assumptions: Term[], budget: Budget): Answer {
    const [formula, ...grounded] = [this.formula, ...assumptions].map((term) => this.grounding.ground(term));
    this.refinement.meet([formula, ...grounded]);
    while (!budget.spent) {
      const session = this.session(theory, formula);
      const reply = session.check(grounded, budget.limits);
      budget.charge(reply.effort, 0);
      if (reply.status === 'unknown') return { status: 'unknown', cause: reply.cause, reason: reply.reason };
      if (reply.status === 'unsat')
        return { status: 'unsat', core: assumptions.filter((_, at) => reply.core.has(grounded[at])) };
      const answer = theory === 'uninterpreted' ? TOO_COARSE : this.judge(theory, [formula, ...grounded], reply);
      if (answer) return answer;
    }
    return OUT_OF_TIME;
  }

  /** A session that knows what every theory has learned. `sat` cannot be told more, so it is opened anew. */
  private session(theory: Theory, formula: Term): Session {
    const { facts, stage } = this.refinement;
    let opened = this.sessions.get(theory);
    if (!opened || (theory === 'sat' && opened.stage !== stage)) {
      const session = this.backend.open(theory, formula, (term) => this.refinement.isExact(term));
      const outdated = opened?.session;
      this.sessions.set(theory, (opened = { session, stage, facts: 0 }));
      outdated?.close();
    }
    opened.session.add(facts.slice(opened.facts));
    opened.facts = facts.length;
    return opened.session;
  }

  /** What to make of the solver's model; nothing if it has led to a refinement. */
  private judge(theory: Theory, conditions: Term[], { scalars, applications }: Values): Answer | undefined {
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
    if (theory === 'integers') return TOO_COARSE;
    if (this.refinement.makeExact(culprits, [...applications.keys()])) return undefined;
    // Nothing is left to refine. The model converts a float that fits no integer, which may give anything, or it gives
    // two calls with equal arguments different results. Only `sat` allows that, so it leaves such calls to the others.
    return theory === 'sat' && [...applications.keys()].some((term) => isApproximate(calledBy(term)))
      ? TOO_COARSE
      : found(lenient);
  }

  /** Closes the sessions, then `others`. A failure to free something takes nothing from the answers already given. */
  private release(...others: Backend[]): void {
    for (const each of [...[...this.sessions.values()].map(({ session }) => session), ...others]) {
      try {
        each.close();
      } catch {
        continue;
      }
    }
    this.sessions.clear();
  }

  close(): void {
    this.release(this.backend);
  }
}

function failure(error: unknown): Unknown {
  if (error instanceof Exhausted) return { status: 'unknown', cause: error.resource, reason: error.message };
  const cause = error instanceof BackendError ? error.cause : error instanceof RangeError ? 'size' : 'failed';
  return { status: 'unknown', cause, reason: `the solver failed (${error instanceof Error ? error.message : error})` };
}

/** The real operators, but the backend's values for functions that have no definition. Only a replay can tell more. */
function withApproximations(abstract: Model, applications: Term[]): Model {
  const entries = applications
    .filter((term) => isApproximate(calledBy(term)))
    .map((term) => [entryKey(term.name, [abstract.value(term.operands[0])]), abstract.value(term)] as const);
  return new Model({ scalars: abstract.assignment.scalars, entries: new Map(entries) });
}
