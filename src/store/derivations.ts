// A theorem's claim and instances as a record holds them, and the digest by which a summary is known.

import { digest } from '../ir/digest.ts';
import { keyOf, type Claim } from '../kernel/summary.ts';
import type { Derivation } from '../kernel/theorem.ts';
import { rebuild, type Head } from '../logic/substitute.ts';
import { subterms, type Term } from '../logic/term.ts';
import { itemAt, type TheoremRecord } from './format.ts';

const COMMUTATIVE = new Set(['and', 'add', 'eq', 'mul']);

function termsOf({ contract, loops }: Claim): Term[] {
  return [
    ...(contract?.requires ?? []),
    ...(contract?.ensures ?? []).flatMap(({ premise, claim }) => [premise, claim]),
    ...(loops?.relations ?? []).flatMap(({ lemmas, progress }) => [...lemmas, ...(progress?.measures ?? [])]),
  ];
}

export function recordOf({ claim, instances }: Derivation, build: string): TheoremRecord {
  const { contract, loops, depth } = claim;
  const parts = subterms(termsOf(claim));
  const numbers = new Map(parts.map((term, index) => [term, index]));
  const numberOf = (term: Term): number => numbers.get(term)!;
  return {
    build,
    instances,
    depth,
    terms: parts.map((each) => [each.operator, each.width, each.operands.map(numberOf), String(each.value), each.name]),
    contract: contract && {
      requires: contract.requires.map(numberOf),
      effect: contract.effect,
      ensures: contract.ensures.map((lemma) => [numberOf(lemma.premise), numberOf(lemma.claim)]),
    },
    loops: loops && {
      scheme: loops.scheme,
      relations: loops.relations.map(({ lemmas, progress, ...place }) => ({
        ...place,
        lemmas: lemmas.map(numberOf),
        measures: progress?.measures.map(numberOf),
        graphs: progress?.graphs,
      })),
    },
  };
}

/** Every symbol is passed through `rename`. Throws if the record does not hang together. */
export function derivationFrom(record: TheoremRecord, rename: (symbol: string) => string): Derivation {
  const { contract, loops, depth } = record;
  const termAt = termReader(record.terms);
  const renamed = <Each extends { symbol?: string }>(items: Each[]): Each[] =>
    items.map((each) => (each.symbol === undefined ? each : { ...each, symbol: rename(each.symbol) }));
  const instances = renamed(record.instances).map(({ shape, merged, ...rest }) => ({
    ...rest,
    shape: shape && { ...shape, objects: renamed(shape.objects) },
    merged: merged.map(rename),
  }));
  const [{ symbol, shape }] = instances;
  const claim: Claim = {
    symbol,
    shape,
    depth,
    contract: contract && {
      requires: contract.requires.map(termAt),
      effect: { ...contract.effect, objects: renamed(contract.effect.objects) },
      ensures: contract.ensures.map(([premise, then]) => ({ premise: termAt(premise), claim: termAt(then) })),
    },
    loops: loops && {
      scheme: loops.scheme,
      relations: renamed(loops.relations).map(({ lemmas, measures, graphs, ...place }) => ({
        ...place,
        lemmas: lemmas.map(termAt),
        progress: measures && { measures: measures.map(termAt), graphs },
      })),
    },
  };
  return { claim, instances };
}

function termReader(stored: TheoremRecord['terms']): (index: number) => Term {
  const made: Term[] = [];
  const termAt = (index: number): Term => itemAt(made, index);
  for (const [operator, width, operands, value, name] of stored) {
    const head = { operator, width, value: BigInt(value), name } as Head;
    if (head.value >> BigInt(Math.max(width, 16))) throw new Error('a constant is too large');
    made.push(rebuild(head, operands.map(termAt)));
  }
  return termAt;
}

/** The same from run to run, though the order of a sum's operands is not. */
export function digestOfSummary(claim: Claim): string {
  const { contract } = claim;
  const own = termsOf({ ...claim, loops: undefined });
  const digests = new Map<Term, string>();
  for (const term of subterms(own)) {
    const { operator, width, value, name } = term;
    const operands = term.operands.map((operand) => digests.get(operand)!);
    const text = [operator, width, value, name, ...(COMMUTATIVE.has(operator) ? operands.sort() : operands)].join();
    digests.set(term, operands.length > 0 ? digest(text) : JSON.stringify(text));
  }
  const lemmas = own.map((term) => digests.get(term));
  return digest(JSON.stringify([keyOf(claim), contract?.effect, contract?.requires.length, lemmas]));
}
