// Bit-precise satisfiability, with a budget. `unsat` is the only answer that a proof may rest on; anything that goes
// wrong inside Z3 comes back as `unknown`.

import type { Z3_ast, Z3_context, Z3_solver } from 'z3-solver/build/low-level/index.js';
import { Model } from '../logic/evaluate.ts';
import { BOOL, FALSE, TRUE, type Term } from '../logic/term.ts';
import { Grounding } from './ground.ts';
import { Translation } from './translate.ts';
import { discardZ3, loadZ3, type Z3 } from './z3.ts';

export type Answer =
  | { status: 'sat'; model: Model }
  /** `core`: those of the assumptions that were needed. */
  | { status: 'unsat'; core: Term[] }
  | { status: 'unknown'; reason: string };

/** What queries may cost and have cost. Effort is Z3's own count of its work, which unlike time is repeatable. */
export class Budget {
  queries = 0;
  used = 0;

  constructor(
    /** As `performance.now()`. */
    readonly deadline: number,
    public effort = Infinity,
    private readonly parent?: Budget,
  ) {}

  /** A part of this budget; what it spends, this one spends too. */
  share(effort: number, deadline = this.deadline): Budget {
    return new Budget(Math.min(deadline, this.deadline), Math.min(effort, this.effort), this);
  }

  get spent(): boolean {
    return this.effort <= 0 || performance.now() >= this.deadline;
  }

  charge(effort: number, queries: number): void {
    this.effort -= effort;
    this.used += effort;
    this.queries += queries;
    this.parent?.charge(effort, queries);
  }
}

/** What asking costs apart from the search. */
const EFFORT_OF_A_QUERY = 20_000;
const LARGEST_LIMIT = 2 ** 31;

/** Asks whether `formula` and the assumptions can hold together. */
export type Ask = (assumptions?: Term[]) => Promise<Answer>;

/** Lends `use` a solver that holds `formula`, for any number of questions. */
export async function withSolver<Result>(
  formula: Term,
  budget: Budget,
  use: (ask: Ask) => Promise<Result>,
): Promise<Result> {
  let session: Session | undefined;
  const ask: Ask = async (assumptions = []) => {
    if (formula === FALSE) return { status: 'unsat', core: [] };
    if (assumptions.includes(FALSE)) return { status: 'unsat', core: [FALSE] };
    if ([formula, ...assumptions].every((term) => term === TRUE)) {
      return { status: 'sat', model: new Model({ scalars: new Map(), entries: new Map() }) };
    }
    if (budget.spent) return { status: 'unknown', reason: 'time ran out' };
    const z3 = await loadZ3();
    try {
      session ??= new Session(z3, formula);
      return session.check(assumptions, budget);
    } catch (error) {
      session = undefined;
      discardZ3();
      return {
        status: 'unknown',
        reason: `the solver failed (${error instanceof Error ? error.message : 'out of memory'})`,
      };
    }
  };
  try {
    return await use(ask);
  } finally {
    session?.close();
  }
}

export function solve(formula: Term, budget: Budget): Promise<Answer> {
  return withSolver(formula, budget, (ask) => ask());
}

class Session {
  private readonly context: Z3_context;
  private readonly solver: Z3_solver;
  private readonly grounding = new Grounding();
  private readonly translation: Translation;
  private readonly literals = new Map<Term, Z3_ast>();
  private effort = 0;

  constructor(
    private readonly z3: Z3,
    formula: Term,
  ) {
    const { api } = z3;
    const config = api.mk_config();
    this.context = api.mk_context(config);
    api.del_config(config);
    this.translation = new Translation(api, this.context);
    const translated = this.translate(formula);
    const mode = process.env.MODE ?? 'logic';
    this.solver =
      mode === 'simple' || this.translation.usesFloats
        ? api.mk_simple_solver(this.context)
        : api.mk_solver_for_logic(this.context, api.mk_string_symbol(this.context, 'QF_BV'));
    api.solver_inc_ref(this.context, this.solver);
    this.assert(translated);
  }

  private translate(term: Term): Z3_ast {
    return this.translation.translate(this.grounding.ground(term));
  }

  private assert(formula: Z3_ast): void {
    for (const each of [formula, ...this.translation.axioms.splice(0)])
      this.z3.api.solver_assert(this.context, this.solver, each);
    const code = this.z3.api.get_error_code(this.context);
    if (code) throw new Error(this.z3.api.get_error_msg(this.context, code));
  }

  private literal(term: Term): Z3_ast {
    const { api } = this.z3;
    let literal = this.literals.get(term);
    if (!literal) {
      literal = api.mk_fresh_const(this.context, 'assumed', api.mk_bool_sort(this.context));
      this.assert(api.mk_implies(this.context, literal, this.translate(term)));
      this.literals.set(term, literal);
    }
    return literal;
  }

  check(assumptions: Term[], budget: Budget): Answer {
    const { context, solver } = this;
    const literals = assumptions.map((term) => this.literal(term));
    this.limit(budget);
    const t0 = performance.now();
    const result = this.z3.check(context, solver, literals);
    const effort = this.totalEffort();
    if (process.env.TRACE)
      (process as any)._rawDebug(
        `query ${result} ${(performance.now() - t0).toFixed(0)}ms effort ${effort - this.effort} vars ${this.translation.unknowns.size} assumptions ${literals.length}`,
      );
    budget.charge(effort - this.effort + EFFORT_OF_A_QUERY, 1);
    this.effort = effort;
    if (result === 1) return { status: 'sat', model: this.model() };
    if (result === -1) {
      const core = this.core();
      return { status: 'unsat', core: assumptions.filter((_, index) => core.has(literals[index])) };
    }
    const reason = this.z3.api.solver_get_reason_unknown(context, solver);
    return {
      status: 'unknown',
      reason: /timeout|cancel|resource/.test(reason) ? 'time ran out' : `the solver gave up (${reason})`,
    };
  }

  private limit(budget: Budget): void {
    const { api } = this.z3;
    const { context } = this;
    const parameters = api.mk_params(context);
    api.params_inc_ref(context, parameters);
    const limits = { timeout: budget.deadline - performance.now(), rlimit: budget.effort };
    for (const [name, value] of Object.entries(limits)) {
      const limit = value < LARGEST_LIMIT ? Math.max(1, Math.ceil(value)) : 0;
      api.params_set_uint(context, parameters, api.mk_string_symbol(context, name), limit);
    }
    api.solver_set_params(context, this.solver, parameters);
    api.params_dec_ref(context, parameters);
  }

  private totalEffort(): number {
    const { api } = this.z3;
    const statistics = api.solver_get_statistics(this.context, this.solver);
    return Number(/:rlimit-count\s+(\d+)/.exec(api.stats_to_string(this.context, statistics))?.[1] ?? this.effort);
  }

  private core(): Set<Z3_ast> {
    const { api } = this.z3;
    const { context } = this;
    const vector = api.solver_get_unsat_core(context, this.solver);
    api.ast_vector_inc_ref(context, vector);
    const core = Array.from({ length: api.ast_vector_size(context, vector) }, (_, index) =>
      api.ast_vector_get(context, vector, index),
    );
    api.ast_vector_dec_ref(context, vector);
    return new Set(core);
  }

  private model(): Model {
    const { api } = this.z3;
    const { context } = this;
    const model = api.solver_get_model(context, this.solver);
    api.model_inc_ref(context, model);
    const scalars = new Map<Term, bigint>();
    for (const [term, unknown] of this.translation.unknowns) {
      const value = api.model_eval(context, model, unknown, true)!;
      scalars.set(
        term,
        BigInt(term.width === BOOL ? api.get_bool_value(context, value) === 1 : api.get_numeral_string(context, value)),
      );
    }
    api.model_dec_ref(context, model);
    return new Model(this.grounding.lift(scalars));
  }

  close(): void {
    this.z3.api.solver_dec_ref(this.context, this.solver);
    this.z3.api.del_context(this.context);
  }
}
