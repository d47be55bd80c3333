// Reads reprove.yml: options at the top level, and under `targets` named programs with options of their own.

import path from 'node:path';
import { isMap, isNode, isScalar, LineCounter, parseDocument, type Document } from 'yaml';
import { InputError } from '../ir/input-error.ts';
import type { Place } from '../ir/source.ts';
import { OPTION_KEYS, OPTIONS, optionName, optionNamed, type OptionKey, type Options } from './options.ts';
import { suggest } from './suggest.ts';
import { readTextFile } from './text-file.ts';
import { readOption } from './values.ts';

export interface Config {
  options: Options;
  targets: Map<string, Options>;
}

interface Source {
  file: string;
  document: Document;
  lines: LineCounter;
}

interface Field {
  name: string;
  node: unknown;
  place: Place;
}

const TOP_LEVEL_KEYS: OptionKey[] = OPTION_KEYS.filter((key) => key !== 'config');
const TARGET_KEYS = OPTION_KEYS.filter((key) => OPTIONS[key].scope === 'program');

/** Paths come back as seen from the working directory. */
export function readConfig(workingDirectory: string, file: string): Config {
  const source = parse(file, readTextFile(workingDirectory, file));
  const fields = fieldsOf(source, { name: 'the file', node: source.document.contents, place: { file, line: 1 } });
  const targets = fields.filter(({ name }) => name === 'targets').flatMap((field) => fieldsOf(source, field));
  const options = fields.filter(({ name }) => name !== 'targets');
  return {
    options: optionsOf(source, options, TOP_LEVEL_KEYS),
    targets: new Map(targets.map((target) => [target.name, optionsOf(source, fieldsOf(source, target), TARGET_KEYS)])),
  };
}

/** The failsafe schema keeps every scalar as it was typed, so that `base: 1e10234` stays a commit's name. */
function parse(file: string, text: string): Source {
  const lines = new LineCounter();
  const options = { schema: 'failsafe', lineCounter: lines, prettyErrors: false } as const;
  const document = parseDocument(text.replace(/\r\n?/g, '\n'), options);
  const [error] = document.errors;
  if (!error) return { file, document, lines };
  const { line } = lines.linePos(error.pos[0]);
  const hint = text.split(/\r\n?|\n/)[line - 1]?.includes('\u00a0')
    ? ' The line holds a no-break space; retype it.'
    : '';
  throw new InputError(`invalid YAML: ${error.message}.${hint}`, { file, line });
}

function fieldsOf({ file, lines }: Source, { name, node, place }: Field): Field[] {
  if (node === null || (isScalar(node) && node.value === '')) return [];
  if (!isMap(node)) throw new InputError(`${name} must hold lines of the form "name: value".`, place);
  return node.items.map(({ key, value }) => ({
    name: String(key),
    node: value,
    place: isNode(key) && key.range ? { file, line: lines.linePos(key.range[0]).line } : place,
  }));
}

function optionsOf(source: Source, fields: Field[], allowed: OptionKey[]): Options {
  const options: Options = {};
  for (const field of fields) {
    const key = keyOf(field, allowed);
    const option = readOption(key, valueOf(source, field), field.name, field.place);
    requireDecoded(option, field);
    const located = OPTIONS[key].path ? { [key]: beside(source.file, option[key] as string | string[]) } : option;
    Object.assign(options, located);
  }
  return options;
}

/** A comment may be in any encoding, but what a value's bytes stand for cannot be guessed. */
function requireDecoded(option: Options, { name, place }: Field): void {
  if (!JSON.stringify(option).includes('\ufffd')) return;
  throw new InputError(`${name} holds text that is not UTF-8. Save the file as UTF-8.`, place);
}

function keyOf({ name, place }: Field, allowed: OptionKey[]): OptionKey {
  const key = optionNamed(name) ?? OPTION_KEYS.find((known) => OPTIONS[known].short === name);
  if (key && allowed.includes(key)) return key;
  if (key && TOP_LEVEL_KEYS.includes(key)) {
    throw new InputError(`${name} applies to the whole run. Move it out of the target, to the top level.`, place);
  }
  const names = [...allowed.map(optionName), ...(allowed === TOP_LEVEL_KEYS ? ['targets'] : [])];
  throw new InputError(`unknown key "${name}". ${suggest(name, names)}`, place);
}

function valueOf({ document }: Source, { name, node, place }: Field): unknown {
  try {
    return isNode(node) ? node.toJS(document) : node;
  } catch {
    throw new InputError(`${name} refers to no YAML anchor. Quote a value that begins with *.`, place);
  }
}

function beside(configFile: string, paths: string | string[]): string | string[] {
  const locate = (file: string): string => (path.isAbsolute(file) ? file : path.join(path.dirname(configFile), file));
  return Array.isArray(paths) ? paths.map(locate) : locate(paths);
}
