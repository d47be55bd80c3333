// The stored form of what is known about one entry. It is data only, and is validated as it is read.

import { z } from 'zod/mini';
import { rebuild, type Head } from '../logic/substitute.ts';
import { subterms, type Term } from '../logic/term.ts';
import { instancesFrom, type Instance } from '../kernel/summary.ts';

export const FORMAT_VERSION = 1;

const count = z.int().check(z.minimum(0));
const decimal = z.string().check(z.regex(/^\d{1,80}$/));
const width = count.check(z.maximum(1024));
const value = z.object({
  width,
  constant: z.optional(decimal),
  targets: z.optional(
    z.array(z.object({ object: z.optional(count), offset: z.optional(decimal) })).check(z.minLength(1)),
  ),
});
const cells = z.array(z.object({ offset: count, value }));
const object = z.object({
  storage: z.enum(['static', 'stack', 'heap', 'function']),
  symbol: z.optional(z.string()),
  name: z.optional(z.string()),
  size: z.optional(decimal),
  live: z.optional(z.boolean()),
  cells,
});
const effect = z.object({
  result: z.optional(value),
  changes: z.array(z.object({ object: count, cells, anywhere: z.boolean(), frees: z.boolean() })),
  objects: z.array(object),
});

/** Terms are indexes into the proof's `terms`, and callees into its `instances`, where the entry is first. */
const instance = z.object({
  symbol: z.string(),
  shape: z.optional(z.object({ arguments: z.array(value), objects: z.array(object) })),
  contract: z.optional(z.object({ requires: z.array(count), effect, ensures: z.array(z.tuple([count, count])) })),
  callees: z.array(count),
  merged: z.array(z.string()),
  rounds: count,
});

/** Operator, width, operands (earlier terms), value, name. */
const term = z.tuple([z.string(), z.int().check(z.minimum(-1), z.maximum(1024)), z.array(count), decimal, z.string()]);

const definition = z.object({
  symbol: z.string(),
  name: z.string(),
  kind: z.enum(['function', 'constant', 'variable']),
  code: z.string(),
  references: z.array(z.string()),
  /** As the report showed it. */
  summary: z.optional(z.string()),
});

/** A function's assertions are numbered in order; without `ordinal`, its end is meant. */
const landmarks = z.array(z.object({ symbol: z.string(), ordinal: z.optional(count) }));
const witnesses = z.array(z.array(decimal));

/** Runs that between them get to every assertion but those listed. `stale`: the code has changed since the search. */
const coverage = z.object({ witnesses, unreached: landmarks, unsettled: landmarks, stale: z.boolean() });

/** Lemmas about loops and recursions, in the order in which the entry meets them. They are indexes into `terms`. */
const loops = z.object({
  scheme: z.object({
    unwindsFirst: z.boolean(),
    induction: count.check(z.minimum(1), z.maximum(8)),
    stride: count.check(z.minimum(1), z.maximum(16)),
  }),
  terms: z.array(term),
  relations: z.array(
    z.object({
      symbol: z.string(),
      kind: z.enum(['invariant', 'requires', 'ensures']),
      /** Which of the function's loops it is, from 1. */
      ordinal: count,
      lemmas: z.array(count),
      measures: z.optional(z.array(count)),
      graphs: z.optional(z.array(z.array(z.tuple([count, count, z.boolean()])))),
    }),
  ),
});

const cost = z.object({
  bound: z.string(),
  degree: count,
  loops: z.array(z.object({ header: count, bound: z.string() })),
});

const proof = z.object({
  /** The code that was proved, the entry first. */
  definitions: z.array(definition).check(z.minLength(1)),
  instances: z.array(instance).check(z.minLength(1)),
  terms: z.array(term),
  depth: count,
  /** The loops in which runs were left out. With none, the proof holds for any number of iterations. */
  cuts: z.array(z.object({ symbol: z.string(), header: z.optional(count) })),
  /** Present if the entry is proved by these, with every call in place. */
  loops: z.optional(loops),
  coverage,
  /** What the last full verification cost, and the seconds that it had for finding the depth. */
  effort: count,
  seconds: z.number(),
  /** How long it took to reach its verdict. */
  coldSeconds: z.optional(z.number()),
});

export const storedEntry = z.object({
  /** The build of Reprove that wrote it. */
  release: z.string(),
  /** The operations that the solver had to make exact. A hint, which cannot affect an answer. */
  refined: z.optional(z.array(z.string())),
  /** The last proof, even if the code has failed since. */
  proof: z.optional(proof),
  /** Why every run ends, for the code with this digest. */
  termination: z.optional(z.object({ digest: z.string(), loops })),
  /** For each function with loops, the digest of all that it reaches, and its bound if one was found. */
  costs: z.optional(z.array(z.object({ symbol: z.string(), digest: z.string(), cost: z.optional(cost) }))),
  /** Present if the code failed when last seen: its digest, and the choices that make it fail. */
  violation: z.optional(z.object({ digest: z.string(), witnesses, culprits: z.array(count) })),
});

export type StoredEntry = z.infer<typeof storedEntry>;
export type StoredProof = z.infer<typeof proof>;
export type StoredLoops = z.infer<typeof loops>;
export type StoredCost = NonNullable<StoredEntry['costs']>[number];
export type Coverage = z.infer<typeof coverage>;
export type StoredViolation = NonNullable<StoredEntry['violation']>;
export type StoredDefinition = z.infer<typeof definition>;
type StoredGraph = Pick<StoredProof, 'instances' | 'terms'>;

export function writeInstances(root: Instance): StoredGraph {
  const instances = instancesFrom(root);
  const lemmas = instances.flatMap(({ contract }) =>
    contract ? [...contract.requires, ...contract.ensures.flatMap(({ premise, claim }) => [premise, claim])] : [],
  );
  const [terms, termIndex] = writeTerms(lemmas);
  const instanceIndex = numbering(instances);
  return {
    terms,
    instances: instances.map(({ symbol, shape, contract, callees, merged, rounds }) => ({
      symbol,
      shape,
      rounds,
      contract: contract && {
        requires: contract.requires.map(termIndex),
        effect: contract.effect,
        ensures: contract.ensures.map(({ premise, claim }) => [termIndex(premise), termIndex(claim)]),
      },
      callees: [...callees].map(instanceIndex),
      merged: [...merged],
    })),
  };
}

export function writeTerms(roots: Term[]): [StoredProof['terms'], (term: Term) => number] {
  const terms = subterms(roots);
  const indexOf = numbering(terms);
  return [
    terms.map((each) => [each.operator, each.width, each.operands.map(indexOf), String(each.value), each.name]),
    indexOf,
  ];
}

/** Gives the term with an index. */
export function readTerms(stored: StoredProof['terms']): (index: number) => Term {
  const terms: Term[] = [];
  for (const [operator, termWidth, operands, termValue, name] of stored) {
    const head = { operator, width: termWidth, value: BigInt(termValue), name } as Head;
    if (head.value >> BigInt(Math.max(termWidth, 16))) throw new Error('a constant is too large');
    terms.push(
      rebuild(
        head,
        operands.map((index) => at(terms, index)),
      ),
    );
  }
  return (index) => at(terms, index);
}

function numbering<Item>(items: Item[]): (item: Item) => number {
  const numbers = new Map(items.map((item, index) => [item, index]));
  return (item) => numbers.get(item)!;
}

/** The entry's instance, with every symbol passed through `rename`. Throws if the graph does not hang together. */
export function readInstances(stored: StoredGraph, rename: (symbol: string) => string): Instance {
  const condition = readTerms(stored.terms);
  const renamed = <Each extends { symbol?: string }>(objects: Each[]): Each[] =>
    objects.map((each) => (each.symbol === undefined ? each : { ...each, symbol: rename(each.symbol) }));
  const instances = stored.instances.map(({ symbol, shape, contract, merged, rounds }): Instance => ({
    symbol: rename(symbol),
    rounds,
    shape: shape && { ...shape, objects: renamed(shape.objects) },
    contract: contract && {
      requires: contract.requires.map(condition),
      effect: { ...contract.effect, objects: renamed(contract.effect.objects) },
      ensures: contract.ensures.map(([premise, claim]) => ({ premise: condition(premise), claim: condition(claim) })),
    },
    callees: new Set(),
    merged: new Set(merged.map(rename)),
  }));
  stored.instances.forEach(
    ({ callees }, index) => (instances[index].callees = new Set(callees.map((callee) => at(instances, callee)))),
  );
  const [root, ...others] = instances;
  if (root.shape || root.contract || others.some(({ shape }) => !shape))
    throw new Error('only the entry is without a shape');
  return root;
}

function at<Item>(items: Item[], index: number): Item {
  if (index >= items.length) throw new Error('a reference leads nowhere');
  return items[index];
}
