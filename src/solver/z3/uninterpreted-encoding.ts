// Grounded terms in the theory of equality alone: every operator is an uninterpreted function, and all that is known of
// constants is that they differ. It shows at little cost that equal inputs go through the same computation to equal
// results. Only its `unsat` means anything.

import type { Z3_ast, Z3_sort } from 'z3-solver/build/low-level/index.js';
import { BOOL, subterms, TRUE, type Term } from '../../logic/term.ts';
import { isCommutative } from '../costly.ts';
import { Encoding } from './encoding.ts';

export class UninterpretedEncoding extends Encoding {
  private readonly done = new Map<Term, Z3_ast>();
  private readonly sortName = this.api.mk_string_symbol(this.context, 'value');
  private readonly sort = this.api.mk_uninterpreted_sort(this.context, this.sortName);
  private readonly constants: Z3_ast[] = [];

  translate(root: Term): Z3_ast {
    const known = this.constants.length;
    for (const term of subterms([root], (each) => this.done.has(each))) {
      if (!this.done.has(term)) this.done.set(term, this.build(term));
    }
    if (this.constants.length > known) this.axioms.push(this.api.mk_distinct(this.context, this.constants));
    return this.done.get(root)!;
  }

  private sortOf({ width }: Term): Z3_sort {
    return width === BOOL ? this.api.mk_bool_sort(this.context) : this.sort;
  }

  private build(term: Term): Z3_ast {
    const { api, context } = this;
    const operands = term.operands.map((operand) => this.done.get(operand)!);
    const [a, b, c] = operands;
    switch (term.operator) {
      case 'constant':
        if (term.width === BOOL) return term === TRUE ? api.mk_true(context) : api.mk_false(context);
        this.constants.push(this.fresh(this.sort));
        return this.constants.at(-1)!;
      case 'variable':
      case 'address':
        return this.fresh(this.sortOf(term));
      case 'not':
        return api.mk_not(context, a);
      case 'and':
        return api.mk_and(context, [a, b]);
      case 'ite':
        return api.mk_ite(context, a, b, c);
      case 'eq':
        return api.mk_eq(context, a, b);
      case 'number':
        return a;
      default: {
        const commutes = isCommutative(term) || /^(add|bit)/.test(term.operator);
        return this.uninterpreted(term, operands, this.sortOf(term), commutes);
      }
    }
  }
}
