// The clauses of the stored contracts that a failing run breaks, or may break. A call's arguments and result are put
// into a clause, and what that does not settle, as where memory matters, stays open. A function has a contract for each
// way of being called, and the values may not tell which applies, so only what all that may apply share is picked.

import type { Failure } from '../../concrete/replay/interpreter.ts';
import type { Value } from '../../concrete/replay/memory.ts';
import { show, type Call } from '../../concrete/replay/trace.ts';
import { groupedBy } from '../../ir/groups.ts';
import type { LinkedProgram } from '../../ir/linked.ts';
import { isUsers, outlineOf } from '../../ir/outline.ts';
import type { Procedure } from '../../ir/program.ts';
import type { SourceVariable } from '../../ir/source.ts';
import { argumentName, RESULT, targetVariable } from '../../kernel/formals.ts';
import { InterfaceNames } from '../../kernel/interface-names.ts';
import type { Contract, Lemma, Summary, ValueShape } from '../../kernel/summary.ts';
import { implies } from '../../logic/boolean.ts';
import { equal } from '../../logic/compare.ts';
import { printTerm } from '../../logic/print.ts';
import { substitution } from '../../logic/substitute.ts';
import { constant, FALSE, subterms, TRUE, truth, variable, type Term } from '../../logic/term.ts';
import type { StoredProof } from '../../store/stored-proof.ts';
import { inWords } from './lemma-words.ts';
import type { Guarantee } from './outcome.ts';
import { digestOfFields } from './summary-text.ts';

type Kind = Guarantee['kind'];
type Actual = { formal: Term; term: Term; here: Guarantee['here'] };

const MOST_OPEN_CLAUSES = 2;
const LONGEST_CLAUSE = 170;

/** Of the culprits and the functions on the trace. Static ones may share a name, and a report cannot tell them apart. */
export function lostGuarantees(
  program: LinkedProgram,
  earlier: StoredProof,
  failure: Failure,
  culprits: string[],
): Guarantee[] {
  const users = failure.entered.filter((each) => isUsers(outlineOf(each)));
  return [...groupedBy(users, ({ source }) => source.name)].flatMap(([name, [procedure, namesake]]) => {
    const calls = failure.trace.flatMap(({ call }) => (call?.procedure === procedure ? call : [])).reverse();
    const isCulprit = culprits.includes(procedure.symbol);
    if (namesake || (calls.length === 0 && !isCulprit)) return [];
    // One that is still running has not had the chance to break what it ensures.
    const kind = [...failure.callPath, failure].some((each) => each.function === name) ? 'requires' : 'ensures';
    try {
      const contracts = new StoredContracts(program, earlier, procedure);
      const judged = kind === 'requires' ? calls.slice(0, 1) : calls;
      const broken = judged.flatMap((call) => contracts.shared(kind, call)).find(({ broken }) => broken);
      if (broken) return [broken];
      return isCulprit && kind === 'ensures' ? contracts.shared(kind, calls[0]).slice(0, MOST_OPEN_CLAUSES) : [];
    } catch {
      // A lost record costs only the explanation.
      return [];
    }
  });
}

/** Those of one function. They go by positions and offsets, so today's names fit only as far as those have not moved. */
class StoredContracts {
  /** Where the function ran in place, it had no contract. */
  private readonly summaries: Partial<Summary>[];
  private readonly hasSameSignature: boolean;
  private readonly hasSameNames: boolean;

  constructor(
    private readonly program: LinkedProgram,
    { theorems, changes }: StoredProof,
    private readonly procedure: Procedure,
  ) {
    const { symbol, naming } = outlineOf(procedure);
    const before = changes.previous.get(symbol)?.naming ?? '';
    this.hasSameSignature = before.startsWith(naming!);
    this.hasSameNames = before === naming + digestOfFields(program);
    this.summaries = [...theorems.values()]
      .filter(({ code }) => code.some((each) => each.symbol === symbol))
      .map((theorem) => (theorem.symbol === symbol ? theorem.derivation.claim : {}));
  }

  /** A contract promised nothing to a call that does not meet its `requires`. */
  shared(kind: Kind, call?: Call): Guarantee[] {
    const [first = [], ...others] = this.summaries
      .filter((each) => kind === 'requires' || !this.unkept(each, 'requires', call).some(({ broken }) => broken))
      .map((each) => this.unkept(each, kind, call));
    return first.filter(({ clause }) => others.every((some) => some.some((other) => other.clause === clause)));
  }

  /** The clauses that the call is not seen to keep. */
  private unkept({ shape, contract }: Partial<Summary>, kind: Kind, call?: Call): Guarantee[] {
    if (!shape || !contract) return [];
    const { symbol, source } = this.procedure;
    const inputs = this.hasSameSignature ? shape.arguments : [];
    const effect = kind === 'ensures' ? contract.effect : undefined;
    const { namer } = new InterfaceNames(this.program, symbol, { ...shape, arguments: inputs }, effect);
    const actuals = inputs.flatMap((each, at) =>
      actualOf(each, argumentName(at), source.parameters[at], call?.values[at]),
    );
    const returned = { name: 'return', type: source.result! };
    const fits = effect?.result && effect.result.width === this.procedure.result;
    const result = fits ? actualOf(effect.result!, RESULT, returned, call?.result) : [];
    const binding = new Map([...actuals, ...result].map(({ formal, term }) => [formal, term]));
    const evaluate = substitution((term) => binding.get(term));
    return (effect ? contract.ensures.toSorted(resultFirst) : preconditionsOf(inputs, contract)).flatMap((lemma) => {
      const [value, formals] = [evaluate(implies(lemma.premise, lemma.claim)), formalsIn(lemma)];
      if (value === TRUE || !(this.hasSameNames || formals.every((each) => binding.has(each)))) return [];
      const clause = effect ? inWords(lemma, namer) : `was only called with \`${printTerm(lemma.claim, namer)}\``;
      if (clause.length > LONGEST_CLAUSE) return [];
      const broken = value === FALSE;
      const here = (effect ? result : actuals).find(({ formal }) => broken && formals.includes(formal))?.here;
      return { function: source.name, kind, clause, broken, here };
    });
  }
}

/** Of a pointer, only whether it is null is known. */
function actualOf({ width, targets }: ValueShape, name: string, source: SourceVariable, value?: Value): Actual[] {
  if (!value) return [];
  const here = { name: source.name, value: show(value, source.type, width) };
  if (!targets) return [{ formal: variable(name, width), term: constant(value.bits, width), here }];
  const isTold = targets[0].object === undefined && (value.object || value.bits === 0n);
  return isTold ? [{ formal: targetVariable(name, 0), term: truth(!value.object), here }] : [];
}

/** With the arguments that the shape fixes. */
function preconditionsOf(inputs: ValueShape[], { requires }: Contract): Lemma[] {
  const fixed = inputs.flatMap(({ constant: value, width }, index) =>
    value === undefined ? [] : equal(variable(argumentName(index), width), constant(BigInt(value), width)),
  );
  return [...fixed, ...requires].map((claim) => ({ premise: TRUE, claim }));
}

function formalsIn({ premise, claim }: Lemma): Term[] {
  return subterms([premise, claim]).filter(({ operator }) => operator === 'variable');
}

function resultFirst(a: Lemma, b: Lemma): number {
  const isAboutResult = (lemma: Lemma): number => Number(formalsIn(lemma).some(({ name }) => name.startsWith(RESULT)));
  return isAboutResult(b) - isAboutResult(a);
}
