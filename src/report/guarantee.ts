// The guarantee that a function used to give or be given, picked from its summary with the help of the failing run's
// trace. A summary has a contract for each way of being called, and the trace may not tell which one applies, so only
// what follows from all that may apply is said.

import type { TraceStep } from './outcome/outcome.ts';
import { holds, inWords, splitOutsideBrackets, type Values } from './lemmas.ts';

const CALL = /^([^\s(]+)\((.*?)\)(?: returned (.+))?$/;
const MOST_LEMMAS = 2;
const LONGEST_LEMMA = 160;

/** "`clamp` returned at most 100; here it returns 110", if a call on the trace contradicts a lemma. */
export function contradictedGuarantee(name: string, summary: string, trace: TraceStep[]): string | undefined {
  for (const call of callsOf(name, trace).filter((each) => each.has('return'))) {
    const lemma = contradiction(contractsFor(summary, call).map(guaranteesOf), call);
    if (lemma === undefined) continue;
    const now = /\breturn\b/.test(lemma) ? `; here it returns ${call.get('return')}` : '';
    return `\`${name}\` ${inWords(lemma)}${now}`;
  }
  return undefined;
}

/** "`lookup` was only called with `i <= 100`; here `i` is 110", if the last call of it meets none of its contracts. */
export function contradictedPrecondition(name: string, summary: string, trace: TraceStep[]): string | undefined {
  const [call] = callsOf(name, trace);
  const preconditions = summary.split('\n\n').map((contract) => clauses(contract, 'requires'));
  const lemma = call && contradiction(preconditions, call);
  if (!lemma) return undefined;
  const parameter = lemma.match(/\w+/g)?.find((word) => call.has(word));
  const now = parameter ? `; here \`${parameter}\` is ${call.get(parameter)}` : '';
  return `\`${name}\` was only called with \`${lemma}\`${now}`;
}

/** "`clamp` returned at least 0 and returned at most 100": the lemmas that the trace does not show to be kept. */
export function formerGuarantee(name: string, summary: string, trace: TraceStep[]): string | undefined {
  const [call = new Map<string, string>()] = callsOf(name, trace);
  const open = common(contractsFor(summary, call).map(guaranteesOf)).filter((lemma) => !holds(lemma, call));
  return open.length > 0 ? `\`${name}\` ${open.slice(0, MOST_LEMMAS).map(inWords).join(' and ')}` : undefined;
}

function contradiction(contracts: string[][], call: Values): string | undefined {
  return common(contracts).find((lemma) => holds(lemma, call) === false);
}

function common([first = [], ...others]: string[][]): string[] {
  return first.filter((lemma) => others.every((lemmas) => lemmas.includes(lemma)));
}

/** Those about the result come first. */
function guaranteesOf(contract: string): string[] {
  const isAboutResult = (lemma: string): number => Number(/\breturn\b/.test(lemma));
  return clauses(contract, 'ensures')
    .filter((lemma) => lemma !== '!fails')
    .sort((a, b) => isAboutResult(b) - isAboutResult(a));
}

/** A contract promised nothing to a call that does not meet its `requires`. */
function contractsFor(summary: string, call: Values): string[] {
  return summary
    .split('\n\n')
    .filter((contract) => clauses(contract, 'requires').every((each) => holds(each, call) !== false));
}

function clauses(contract: string, keyword: string): string[] {
  return contract
    .split('\n')
    .filter((line) => line.startsWith(`${keyword} `) && line.length <= LONGEST_LEMMA)
    .map((line) => line.slice(keyword.length + 1));
}

/** The latest first. */
function callsOf(name: string, trace: TraceStep[]): Values[] {
  return trace.toReversed().flatMap(({ text }) => {
    const [, callee, list, result] = CALL.exec(text) ?? [];
    if (callee !== name) return [];
    const named = splitOutsideBrackets(list, ', ').map((each) => each.split(' = ', 2) as [string, string]);
    return new Map(result === undefined ? named : [...named, ['return', result]]);
  });
}
