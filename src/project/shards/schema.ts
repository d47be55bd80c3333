// The shape of a shard's report, as docs/report.schema.json gives it. Fields that it does not name are kept.

import { z } from 'zod/mini';
import { CHECKS } from '../../ir/program.ts';
import type { Report, ShardStamp } from '../../report/report.ts';

export type ShardReport = Report & { shard: ShardStamp };

const text = z.string();
const amount = z.number().check(z.nonnegative());
const ordinal = z.int().check(z.positive(), z.maximum(9999));
const verdict = z.enum(['proved', 'bounded', 'violated', 'unknown']);
const origin = { target: z.optional(text), entry: text };
const place = { file: text, line: amount };
const optionalPlace = { file: z.optional(text), line: z.optional(amount) };
const namedPlace = { ...place, function: text };
const effort = { solverQueries: amount, fullVerification: z.boolean(), seconds: amount };
const failure = { ...origin, check: z.enum(CHECKS), message: text, ...namedPlace };
const comparison = z.looseObject({
  result: z.enum(['unchanged', 'no-regression', 'bounded', 'regression', 'new', 'unknown']),
  depth: z.optional(amount),
});
const here = z.optional(z.looseObject({ name: text, value: text }));
const guarantee = { function: text, kind: z.enum(['requires', 'ensures']), clause: text, broken: z.boolean(), here };

function listOf<Shape extends z.core.$ZodShape>(shape: Shape): z.ZodMiniArray<z.ZodMiniObject<Shape, z.core.$loose>> {
  return z.array(z.looseObject(shape));
}

export const shardReport: z.ZodMiniType<ShardReport> = z.object({
  verdict,
  exitStatus: z.literal([0, 1, 3]),
  base: z.optional(text),
  shard: z.object({
    index: ordinal,
    count: ordinal,
    targets: z.array(text),
    commit: z.optional(text),
    sources: text,
    configuration: text,
  }),
  entries: listOf({
    target: origin.target,
    name: text,
    verdict,
    ...effort,
    coldSeconds: z.optional(amount),
    harness: z.optional(z.literal(false)),
    comparison: z.optional(comparison),
  }),
  findings: listOf({
    ...failure,
    column: z.optional(amount),
    sourceLine: z.optional(text),
    callPath: z.optional(listOf(namedPlace)),
    edits: z.optional(listOf(namedPlace)),
    fileEdited: z.optional(z.boolean()),
    introduced: z.optional(z.boolean()),
    reproducer: z.optional(text),
    brokenBy: listOf(namedPlace),
    guarantees: z.optional(listOf(guarantee)),
    inputs: listOf({ name: text, value: text, ...namedPlace }),
    trace: listOf({ text, callee: z.optional(text), ...namedPlace }),
  }),
  fixed: z.optional(listOf(failure)),
  chosen: z.optional(
    z.looseObject({
      files: z.array(text),
      include: z.array(text),
      define: z.array(text),
      compileCommands: z.optional(text),
      leftOut: listOf({ file: text, reason: text }),
    }),
  ),
  ignored: z.optional(listOf({ check: text, reason: text, ...place })),
  excluded: z.optional(z.array(text)),
  functions: listOf({
    ...origin,
    name: text,
    ...place,
    changed: z.boolean(),
    status: z.enum(['learned', 'reused', 'revalidated', 'repaired', 'broken', 'removed']),
    summary: text,
    previousSummary: z.optional(text),
    calls: z.optional(z.array(text)),
    reason: z.optional(text),
    cost: z.optional(z.looseObject({ bound: text, degree: amount, loops: listOf({ ...place, bound: text }) })),
  }),
  assumptions: listOf({
    ...origin,
    kind: z.enum(['missing-body', 'stub', 'cut-loop', 'unreached-assertion', 'contradiction', 'other']),
    message: text,
    ...optionalPlace,
  }),
  obstacles: listOf({ ...origin, reason: text, advice: text, ...optionalPlace }),
  notices: z.array(text),
  stats: z.object(effort),
});
