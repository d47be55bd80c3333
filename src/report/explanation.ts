// A finding in plain sentences, which every format shares. Backticks set off code; nothing is escaped here.

import { groupedBy } from '../ir/groups.ts';
import type { Guarantee, NamedPlace } from './outcome/outcome.ts';
import { pathFrom, runningFunctions } from './call-path.ts';
import { shorten } from './inert.ts';
import type { Finding, Report } from './report.ts';
import { entryLabel, placeText } from './wording.ts';

export interface Explanation {
  /** "In `lookup`, index `level` is outside `table` when `raw = 222`." */
  failure: string;
  /** "Broken by the change to clamp (clamp.c:1): before, `clamp` returned at most 100; here it returns 110." */
  cause?: string;
  /** "Call path: `clamp` → `main` → `lookup`." From the changed function, else from the entry. */
  path?: string;
  /** The changed functions that may have done it, the likeliest first. None if the base fails here too. */
  culprits: NamedPlace[];
  /** What the first of them used to guarantee: "`clamp` returned at most 100; here it returns 110". */
  guarantee?: string;
  /** The names in `path`, none left out. */
  route: string[];
}

type Functions = Report['functions'];

const MOST_INPUTS = 6;
const MOST_NAMES = 3;
const MOST_CALLS = 8;
const PHRASE_LENGTH = 300;

const functionsByEntry = new WeakMap<Functions, Map<string, Functions>>();

export function explain(finding: Finding, report: Report): Explanation {
  const suspects = finding.introduced === false ? [] : finding.brokenBy;
  const likeliest = suspects.find(({ function: name }) =>
    finding.guarantees?.some((each) => each.function === name && each.kind === 'ensures' && each.broken),
  );
  const culprits = likeliest ? [likeliest, ...suspects.filter((each) => each !== likeliest)] : suspects;
  const start = culprits.at(0)?.function;
  const fromCulprit = start === undefined ? undefined : pathFrom(start, finding, functionsOf(finding, report));
  const route = fromCulprit ?? runningFunctions(finding);
  const guarantee = start && lostGuarantee(fromCulprit ?? [start], finding.guarantees);
  return {
    failure: failureSentence(finding, report),
    cause: causeSentence(finding, culprits, guarantee),
    path: route.length > 1 ? pathSentence(route) : undefined,
    culprits,
    guarantee,
    route,
  };
}

/** All that there is to say but the trace. */
export function findingSentences(finding: Finding & { otherEntries?: string[] }, report: Report): string[] {
  const { failure, cause, path } = explain(finding, report);
  const others = (finding.otherEntries ?? []).map((entry) => `\`${entry}\``);
  const also = others.length > 0 ? `It also fails from ${series(firstOf(others, MOST_NAMES))}.` : undefined;
  const reproducer = finding.reproducer && `Reproducer: ${finding.reproducer}.`;
  return [failure, cause, path, also, reproducer].flatMap((sentence) => sentence ?? []);
}

function failureSentence(finding: Finding, { entries }: Report): string {
  const { inputs, message } = finding;
  const values = inputs.map(({ name, value }) => `\`${shorten(`${name} = ${value}`, 100)}\``);
  const when = inputs.length > 0 ? ` when ${series(firstOf(values, MOST_INPUTS))}` : '';
  const isEntryPlain = entries.length === 1 || entryLabel(finding) === finding.function;
  const entry = isEntryPlain ? '' : ` (entry \`${entryLabel(finding)}\`)`;
  return `In \`${finding.function}\`${entry}, ${shorten(message, PHRASE_LENGTH)}${when}.`;
}

function causeSentence({ introduced }: Finding, culprits: NamedPlace[], guarantee?: string): string | undefined {
  if (introduced === false) return 'The base revision fails here too, so this change did not cause it.';
  if (culprits.length === 0) return introduced ? 'New since the base revision.' : undefined;
  const named = culprits.map((each) => `${each.function} (${placeText(each)})`);
  const edits = series(firstOf(named, MOST_NAMES), 'or');
  return `Broken by the change to ${edits}${guarantee ? `: before, ${guarantee}` : ''}.`;
}

/** That of the changed function, with which `route` starts, else the first on the way that the run is seen to break. */
function lostGuarantee(route: string[], guarantees: Guarantee[] = []): string | undefined {
  const lost = route
    .map((name, index) => guarantees.filter((each) => each.function === name && (index === 0 || each.broken)))
    .find((some) => some.length > 0);
  if (!lost) return undefined;
  const [{ function: name, kind, here }] = lost;
  const now = here ? `; here ${kind === 'ensures' ? 'it returns' : `\`${here.name}\` is`} ${here.value}` : '';
  return `\`${name}\` ${lost.map(({ clause }) => clause).join(' and ')}${now}`;
}

function pathSentence(route: string[]): string {
  const names = route.map((name) => `\`${name}\``);
  const half = MOST_CALLS / 2;
  const shown = names.length > MOST_CALLS ? [...names.slice(0, half), '…', ...names.slice(-half)] : names;
  return `Call path: ${shown.join(' → ')}.`;
}

function firstOf(items: string[], most: number): string[] {
  return items.length > most ? [...items.slice(0, most), `${items.length - most} more`] : items;
}

function series(items: string[], conjunction = 'and'): string {
  return items.length > 1 ? `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}` : items[0];
}

function functionsOf(finding: Finding, { functions }: Report): Functions {
  if (!functionsByEntry.has(functions)) functionsByEntry.set(functions, groupedBy(functions, entryLabel));
  return functionsByEntry.get(functions)!.get(entryLabel(finding)) ?? [];
}
