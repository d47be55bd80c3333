// The record of one symbolic execution: its objects, what it assumed, what could go wrong, and the choices it made.
//
// Paths are executed one after another in program order, so an assumption made on one path (`guard ==> condition`) is
// vacuous on the others, and one running conjunction serves them all. An obligation holds only what was assumed before it.

import { cached } from '../ir/cached.ts';
import { isProcedure, type LinkedProgram } from '../ir/linked.ts';
import type { BlockId, Check, Global, Instruction, Procedure } from '../ir/program.ts';
import type { Place } from '../ir/source.ts';
import { all, and, implies, not } from '../logic/boolean.ts';
import { lookUp, withEntry } from '../logic/int-map.ts';
import { repeat, store } from '../logic/memory.ts';
import { address, constant, Exhausted, FALSE, MEMORY, type Term, TRUE, variable, watchTime } from '../logic/term.ts';
import { EXECUTION } from '../strategy/thresholds.ts';
import { evaluate } from './expressions.ts';
import type { Requirement } from './implication.ts';
import { isArgument, type RunInputs, valueOf } from './inputs.ts';
import type { LoopAbstraction } from './loop-abstraction.ts';
import { type Contents, type MemoryObject, State } from './state.ts';

export interface Semantics {
  checks: readonly Check[];
  /** How many rounds of a loop or a recursion are followed. */
  depth: number;
  /** The user set the depth. Otherwise rounds that take no decision come free, up to a point. */
  fixedDepth: boolean;
}

export interface Limits {
  /** As `now()`. */
  deadline: number;
  instructions: number;
}

export interface Frame {
  procedure: Procedure;
  call?: Instruction;
  caller?: Frame;
  /** It lies in a recursion that is tabulated, which needs the exact result of each call. */
  readonly tabulated?: boolean;
}

export type Hazard =
  /** `foreign`: the instruction follows one of the entry's pointer parameters. */
  | { kind: 'check' | 'unsupported' | 'foreign'; frame: Frame; instruction: Instruction }
  /** A loop, or without `header` a recursion, goes past the depth. */
  | { kind: 'cut'; frame: Frame; header?: BlockId }
  /** A call does not meet what the callee's summary requires. */
  | { kind: 'requires'; site: number }
  | { kind: 'leak' };

export type Obligation = Hazard & {
  /** True exactly in the runs where it goes wrong. */
  failure: Term;
  /** The same, leaving out the assumptions. */
  local: Term;
  requirement: Requirement;
};

/** A nondeterministic choice: a value, or the name under which new memory is known. A replay takes them in order. */
export interface Choice {
  guard: Term;
  chosen: Term | string;
  /** Its key among a run's inputs. */
  key?: string;
}

/** A change to an object's bytes. Without `offset` and `size`, it may be to any of them. */
export interface Write {
  object: MemoryObject;
  offset?: Term;
  size?: Term;
}

type Traits = Pick<MemoryObject, 'size' | 'storage' | 'align' | 'mayLeak'>;

const SYMBOL_PREFIX = '&';
/** A function with no body is reached in a library or through a linkage table, whose entries are aligned. */
const LIBRARY_FUNCTION_ALIGNMENT = 16;

export function symbolObjectName(symbol: string): string {
  return SYMBOL_PREFIX + symbol;
}

/** The name of the memory variable for what the object or the write called `name` holds at first. */
export function bytesName(name: string): string {
  return `${name}.bytes`;
}

/** The name of the memory variable that is 0 at the offsets of the pointers that the write called `name` spares. */
export function sparedName(name: string): string {
  return `${name}.spared`;
}

/** Where the instruction is, or if that is inside a model, where the user's code called the model. */
export function usersPlace({ frame, instruction }: { frame: Frame; instruction: Instruction }): Place {
  const inModel = frame.procedure.source.origin === 'model';
  return inModel && frame.caller && frame.call
    ? usersPlace({ frame: frame.caller, instruction: frame.call })
    : instruction.source.place;
}

export class Execution {
  assumed: Term = TRUE;
  readonly obligations: Obligation[] = [];
  readonly choices: Choice[] = [];
  readonly objects = new Map<Term, MemoryObject>();
  /** For each of the user's assertions met, the conditions under which a run gets to it. */
  readonly assertions = new Map<Instruction, Term[]>();
  /** The entry's pointer parameters, behind which there is no memory. */
  readonly foreignPointers = new Set<Term>();
  /** For plain numbers that were compared with addresses: those addresses, which they may from then on be. */
  readonly guesses = new Map<Term, Set<Term>>();
  /** It allows runs that the program does not have, so what it does is no evidence of what the program may do. */
  approximate = false;
  /** The most rounds that any one loop or recursion has gone. Infinite once anything has stood in for rounds. */
  mostRounds = 0;
  /** The conditions under which a run exits or halts for good, as opposed to being assumed away. */
  readonly halts: Term[] = [];
  instructions = 0;
  running?: { frame: Frame; instruction: Instruction };
  /** If set, loops and recursions are abstracted. */
  abstraction?: LoopAbstraction;
  /** The call policy's own record, which is taken back with this one. */
  calls?: { mark(): () => void };
  /** Kept only for the abstraction. */
  readonly writes: Write[] = [];
  /** If set, its values are taken instead of unknowns. */
  given?: RunInputs;
  /** The fresh names so far. Kept only for the abstraction. */
  readonly names: string[] = [];
  private counters = new Map<string, number>();

  /** With `fromStart`, mutable globals hold their initial values; otherwise each must be added before it is used. */
  constructor(
    readonly program: LinkedProgram,
    readonly semantics: Semantics,
    private readonly limits: Limits,
    private readonly fromStart: boolean,
  ) {}

  countInstruction(): void {
    const most = this.limits.instructions;
    if (++this.instructions > most)
      throw new Exhausted('size', `the unwound program has more than ${most.toLocaleString('en')} instructions`);
    if (this.instructions % 256 === 0) watchTime(256 * EXECUTION.effortOfAnInstruction, this.limits.deadline);
  }

  /** Names are numbered by kind, so two executions of similar code call the same things by the same names. */
  freshName(kind: string): string {
    const name = `${kind}#${this.count(kind)}`;
    if (this.abstraction) this.names.push(name);
    return name;
  }

  private count(kind: string): number {
    const count = this.counters.get(kind) ?? 0;
    this.counters.set(kind, count + 1);
    return count;
  }

  chooseValue(guard: Term, width: number, key = ':'): Term {
    if (this.given) return constant(valueOf(this.given, key, this.count(`given ${key}`)), width);
    const chosen = variable(this.freshName(`any${width}`), width);
    this.choices.push({ guard, chosen, key });
    return chosen;
  }

  chooseName(state: State, kind: string, key?: string): string {
    const chosen = this.freshName(kind);
    this.choices.push({ guard: state.guard.term, chosen, key });
    return chosen;
  }

  /** Returns whether any run goes on. */
  assume(state: State, condition: Term): boolean {
    const refined = state.facts.refine(condition);
    this.assumed = and(this.assumed, implies(state.guard.term, refined));
    state.facts = state.facts.assume(refined);
    return refined !== FALSE;
  }

  /** Records that `hazard` happens unless `condition` holds. Returns whether any run goes on. */
  require(state: State, condition: Term, hazard: Hazard): boolean {
    const refined = state.facts.refine(condition);
    const local = and(state.guard.term, not(refined));
    const failure = and(this.assumed, local);
    const requirement = { guard: state.guard.term, condition: refined, facts: state.facts };
    if (failure !== FALSE) this.obligations.push({ ...hazard, failure, local, requirement });
    state.facts = state.facts.assume(condition);
    return refined !== FALSE;
  }

  /** Calls off the checks among the obligations from this index on, and gives the condition that they pass. */
  waiveChecks(from: number): Term {
    const passed: Term[] = [];
    this.obligations.slice(from).forEach((obligation, index) => {
      if (obligation.kind !== 'check') return;
      passed.push(not(obligation.local));
      this.obligations[from + index] = { ...obligation, failure: FALSE };
    });
    return all(passed);
  }

  /** Gives a function that takes the record back to this moment. */
  mark(): () => void {
    const { assumed, approximate, mostRounds } = this;
    const lists = [this.obligations, this.choices, this.halts, this.writes, this.names];
    const lengths = lists.map(({ length }) => length);
    const [counters, guesses, objects] = [new Map(this.counters), new Map(this.guesses), this.objects.size];
    const assertions = new Map([...this.assertions].map(([assertion, { length }]) => [assertion, length]));
    const undoCalls = this.calls?.mark();
    return () => {
      undoCalls?.();
      Object.assign(this, { assumed, approximate, mostRounds, counters: new Map(counters) });
      lists.forEach((list, index) => (list.length = lengths[index]));
      this.guesses.clear();
      for (const [unknown, starts] of guesses) this.guesses.set(unknown, starts);
      for (const [start, { initial }] of [...this.objects].slice(objects)) if (!initial) this.objects.delete(start);
      for (const [assertion, conditions] of this.assertions) conditions.length = assertions.get(assertion) ?? 0;
    };
  }

  noteAssertion(state: State, assertion: Instruction): void {
    cached(this.assertions, assertion, () => []).push(and(this.assumed, state.guard.term));
  }

  halt(state: State): void {
    this.halts.push(and(this.assumed, state.guard.term));
    this.assume(state, FALSE);
  }

  /** Records that the runs in `state` are not followed further. */
  abandon(state: State, hazard: Hazard): void {
    this.require(state, FALSE, hazard);
    this.assume(state, FALSE);
  }

  word(value: number | bigint): Term {
    return constant(value, this.program.pointerWidth);
  }

  symbolAddress(symbol: string): Term {
    return address(symbolObjectName(symbol), this.program.pointerWidth);
  }

  object(start: Term): MemoryObject {
    return cached(this.objects, start, () => this.symbolObject(start));
  }

  private symbolObject(start: Term): MemoryObject {
    const symbol = start.name.slice(SYMBOL_PREFIX.length);
    const definition = this.program.definition(symbol);
    const common = { address: start, symbol, created: TRUE };
    if (isProcedure(definition)) {
      const initial = { bytes: repeat(constant(0, 8)), live: TRUE };
      const align = definition.missing ? LIBRARY_FUNCTION_ALIGNMENT : 1;
      return { ...common, size: this.word(0), storage: 'function', align, readOnly: true, initial };
    }
    const { size, align, readOnly } = definition;
    if (!readOnly && !this.fromStart) throw new Error(`${symbol} lies outside the calling shape`);
    const initial = { bytes: this.initialBytes(definition), live: TRUE };
    return { ...common, size: this.word(size), storage: 'static', align, readOnly, initial };
  }

  private initialBytes({ symbol, rest, cells }: Global): Term {
    const base = rest === 'zero' ? repeat(constant(0, 8)) : variable(bytesName(symbolObjectName(symbol)), MEMORY);
    const state = new State();
    return cells.reduce((bytes, cell) => store(bytes, this.word(cell.offset), evaluate(this, state, cell.value)), base);
  }

  contents(state: State, object: MemoryObject): Contents {
    const found = lookUp(state.heap, object.address.id);
    return found ?? { object, ...(object.initial ?? { bytes: repeat(constant(0, 8)), live: FALSE }) };
  }

  update(state: State, object: MemoryObject, change: Partial<Contents>, where?: Omit<Write, 'object'>): void {
    if (this.abstraction && change.bytes) this.writes.push({ object, ...where });
    state.heap = withEntry(state.heap, object.address.id, { ...this.contents(state, object), ...change });
  }

  /** Makes a live object with arbitrary bytes. */
  create(state: State, name: string, traits: Traits, key = ':'): MemoryObject {
    const start = address(name, this.program.pointerWidth);
    const object = { ...traits, address: start, readOnly: false, created: state.guard.term };
    this.objects.set(start, object);
    this.update(state, object, { bytes: this.givenBytes(key) ?? variable(bytesName(name), MEMORY), live: TRUE });
    return object;
  }

  private givenBytes(key: string): Term | undefined {
    if (!this.given) return undefined;
    const bytes = [...(this.given.bytes.get(key) ?? [])];
    const rest = repeat(constant(isArgument(key) ? 0 : (bytes[0] ?? 0), 8));
    const length = isArgument(key) || bytes.length > 1 ? bytes.length : 0;
    return bytes.slice(0, length).reduce((memory, byte, at) => store(memory, this.word(at), constant(byte, 8)), rest);
  }
}
