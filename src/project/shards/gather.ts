// Finds and reads what the shards left: their reports, and the files of their proofs. Nothing is changed.

import fs from 'node:fs';
import path from 'node:path';
import { firstMentions } from '../../c/sources/files.ts';
import { worstVerdict } from '../../report/assemble.ts';
import { messageOf } from '../../report/failure.ts';
import { inShard } from '../../report/shard.ts';
import { reading, readTextFile } from '../text-file.ts';
import { shardReport, type ShardReport } from './schema.ts';

export interface Part {
  /** As the user would name it. */
  file: string;
  report: ShardReport;
}

export interface Gathered {
  parts: Part[];
  /** Relative to the working directory, or absolute. */
  proofs: string[];
  /** A sentence for each path that could not be used. */
  problems: string[];
}

/** A file that is named must be a report. In a folder, JSON that is about something else is passed over. */
export function gather(workingDirectory: string, paths: string[]): Gathered {
  const gathered: Gathered = { parts: [], proofs: [], problems: [] };
  const isNew = firstMentions(workingDirectory);
  const visit = (file: string, isNamed: boolean): void => {
    if (!isNew(file)) return;
    const absolute = path.resolve(workingDirectory, file);
    try {
      const kind = reading(file, () => (isNamed ? fs.statSync(absolute) : fs.lstatSync(absolute)));
      if (kind.isDirectory()) {
        for (const name of reading(file, () => fs.readdirSync(absolute)).sort()) visit(path.join(file, name), false);
      } else if (kind.isFile() && file.endsWith('.proof')) gathered.proofs.push(file);
      else if (isNamed || (kind.isFile() && file.endsWith('.json'))) {
        const json = parse(file, readTextFile(workingDirectory, file));
        if (isNamed || has(json, 'verdict') || has(json, 'shard')) gathered.parts.push(partOf(file, json));
      }
    } catch (error) {
      gathered.problems.push(messageOf(error));
    }
  };
  for (const named of paths) visit(named, true);
  return gathered;
}

function parse(file: string, text: string): unknown {
  if (text.trim() === '') throw new Error(`${file} is empty: the run that was to write it left no report.`);
  try {
    return JSON.parse(text);
  } catch {
    throw new Error(`${file} is damaged, or was not written with --format json.`);
  }
}

function has(json: unknown, key: string): boolean {
  return typeof json === 'object' && json !== null && key in json;
}

function partOf(file: string, json: unknown): Part {
  if (!has(json, 'shard')) throw new Error(`${file} is not the report of a run with --shard and --format json.`);
  const { data: report, error } = shardReport.safeParse(json);
  if (!report) throw new Error(`${file} is damaged: ${error.issues[0].path.join('.')} is missing or invalid.`);
  const flaw = contradictionIn(report);
  if (flaw) throw new Error(`${file} is damaged: ${flaw}.`);
  return { file, report };
}

/** An undecided entry may stand for a whole program that was never compiled, so it belongs to no shard. */
function contradictionIn({ shard, verdict, entries, findings, stats }: ShardReport): string | undefined {
  if (shard.index > shard.count) return `there is no shard ${shard.index}/${shard.count}`;
  const stray = entries.find((entry) => entry.verdict !== 'unknown' && !inShard(shard, entry.target ?? '', entry.name));
  if (stray) return `entry ${stray.name} belongs to another shard`;
  const isConsistent =
    verdict === (worstVerdict(entries) ?? 'proved') &&
    findings.length > 0 === (verdict === 'violated') &&
    stats.solverQueries === entries.reduce((sum, entry) => sum + entry.solverQueries, 0);
  return isConsistent ? undefined : 'its verdict and totals do not follow from its entries';
}
