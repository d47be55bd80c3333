// A search for failing inputs that is guided by coverage: an input that takes a new edge, or an old one notably more
// often, becomes a seed for further ones. Effort is counted in instructions, so the search is the same on any machine
// unless time runs out.

import { now, worked } from '../../logic/clock.ts';
import { FUZZING } from '../../strategy/thresholds.ts';
import { filtered, NO_INPUTS, type RunInputs, valueOf, withBytes, withValues } from '../../symbolic/inputs.ts';
import { type Guide, guideFor } from './guide.ts';
import type { Fault, Machine } from './machine.ts';
import { Mutator, type Seed } from './mutate.ts';

export interface FailingRun {
  given: RunInputs;
  fault: Fault;
}

export class Search {
  readonly seeds: Seed[] = [];
  private readonly mutator: Mutator;
  /** For each edge, a bit for each order of magnitude of its count. */
  private readonly seen: number[] = [];
  /** For each edge, the smallest seed that takes it. */
  private readonly best = new Map<number, { seed: Seed; size: number }>();
  private favoured: Seed[] = [];
  private runs = 0;
  private lastNews = 0;
  private cutShort = 0;

  constructor(
    private readonly machine: Machine,
    guide: Guide = guideFor(machine.entry),
    private readonly waiting: RunInputs[] = [NO_INPUTS],
  ) {
    this.mutator = new Mutator(machine.program.definitionsFrom(machine.entry.symbol), guide);
  }

  /** Can be called again to go on. `deadline` is as `now()`. */
  *failures(instructions: number, deadline: number): Generator<FailingRun> {
    const { machine } = this;
    let limit = machine.spent + instructions;
    const isPromising = (): boolean => this.runs < FUZZING.leastRuns + FUZZING.patience * this.lastNews;
    while (machine.spent < limit && isPromising() && now() < deadline) {
      const [given, { spent }] = [this.waiting.shift() ?? this.next(), machine];
      let ending = machine.run(given, FUZZING.instructionsARun);
      this.runs++;
      const isLong = machine.ranOut && this.cutShort++ % FUZZING.runsALongOne === 0;
      if (this.isNews() || this.seeds.length === 0) this.keep(given);
      if (isLong) ending = machine.run(given, FUZZING.instructionsALongRun);
      // Where even the first run is too long, it must not be the only one.
      if (isLong && this.runs === 1) limit = machine.spent + instructions;
      worked(FUZZING.effortOfARun + (machine.spent - spent) / FUZZING.instructionsAUnitOfEffort);
      if (ending.kind === 'failed') yield { given, fault: ending };
    }
  }

  private next(): RunInputs {
    const { mutator, seeds } = this;
    if (this.favoured.length === 0) this.favoured = [...new Set([...this.best.values()].map(({ seed }) => seed))];
    const pool = this.favoured.length > 0 && mutator.below(4) ? this.favoured : seeds;
    return mutator.vary(mutator.pick(pool), mutator.pick(seeds).given);
  }

  private isNews(): boolean {
    const { edges, taken } = this.machine;
    let isNews = false;
    for (const edge of taken) {
      const bit = 1 << Math.min(7, edges[edge] < 4 ? edges[edge] - 1 : 32 - Math.clz32(edges[edge]));
      isNews ||= (this.seen[edge] & bit) === 0;
      this.seen[edge] |= bit;
    }
    return isNews;
  }

  /** It is first rid of what its new edges do not need, since changes to a small input are likelier to matter. */
  private keep(found: RunInputs): void {
    const { machine } = this;
    const fresh = machine.taken.filter((edge) => !this.best.has(edge));
    const takesThem = (each: RunInputs): boolean => {
      machine.run(each, FUZZING.instructionsARun);
      return fresh.every((edge) => machine.edges[edge] > 0);
    };
    const given = fresh.length > 0 && !machine.ranOut ? shrink(found, this.mutator.guide, takesThem) : found;
    machine.compared = [];
    machine.run(given, FUZZING.instructionsARun);
    const seed = { given, demands: machine.demands, compared: machine.compared };
    machine.compared = undefined;
    this.isNews();
    const size = sizeOf(given);
    for (const edge of machine.taken)
      if (size < (this.best.get(edge)?.size ?? Infinity)) this.best.set(edge, { seed, size });
    this.seeds.push(seed);
    this.favoured = [];
    this.lastNews = this.runs;
  }
}

function sizeOf({ values, bytes }: RunInputs): number {
  return [...values.values(), ...bytes.values()].reduce((sum, { length }) => sum + length + 1, 0);
}

/** A smaller input of which `holds` is still true. Choices that the guide never changes stay. */
export function shrink(found: RunInputs, guide: Guide, holds: (given: RunInputs) => boolean): RunInputs {
  let given = found;
  const adopt = (smaller: RunInputs): boolean => holds(smaller) && Boolean((given = smaller));
  for (const isBytes of [false, true]) {
    for (const key of [...found[isBytes ? 'bytes' : 'values'].keys()].filter((each) => guide.weight(each, isBytes) > 0))
      adopt(filtered(given, (other, areBytes) => other !== key || areBytes !== isBytes));
  }
  for (const key of [...given.bytes.keys()].filter((each) => guide.weight(each, true) > 0)) {
    const tie = guide.lengthOf(key);
    const unit = tie?.unit ?? 1;
    const length = (): number =>
      Math.min(4096, tie ? Number(valueOf(given, tie.key)) * unit : given.bytes.get(key)!.length);
    const without = (start: number, count: number): RunInputs => {
      const old = given.bytes.get(key)!;
      const byteAt = (_: unknown, index: number): number => old[index < start ? index : index + count] ?? 0;
      const bytes = Uint8Array.from({ length: length() - count }, byteAt);
      const shorter = withBytes(given, key, bytes);
      return tie ? withValues(shorter, tie.key, [BigInt(bytes.length / unit)]) : shorter;
    };
    const longest = unit * 2 ** Math.floor(Math.log2(length() / unit || 1));
    for (let count = longest; count >= Math.max(unit, length() / 32); count /= 2) {
      for (let start = length() - count; start >= 0; start -= count)
        if (start + count <= length()) adopt(without(start, count));
    }
  }
  return given;
}
