// Pieces of GitHub-flavoured Markdown. Text from the code under proof goes through one of these, and stays text.

import type { Place } from '../../ir/source.ts';
import { inertLine, shorten } from '../inert.ts';
import { isInside } from '../paths.ts';
import { placeText } from '../wording.ts';

/** Where GitHub shows a file: at `files`/COMMIT/PATH. */
export interface Website {
  files: string;
  commit: string;
}

export interface Limit {
  items: number;
  bytes: number;
}

/** A summary has sixteen listings, so it stays under 1 MiB and a flood in one cannot push out another. */
export const LISTING: Limit = { items: 300, bytes: 56_000 };

const SENTENCE_LENGTH = 1000;
const LINE_LENGTH = 200;

/** Only what fits is rendered. */
export function listing<Item>(items: Item[], show: (item: Item, index: number) => string, limit = LISTING): string {
  const shown: string[] = [];
  let bytes = 0;
  for (const [index, item] of items.slice(0, limit.items).entries()) {
    const text = show(item, index);
    if ((bytes += Buffer.byteLength(text)) > limit.bytes) break;
    shown.push(text);
  }
  const rest = shown.length < items.length ? `\n… and ${items.length - shown.length} more, in the JSON report.\n` : '';
  return shown.join('') + rest;
}

/** Blocks with a blank line between them. Empty ones are left out. */
export function blocks(...parts: (string | undefined | false)[]): string {
  return parts.flatMap((part) => (part ? `${part.trimEnd()}\n` : [])).join('\n');
}

export function section(title: string, ...parts: string[]): string {
  const body = blocks(...parts);
  return body && `### ${title}\n\n${body}`;
}

/** `title` is HTML, and `body` Markdown. */
export function folded(title: string, body: string, isOpen = false): string {
  return body && `<details${isOpen ? ' open' : ''}><summary>${title}</summary>\n\n${body.trimEnd()}\n\n</details>\n\n`;
}

export function fenced(language: string, lines: string[]): string {
  if (lines.length === 0) return '';
  const body = lines.map((line) => inertLine(shorten(line, LINE_LENGTH))).join('\n');
  const fence = '`'.repeat(Math.max(2, ...(body.match(/`+/g) ?? []).map((run) => run.length)) + 1);
  return `${fence}${language}\n${body}\n${fence}\n`;
}

export function row(cells: (string | number)[]): string {
  return `| ${cells.join(' | ')} |\n`;
}

export function placeLink(place: Partial<Place>, site?: Website): string {
  const { file, line } = place;
  const text = code(placeText(place));
  if (!site || !file || !isInside(file)) return text;
  const address = `${site.files}/${site.commit}/${file.split('/').map(encodeURIComponent).join('/')}`;
  return `<a href="${address}${line ? `#L${line}` : ''}">${text}</a>`;
}

/** An item of a list. `text` is Markdown. */
export function item(place: Partial<Place>, text: string, site?: Website): string {
  return `- ${place.file ? `${placeLink(place, site)}: ` : ''}${text}\n`;
}

export function code(text: string): string {
  return `<code>${inline(inertLine(shorten(text, LINE_LENGTH)))}</code>`;
}

/** A sentence, in which backticks set off code. */
export function prose(text: string): string {
  return inertLine(shorten(text.replace(/\s+/g, ' ').trim(), SENTENCE_LENGTH))
    .split(/`([^`]+)`/)
    .map((piece, index) => (index % 2 === 1 ? `<code>${inline(piece)}</code>` : inline(piece)))
    .join('');
}

/** Disarms inline markup, links that GitHub would make by itself, and whatever opens a block at the start of a line. */
function inline(text: string): string {
  const markup = /[&<>`\\*[\]|~$@#]|(?<![a-z\d])_|_(?![a-z\d])|:(?=\/\/)|(?<=www)\.|^[-+=]|(?<=^\d+)[.)]/gi;
  return text.replace(markup, entity);
}

function entity(character: string): string {
  return { '&': '&amp;', '<': '&lt;', '>': '&gt;' }[character] ?? `&#${character.charCodeAt(0)};`;
}
