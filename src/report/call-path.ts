// The way from a changed function to a failure: back through the callers that it returned to, then down the calls that
// are under way. Functions are known by name.

import type { FunctionOutcome } from './outcome/outcome.ts';
import type { Finding } from './report.ts';

type Callers = Map<string, string[]>;

const CALL = /^([^\s(]+)\(/;

/** The functions that are running at the failure, the entry first. */
export function runningFunctions(finding: Finding): string[] {
  const callers = finding.callPath?.map((call) => call.function) ?? [];
  return callers.at(-1) === finding.function ? callers : [...callers, finding.function];
}

/** Nothing if no way is known. Calls that the trace shows are preferred to those that the code only may make. */
export function pathFrom(start: string, finding: Finding, functions: FunctionOutcome[]): string[] | undefined {
  const running = runningFunctions(finding);
  const made = finding.trace.map((step) => ({ name: step.function, calls: CALL.exec(step.text)?.slice(1) }));
  const back = climb(start, running, callersIn(made)) ?? climb(start, running, callersIn([...made, ...functions]));
  return back && [...back, ...running.slice(running.lastIndexOf(back.at(-1)!) + 1)];
}

function callersIn(functions: Pick<FunctionOutcome, 'name' | 'calls'>[]): Callers {
  const callers: Callers = new Map();
  for (const { name, calls = [] } of functions) {
    for (const callee of calls) (callers.get(callee) ?? callers.set(callee, []).get(callee)!).push(name);
  }
  return callers;
}

/** The shortest chain of callers from `start` to a running function. */
function climb(start: string, running: string[], callers: Callers): string[] | undefined {
  const reachedFrom = new Map<string, string | undefined>([[start, undefined]]);
  for (const name of reachedFrom.keys()) {
    if (running.includes(name)) {
      const chain = [];
      for (let at: string | undefined = name; at !== undefined; at = reachedFrom.get(at)) chain.push(at);
      return chain.reverse();
    }
    for (const caller of callers.get(name) ?? []) if (!reachedFrom.has(caller)) reachedFrom.set(caller, name);
  }
  return undefined;
}
