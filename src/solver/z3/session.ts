// Z3 as a backend. A session is one Z3 solver that holds one formula in one encoding, for any number of questions.

import { Z3_lbool, type Z3_ast, type Z3_context, type Z3_solver } from 'z3-solver/build/low-level/index.js';
import { cached } from '../../ir/cached.ts';
import { BOOL } from '../../ir/program.ts';
import type { Term } from '../../logic/term.ts';
import { SOLVER } from '../../strategy/thresholds.ts';
import type { Backend, Limits, Reply, Session, Theory, Values } from '../backend.ts';
import { BitEncoding } from './bit-encoding.ts';
import type { Encoding } from './encoding.ts';
import { causeOf } from './errors.ts';
import type { Z3 } from './instance.ts';
import { IntegerEncoding } from './integer-encoding.ts';
import { UninterpretedEncoding } from './uninterpreted-encoding.ts';
import { Workspace } from './workspace.ts';

const LARGEST_LIMIT = 2 ** 31;

export function z3Backend(z3: Z3, reuses: boolean): Backend {
  let workspace: Workspace | undefined;
  return {
    open: (...query) => new Z3Session((workspace ??= Workspace.enter(z3, reuses)), ...query),
    close: () => workspace?.leave(),
  };
}

class Z3Session implements Session {
  private readonly z3: Z3;
  private readonly context: Z3_context;
  private readonly solver: Z3_solver;
  private readonly encoding: Encoding;
  private readonly literals = new Map<Term, Z3_ast>();
  private readonly newFacts: Term[] = [];
  private interrupted = false;

  constructor(
    private readonly workspace: Workspace,
    private readonly theory: Theory,
    formula: Term,
    isExact: (costly: Term) => boolean,
  ) {
    this.z3 = workspace.z3;
    this.context = workspace.context;
    this.encoding = this.newEncoding(isExact);
    this.solver = workspace.borrow(theory);
    this.assert(this.encoding.translate(formula));
  }

  private newEncoding(isExact: (costly: Term) => boolean): Encoding {
    const { z3, context, theory } = this;
    if (theory === 'uninterpreted') return new UninterpretedEncoding(z3.api, context);
    if (theory === 'integers') return new IntegerEncoding(z3.api, context);
    return new BitEncoding(z3.api, context, isExact, theory === 'bits');
  }

  add(facts: Term[]): void {
    this.newFacts.push(...facts);
  }

  /** Asserts the facts and the definitions that have come since the last check. */
  private catchUp(): void {
    const news = this.newFacts.splice(0).map((fact) => this.encoding.translate(fact));
    this.encoding.catchUp();
    this.assert(...news);
  }

  private assert(...formulas: Z3_ast[]): void {
    const { api } = this.z3;
    for (const each of [...formulas, ...this.encoding.axioms.splice(0)]) {
      api.solver_assert(this.context, this.solver, each);
    }
  }

  private literal(term: Term): Z3_ast {
    const { api } = this.z3;
    return cached(this.literals, term, () => {
      const literal = this.encoding.fresh(api.mk_bool_sort(this.context));
      this.assert(api.mk_implies(this.context, literal, this.encoding.translate(term)));
      return literal;
    });
  }

  check(assumptions: Term[], limits: Limits): Reply & { effort: number } {
    const literals = assumptions.map((term) => this.literal(term));
    this.catchUp();
    this.limit(limits);
    const result = this.z3.api.check(this.context, this.solver, literals);
    const effort = this.workspace.newEffort(this.solver);
    if (result === Z3_lbool.Z3_L_TRUE) return { status: 'sat', ...this.values(), effort };
    if (result === Z3_lbool.Z3_L_FALSE) return { status: 'unsat', core: this.core(assumptions), effort };
    this.interrupted = true;
    const reason = this.z3.api.solver_get_reason_unknown(this.context, this.solver);
    return { status: 'unknown', cause: causeOf(reason), reason, effort };
  }

  private limit({ effort, milliseconds }: Limits): void {
    const limit = (value: number): number => (value < LARGEST_LIMIT ? Math.max(1, Math.ceil(value)) : 0);
    this.workspace.configure(this.solver, {
      timeout: effort <= milliseconds * SOLVER.leastEffortPerMillisecond ? 0 : limit(milliseconds),
      rlimit: limit(effort),
    });
  }

  private core(assumptions: Term[]): Set<Term> {
    const { api } = this.z3;
    const { context } = this;
    const vector = api.solver_get_unsat_core(context, this.solver);
    api.ast_vector_inc_ref(context, vector);
    const core = Array.from({ length: api.ast_vector_size(context, vector) }, (_, index) =>
      api.ast_vector_get(context, vector, index),
    );
    api.ast_vector_dec_ref(context, vector);
    const assumed = new Map(assumptions.map((term) => [this.literal(term), term]));
    if (!core.every((literal) => assumed.has(literal))) throw new Error('the core holds what was not assumed');
    return new Set(core.map((literal) => assumed.get(literal)!));
  }

  private values(): Values {
    const { api } = this.z3;
    const { context } = this;
    const model = api.solver_get_model(context, this.solver);
    api.model_inc_ref(context, model);
    const valueOf = ([term, translation]: [Term, Z3_ast]): [Term, bigint] => {
      const value = api.model_eval(context, model, translation, true)!;
      if (term.width !== BOOL)
        return [term, BigInt.asUintN(term.width, BigInt(api.get_numeral_string(context, value)))];
      const truth = api.get_bool_value(context, value);
      if (truth === Z3_lbool.Z3_L_UNDEF) throw new Error('the model leaves a condition open');
      return [term, BigInt(truth === Z3_lbool.Z3_L_TRUE)];
    };
    const scalars = new Map([...this.encoding.unknowns].map(valueOf));
    const applications = new Map([...this.encoding.applications].map(valueOf));
    api.model_dec_ref(context, model);
    return { scalars, applications };
  }

  close(): void {
    this.workspace.giveBack(this.theory, this.solver, !this.interrupted);
  }
}
