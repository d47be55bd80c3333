// One revision of an entry with no harness, to be run on given arguments: quickly as in fuzzing, or exactly by replay.

import { guideFor, type Guide } from '../../concrete/fuzz/guide.ts';
import { Machine, type Ending, type Fault } from '../../concrete/fuzz/machine.ts';
import { shrink } from '../../concrete/fuzz/search.ts';
import { passes, replay, type Failure } from '../../concrete/replay/interpreter.ts';
import { inputsOracle } from '../../concrete/replay/oracle.ts';
import type { LinkedProgram } from '../../ir/linked.ts';
import type { Arguments } from '../../ir/made-arguments.ts';
import type { Check, Procedure } from '../../ir/program.ts';
import { COMPARISON, FUZZING, HARNESS } from '../../strategy/thresholds.ts';
import { filtered, isArgument, valueOf, withoutZeros, withValues, type RunInputs } from '../../symbolic/inputs.ts';
import type { InputDomain } from '../../transform/harness/arguments.ts';
import { withCaller, type Called } from '../../transform/harness/caller.ts';
import { underContracts } from '../../transform/written-contracts.ts';

export class Revision {
  readonly program: LinkedProgram;
  readonly made: Arguments;
  readonly guide: Guide;
  private readonly wild: Called;
  private compiled?: Machine;

  /** Its arguments go by the names that they have in `like`, which has the same interface. */
  constructor(
    program: LinkedProgram,
    readonly entry: Procedure,
    readonly checks: readonly Check[],
    private readonly like?: Revision,
  ) {
    this.program = program.contracts.size > 0 ? underContracts(program) : program;
    this.wild = this.called('wild');
    this.made = this.wild.made;
    this.guide = guideFor(this.wild.caller);
  }

  called(domain: InputDomain): Called {
    const { entry, program } = this.like ?? this;
    return withCaller(this.program, this.entry, domain, { entry, records: program.records });
  }

  get machine(): Machine {
    return (this.compiled ??= new Machine(this.wild.program, this.wild.caller));
  }

  run(given: RunInputs): Ending {
    return this.machine.run(given, 20 * FUZZING.instructionsARun);
  }

  fault(given: RunInputs): Fault | undefined {
    const ending = this.run(given);
    return ending.kind === 'failed' ? ending : undefined;
  }

  passes(given: RunInputs): boolean {
    return passes(this.wild.program, this.wild.caller, this.checks, inputsOracle(given));
  }

  failure(given: RunInputs): Failure | undefined {
    const failure = replay(this.wild.program, this.wild.caller, this.checks, inputsOracle(given));
    return failure && { ...failure, given };
  }

  /** An entry that was verified with no caller has chosen its arguments itself. */
  argumentsOf({ given }: Pick<Failure, 'given'>): RunInputs {
    const prefix = `${this.entry.source.name}:`;
    const own = (key: string): string =>
      key.startsWith(prefix) && this.made.choices.has(key.slice(prefix.length)) ? key.slice(prefix.length) : key;
    return withoutZeros({ ...given, values: new Map([...given.values].map(([key, list]) => [own(key), list])) });
  }

  /** A simpler input that fails in the same way, and of which `holds` is still true. */
  simplified(found: RunInputs, holds: (each: RunInputs) => boolean = () => true): RunInputs {
    const short = this.fault(found) ? undefined : this.shortened(found);
    const given = short && this.fault(short) && holds(short) ? short : found;
    const site = this.fault(given)?.site;
    const still = (each: RunInputs): boolean => this.fault(each)?.site === site && holds(each);
    return withoutZeros(site === undefined ? given : shrink(shrink(given, this.guide, still), this.guide, still));
  }

  /** The solver may choose lengths that are too large for fuzzing. */
  private shortened(given: RunInputs): RunInputs {
    const isLong = (key: string): boolean => this.guide.isCount(key) && valueOf(given, key) > HARNESS.ampleElements;
    return [...given.values.keys()]
      .filter(isLong)
      .reduce((each, key) => withValues(each, key, [COMPARISON.shortLength]), given);
  }

  /** Whether a careful caller would hardly pass this. A null pointer to no elements is in order. */
  isOdd(key: string, isBytes: boolean, given: RunInputs): boolean {
    const { choices, objects } = this.made;
    if (!isArgument(key)) return false;
    if (isBytes) return key === '...' || (objects.get(key)?.odd === true && !objects.get(key)!.isString);
    const choice = choices.get(key);
    const object = choice?.role === 'null' ? objects.get(choice.pointer!) : undefined;
    if (object?.length !== undefined && !object.isString) return valueOf(given, object.length) !== 0n;
    return choice?.odd === true;
  }

  withoutOddities(given: RunInputs): RunInputs {
    return filtered(given, (key, isBytes) => !this.isOdd(key, isBytes, given));
  }

  /**
   * The failure, if it is the function's own: it owes nothing to a struct's state, to the size of an object that no
   * length is given for, or to a pointer that is read from untyped memory.
   */
  ownFailure(found: RunInputs): Failure | undefined {
    const { choices, objects, isVague } = this.made;
    const given = this.simplified(this.withoutOddities(found));
    const fault = this.fault(given);
    if (!fault) {
      const failure = this.failure(given);
      const isPlain = !isVague && [...objects.values()].every(({ isLoose }) => !isLoose);
      return isPlain || (failure?.check !== 'pointer' && failure?.check !== 'bounds') ? failure : undefined;
    }
    if (fault.object === null ? isVague : objects.get(fault.object ?? '')?.isLoose && fault.isOutside) return undefined;
    const states = [...choices.values()].filter(({ role, odd }) => odd && role === 'number');
    const otherState = states.reduce((each, { name }) => withValues(each, name, [1n]), given);
    return this.run(otherState).kind === 'passed' ? undefined : this.failure(given);
  }
}
