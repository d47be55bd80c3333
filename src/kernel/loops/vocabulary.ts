// What a lemma about a loop or a recursion may speak of: the slots that change, their values at the entry, and whatever
// is fixed by then. Each is a formal variable that goes by its name in the source, so a lemma can be offered to another
// revision of the loop.
//
// Nothing that a round chooses or makes is ever an atom. That is what lets one round stand for all.

import { cached } from '../../ir/cached.ts';
import { addressOf, nameCell, type ObjectName } from '../../ir/naming.ts';
import { BOOL, type Formula } from '../../ir/program.ts';
import type { SourceType, SourceVariable } from '../../ir/source.ts';
import { variablesOf } from '../../ir/variables.ts';
import { lookUp } from '../../logic/int-map.ts';
import { substitution } from '../../logic/substitute.ts';
import { isConstant, MEMORY, subterms, type Term } from '../../logic/term.ts';
import { KERNEL } from '../../strategy/thresholds.ts';
import type { Execution } from '../../symbolic/execution.ts';
import type { Slot } from '../../symbolic/footprint.ts';
import { evaluateHint } from '../../symbolic/hints.ts';
import { RETURNED } from '../../symbolic/loop-abstraction.ts';
import { isObject, targetsOf } from '../../symbolic/provenance.ts';
import type { Point, Relation } from '../../symbolic/relation.ts';
import type { MemoryObject } from '../../symbolic/state.ts';
import { formal, nameOf } from './formals.ts';

export interface Atom {
  formal: Term;
  signed: boolean;
  /** The index of its slot if it changes, and else its value. */
  slot?: number;
  value?: Term;
  /** For a slot: the atom or the constant that it starts as. */
  initial?: Term;
  /** It is a slot's starting value and has no name of its own. */
  isOld?: true;
  /** It is no quantity, such as a float or the choice between a pointer's targets. */
  isOpaque?: boolean;
}

const LINEAR = new Set(['add', 'zext', 'sext', 'number']);
const FRESH_NAME = /^.*?#\d+/;

export class Vocabulary {
  readonly atoms: Atom[] = [];
  /** The conditions that a round tests or has to meet, and the values that it ends with, over the execution's terms. */
  readonly formulas: Term[];
  /** The next checks after it. */
  readonly later: Term[];
  readonly hints: { invariants: Term[]; ranks: { value: Term; signed: boolean }[][] };
  private readonly byFormal = new Map<Term, Atom>();
  private readonly byValue = new Map<Term, Atom>();
  private readonly innerNames: Set<string>;
  private readonly innerness = new Map<Term, boolean>();
  private readonly instantiations = new Map<Point, (term: Term) => Term>();

  constructor(
    private readonly run: Execution,
    readonly relation: Relation,
  ) {
    const { slots, entry, assumedAt, assertedAt, body } = relation;
    this.innerNames = new Set(run.names.slice(entry.names));
    slots.forEach((slot, index) => this.addSlot(slot, index));
    this.addVariables();
    const conditionsOf = (from: number, to: number): Term[] =>
      run.obligations
        .slice(from, to)
        .flatMap(({ kind, local }) => (kind === 'check' || kind === 'requires' ? local : []));
    this.later = conditionsOf(body.to, body.to + KERNEL.mostLaterObligations);
    const points = assertedAt.filter((point) => point !== entry);
    this.formulas = [...points.flatMap((point) => this.formulasAt(point)), ...conditionsOf(body.from, body.to)];
    this.hints = this.hintsAt(assumedAt[0]);
    const hinted = [...this.hints.invariants, ...this.hints.ranks.flat().map(({ value }) => value)];
    this.addFixedParts([...hinted, ...this.formulas]);
    entry.values.forEach((value, index) => this.addInitial(this.atoms[index], value));
    this.addFixedParts([...entry.values, ...this.later]);
  }

  atomOf(formalVariable: Term): Atom | undefined {
    return this.byFormal.get(formalVariable);
  }

  /** The fixed atom with this value. */
  fixed(value: Term): Atom | undefined {
    return this.byValue.get(value);
  }

  /** Whether the term is over atoms and nothing else. */
  covers(term: Term): boolean {
    return subterms([term]).every((part) => part.operands.length > 0 || isConstant(part) || this.byFormal.has(part));
  }

  /** What a term that it covers comes to at a point of its relation. */
  at(point: Point, term: Term): Term {
    const valueOf = (part: Term): Term | undefined => {
      const atom = this.byFormal.get(part);
      return atom && (atom.value ?? point.values[atom.slot!]);
    };
    return cached(this.instantiations, point, () => substitution(valueOf))(term);
  }

  /** The reverse, where that can be done. Slots win over fixed atoms with the same value. */
  abstraction(point: Point): (term: Term) => Term | undefined {
    const slots = new Map(
      point.values.flatMap((value, index) => (isConstant(value) ? [] : [[value, this.atoms[index].formal] as const])),
    );
    const abstract = substitution((part) => slots.get(part) ?? this.byValue.get(part)?.formal);
    return (term) => (this.covers(abstract(term)) ? abstract(term) : undefined);
  }

  private isInner(term: Term): boolean {
    return cached(this.innerness, term, ({ operator, name, operands }) =>
      operator === 'variable' || operator === 'address'
        ? this.innerNames.has(FRESH_NAME.exec(name)?.[0] ?? '')
        : operands.some((each) => this.isInner(each)),
    );
  }

  private formulasAt({ state, values }: Point): Term[] {
    const literals: Term[] = [];
    for (let { guard } = state; guard.depth > this.relation.entry.state.guard.depth; guard = guard.before!)
      literals.unshift(guard.literal);
    return [...literals, ...values];
  }

  private hintsAt(head: Point): Vocabulary['hints'] {
    const { frame, header, entry } = this.relation;
    const { invariants = [], ranks = [] } = frame.procedure.blocks[header ?? -1]?.hints ?? {};
    const valueOf = (hint: Formula): Term[] =>
      [evaluateHint(this.run, frame.procedure.registers, hint, head.state, entry.state) ?? []].flat();
    return {
      invariants: invariants.flatMap(valueOf),
      ranks: ranks.map((parts) =>
        parts.flatMap((part) => valueOf(part).map((value) => ({ value, signed: part.signed }))),
      ),
    };
  }

  private add(name: string, width: number, traits: Omit<Atom, 'formal'>): Atom {
    const isTaken = (text: string): boolean => this.atoms.some((atom) => nameOf(atom.formal) === text);
    const free = isTaken(name)
      ? Array.from(this.atoms, (_, index) => `${name}_${index + 2}`).find((each) => !isTaken(each))!
      : name;
    const atom = { formal: formal(free, width, traits.signed), ...traits };
    this.atoms.push(atom);
    this.byFormal.set(atom.formal, atom);
    if (atom.value && !this.byValue.has(atom.value)) this.byValue.set(atom.value, atom);
    return atom;
  }

  private addSlot(slot: Slot, index: number): void {
    const { kind, slots, entry } = this.relation;
    const { name, type } = this.variableOf(slot);
    const isInput = kind === 'ensures' && index < entry.values.length && slots.lastIndexOf(slot) > index;
    const own = {
      number: name,
      offset: `POINTER_OFFSET(${name})`,
      target: `target(${name})`,
      bytes: name,
      live: `live(${name})`,
    }[slot.kind];
    const signed = slot.kind === 'offset' || (slot.kind === 'number' && isSigned(type, slot.width));
    const isOpaque =
      slot.kind !== 'offset' && (slot.kind !== 'number' || type?.kind === 'float' || slot.width === BOOL);
    this.add(isInput ? `old(${own})` : own, slot.width, { signed, slot: index, isOpaque });
  }

  private variableOf(slot: Slot): Partial<SourceVariable> & { name: string } {
    if (!('location' in slot)) return { name: addressOf(this.nameOfObject(slot.object)) };
    const { location } = slot;
    const { procedure } = this.relation.frame;
    if (!('register' in location))
      return nameCell(this.nameOfObject(location.object), location.offset, location.size, this.run.program.records);
    if (location.register === RETURNED) return { name: 'return', type: procedure.source.result };
    return variablesOf(procedure).get(location.register) ?? { name: 'temporary' };
  }

  private nameOfObject(object: MemoryObject): ObjectName {
    const unnamed: ObjectName = { variable: { name: 'object', type: { kind: 'opaque', size: 0 } } };
    return this.run.abstraction!.names.ofObject(object) ?? unnamed;
  }

  /** Those of the function itself, which have the best names. */
  private addVariables(): void {
    const { frame, entry, header, slots } = this.relation;
    const carried = slots.map((slot) =>
      'location' in slot && 'register' in slot.location ? slot.location.register : -1,
    );
    for (const [register, { name, type }] of header === undefined ? [] : variablesOf(frame.procedure)) {
      const value = lookUp(entry.state.registers, register);
      if (!value || (carried.includes(register) && !value.hasAddress)) continue;
      if (!value.hasAddress) this.addFixed(value, name, type);
      const [target, other] = value.hasAddress ? targetsOf(value, entry.state.facts).filter(isObject) : [];
      if (!target || other) continue;
      if (!carried.includes(register))
        this.addFixed(target.offset, `POINTER_OFFSET(${name})`, { kind: 'integer', size: 0, signed: true });
      const { size } = this.run.object(target.base);
      if (!isLinear(size) && !this.run.abstraction!.names.ofUnknown(size)) this.addFixed(size, `OBJECT_SIZE(${name})`);
    }
  }

  private addFixed(value: Term, name: string, type?: SourceType): void {
    if (isConstant(value) || value.hasAddress || this.byValue.has(value) || this.atoms.length >= KERNEL.mostAtoms)
      return;
    const isOpaque = type?.kind === 'float' || value.width === BOOL || value.width === MEMORY;
    this.add(name, value.width, { signed: isSigned(type, value.width), value, isOpaque });
  }

  private addFixedParts(terms: Term[]): void {
    const seen = new Set<Term>();
    const visit = (term: Term): void => {
      if (seen.has(term) || this.byValue.has(term)) return;
      seen.add(term);
      const isCompound = term.width === BOOL || term.width === MEMORY || term.hasAddress || isLinear(term);
      if (this.isInner(term) || (isCompound && term.operands.length > 0)) return term.operands.forEach(visit);
      const { name, type } = this.variableHolding(term);
      this.addFixed(term, name, type);
    };
    terms.forEach(visit);
  }

  private variableHolding(value: Term): Partial<SourceVariable> & { name: string } {
    const { objects, program, abstraction } = this.run;
    const memory = value.operator === 'load' ? value.operands[0] : value;
    const object = [...objects.values()].find(({ address }) => memory.name === `${address.name}.bytes`);
    const offset = value.operands[1];
    if (object && memory === value) return { name: addressOf(this.nameOfObject(object)) };
    if (object && isConstant(offset))
      return nameCell(this.nameOfObject(object), Number(offset.value), value.width / 8, program.records);
    return abstraction!.names.ofUnknown(value) ?? { name: 'value' };
  }

  private addInitial(atom: Atom, value: Term): void {
    const known = isConstant(value) ? value : this.byValue.get(value);
    if (known && !('formal' in known)) atom.initial = known;
    else if (known?.signed === atom.signed) atom.initial = known.formal;
    else if (!value.hasAddress) {
      const name = `${this.relation.header === undefined ? 'first' : 'old'}(${nameOf(atom.formal)})`;
      const { signed, isOpaque } = atom;
      atom.initial = this.add(name, value.width, { signed, value, isOld: true, isOpaque }).formal;
    }
  }
}

export function isLinear({ operator, operands }: Term): boolean {
  return LINEAR.has(operator) || (operator === 'mul' && isConstant(operands[1]));
}

function isSigned(type: SourceType | undefined, width: number): boolean {
  return type ? type.kind === 'integer' && type.signed : width === 32 || width > 64;
}
