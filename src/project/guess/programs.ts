// Divides units into programs that link: one for each `main` or fuzzer, and one for the library that they share.

import path from 'node:path';
import { closeness, isForOtherPlatform, isUnder } from './tree.ts';
import { neededBy, type Unit } from './unit.ts';

export interface Program {
  name: string;
  units: Unit[];
}

export interface Evidence {
  /** Whether a unit makes up inputs for other code. */
  isHarness: (unit: Unit) => boolean;
  isVendored: (unit: Unit) => boolean;
  /** Of two that clash, a preferred one stays. */
  isPreferred: (unit: Unit) => boolean;
  /** Whether the project shows others how to use it. */
  hasExamples: boolean;
}

const LIBRARY = 'library';
const STARTS = ['main', 'LLVMFuzzerTestOneInput'];

export class Division {
  /** Why a unit was dropped from some program. */
  readonly dropped = new Map<string, string>();

  constructor(private readonly evidence: Evidence) {}

  programsOf(units: Unit[]): Program[] {
    const starters = units.filter((unit) => isStarter(unit, units));
    const rest = units.filter((unit) => !starters.includes(unit));
    const owned = new Map(starters.map((starter) => [starter, ownedBy(starter, rest, units)]));
    const shared = rest.filter((unit) => ![...owned.values()].some((each) => each.includes(unit)));
    const programs = starters.map((starter) => ({
      name: nameOf(starter, starters),
      units: this.linkable([starter], [...owned.get(starter)!, ...shared]),
    }));
    const library = this.isLibrary(shared, starters, rest) ? [{ name: LIBRARY, units: this.linkable([], shared) }] : [];
    return [...library, ...programs];
  }

  /** All that can be linked together, where `first` have precedence, and then the units that lie closest to them. */
  linkable(first: Unit[], others: Unit[]): Unit[] {
    const rank = (unit: Unit): number =>
      (first.length > 0 ? 4 * closeness(first[0].file, unit.file) : 0) +
      2 * Number(this.evidence.isPreferred(unit)) -
      Number(isForOtherPlatform(unit.file));
    const candidates = [...first, ...others.toSorted((a, b) => rank(b) - rank(a))];
    const claimed = new Map<string, Unit>();
    return candidates.filter((unit) => {
      const includer = candidates.find((other) => other.included.has(unit.file) && !unit.included.has(other.file));
      const clash = [...unit.claims].find((name) => claimed.has(name));
      if (includer) this.dropped.set(unit.file, `part of \`${includer.file}\`, which includes it`);
      else if (clash) this.dropped.set(unit.file, `\`${clash}\` is defined in \`${claimed.get(clash)!.file}\` too`);
      else for (const name of unit.claims) claimed.set(name, unit);
      return !includer && !clash;
    });
  }

  /** Whether the shared code deserves entries of its own. A lone `main` that uses most of it is the product. */
  private isLibrary(shared: Unit[], starters: Unit[], rest: Unit[]): boolean {
    const { isHarness, isVendored, hasExamples } = this.evidence;
    const offersEntries = (unit: Unit): boolean =>
      !isVendored(unit) && unit.functions.some((name) => unit.claims.has(name));
    if (starters.length === 0) return true;
    if (!shared.some(offersEntries)) return false;
    if (shared.some(definesHarness)) return starters.length > 1;
    if (starters.some(isHarness)) return false;
    const isApart = !shared.some(({ file }) => isUnder(path.posix.dirname(starters[0].file), file));
    return starters.length > 1 || hasExamples || (isApart && 2 * neededBy(starters, rest).length <= rest.length);
  }
}

function definesHarness({ claims }: Unit): boolean {
  return [...claims].some((name) => name.includes('harness'));
}

/** Harnesses with names of their own can share a program. */
function isStarter(unit: Unit, all: Unit[]): boolean {
  const isRepeated = (name: string): boolean => all.some((other) => other !== unit && other.claims.has(name));
  return [...unit.claims].some((name) => STARTS.includes(name) || (name.includes('harness') && isRepeated(name)));
}

/** The units in the starter's folder, unless code outside it depends on them. */
function ownedBy(starter: Unit, rest: Unit[], all: Unit[]): Unit[] {
  const folder = path.posix.dirname(starter.file);
  if (folder === '.') return [];
  const inside = rest.filter(({ file }) => isUnder(folder, file));
  const outside = all.filter(({ file }) => !isUnder(folder, file));
  const isWanted = (name: string): boolean =>
    outside.some(({ needs }) => needs.has(name)) && !outside.some(({ provides }) => provides.has(name));
  return inside.some(({ provides }) => [...provides].some(isWanted)) ? [] : inside;
}

/** `tools/dump.c` and `tools/dump/main.c` are both `tools/dump`, unless that name is taken. */
function nameOf(starter: Unit, starters: Unit[]): string {
  const stem = ({ file }: Unit): string => file.replace(/(\/main)?\.[ch]$/, '');
  const isTaken =
    stem(starter) === LIBRARY || starters.some((other) => other !== starter && stem(other) === stem(starter));
  return isTaken ? starter.file : stem(starter);
}
