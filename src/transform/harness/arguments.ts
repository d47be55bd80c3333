// Makes up arguments, and the memory behind them, for a function that no harness calls.
//
// Each choice has a key in the source's terms, which is the same under every domain and in both revisions. A choice
// of 0 is always the unremarkable one: a pointer is valid, its object is roomy, and a struct is as after `= {0}`.

import type { Choice, Made } from '../../ir/made-arguments.ts';
import { BOOL, type Expression, type Procedure } from '../../ir/program.ts';
import type { SourceRecord, SourceType, SourceVariable } from '../../ir/source.ts';
import { HARNESS } from '../../strategy/thresholds.ts';
import { bufferLengthsAmong, isText, type BufferLengths } from './buffer-lengths.ts';
import { binary, constant, resized, select, type Emitter } from './emitter.ts';

/**
 * - `sensible`: valid pointers, zeroed structs, and ample room where no length is given.
 * - `valid`: valid pointers, structs in any state, and one element where no length is given.
 * - `shallow`: the same, but null where structures go on beyond what is made.
 * - `wild`: pointers may be null too, and where no length is given, there may be any.
 * - `any`: the same, but with an unknown pointer where structures go on.
 */
export type InputDomain = 'sensible' | 'valid' | 'shallow' | 'wild' | 'any';

type Pointer = SourceType & { kind: 'pointer' };

/** Where a variable lies: below which structs, and behind which pointers. */
interface Path {
  records: number[];
  within: string[];
}

/** A pointer that is to be made. */
type Site = { name: string; type: Pointer; path: Path };

type Traits = Pick<Made, 'element' | 'isString' | 'length' | 'isLoose'>;

const BYTE: SourceType = { kind: 'integer', size: 1, signed: false };

export class ArgumentMaker {
  readonly choices = new Map<string, Choice>();
  readonly objects = new Map<string, Made>();
  /** They have no body. */
  readonly callbacks: Procedure[] = [];
  /** What is taken for granted, each as a clause. */
  readonly assumed: string[] = [];
  /** Some memory has no type to go by, so a pointer that is read from it is no real one. */
  isVague = false;
  /** Some array or linked structure has fewer elements here than it may have. */
  isShort: boolean;

  /** `beyond` stands for the pointers that are not made. */
  constructor(
    private readonly code: Emitter,
    private readonly records: SourceRecord[],
    private readonly domain: InputDomain,
    private readonly beyond: Expression,
    private readonly entry: Procedure,
  ) {
    this.isShort = domain === 'shallow';
  }

  private get isWild(): boolean {
    return this.domain === 'wild' || this.domain === 'any';
  }

  parameters(variables: SourceVariable[], widths: number[]): Expression[] {
    return this.group(variables, '', { records: [], within: [] }, widths);
  }

  choose(name: string, width: number, traits: Omit<Choice, 'name'>): Expression {
    this.choices.set(name, { name, ...traits });
    const isFixed = traits.odd && (traits.role === 'number' ? this.domain === 'sensible' : !this.isWild);
    return isFixed ? constant(0, width) : this.code.arbitrary({ name, type: traits.type }, width);
  }

  /** The values of a function's parameters, or with a prefix, of a struct's scalar fields. */
  private group(variables: SourceVariable[], prefix: string, path: Path, widths?: number[]): Expression[] {
    const ties = bufferLengthsAmong(variables, prefix !== '');
    const named = variables.map(({ name, type }) => ({ name: prefix + name, type }));
    const lengths = new Set([...ties.lengths.values()].map(({ length }) => length));
    const values = named.map((variable, index) => {
      const width = widths?.[index] ?? 8 * variable.type.size;
      if (variable.type.kind === 'pointer') return this.code.word(0);
      return lengths.has(index)
        ? this.length(variable, width, prefix !== '')
        : this.number(variable, width, prefix !== '');
    });
    this.limit(ties, named, values);
    named.forEach(({ name, type }, index) => {
      if (type.kind !== 'pointer' || ties.ends.has(index)) return;
      const tie = ties.lengths.get(index);
      const end = [...ties.ends].find(([, start]) => start === index)?.[0];
      const site = { name, type, path };
      if (end !== undefined) [values[index], values[end]] = this.span(site, named[end].name);
      else if (!tie) values[index] = this.pointer(site);
      else values[index] = this.buffer(site, named[tie.length].name, values[tie.length], tie.alsoString);
    });
    return values;
  }

  private number({ name, type }: SourceVariable, width: number, odd: boolean): Expression {
    const isFlag = type.kind === 'integer' && type.plain === 'bool' && width !== BOOL;
    return resized(this.choose(name, isFlag ? BOOL : width, { role: 'number', odd, type }), width);
  }

  /** A struct that is sensibly set up has room for something. */
  private length({ name, type }: SourceVariable, width: number, isField: boolean): Expression {
    const length = this.choose(name, width, { role: 'length', odd: false, type });
    const isSigned = type.kind === 'integer' && type.signed;
    this.assumeAtMost(length, Math.min(HARNESS.largestBytes, 2 ** (width - Number(isSigned)) - 1));
    if (isField && this.domain === 'sensible')
      this.code.emit({ kind: 'assume', condition: binary('ult', constant(0, width), length) });
    return length;
  }

  private assumeAtMost(value: Expression, most: number): void {
    if (most < 2 ** value.width - 1)
      this.code.emit({ kind: 'assume', condition: binary('ule', value, constant(most, value.width)) });
  }

  private limit({ limits }: BufferLengths, named: SourceVariable[], values: Expression[]): void {
    for (const [index, { length, isIndex }] of limits) {
      if (isIndex && this.isWild) continue;
      const [value, most] = [values[index], values[length]].map((each) => resized(each, 64));
      this.code.emit({ kind: 'assume', condition: binary(isIndex ? 'ult' : 'ule', value, most) });
      this.assumed.push(`\`0 <= ${named[index].name} ${isIndex ? '<' : '<='} ${named[length].name}\``);
    }
  }

  private buffer(site: Site, key: string, length: Expression, alsoString: boolean): Expression {
    const { name, type } = site;
    const element = type.to.size > 0 ? type.to : BYTE;
    const isLinked = this.holdsPointers(element);
    this.isShort ||= isLinked;
    this.assumeAtMost(length, isLinked ? HARNESS.mostLinkedElements : Math.floor(HARNESS.largestBytes / element.size));
    const most = isLinked ? `, at most ${HARNESS.mostLinkedElements}` : '';
    const units = element.size === 1 ? 'bytes' : 'elements';
    this.assumed.push(`\`${name}\` points to ${alsoString ? 'a string with room for ' : ''}\`${key}\` ${units}${most}`);
    const count = this.code.widened(length);
    const traits = { element, isString: alsoString, length: key, isLoose: false };
    const size = alsoString ? binary('add', count, this.code.word(1)) : count;
    const start = this.object(site, size, traits, isLinked ? HARNESS.mostLinkedElements : 0);
    if (alsoString) this.terminate(start, count);
    return this.nullable(name, type, start);
  }

  private span(site: Site, end: string): Expression[] {
    const { name, type } = site;
    const key = `${end} - ${name}`;
    const length = this.length({ name: key, type: this.sizeType }, this.code.pointerWidth, false);
    this.assumeAtMost(length, Math.floor(HARNESS.largestBytes / type.to.size));
    this.assumed.push(`\`${name}\` and \`${end}\` are the two ends of one buffer`);
    const start = this.object(site, length, { element: type.to, isString: false, length: key, isLoose: false }, 0);
    return [start, binary('add', start, binary('mul', length, this.code.word(type.to.size)))];
  }

  private pointer(site: Site): Expression {
    const { name, type, path } = site;
    const { to } = type;
    if (to.kind === 'opaque' && to.signature) return this.nullable(name, type, this.callback(name, to.signature));
    if (isText(type)) return this.string(site);
    const repeats = to.kind === 'record' ? path.records.filter((record) => record === to.record).length : 0;
    const isTooDeep = repeats > HARNESS.mostLinkedElements || path.within.length >= HARNESS.mostNesting;
    if (isTooDeep || this.objects.size >= HARNESS.mostObjects) {
      this.isVague ||= repeats === 0;
      return this.beyond;
    }
    this.isVague ||= to.size === 0;
    const element = to.size > 0 ? to : BYTE;
    const traits = { element, isString: false, isLoose: !type.isCopy };
    if (type.isCopy) return this.object(site, this.code.word(1), traits, 1);
    if (repeats === 0) {
      if (name !== '...') this.assumed.push(`\`${name}\` points to one ${to.size > 0 ? 'element' : 'byte'}`);
      const start = this.object(site, this.room(name, element, 1), traits, 1);
      return name === '...' ? start : this.nullable(name, type, start);
    }
    const key = `${name} != NULL`;
    const isThere = this.choose(key, BOOL, { role: 'link', odd: false, type, pointer: name });
    const linked = { ...path, within: [...path.within, key] };
    const start = this.object({ ...site, path: linked }, this.room(name, element, 1), traits, 1);
    return select(isThere, start, this.code.word(0));
  }

  /** One that may be written to has some room after its terminator too. */
  private string(site: Site): Expression {
    const { name, type } = site;
    const { code } = this;
    const key = `strlen(${name})`;
    const length = this.length({ name: key, type: this.sizeType }, code.pointerWidth, false);
    const size = binary('add', length, type.isConst ? code.word(1) : this.room(name, type.to, 1));
    this.assumed.push(`\`${name}\` is a terminated string`);
    const start = this.object(site, size, { element: type.to, isString: true, length: key, isLoose: !type.isConst }, 0);
    this.terminate(start, length);
    return this.nullable(name, type, start);
  }

  private terminate(start: Expression, length: Expression): void {
    this.code.emit({ kind: 'store', address: binary('add', start, length), value: constant(0, 8) });
  }

  /** How many elements an object has where no length is given. */
  private room(name: string, element: SourceType, least: number): Expression {
    const { code } = this;
    const ample = code.word(Math.ceil(HARNESS.ampleElements / Math.ceil(element.size / 8)));
    const chosen = this.choose(`room(${name})`, 16, { role: 'room', odd: true, type: this.sizeType, pointer: name });
    if (!this.isWild) return this.domain === 'sensible' ? ample : code.word(least);
    return name === '...' ? ample : select(binary('eq', chosen, constant(0, 16)), ample, code.widened(chosen));
  }

  private nullable(name: string, type: Pointer, start: Expression): Expression {
    const isNull = this.choose(`${name} == NULL`, BOOL, { role: 'null', odd: true, type, pointer: name });
    return this.isWild ? select(isNull, this.code.word(0), start) : start;
  }

  /** The pointers in the first `filled` elements are made too. A store beyond the object's size has no effect. */
  private object({ name, type, path }: Site, count: Expression, traits: Traits, filled: number): Expression {
    const { code } = this;
    const { element } = traits;
    const isData = element.kind !== 'record' && element.kind !== 'pointer';
    const odd = name !== '...' && !(isData && (traits.length !== undefined || type.isConst === true));
    this.objects.set(name, { name, odd, within: path.within, ...traits });
    const size = binary('mul', count, code.word(element.size));
    const start = code.allocate({ name, type }, size);
    if (odd && this.domain === 'sensible') code.emit({ kind: 'fill', to: start, size, byte: constant(0, 8) });
    const below = { ...path, within: [...path.within, `${name} == NULL`] };
    for (let index = 0; index < filled; index++) {
      const at = binary('add', start, code.word(index * element.size));
      const own = /^[*(]/.test(name) ? `(${name})` : name;
      const prefix = filled > 1 ? `${own}[${index}].` : `${own}${type.isCopy ? '.' : '->'}`;
      if (element.kind === 'record') this.fields(at, element, prefix, below);
      else if (element.kind === 'pointer') {
        const inner = { name: filled > 1 ? `${own}[${index}]` : `*${name}`, type: element, path: below };
        code.emit({ kind: 'store', address: at, value: this.pointer(inner) });
      }
    }
    return start;
  }

  private fields(start: Expression, type: SourceType & { kind: 'record' }, prefix: string, path: Path): void {
    const { code } = this;
    const below = { ...path, records: [...path.records, type.record] };
    const fields = withoutOverlaps(this.records[type.record].fields);
    for (const { name } of fields.filter((field) => isOverlapped(field, this.records[type.record].fields)))
      this.assumed.push(`\`${prefix}${name}\` is the member of its union that is in use`);
    const addressOf = (offset: number): Expression => binary('add', start, code.word(offset));
    const isScalar = ({ type: { kind, size } }: SourceVariable): boolean =>
      kind === 'pointer' || ((kind === 'integer' || kind === 'float') && size <= 8);
    const scalars = fields.filter(isScalar).slice(0, HARNESS.mostFields);
    this.group(scalars, prefix, below).forEach((value, index) =>
      code.emit({ kind: 'store', address: addressOf(scalars[index].offset), value }),
    );
    for (const { name, offset, type: part } of fields.filter((field) => !scalars.includes(field))) {
      if (part.kind === 'record') this.fields(addressOf(offset), part, `${prefix}${name}.`, below);
      else this.isVague ||= this.holdsPointers(part);
    }
    this.isVague ||= fields.length < this.records[type.record].fields.length && this.holdsPointers(type);
  }

  private callback(name: string, signature: { parameters: SourceType[]; result?: SourceType }): Expression {
    const { parameters, result } = signature;
    const symbol = `reprove_callback_${this.callbacks.length + 1}`;
    const { place } = this.entry.source;
    const named = parameters.map((type, index) => ({ name: `argument${index + 1}`, type }));
    this.isVague ||= result?.kind === 'pointer';
    this.assumed.push(`\`${name}\` points to a function that writes nothing`);
    this.callbacks.push({
      symbol,
      parameters: parameters.length,
      ...(result && { result: 8 * result.size }),
      registers: parameters.map(({ size }) => 8 * size),
      blocks: [],
      missing: { writes: [] },
      source: { name: symbol, place, lastLine: place.line, origin: 'caller', parameters: named, result },
    });
    return { kind: 'address', width: this.code.pointerWidth, symbol };
  }

  private get sizeType(): SourceType {
    return { kind: 'integer', size: this.code.pointerWidth / 8, signed: false };
  }

  private holdsPointers(type: SourceType): boolean {
    if (type.kind === 'record') return this.records[type.record].fields.some((field) => this.holdsPointers(field.type));
    return type.kind === 'array' ? this.holdsPointers(type.of) : type.kind === 'pointer';
  }
}

/** Of the members of a union, the first stands for all. */
function withoutOverlaps(fields: SourceRecord['fields']): SourceRecord['fields'] {
  let end = 0;
  return fields.filter(({ offset, type }) => offset >= end && (end = offset + type.size) >= 0);
}

function isOverlapped(field: SourceRecord['fields'][number], fields: SourceRecord['fields']): boolean {
  const sized = fields.filter(({ type }) => type.size > 0);
  return field.type.size > 0 && sized.some((other) => other !== field && other.offset === field.offset);
}
