// The benchmark's command line.

import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { METHODS } from '../../src/strategy/methods.ts';
import { findCbmc, type Cbmc } from './cbmc.ts';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

const PARTS = ['generated', 'fixtures', 'loops', 'methods'] as const;
export type Part = (typeof PARTS)[number];

const SWITCHES = [...METHODS, 'jobs'] as const;
export type Switch = (typeof SWITCHES)[number];

export interface Settings {
  cli: string;
  parts: Part[];
  /** Ascending. */
  sizes: number[];
  switches: Switch[];
  repeats: number;
  /** Seconds for a run that may lose: CBMC, or Reprove without a method. */
  limit: number;
  /** Seconds for a run that has to finish. */
  timeout: number;
  cbmc?: Cbmc;
}

export const USAGE = `usage: npm run bench -- [options]

  --dist DIR         the build to measure (dist)
  --parts LIST       ${PARTS.join(',')}
  --sizes LIST       functions in the generated project (100,1000,10000)
  --methods LIST     rows of the on/off table (every method, and jobs)
  --repeats N        take the median of N runs (3)
  --limit SECONDS    for CBMC and for a run without a method, which then give lower bounds (20)
  --timeout SECONDS  for any other run, which then counts as a wrong verdict (600)
  --no-cbmc          leave out CBMC, which is otherwise taken from $CBMC or the PATH`;

/** Throws with the reason on bad usage. */
export function readSettings(args: string[]): Settings {
  const text = (fallback: string) => ({ type: 'string', default: fallback }) as const;
  const options = {
    dist: text(path.join(ROOT, 'dist')),
    parts: text(PARTS.join()),
    sizes: text('100,1000,10000'),
    methods: text(SWITCHES.join()),
    repeats: text('3'),
    limit: text('20'),
    timeout: text('600'),
    'no-cbmc': { type: 'boolean' },
  } as const;
  const { values } = parseArgs({ args, options });
  const cli = path.resolve(values.dist, 'cli.js');
  if (!fs.existsSync(cli)) throw new Error(`${cli} does not exist. Build it with npm run bundle.`);
  return {
    cli,
    parts: chosen('parts', values.parts, PARTS),
    sizes: [...new Set(values.sizes.split(',').map((size) => whole('sizes', size)))].sort((a, b) => a - b),
    switches: chosen('methods', values.methods, SWITCHES),
    repeats: whole('repeats', values.repeats),
    limit: whole('limit', values.limit),
    timeout: whole('timeout', values.timeout),
    cbmc: values['no-cbmc'] ? undefined : findCbmc(),
  };
}

function chosen<Name extends string>(flag: string, list: string, known: readonly Name[]): Name[] {
  const names = list.split(',');
  const stranger = names.find((name) => !known.includes(name as Name));
  if (stranger !== undefined)
    throw new Error(`--${flag} does not take "${stranger}". Choose from ${known.join(', ')}.`);
  return known.filter((name) => names.includes(name));
}

function whole(flag: string, text: string): number {
  if (/^[1-9]\d{0,5}$/.test(text)) return Number(text);
  throw new Error(`--${flag} takes whole numbers from 1 to 999999, not "${text}".`);
}
