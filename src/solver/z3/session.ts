// One Z3 solver that holds one formula in one encoding, and answers any number of questions about it.

import type { Z3_ast, Z3_context, Z3_solver } from 'z3-solver/build/low-level/index.js';
import { BOOL, type Term } from '../../logic/term.ts';
import { BitEncoding } from './bit-encoding.ts';
import type { Budget } from '../budget.ts';
import type { Encoding } from './encoding.ts';
import { IntegerEncoding } from './integer-encoding.ts';
import type { OperatorRefinement } from '../operator-refinement.ts';
import { UninterpretedEncoding } from './uninterpreted-encoding.ts';
import type { Workspace } from './workspace.ts';
import type { Z3 } from './instance.ts';

/** `bits` blasts the formula as the search needs it; `sat` simplifies and blasts it whole, which pays on hard ones. */
export type Method = 'uninterpreted' | 'integers' | 'bits' | 'sat';

export interface Values {
  scalars: Map<Term, bigint>;
  /** What the solver took the costly operations to give. */
  applications: Map<Term, bigint>;
}

export type Reply =
  | ({ status: 'sat' } & Values)
  /** `needed`: for each assumption, whether it was. */
  | { status: 'unsat'; needed: boolean[] }
  | { status: 'unknown'; reason: string };

const LARGEST_LIMIT = 2 ** 31;
/** Z3 is hardly ever slower. Effort that is sure to end in time needs no timer, for which Z3 would start a thread. */
const LEAST_EFFORT_PER_MILLISECOND = 60;

export class Session {
  private readonly z3: Z3;
  private readonly context: Z3_context;
  private readonly solver: Z3_solver;
  private readonly encoding: Encoding;
  private readonly literals = new Map<Term, Z3_ast>();
  private readonly stage: string;
  private factsKnown = 0;
  private interrupted = false;

  /** The formula and the assumptions are grounded. */
  constructor(
    private readonly workspace: Workspace,
    private readonly method: Method,
    formula: Term,
    private readonly refinement: OperatorRefinement,
  ) {
    this.z3 = workspace.z3;
    this.context = workspace.context;
    this.stage = refinement.stage;
    this.encoding = this.newEncoding();
    this.solver = workspace.borrow(method);
    this.assert(this.encoding.translate(formula));
  }

  /** If it were told more after a question, Z3 would hand `sat` over to the same solver as `bits`. */
  get isOutdated(): boolean {
    return this.method === 'sat' && this.stage !== this.refinement.stage;
  }

  private newEncoding(): Encoding {
    const { z3, context, method, refinement } = this;
    if (method === 'uninterpreted') return new UninterpretedEncoding(z3.api, context);
    if (method === 'integers') return new IntegerEncoding(z3.api, context);
    return new BitEncoding(z3.api, context, (term) => refinement.isExact(term), method === 'bits');
  }

  /** Asserts what has been learned since the last question, by any method. */
  private catchUp(): void {
    const { facts } = this.refinement;
    const news = facts.slice(this.factsKnown).map((fact) => this.encoding.translate(fact));
    this.factsKnown = facts.length;
    this.encoding.catchUp();
    this.assert(...news);
  }

  private assert(...formulas: Z3_ast[]): void {
    const { api } = this.z3;
    for (const each of [...formulas, ...this.encoding.axioms.splice(0)]) {
      api.solver_assert(this.context, this.solver, each);
      const code = api.get_error_code(this.context);
      if (code) throw new Error(api.get_error_msg(this.context, code));
    }
  }

  private literal(term: Term): Z3_ast {
    const { api } = this.z3;
    let literal = this.literals.get(term);
    if (!literal) {
      literal = this.encoding.fresh(api.mk_bool_sort(this.context));
      this.assert(api.mk_implies(this.context, literal, this.encoding.translate(term)));
      this.literals.set(term, literal);
    }
    return literal;
  }

  check(assumptions: Term[], budget: Budget): Reply {
    const literals = assumptions.map((term) => this.literal(term));
    this.catchUp();
    this.limit(budget);
    const result = this.z3.check(this.context, this.solver, literals);
    budget.charge(this.workspace.newEffort(this.solver), 0);
    this.interrupted ||= result === 0;
    if (result === 1) return { status: 'sat', ...this.values() };
    if (result !== -1)
      return { status: 'unknown', reason: this.z3.api.solver_get_reason_unknown(this.context, this.solver) };
    const core = this.core();
    return { status: 'unsat', needed: literals.map((literal) => core.has(literal)) };
  }

  private limit({ deadline, effort }: Budget): void {
    const milliseconds = deadline - performance.now();
    const limit = (value: number): number => (value < LARGEST_LIMIT ? Math.max(1, Math.ceil(value)) : 0);
    this.workspace.configure(this.solver, {
      timeout: effort <= milliseconds * LEAST_EFFORT_PER_MILLISECOND ? 0 : limit(milliseconds),
      rlimit: limit(effort),
    });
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

  private values(): Values {
    const { api } = this.z3;
    const { context } = this;
    const model = api.solver_get_model(context, this.solver);
    api.model_inc_ref(context, model);
    const valueOf = ([term, translation]: [Term, Z3_ast]): [Term, bigint] => {
      const value = api.model_eval(context, model, translation, true)!;
      const number =
        term.width === BOOL ? api.get_bool_value(context, value) === 1 : api.get_numeral_string(context, value);
      return [term, BigInt.asUintN(term.width || 1, BigInt(number))];
    };
    const { unknowns, applications } = this.encoding;
    const values = {
      scalars: new Map([...unknowns].map(valueOf)),
      applications: new Map([...applications].map(valueOf)),
    };
    api.model_dec_ref(context, model);
    return values;
  }

  close(): void {
    this.workspace.giveBack(this.method, this.solver, !this.interrupted);
  }
}
