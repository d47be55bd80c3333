// Turns a loop's `__CPROVER_loop_invariant` and `__CPROVER_decreases` into hints on its header.
//
// A hint is lowered aside, where it gets no check and cannot move a variable to memory. The graph that comes of it has
// no cycle and its loads cannot fail, so it folds into one formula. What a loop assigns is found, not told.

import type { BlockId, Expression, Formula, Hint, LoopHints, Register } from '../../ir/program.ts';
import { type Call, operand } from '../builtins/builtin.ts';
import { conjuncts } from '../builtins/quantifiers.ts';
import { NotModelled } from '../not-modelled.ts';
import type { Clause, Expr } from '../syntax/ast.ts';
import { isScalar, isSigned } from '../types/ctype.ts';
import { select } from './build.ts';
import { lowerCondition } from './conditions.ts';
import type { Context } from './context.ts';
import { lowerValue } from './expressions.ts';
import type { Value } from './values.ts';

const MOST_BLOCKS_TO_FOLD = 2000;

export function addLoopHints(cx: Context, clauses: Clause[] = []): void {
  if (clauses.length === 0 || cx.mode !== 'code') return;
  const hints: LoopHints = { invariants: [], ranks: [], source: { unused: [] } };
  const hintFor = (expr: Expr, lower: (aside: Context) => Expression): Hint[] => {
    const source = { place: cx.unit.tokens.place(expr.start), text: cx.text(expr) };
    try {
      return [{ ...formulaOf(cx, expr, lower), source }];
    } catch (error) {
      if (!(error instanceof NotModelled)) throw error;
      hints.source.unused.push({ ...source, reason: error.message });
      return [];
    }
  };
  const rankFor = (expr: Expr): LoopHints['ranks'][number] => {
    let signed = false;
    const lower = (aside: Context): Expression => {
      const { type, bits } = lowerValue(aside, expr);
      if (type.kind !== 'integer') throw new NotModelled('a rank that is not an integer');
      signed = isSigned(type);
      return bits;
    };
    return hintFor(expr, lower).map((hint) => ({ ...hint, signed }));
  };
  for (const { keyword, items } of clauses) {
    const values = items.map(({ value }) => value);
    if (keyword === 'decreases') hints.ranks.push(values.flatMap(rankFor));
    for (const part of keyword === 'loop_invariant' ? values.flatMap(conjuncts) : [])
      hints.invariants.push(...hintFor(part, (aside) => lowerCondition(aside, part)));
  }
  hints.ranks = hints.ranks.filter((rank) => rank.length > 0);
  cx.graph.block.hints = hints;
}

function formulaOf(cx: Context, expr: Expr, lower: (aside: Context) => Expression): Formula {
  const { tokens } = cx.unit;
  if (tokens.includes(expr, '__CPROVER_forall') || tokens.includes(expr, '__CPROVER_exists'))
    throw new NotModelled('a quantifier');
  const aside = cx.aside('unevaluated');
  aside.at = expr.start;
  for (const width of cx.graph.registers) aside.graph.register(width);
  const folding = new Folding(cx, aside);
  aside.special = new Map([['__CPROVER_loop_entry', (_, call): Value => folding.atEntry(call)]]);
  aside.return(lower(aside));
  return { value: folding.from(0, new Map(folding.entries)), steps: folding.steps };
}

type Known = Map<Register, Expression>;

class Folding {
  readonly steps: Formula['steps'] = [];
  readonly entries: Known = new Map();
  /** The registers below this are the function's own. */
  private readonly firstTemporary: Register;
  private folded = 0;

  constructor(
    private readonly cx: Context,
    private readonly aside: Context,
  ) {
    this.firstTemporary = aside.graph.registers.length;
  }

  atEntry(call: Call): Value {
    const expr = operand(this.cx, call, 0);
    const { type } = lowerValue(this.aside, expr);
    if (!isScalar(type)) throw new NotModelled('the earlier value of a struct');
    const formula = formulaOf(this.cx, expr, (aside) => lowerValue(aside, expr).bits);
    const [inner, outer] = [this.aside, this.cx].map(({ graph }) => graph.register(formula.value.width));
    this.steps.push({ kind: 'at-entry', target: outer.register, formula });
    this.entries.set(inner.register, outer);
    return { type, bits: inner };
  }

  /** What the graph returns when it is run from this block. */
  from(block: BlockId, known: Known): Expression {
    if (++this.folded > MOST_BLOCKS_TO_FOLD) throw new NotModelled('too many branches');
    const { instructions, terminator } = this.aside.graph.blocks[block];
    for (const instruction of instructions) {
      if (instruction.kind === 'load') {
        const result = this.cx.graph.register(this.aside.graph.registers[instruction.target]);
        this.steps.push({ kind: 'load', target: result.register, address: this.fill(instruction.address, known) });
        known.set(instruction.target, result);
      } else if (instruction.kind === 'assign' && instruction.target >= this.firstTemporary) {
        known.set(instruction.target, this.fill(instruction.value, known));
      } else throw new NotModelled('a call or a side effect');
    }
    if (terminator?.kind === 'jump') return this.from(terminator.to, known);
    if (terminator?.kind === 'return' && terminator.value) return this.fill(terminator.value, known);
    if (terminator?.kind !== 'branch') throw new NotModelled('a jump');
    const [then, otherwise] = [terminator.then, terminator.otherwise].map((to) => this.from(to, new Map(known)));
    return select(this.fill(terminator.condition, known), then, otherwise);
  }

  /** Puts in what is known of the temporaries. */
  private fill(expression: Expression, known: Known): Expression {
    return JSON.parse(JSON.stringify(expression), (_, node: Expression) => {
      if (node.kind === 'address' && !this.cx.linker.has(node.symbol)) throw new NotModelled('a literal');
      if (node.kind !== 'register' || node.register < this.firstTemporary) return node;
      if (!known.has(node.register)) throw new NotModelled('the address of a variable that the code never takes');
      return known.get(node.register);
    }) as Expression;
  }
}
