// Guesses, from the names and types of a function's parameters or a struct's fields, which integer gives the length of
// which buffer. A wrong guess is an assumption that the report states, and never more than that.

import type { SourceType, SourceVariable } from '../../ir/source.ts';

/** All by index into the list of variables. */
export interface BufferLengths {
  /** For a pointer, the integer that counts its elements. `alsoString`: it may as well be a string, so it is both. */
  lengths: Map<number, { length: number; alsoString: boolean }>;
  /** For a pointer, the earlier one whose end it marks. */
  ends: Map<number, number>;
  /** For an integer, the length that it does not exceed. `isIndex`: it stays below it. */
  limits: Map<number, { length: number; isIndex: boolean }>;
}

const CAPACITY = /cap(acity)?$|^max|max$|alloc(ated)?$/;
const LENGTH_WORD = 'len|length|size|sz|count|cnt|num|cap|capacity|max|bytes|nbytes|nmemb|nelems?|allocated|alloc';
const LENGTH = new RegExp(`^(n|nb|${LENGTH_WORD})$`);
const LENGTH_SUFFIX = /^(.+?)(len|length|size|sz|count|cnt)$/;
const INDEX = /^(i|idx|index)$/;
const NO_LENGTH = /^(pos|position|off|offset|flags?|mask|seed|key|id|val|value|start|from|align\w*|[xyc])$/;
const MANY = /s$|arr|list|table|buf|data|vec/;
const END = /(^|_)(end|last|limit|stop)$/;

export function bufferLengthsAmong(variables: SourceVariable[], areFields: boolean): BufferLengths {
  const ties: BufferLengths = { lengths: new Map(), ends: endsAmong(variables), limits: new Map() };
  const isFree = (index: number): boolean =>
    isBuffer(variables[index].type) && !ties.ends.has(index) && ![...ties.ends.values()].includes(index);
  const buffers = [...variables.keys()].filter(isFree);
  const counts = [...variables.keys()].filter((index) => isCount(variables, index, areFields));
  const owners = new Map(counts.map((count) => [count, namedAfter(variables, count, buffers)]));
  const unnamed = buffers.filter((buffer) => ![...owners.values()].flat().includes(buffer));
  for (const [count, named] of owners) {
    const found = named.length > 0 ? named : besideCount(variables, count, unnamed, areFields);
    for (const buffer of found) tie(ties, variables, buffer, count, named.length === 0 && found.length > 1);
  }
  if (!areFields) addIndexes(ties, variables);
  return ties;
}

export function isText(type: SourceType): boolean {
  return type.kind === 'pointer' && type.to.kind === 'integer' && type.to.plain === 'char';
}

/** Of two counts for one buffer, the one that says how much it can hold is its length, and limits the other. */
function tie(ties: BufferLengths, variables: SourceVariable[], buffer: number, count: number, isShared: boolean): void {
  const rank = (index: number): number => {
    const name = variables[index].name.toLowerCase();
    return CAPACITY.test(name) ? 2 : Number(/size|sz/.test(name));
  };
  const earlier = ties.lengths.get(buffer)?.length;
  const [length, other] = earlier === undefined || rank(count) > rank(earlier) ? [count, earlier] : [earlier, count];
  const { type } = variables[buffer];
  const isWeak = isShared || /^(count|num|max)$/.test(variables[length].name);
  const alsoString = isText(type) && type.kind === 'pointer' && type.isConst === true && isWeak;
  ties.lengths.set(buffer, { length, alsoString });
  if (other !== undefined && rank(other) < rank(length)) ties.limits.set(other, { length, isIndex: false });
}

function addIndexes({ lengths, limits }: BufferLengths, variables: SourceVariable[]): void {
  const [length, other] = new Set([...lengths.values()].map((each) => each.length));
  if (length === undefined || other !== undefined) return;
  variables.forEach(({ name, type }, index) => {
    if (index !== length && type.kind === 'integer' && INDEX.test(name)) limits.set(index, { length, isIndex: true });
  });
}

function endsAmong(variables: SourceVariable[]): Map<number, number> {
  const ends = new Map<number, number>();
  variables.forEach(({ name, type }, index) => {
    const before = variables[index - 1]?.type;
    if (type.kind !== 'pointer' || before?.kind !== 'pointer' || ends.has(index - 1)) return;
    const isPlain = before.to.kind === 'integer' || before.to.kind === 'float';
    if (isPlain && before.to.size === type.to.size && END.test(wordsOf(name).join('_'))) ends.set(index, index - 1);
  });
  return ends;
}

function isBuffer(type: SourceType): boolean {
  return type.kind === 'pointer' && !type.isCopy && !(type.to.kind === 'opaque' && type.to.signature);
}

function wordsOf(name: string): string[] {
  const snakeCase = name.replace(/([a-z\d])([A-Z])/g, '$1_$2').toLowerCase();
  const words = snakeCase.split('_').filter(Boolean);
  return words.flatMap((word) => (LENGTH.test(word) ? word : (LENGTH_SUFFIX.exec(word)?.slice(1) ?? word)));
}

/** By its name, or as an unsigned word that directly follows a pointer to numbers. */
function isCount(variables: SourceVariable[], index: number, areFields: boolean): boolean {
  const { name, type } = variables[index];
  if (type.kind !== 'integer' || type.plain) return false;
  if (name === 'argc' || wordsOf(name).some((word) => LENGTH.test(word))) return true;
  const before = variables[index - 1]?.type;
  const followsNumbers = before?.kind === 'pointer' && before.to.kind !== 'record' && before.size === type.size;
  return !areFields && followsNumbers && !type.signed && !INDEX.test(name) && !NO_LENGTH.test(name);
}

function stemOf(name: string): string {
  const words = wordsOf(name).filter((word) => !LENGTH.test(word));
  return name === 'argc' ? 'argv' : words.join('');
}

/** `src` for `src_len`, `items` for `item_count`, `out_dec` for `dec_max`. */
function namedAfter(variables: SourceVariable[], count: number, buffers: number[]): number[] {
  const stem = stemOf(variables[count].name);
  if (stem === '') return [];
  const tests = [
    (words: string[]): boolean => words.join('') === stem,
    (words: string[]): boolean => stem.length > 1 && words.some((word) => word.startsWith(stem)),
  ];
  const distance = (buffer: number): number => Math.abs(buffer + 0.6 - count);
  const nearest = buffers.toSorted((a, b) => distance(a) - distance(b));
  return tests.flatMap((test) => nearest.filter((buffer) => test(wordsOf(variables[buffer].name)))).slice(0, 1);
}

/** The pointers before the count, as for `memcpy` and `memset`; else the one after it. */
function besideCount(variables: SourceVariable[], count: number, buffers: number[], areFields: boolean): number[] {
  const pointee = (index: number): SourceType => (variables[index].type as SourceType & { kind: 'pointer' }).to;
  const canBeMany = (index: number): boolean =>
    !['record', 'pointer'].includes(pointee(index).kind) || MANY.test(variables[index].name.toLowerCase());
  const candidates = buffers.filter(canBeMany);
  const isOfOtherThing = stemOf(variables[count].name) !== '' && !candidates.includes(count - 1);
  if (isOfOtherThing) return [];
  const nearest = candidates.findLast((index) => index < count);
  if (nearest === undefined) return candidates.filter((index) => areFields || index === count + 1).slice(0, 1);
  // `void *base, size_t count, size_t size` spans their product.
  const isProduct = pointee(nearest).size === 0 && !areFields && isCount(variables, nearest + 1, false);
  if (isProduct && variables[nearest + 2] && isCount(variables, nearest + 2, false)) return [];
  const found = [nearest];
  const isAlike = (index: number): boolean => (pointee(index).size || 1) === (pointee(nearest).size || 1);
  while (!areFields && candidates.includes(found[0] - 1) && isAlike(found[0] - 1)) found.unshift(found[0] - 1);
  return found;
}
