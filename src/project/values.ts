// Validates the value of an option, wherever it came from. Text is accepted for every type, since flags and Action
// inputs are nothing else; reading a value that was already read changes nothing.

import { InputError } from '../ir/input-error.ts';
import type { Place } from '../ir/source.ts';
import { OPTION_KEYS, OPTIONS, type OptionKey, type OptionRow, type Options } from './options.ts';
import { suggest } from './suggest.ts';

type Refuse = (problem: string) => never;

/** Timers cannot wait much longer. */
const LONGEST_TIMEOUT = 1_000_000;

const PARSERS = { count: readCount, seconds: readSeconds, shard: readShard, switch: readSwitch };

/** `label` is the option as the user spelled it. */
export function readOption(key: OptionKey, raw: unknown, label: string, place?: Place): Options {
  return { [key]: readValue(OPTIONS[key], raw, refuser(label, place)) };
}

export function refuser(label: string, place?: Place): Refuse {
  return (problem) => {
    throw new InputError(`${label} ${problem}`, place);
  };
}

/** Validates options that a program passed in. */
export function readOptions(given: Options): Options {
  const options: Options = {};
  for (const [name, raw] of Object.entries(given)) {
    const key = OPTION_KEYS.find((known) => known === name);
    if (!key) throw new InputError(`unknown option ${name}. ${suggest(name, OPTION_KEYS)}`);
    if (raw !== undefined) Object.assign(options, readOption(key, raw, name));
  }
  return options;
}

function readValue(row: OptionRow, raw: unknown, refuse: Refuse): Options[OptionKey] {
  if (row.type === 'list' || row.type === 'words') {
    const items = [raw].flat().map((item) => readText(item, refuse));
    return row.type === 'list' ? items : readWords(row, items, refuse);
  }
  const text = readText(raw, refuse);
  return row.type === 'text' ? choose(row, text, refuse) : PARSERS[row.type](text, refuse);
}

function readText(raw: unknown, refuse: Refuse): string {
  if (raw === undefined || raw === null || raw === '') return refuse('needs a value.');
  if (typeof raw === 'object') return refuse(`takes plain text, not ${Array.isArray(raw) ? 'a list' : 'a mapping'}.`);
  return String(raw);
}

function readWords(row: OptionRow, items: string[], refuse: Refuse): string[] {
  const words = items.flatMap((item) => item.split(/[\s,]+/)).filter(Boolean);
  if (row.choices && words.length === 0) return refuse(`needs at least one of: ${row.choices.join(', ')}.`);
  return [...new Set(words.map((word) => choose(row, word, refuse)))];
}

function choose(row: OptionRow, word: string, refuse: Refuse): string {
  if (!row.choices || row.choices.includes(word)) return word;
  return refuse(`does not take "${word}". ${suggest(word, row.choices)}`);
}

function readCount(text: string, refuse: Refuse): number {
  return /^\d{1,9}$/.test(text) ? Number(text) : refuse(`takes a whole number, such as 10, not "${text}".`);
}

function readSeconds(text: string, refuse: Refuse): number {
  const seconds = Number(text);
  if (seconds > 0 && seconds <= LONGEST_TIMEOUT) return seconds;
  return refuse(`takes a number of seconds above 0 and up to ${LONGEST_TIMEOUT}, such as 600, not "${text}".`);
}

function readShard(text: string, refuse: Refuse): string {
  const [, index, count] = (/^\s*(\d{1,4})\s*\/\s*(\d{1,4})\s*$/.exec(text) ?? []).map(Number);
  if (index >= 1 && index <= count) return `${index}/${count}`;
  return refuse(`takes I/N with I from 1 to N and N below 10000, such as 2/4, not "${text}".`);
}

export function readSwitch(text: string, refuse: Refuse): boolean {
  return /^(true|false)$/i.test(text) ? text.toLowerCase() === 'true' : refuse(`takes true or false, not "${text}".`);
}
