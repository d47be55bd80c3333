// The summaries of a proof as text, a clause a line. That of a function is made again only if one of its theorems is
// new, so a run reads no record for the report that it did not need for the verdict.

import type { Task } from '../../engines/engine.ts';
import { cached } from '../../ir/cached.ts';
import { digest } from '../../ir/digest.ts';
import type { LinkedProgram } from '../../ir/linked.ts';
import { isUsers } from '../../ir/outline.ts';
import type { SourceRecord } from '../../ir/source.ts';
import { InterfaceNames } from '../../kernel/interface-names.ts';
import { printLemma } from '../../kernel/loops/formals.ts';
import type { Claim, Lemma } from '../../kernel/summary.ts';
import { type StoredTheorem, type Theorem, theoremsFrom } from '../../kernel/theorem.ts';
import { printTerm } from '../../logic/print.ts';
import { type Term, TRUE } from '../../logic/term.ts';
import type { Shown } from '../../store/proof-writer.ts';
import type { StoredProof } from '../../store/stored-proof.ts';

export const PART_OF_CALLER = 'proved as part of its caller';

/** For each of the user's functions in the proof, callers first. For termination, only the lemmas of loops are shown. */
export function summariesOf({ program, cone, entry }: Task, root: Theorem, earlier?: StoredProof): Map<string, Shown> {
  const theorems = theoremsFrom([root]).reverse();
  const within = new Map<string, Theorem[]>();
  for (const theorem of theorems) for (const symbol of theorem.code) cached(within, symbol, () => []).push(theorem);
  const stale = staleSymbols(theorems, earlier);
  const fields = digestOfFields(program);
  const shown = new Map<string, Shown>();
  for (const { symbol, name, naming: own } of cone.filter((each) => within.has(each.symbol) && isUsers(each))) {
    const naming = own + fields;
    const old = earlier?.changes.previous.get(symbol);

    const isKept = old?.naming === naming && !stale.has(symbol) && !earlier!.changes.hasRenames;
    const summary = isKept ? old.summary : textOf(symbol, within.get(symbol)!, name === entry.source.name);
    shown.set(symbol, { summary, naming });
  }
  return shown;
}

export function digestOfFields({ records }: LinkedProgram): string {
  return digest(JSON.stringify([...new Set(records.map(namesIn))].sort())).slice(0, 8);
}

function namesIn({ fields }: SourceRecord): string {
  return fields.map(({ name, offset }) => `${name}@${offset}`).join();
}

/** The functions in the theorems that have come or gone. */
function staleSymbols(theorems: Theorem[], earlier?: StoredProof): Set<string> {
  const gone = new Set<StoredTheorem>(earlier?.theorems.values());
  const fresh = theorems.filter(({ stored }) => !stored || !gone.delete(stored));
  return new Set([
    ...fresh.flatMap(({ code }) => code),
    ...[...gone].flatMap(({ code }) => code.map(({ symbol }) => symbol)),
  ]);
}

/** Those for different shapes are set apart. */
function textOf(symbol: string, theorems: Theorem[], isEntry: boolean): string {
  const texts = theorems.map(({ setting, claim, instances }) => {
    const loops = loopClauses(symbol, claim);
    if (setting.goal === 'termination') return loops;
    if (claim.symbol === symbol) return [...contractClauses(setting.program, claim), ...loops];
    return loops.length === 0 && instances.some((each) => each.symbol === symbol) ? ['behaves as its body'] : loops;
  });
  const text = [...new Set(texts.map((lines) => lines.join('\n')))].filter(Boolean).join('\n\n');
  return text || (theorems[0].setting.goal === 'termination' ? '' : isEntry ? 'ensures !fails' : PART_OF_CALLER);
}

function contractClauses(program: LinkedProgram, { symbol, shape, contract }: Claim): string[] {
  if (!shape || !contract) return ['ensures !fails'];
  const names = new InterfaceNames(program, symbol, shape, contract.effect);
  const print = (term: Term): string => printTerm(term, names.namer);
  const lemma = ({ premise, claim }: Lemma): string =>
    premise === TRUE ? print(claim) : `${print(premise)} ==> ${print(claim)}`;
  const inputs = contract.requires.length > 0 ? new InterfaceNames(program, symbol, shape) : names;
  const before = [...names.fixedArguments(symbol), ...contract.requires.map((term) => printTerm(term, inputs.namer))];
  return [
    ...before.map((text) => `requires ${text}`),
    ...['!fails', ...contract.ensures.map(lemma)].map((text) => `ensures ${text}`),
    ...names.footprint(),
  ];
}

function loopClauses(symbol: string, { loops }: Claim): string[] {
  const clauses = (loops?.relations ?? [])
    .filter((each) => each.symbol === symbol)
    .flatMap(({ kind, ordinal, lemmas, progress }) => {
      const measures = progress?.measures.map(printLemma).join(', ');
      return [
        ...lemmas.map((lemma) => `${kind} ${printLemma(lemma)}`),
        ...(measures ? [`decreases ${progress!.graphs ? 'in turn ' : ''}${measures}`] : []),
      ].map((clause) => `${ordinal > 0 ? `loop ${ordinal}` : 'recursion'}: ${clause}`);
    });
  return [...new Set(clauses)];
}
