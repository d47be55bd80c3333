// Format 2 of the proof store. It is data only, and whatever this build has not written is validated as it is read.
//
// An entry has a root. That names the pages of an index, which say what each theorem rests on. The theorems themselves
// and the old code lie in records, which entries share and a run reads only where a change leads.

import { z } from 'zod/mini';

export const FORMAT = 2;

export const count = z.int().check(z.minimum(0));
const decimal = z.string().check(z.regex(/^\d{1,80}$/));
const address = z.string().check(z.regex(/^[\da-f]{32}$/));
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
export const shape = z.object({ arguments: z.array(value), objects: z.array(object) });
const effect = z.object({
  result: z.optional(value),
  changes: z.array(z.object({ object: count, cells, anywhere: z.boolean(), frees: z.boolean() })),
  objects: z.array(object),
});

/** Operator, width, operands (earlier terms), value, name. Elsewhere a term is an index into such a list. */
export const terms = z.array(
  z.tuple([z.string(), z.int().check(z.minimum(-1), z.maximum(1024)), z.array(count), decimal, z.string()]),
);
export const contract = z.object({ requires: z.array(count), effect, ensures: z.array(z.tuple([count, count])) });
export const scheme = z.object({
  unwindsFirst: z.boolean(),
  induction: count.check(z.minimum(1), z.maximum(8)),
  stride: count.check(z.minimum(1), z.maximum(16)),
});
export const relations = z.array(
  z.object({
    symbol: z.string(),
    kind: z.enum(['invariant', 'requires', 'ensures']),
    ordinal: count,
    lemmas: z.array(count),
    measures: z.optional(z.array(count)),
    graphs: z.optional(z.array(z.array(z.tuple([count, count, z.boolean()])))),
  }),
);

const instance = z.object({
  symbol: z.string(),
  shape: z.optional(shape),
  inlined: z.array(count),
  uses: z.array(count),
  merged: z.array(z.string()),
  rounds: z.optional(count),
});

/** The claim's function and shape are those of the first instance. */
export const theoremRecord = z.object({
  /** The build of Reprove that vouches for it, if any. */
  build: z.string(),
  instances: z.array(instance).check(z.minLength(1)),
  depth: count,
  terms,
  contract: z.optional(contract),
  loops: z.optional(z.object({ scheme, relations })),
});

const bounds = z.array(z.object({ symbol: z.string(), header: z.optional(count), depth: count }));

const indexedTheorem = z.object({
  /** The digest of its summary, by which others name it in `uses`. */
  id: address,
  address,
  /** The further definitions that it rests on. */
  code: z.array(z.string()),
  uses: z.array(address),
  bounds: z.optional(bounds),
});

const indexedDefinition = z.object({
  symbol: z.string(),
  name: z.string(),
  kind: z.enum(['function', 'constant', 'variable']),
  /** The address of its code, where that is kept. */
  digest: address,
  references: z.array(z.string()),
  /** As the report showed it, and a digest of the names that it was written in. */
  summary: z.optional(z.string()),
  naming: z.optional(z.string()),
  theorems: z.optional(z.array(indexedTheorem)),
});

export const page = z.array(indexedDefinition);

/** A function's assertions are numbered in order; without `ordinal`, the entry's end is meant. */
const landmarks = z.array(z.object({ symbol: z.string(), ordinal: z.optional(count) }));
export const witnesses = z.array(z.array(decimal));

/**
 * Runs that between them get to every assertion but those listed, as found within `depth`. Without `unsettled`, no
 * run was looked for. `stale`: the code has changed since the search.
 */
const coverage = z.object({
  witnesses,
  depth: count,
  unreached: landmarks,
  unsettled: z.optional(landmarks),
  stale: z.boolean(),
});

/** Theorems about one revision of the code. */
const index = z.object({
  /** The build of Reprove that vouches for it, if any. */
  build: z.string(),
  entry: z.string(),
  pages: z.array(address),
});

const proof = z.extend(index, {
  /** The id of the entry's own theorem. */
  root: address,
  /** Whether its contracts were composed bottom-up. Otherwise they were learned top-down. */
  isComposed: z.optional(z.boolean()),
  coverage: z.optional(coverage),
  /** The choices of a run that goes past the user's unwinding bound. */
  deepRun: z.optional(z.array(decimal)),
  /** What the last full verification cost, and how long it took to reach its verdict. */
  effort: count,
  coldSeconds: z.optional(z.number()),
  /** The seconds and the methods that it had for getting past its bounds. */
  seconds: z.number(),
  methods: z.array(z.string()),
});

const proofs = z.object({
  /** The last proof, even if the code has failed since. */
  whole: z.optional(proof),
  /** What a run had proved when it was cut short. */
  partial: z.optional(index),
});

/** For each function with loops, the digest of all that it reaches, and its bound if one was found. */
export const costs = z.array(
  z.object({
    symbol: z.string(),
    digest: z.string(),
    cost: z.optional(
      z.object({ bound: z.string(), degree: count, loops: z.array(z.object({ header: count, bound: z.string() })) }),
    ),
  }),
);

/** The digest of the code that failed when last seen, and the choices that make it fail. */
export const violation = z.object({ digest: z.string(), witnesses, culprits: z.array(count) });

export const root = z.object({
  /** The build of Reprove that wrote it. */
  build: z.string(),
  safety: z.optional(proofs),
  termination: z.optional(proofs),
  violation: z.optional(violation),
  costs: z.optional(costs),
  /** The operations that the solver had to make exact. A hint, which cannot affect an answer. */
  refined: z.optional(z.array(z.string())),
});

export type Root = z.infer<typeof root>;
export type Index = z.infer<typeof index>;
export type ProofIndex = z.infer<typeof proof>;
export type IndexedDefinition = z.infer<typeof indexedDefinition>;
export type IndexedTheorem = z.infer<typeof indexedTheorem>;
export type TheoremRecord = z.infer<typeof theoremRecord>;
export type Coverage = z.infer<typeof coverage>;
export type StoredCost = z.infer<typeof costs>[number];
export type StoredViolation = z.infer<typeof violation>;

export function validated<Data>(schema: z.ZodMiniType<Data>, data: unknown): Data {
  const parsed = schema.safeParse(data);
  if (!parsed.success) throw new Error('it is damaged');
  return parsed.data;
}

export function indexesOf({ safety, termination }: Root): Index[] {
  return [safety?.whole, safety?.partial, termination?.whole, termination?.partial].filter(
    (each) => each !== undefined,
  );
}

export function itemAt<Item>(items: readonly Item[], position: number): Item {
  if (position >= items.length) throw new Error('a reference leads nowhere');
  return items[position];
}
