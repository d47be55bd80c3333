// What the ways of putting grounded terms to Z3 have in common.

import type { Z3_ast, Z3_context, Z3_sort, Z3Core } from 'z3-solver/build/low-level/index.js';
import type { Term } from '../../logic/term.ts';

export abstract class Encoding {
  /** The variables and addresses met so far. */
  readonly unknowns = new Map<Term, Z3_ast>();
  /** The costly operations that are uninterpreted functions, whether or not they have been defined since. */
  readonly applications = new Map<Term, Z3_ast>();
  /** What must be asserted along with the translations so far: definitions, and what terms take for granted. */
  readonly axioms: Z3_ast[] = [];
  private readonly addresses: Z3_ast[] = [];
  private names = 0;

  constructor(
    readonly api: Z3Core,
    readonly context: Z3_context,
  ) {}

  /** Holds wherever the condition does. */
  abstract translate(condition: Term): Z3_ast;

  /** Takes note of what has been refined since the last question. */
  catchUp(): void {}

  fresh(sort: Z3_sort): Z3_ast {
    return this.api.mk_const(this.context, this.api.mk_int_symbol(this.context, this.names++), sort);
  }

  /** A function of which nothing is known, the same for all terms with that operator and those widths. */
  protected uninterpreted(term: Term, operands: Z3_ast[], result: Z3_sort, commutes: boolean): Z3_ast {
    const { api, context } = this;
    const name = [term.operator, term.name, term.value, term.width, ...term.operands.map(({ width }) => width)].join();
    const domain = operands.map((operand) => api.get_sort(context, operand));
    const declaration = api.mk_func_decl(context, api.mk_string_symbol(context, name), domain, result);
    const application = api.mk_app(context, declaration, operands);
    if (commutes)
      this.axioms.push(api.mk_eq(context, application, api.mk_app(context, declaration, operands.toReversed())));
    return application;
  }

  /** Addresses differ from `zero` and from each other. */
  protected keepApart(address: Z3_ast, zero: Z3_ast): void {
    const { api, context } = this;
    for (const other of [zero, ...this.addresses])
      this.axioms.push(api.mk_not(context, api.mk_eq(context, address, other)));
    this.addresses.push(address);
  }
}
