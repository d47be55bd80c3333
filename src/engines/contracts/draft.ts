// A callee on its way to a contract: its body executed from the most general call, and the vocabulary in which
// lemmas about it can be written.

import { BOOL } from '../../ir/program.ts';
import type { Callee } from '../../kernel/calls.ts';
import { bindEffect, effectOf } from '../../kernel/effect.ts';
import { instantiation, OUTPUT, type Binding } from '../../kernel/formals.ts';
import { InterfaceNames } from '../../kernel/interface-names.ts';
import type { Effect, Shape } from '../../kernel/summary.ts';
import { failuresOf, type Body, type MayCut } from '../../kernel/vcgen.ts';
import { any } from '../../logic/boolean.ts';
import { isConstant, MEMORY, subterms, TRUE, variable, type Term } from '../../logic/term.ts';
import type { Obligation } from '../../symbolic/execution.ts';

/** Stand for a contract's requirements and lemmas in the caller's formula, until they are known. */
export const required = (): Term => variable(`${OUTPUT}required`, BOOL);
export const ensured = (): Term => variable(`${OUTPUT}ensured`, BOOL);

export class Draft {
  /** Has the footprint, and placeholders for the lemmas. */
  readonly placeholder: Callee;
  readonly effect: Effect;
  /** The scalar outputs, each with its exact value. */
  readonly outputs: Binding;
  /** The scalar inputs that the body looks at: variables and fields. */
  readonly inputs: Term[];
  readonly failures: Obligation[];
  readonly fails: Term;
  /** Every subterm of the body's formula. */
  readonly parts: Term[];
  /** Replaces outputs by their exact values. */
  readonly exact: (term: Term) => Term;
  readonly symbol: string;
  readonly shape: Shape;
  private names?: InterfaceNames;

  /** Throws `ShapeMismatch` if the footprint cannot be described. */
  constructor(
    readonly body: Body,
    mayCut: MayCut,
  ) {
    const { run, addresses, end, claim, system } = body;
    const { symbol } = claim;
    this.symbol = symbol;
    this.shape = claim.shape!;
    const width = run.program.procedure(symbol).result;
    this.effect = end
      ? effectOf(run, addresses, end)
      : { result: width === undefined ? undefined : { width }, changes: [], objects: [] };
    const bound: Binding = end ? bindEffect(run, this.effect, addresses, end).outputs : new Map();
    this.outputs = new Map([...bound].filter(([formal]) => formal.width !== MEMORY));
    this.exact = instantiation((formal) => bound.get(formal) ?? formal);
    this.failures = failuresOf(body, mayCut);
    this.fails = any(this.failures.map(({ failure }) => failure));
    const inLoops = (system?.relations ?? []).flatMap(({ assertedAt }) =>
      assertedAt.flatMap(({ reached, values }) => [reached, ...values]),
    );
    this.parts = subterms([this.fails, run.assumed, ...this.outputs.values(), ...inLoops]);
    this.inputs = this.parts.filter((part) => this.isInputAtom(part));

    const contract = { requires: [required()], effect: this.effect, ensures: [{ premise: TRUE, claim: ensured() }] };
    this.placeholder = { claim: { ...claim, contract } };
  }

  isInputAtom(term: Term): boolean {
    if (term.operator === 'load') return this.body.inputs.has(term.operands[0]) && isConstant(term.operands[1]);
    return term.width !== MEMORY && this.body.inputs.has(term);
  }

  /** Whether the term is over the inputs alone, with at most `size` parts. */
  isOverInputs(term: Term, size: number): boolean {
    const parts = new Set([term]);
    for (const part of parts) {
      if (this.isInputAtom(part)) continue;
      const isUnknown = part.operator === 'address' || part.operator === 'variable';
      if (parts.size > size || (isUnknown && !this.body.inputs.has(part))) return false;
      for (const operand of part.operands) parts.add(operand);
    }
    return true;
  }

  isSigned(atom: Term): boolean {
    this.names ??= new InterfaceNames(this.body.run.program, this.symbol, this.shape, this.effect);
    return this.names.namer(atom)?.signed ?? false;
  }
}
