// Whether reports are the whole of one run: each part of one split exactly once, about the same code and options.

import { someOf } from '../../report/lists.ts';
import { count } from '../../report/wording.ts';
import type { Part } from './gather.ts';
import type { ShardReport } from './schema.ts';

const MOST_NAMES = 8;

/** What has to agree, by what it is called when it does not. A shard that found no base counts its findings as new. */
const ORIGINS: Record<string, (report: ShardReport) => string | undefined> = {
  splits: ({ shard }) => `${shard.count} shards`,
  commits: ({ shard }) => shard.commit ?? 'no commit',
  'configurations or releases of Reprove': ({ shard }) => shard.configuration,
  'versions of the C files': ({ shard }) => shard.sources,
  'base revisions': ({ base }) => base,
};

/** A sentence for each reason why the parts cannot be joined. `head` is the commit that they are to be about. */
export function gapsIn(parts: Part[], head: string | undefined): string[] {
  if (parts.length === 0) return ['There is no report of any shard.'];
  const disagreement = Object.keys(ORIGINS)
    .map((name) => disagreementOn(name, parts))
    .find(Boolean);
  if (disagreement) return [disagreement];
  const { commit } = parts[0].report.shard;
  if (commit && head && commit !== head) {
    return [`The reports are of commit ${commit}, but ${head} is checked out. Run the shards again, or check it out.`];
  }
  const miscounted = missingOrRepeated(parts);
  return miscounted.length > 0 ? miscounted : withoutEntries(parts);
}

function disagreementOn(name: string, parts: Part[]): string | undefined {
  const valueOf = ({ report }: Part): string | undefined => ORIGINS[name](report);
  const values = new Set(parts.flatMap((part) => valueOf(part) ?? []));
  if (values.size < 2) return undefined;
  const groups = [...values].map((value) => `${filesOf(parts.filter((part) => valueOf(part) === value))} (${value})`);
  return `The reports come from different ${name}: ${groups.join('; ')}.`;
}

function missingOrRepeated(parts: Part[]): string[] {
  const total = parts[0].report.shard.count;
  const shards = Array.from({ length: total }, (_, at) => ({
    name: `${at + 1}/${total}`,
    found: parts.filter(({ report }) => report.shard.index === at + 1),
  }));
  const missing = shards.filter(({ found }) => found.length === 0).map(({ name }) => name);
  return [
    ...(missing.length > 0 ? [`Missing ${count(missing.length, 'shard')}: ${someOf(missing, MOST_NAMES)}.`] : []),
    ...shards
      .filter(({ found }) => found.length > 1)
      .map(({ name, found }) => `Shard ${name} is there more than once: ${filesOf(found)}.`),
  ];
}

/** One shard may be empty, but a program with no entry in any must not pass for proved. */
function withoutEntries(parts: Part[]): string[] {
  const { targets } = parts[0].report.shard;
  const verified = new Set(parts.flatMap(({ report }) => report.entries.map(({ target }) => target)));
  if (verified.size === 0) return ['No shard has an entry. Name one with --entry.'];
  return targets.filter((name) => !verified.has(name)).map((name) => `No shard has an entry of target ${name}.`);
}

function filesOf(parts: Part[]): string {
  const files = parts.map(({ file }) => file);
  return someOf(files, MOST_NAMES);
}
