// C text with edit sites in it. A site is a place that can read in several ways, and a revision picks one variant for
// each site. So an edit is a change of one pick, and any set of edits gives a program that compiles.

import type { Random } from '../random.ts';

/** What an edit is meant to do. Whether a revision is safe is for the judges to say. */
export type EditKind = 'preserving' | 'harmless' | 'risky';

/** Sites that share an edit change together. */
export interface Edit {
  kind: EditKind;
  label: string;
  variants: number;
}

export interface Site {
  edit: Edit;
  /** The first is that of the first revision. */
  variants: Code[];
}

export type Code = string | number | Site | Code[];

/** The variant of each edit that has been made. */
export type Picks = ReadonlyMap<Edit, number>;

export function c(texts: TemplateStringsArray, ...parts: Code[]): Code {
  return texts.flatMap((text, index) => [text, parts[index] ?? '']);
}

function siteOf(kind: EditKind): (label: string, ...variants: Code[]) => Site {
  return (label, ...variants) => ({ edit: { kind, label, variants: variants.length }, variants });
}

export const preserving = siteOf('preserving');
export const harmless = siteOf('harmless');
export const risky = siteOf('risky');

/** A site that changes whenever `leader` does. */
export function along(leader: Site, ...variants: Code[]): Site {
  return { edit: leader.edit, variants };
}

export function between(random: Random, least: number, most: number): number {
  return least + random.below(most - least + 1);
}

export function chance(random: Random, percent: number): boolean {
  return random.below(100) < percent;
}

/** A number from 1 to `limit`, more often near the limit. */
export function deep(random: Random, limit: number): number {
  return 1 + Math.max(random.below(limit), random.below(limit));
}

/** Reads as `usual`, or gives one of `odd` for a single value of the variable. */
export function rarely(random: Random, variable: string, limit: number, usual: Code, odd: Code[]): Site {
  const exception = (): Code => c`(${variable} == ${deep(random, limit)} ? ${random.pick(odd)} : ${usual})`;
  return risky(`differ at one value of ${variable}`, usual, exception(), exception(), exception());
}

/** Reads as `usual`, or as a step that makes no progress at one point. */
export function stalling(random: Random, limit: number, usual: Code, stuckAt: (point: number) => Code): Site {
  return risky('stop making progress', usual, ...Array.from({ length: 3 }, () => stuckAt(deep(random, limit))));
}

export function sum(left: Code, right: Code): Site {
  return preserving('commute a sum', c`${left} + ${right}`, c`${right} + ${left}`);
}

/** Runs `body` for each `i` from 0 to below `count`, in one of several forms of loop. */
export function counted(count: Code, body: Code, step: Code = 'i++'): Site {
  return preserving(
    'restructure a loop',
    c`for (unsigned i = 0; i < ${count}; ${step}) { ${body} }`,
    c`{ unsigned i = 0; while (i != ${count}) { ${body} ${step}; } }`,
    c`for (unsigned i = 0;; ${step}) { if (i >= ${count}) break; ${body} }`,
  );
}

export function textOf(code: Code, picks: Picks): string {
  if (typeof code !== 'object') return String(code);
  if (Array.isArray(code)) return code.map((each) => textOf(each, picks)).join('');
  return textOf(code.variants[picks.get(code.edit) ?? 0], picks);
}

/** The edits that would change the text. */
export function editsIn(code: Code, picks: Picks): Edit[] {
  if (typeof code !== 'object') return [];
  if (Array.isArray(code)) return code.flatMap((each) => editsIn(each, picks));
  return [code.edit, ...editsIn(code.variants[picks.get(code.edit) ?? 0], picks)];
}
