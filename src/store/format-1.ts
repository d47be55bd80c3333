// Opens a store of format 1, in which one file held an entry's code and all its contracts, as format 2 in memory.
//
// No build vouches for the result, so every claim goes through the kernel before it is used, and is then stored anew.

import { z } from 'zod/mini';
import { digest } from '../ir/digest.ts';
import { fingerprintOf } from '../ir/fingerprint.ts';
import { groupedBy } from '../ir/groups.ts';
import type { LinkedProgram } from '../ir/linked.ts';
import type { Outline } from '../ir/outline.ts';
import { codeOf } from '../kernel/dependencies.ts';
import {
  contract,
  costs,
  count,
  type IndexedDefinition,
  type IndexedTheorem,
  itemAt,
  type ProofIndex,
  relations,
  type Root,
  scheme,
  shape,
  terms,
  type TheoremRecord,
  validated,
  violation,
  witnesses,
} from './format.ts';
import type { FoundRoot } from './roots.ts';

const loops = z.object({ leaping: scheme, terms, relations });

/** Callees are indexes among the proof's instances, where the entry is first. One with no contract ran in place. */
const instance = z.object({
  symbol: z.string(),
  shape: z.optional(shape),
  contract: z.optional(contract),
  callees: z.array(count),
  merged: z.array(z.string()),
});

const definition = z.object({
  symbol: z.string(),
  name: z.string(),
  kind: z.enum(['function', 'constant', 'variable']),
  code: z.string(),
  references: z.array(z.string()),
  summary: z.optional(z.string()),
});

const proof = z.object({
  definitions: z.array(definition).check(z.minLength(1)),
  instances: z.array(instance).check(z.minLength(1)),
  terms,
  depth: count,
  cuts: z.array(z.object({ symbol: z.string(), header: z.optional(count) })),
  loops: z.optional(loops),
  coverage: z.object({ witnesses }),
  effort: count,
  seconds: z.number(),
  coldSeconds: z.optional(z.number()),
});

const entry = z.object({
  refined: z.optional(z.array(z.string())),
  proof: z.optional(proof),
  termination: z.optional(z.object({ loops })),
  costs: z.optional(costs),
  violation: z.optional(violation),
});

type Proof = z.infer<typeof proof>;
type Loops = z.infer<typeof loops>;

/** The one way in which its IR differs. */
const [OLD_KEY, NEW_KEY] = ['"ideal":true', '"unbounded":true'];
/** The depth to which it unwound what it did not abstract. */
const DEPTH_WITH_LEMMAS = 4;

export function fromFormat1(data: unknown): FoundRoot {
  const { proof: safety, termination, ...rest } = validated(entry, data);
  const texts = new Map<string, string>();
  const keep = (text: string): string => {
    texts.set(digest(text), text);
    return digest(text);
  };
  const root: Root = {
    ...rest,
    build: '',
    safety: safety && { whole: indexOf(safety, keep) },
    termination: termination && { whole: indexOf(proofByRanks(termination.loops, safety), keep) },
  };
  return { root, records: { find: (address) => texts.get(address) } };
}

/** Whether this is how format 1 knew the code of a violation: by all of a hash that `digest` is the first half of. */
export function isDigestInFormat1(hash: string, program: LinkedProgram, cone: Outline[]): boolean {
  const numbers = new Map(cone.map(({ symbol }, index) => [symbol, index]));
  const lineOf = ({ symbol, references }: Outline): string =>
    fingerprintOf(program.definition(symbol)).code.replaceAll(NEW_KEY, OLD_KEY) +
    references.map((to) => numbers.get(to)).join();
  return hash.length === 64 && hash.startsWith(digest(cone.map(lineOf).join('\n')));
}

/** Ranks were stored without their code, and named only their functions. */
function proofByRanks(ranks: Loops, safety?: Proof): Proof {
  const symbols = new Set(['', ...ranks.relations.map(({ symbol }) => symbol)]);
  const unknown = [...symbols].map((symbol) => ({
    symbol,
    name: symbol,
    kind: 'function' as const,
    code: '',
    references: [],
  }));
  const definitions = safety?.definitions ?? unknown;
  const instances = [{ symbol: definitions[0].symbol, callees: [], merged: [] }];
  const nothing = { terms: [], depth: 0, cuts: [], coverage: { witnesses: [] }, effort: 0, seconds: 0 };
  return { ...nothing, definitions, instances, loops: ranks };
}

function indexOf(old: Proof, keep: (text: string) => string): ProofIndex {
  const { depth, effort, seconds, coldSeconds } = old;
  const proved = [...old.instances.keys()].filter((at) => at === 0 || old.instances[at].contract);
  const theorems = groupedBy(proved, (at) => old.instances[at].symbol);
  const definitions = old.definitions.map(({ code, ...rest }): IndexedDefinition => ({
    ...rest,
    digest: keep(code.replaceAll(OLD_KEY, NEW_KEY)),
    theorems: theorems.get(rest.symbol)?.map((at) => theoremAt(old, at, keep)),
  }));
  return {
    build: '',
    entry: definitions[0].symbol,
    pages: [keep(JSON.stringify(definitions))],
    root: idOf(0),
    coverage: { ...old.coverage, depth, unreached: [], unsettled: [], stale: false },
    effort,
    seconds,
    coldSeconds,
    methods: [],
  };
}

function idOf(position: number): string {
  return digest(String(position));
}

function theoremAt(old: Proof, position: number, keep: (text: string) => string): IndexedTheorem {
  const hasContract = (at: number): boolean => itemAt(old.instances, at).contract !== undefined;
  const inPlace = new Set([position]);
  for (const at of inPlace)
    for (const callee of old.instances[at].callees) if (!hasContract(callee)) inPlace.add(callee);
  const order = [...inPlace];
  const used = [...new Set(order.flatMap((at) => old.instances[at].callees.filter(hasContract)))];
  const instances = order.map((at) => {
    const { symbol, shape: own, merged, callees } = old.instances[at];
    const among = (list: number[]): number[] =>
      callees.map((callee) => list.indexOf(callee)).filter((index) => index >= 0);
    return { symbol, shape: own, merged, inlined: among(order), uses: among(used) };
  });
  const lemmas = position === 0 ? old.loops : undefined;
  const claim = lemmas
    ? { depth: DEPTH_WITH_LEMMAS, terms: lemmas.terms, loops: { scheme: lemmas.leaping, relations: lemmas.relations } }
    : { depth: old.depth, ...withOwnTerms(old.instances[position].contract, old.terms) };
  const record: TheoremRecord = { build: '', instances, ...claim };
  return {
    id: idOf(position),
    address: keep(JSON.stringify(record)),
    code: codeOf(instances, []).slice(1),
    uses: used.map(idOf),
    bounds: position === 0 ? old.cuts.map((cut) => ({ ...cut, depth: old.depth })) : [],
  };
}

/** All contracts shared one list of terms. */
function withOwnTerms(
  old: TheoremRecord['contract'],
  shared: Proof['terms'],
): Pick<TheoremRecord, 'contract' | 'terms'> {
  const [own, numbers] = [[] as Proof['terms'], new Map<number, number>()];
  const copied = (at: number): number => {
    const [operator, width, operands, value, name] = itemAt(shared, at);
    if (operands.some((operand) => operand >= at)) throw new Error('a reference leads nowhere');
    if (!numbers.has(at)) numbers.set(at, own.push([operator, width, operands.map(copied), value, name]) - 1);
    return numbers.get(at)!;
  };
  const ensures = old?.ensures.map(([premise, claim]): [number, number] => [copied(premise), copied(claim)]);
  return { contract: old && { ...old, requires: old.requires.map(copied), ensures: ensures! }, terms: own };
}
