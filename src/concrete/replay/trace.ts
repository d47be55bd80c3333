// What a replay tells its reader: the inputs, and a short trace in the source's own names. The trace has the last few
// steps of each function that is still running; a call that has returned is one step, except that the last
// such call before the failure also shows how it ended. The result of a call is named after the variable that takes it.

import { addressOf, nameCell } from '../../ir/naming.ts';
import type { Procedure } from '../../ir/program.ts';
import type { Place, SourceRecord, SourceType, SourceVariable } from '../../ir/source.ts';
import { floatToNumber } from '../../logic/float.ts';
import type { ConcreteObject, Unwritten, Value } from './memory.ts';

export interface Step extends Place {
  function: string;
  text: string;
  call?: Call;
}

export interface Call {
  procedure: Procedure;
  values: Value[];
  result?: Value;
}

export interface GivenValue extends Place {
  function: string;
  name: string;
  value: string;
}

interface Chapter extends Call {
  heading: string;
  /** The place of the instruction that is running. */
  place: Place;
  /** `ending`: the last steps inside a call that has returned. */
  steps: { step: Step; ending: Step[] }[];
}

const MOST_INPUTS = 32;
const MOST_STEPS_A_FUNCTION = 10;
const MOST_STEPS_OF_AN_ENDING = 3;
const MOST_STEPS = 40;
const FLOAT_WIDTHS: Record<number, number> = { 2: 16, 4: 32, 8: 64 };

export class Trace {
  readonly inputs: GivenValue[] = [];
  readonly entered = new Set<Procedure>();
  /** The objects of a made-up caller, which describes them itself. */
  readonly madeUp = new Set<ConcreteObject>();
  private readonly chapters: Chapter[] = [];
  /** Inputs that are so far known only as the result of a call. */
  private readonly results = new Map<Value, GivenValue>();

  constructor(private readonly records: SourceRecord[]) {}

  /** The innermost place that is the user's: what happens inside a model happens at the call. */
  here(): Place & { function: string } {
    const { place, procedure } = this.chapters.findLast(isUsers) ?? this.chapters[0];
    return { ...place, function: procedure.source.name };
  }

  /** The model that the user's code called, if one is running. */
  runningModel(): string | undefined {
    return this.chapters[this.chapters.findLastIndex(isUsers) + 1]?.procedure.source.name;
  }

  /** The calls that are under way, but for the innermost function. */
  callPath(): (Place & { function: string })[] {
    const running = this.chapters.filter(isUsers);
    return running.slice(0, -1).map(({ place, procedure }) => ({ ...place, function: procedure.source.name }));
  }

  at(place: Place): void {
    this.chapters[this.chapters.length - 1].place = place;
  }

  enter(procedure: Procedure, values: Value[]): void {
    const { name, parameters, place } = procedure.source;
    const shown = parameters.map(
      (each, index) => `${each.name ? `${each.name} = ` : ''}${show(values[index], each.type)}`,
    );
    this.chapters.push({ procedure, values, heading: `${name}(${shown.join(', ')})`, place, steps: [] });
    this.entered.add(procedure);
  }

  leave(value: Value | undefined): void {
    const chapter = this.chapters.pop()!;
    const { procedure, values, heading, steps } = chapter;
    const type = procedure.source.result;
    const result = value && type && show(value, type, procedure.result);
    if (this.chapters.length === 0) return;
    if (procedure.missing && result) this.addInput(`${procedure.source.name}()`, result, value);
    const ending = isUsers(chapter) ? steps.slice(-MOST_STEPS_OF_AN_ENDING).map(({ step }) => step) : [];
    // A call that the front end made up has no place in the user's trace.
    if (procedure.source.name.startsWith('__reprove_')) return;
    this.addStep(result ? `${heading} returned ${result}` : heading, ending, { procedure, values, result: value });
  }

  /** `copied` is what the value was before a conversion, if nothing else was done to it. */
  assigned(variable: SourceVariable | undefined, value: Value, width: number, copied?: Value): void {
    if (!variable || this.runningModel()) return;
    const shown = show(value, variable.type, width);
    const text = `${variable.name} = ${shown}`;
    if (copied) this.nameResult(copied, variable.name, shown);
    const { object } = value;
    if (object && !object.known && !value.mangled)
      object.known = { pointer: variable, offset: Number(value.bits - object.base) };
    this.addStep(text);
  }

  chosen(variable: SourceVariable | undefined, value: Value, width: number): void {
    if (variable && !this.runningModel()) this.addInput(variable.name, show(value, variable.type, width), value);
  }

  readUnwritten({ owner, offset }: Unwritten, value: Value, size: number): void {
    if (!owner?.known || this.madeUp.has(owner) || this.inputs.length >= MOST_INPUTS) return;
    const { name, type } = nameCell(owner.known, Number(offset), size, this.records);
    this.addInput(name, show(value, type, 8 * size));
  }

  private addInput(name: string, value: string, chosen?: Value): void {
    if (this.inputs.length >= MOST_INPUTS) return;
    const input = { ...this.here(), name, value };
    this.inputs.push(input);
    if (chosen && name.endsWith('()')) this.results.set(chosen, input);
  }

  private nameResult(result: Value, name: string, value: string): void {
    const input = this.results.get(result);
    if (input?.function === this.here().function) Object.assign(input, { name, value });
    this.results.delete(result);
  }

  private addStep(text: string, ending: Step[] = [], call?: Call): void {
    const { steps } = this.chapters[this.chapters.length - 1];
    if (steps.push({ step: { ...this.here(), text, call }, ending }) > MOST_STEPS_A_FUNCTION) steps.shift();
  }

  steps(): Step[] {
    const opened = this.chapters.flatMap(({ steps }) => steps).findLast(({ ending }) => ending.length > 0);
    const steps = this.chapters.flatMap((chapter, index) => {
      const next = this.chapters[index + 1];
      const place = { ...chapter.place, function: chapter.procedure.source.name };
      const call = next ? [{ ...place, text: next.heading, call: next }] : [];
      const own = chapter.steps.flatMap((each) => (each === opened ? [...each.ending, each.step] : each.step));
      return isUsers(chapter) ? [...own, ...call] : chapter.procedure.source.origin === 'caller' ? call : [];
    });
    return steps.slice(-MOST_STEPS);
  }
}

function isUsers({ procedure }: Chapter): boolean {
  return (procedure.source.origin === 'user' || procedure.source.origin === 'stub') && !procedure.missing;
}

export function show({ bits, object, mangled }: Value, type: SourceType, width = 8 * type.size): string {
  if (type.kind === 'integer') return String(type.signed && width ? BigInt.asIntN(width, bits) : bits);
  if (type.kind === 'float') return String(floatToNumber(bits, FLOAT_WIDTHS[type.size] ?? (width === 128 ? 128 : 80)));
  if (!object || mangled) return bits === 0n ? 'NULL' : `0x${bits.toString(16)}`;
  const { known } = object;
  const start = known ? addressOf(known) : `(${object.size} bytes on the ${object.storage})`;
  const offset = bits - object.base - BigInt(known && 'pointer' in known ? known.offset : 0);
  return offset === 0n ? start : `(char *)${start} ${offset < 0n ? '-' : '+'} ${offset < 0n ? -offset : offset}`;
}
