// What a run covered and what it left aside, in the sentences that every format shows. Backticks set off code.

import { groupedBy } from '../ir/groups.ts';
import type { Place } from '../ir/source.ts';
import { someOf } from './lists.ts';
import type { Chosen, Report } from './report.ts';
import { count, entryName } from './wording.ts';

export interface ScopeSection {
  title: 'Chosen' | 'Left out' | 'Ignored' | 'Excluded';
  items: (Partial<Place> & { message: string })[];
}

const MOST_NAMES = 12;

/** None is empty. */
export function scopeSections({ chosen, ignored = [], excluded = [], entries }: Report): ScopeSection[] {
  const choices = chosen ? [...choiceSentences(chosen), ...listing('entry', 'entries', entries.map(entryName))] : [];
  const sections: ScopeSection[] = [
    { title: 'Chosen', items: choices.map((message) => ({ message })) },
    { title: 'Left out', items: leftOutSentences(chosen?.leftOut ?? []).map((message) => ({ message })) },
    {
      title: 'Ignored',
      items: ignored.map(({ file, line, check, reason }) => ({ file, line, message: `\`${check}\`: ${reason}` })),
    },
    { title: 'Excluded', items: listing('file', 'files', excluded).map((message) => ({ message })) },
  ];
  return sections.filter(({ items }) => items.length > 0);
}

export function choiceSentences({ files, include, define, compileCommands }: Chosen): string[] {
  return [
    ...listing('source file', 'source files', files),
    ...listing('include folder', 'include folders', include),
    ...listing('macro', 'macros', define),
    ...(compileCommands === undefined ? [] : [`the flags in \`${compileCommands}\``]),
  ];
}

/** One for each reason. */
export function leftOutSentences(leftOut: Chosen['leftOut']): string[] {
  const groups = [...groupedBy(leftOut, ({ reason }) => reason)];
  return groups.map(([reason, some]) => `${namesText(some.map(({ file }) => file))}: ${reason}`);
}

function listing(singular: string, plural: string, names: string[]): string[] {
  return names.length > 0 ? [`${count(names.length, singular, plural)}: ${namesText(names)}`] : [];
}

function namesText(names: string[]): string {
  const quoted = names.map((name) => `\`${name}\``);
  return someOf(quoted, MOST_NAMES);
}
