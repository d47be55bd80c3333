// A Z3 context and its idle solvers. Making either costs more than a small query does, so queries share them: a solver
// is lent with a scope pushed, and comes back empty. A context never frees a term, so it is replaced after some use.
// It is also replaced when the terms are forgotten, so that no entry's search depends on the entries before it.

import type { Z3_context, Z3_solver } from 'z3-solver/build/low-level/index.js';
import { whenTermsAreForgotten } from '../../logic/term.ts';
import { SOLVER } from '../../strategy/thresholds.ts';
import type { Theory } from '../backend.ts';
import type { Z3 } from './instance.ts';

/** Z3's older arithmetic solver, which is several times as fast as the default on 64-bit coefficients. */
const SIMPLEX = { 'arith.solver': 2 };

let shared: Workspace | undefined;
/** Freeing it takes time, so that waits until another is needed. */
let isStale = false;
whenTermsAreForgotten(() => (isStale = true));

function retireShared(): void {
  shared?.leave();
  [shared, isStale] = [undefined, false];
}

export class Workspace {
  readonly context: Z3_context;
  private readonly idle = new Map<Theory, Z3_solver[]>();
  private users = 1;
  private loans = 0;
  private effort = 0;

  private constructor(
    readonly z3: Z3,
    private readonly reuses: boolean,
  ) {
    const config = z3.api.mk_config();
    this.context = z3.api.mk_context(config);
    z3.api.del_config(config);
  }

  /** The caller must `leave` it. */
  static enter(z3: Z3, reuses: boolean): Workspace {
    if (!reuses) return new Workspace(z3, false);
    const isWornOut =
      shared && (shared.z3 !== z3 || shared.loans > SOLVER.loansOfAContext || shared.effort > SOLVER.effortOfAContext);
    if (isStale || isWornOut) retireShared();
    shared ??= new Workspace(z3, true);
    shared.users++;
    return shared;
  }

  leave(): void {
    if (--this.users > 0 || this.z3.discarded) return;
    for (const solver of [...this.idle.values()].flat()) this.z3.api.solver_dec_ref(this.context, solver);
    this.z3.api.del_context(this.context);
  }

  borrow(theory: Theory): Z3_solver {
    const solver = this.idle.get(theory)?.pop() ?? this.newSolver(theory);
    if (this.keeps(theory)) this.z3.api.solver_push(this.context, solver);
    this.loans++;
    return solver;
  }

  /** A solver that was stopped in mid-search is not `intact`, and is not trusted with another formula. */
  giveBack(theory: Theory, solver: Z3_solver, intact: boolean): void {
    const { api, discarded } = this.z3;
    if (discarded) return;
    if (!intact || !this.keeps(theory)) return api.solver_dec_ref(this.context, solver);
    api.solver_pop(this.context, solver, 1);
    this.idle.set(theory, [...(this.idle.get(theory) ?? []), solver]);
  }

  /** With a scope pushed, Z3 switches to its incremental solver, which would make `sat` the same as `bits`. */
  private keeps(theory: Theory): boolean {
    return this.reuses && theory !== 'sat';
  }

  private newSolver(theory: Theory): Z3_solver {
    const { api } = this.z3;
    const solver = theory === 'sat' ? api.mk_solver(this.context) : api.mk_simple_solver(this.context);
    api.solver_inc_ref(this.context, solver);
    if (theory === 'integers') this.configure(solver, SIMPLEX);
    return solver;
  }

  configure(solver: Z3_solver, settings: Record<string, number>): void {
    const { api } = this.z3;
    const { context } = this;
    const parameters = api.mk_params(context);
    api.params_inc_ref(context, parameters);
    for (const [name, value] of Object.entries(settings)) {
      api.params_set_uint(context, parameters, api.mk_string_symbol(context, name), value);
    }
    api.solver_set_params(context, solver, parameters);
    api.params_dec_ref(context, parameters);
  }

  /** What Z3 has spent in this context since the last call. */
  newEffort(solver: Z3_solver): number {
    const { api } = this.z3;
    const { context, effort: before } = this;
    const statistics = api.solver_get_statistics(context, solver);
    for (let index = api.stats_size(context, statistics) - 1; index >= 0; index--) {
      if (api.stats_get_key(context, statistics, index) !== 'rlimit count') continue;
      const isSmall = api.stats_is_uint(context, statistics, index);
      this.effort = api[isSmall ? 'stats_get_uint_value' : 'stats_get_double_value'](context, statistics, index);
      return this.effort - before;
    }
    throw new Error('Z3 did not count its effort');
  }
}
