// The way from a changed function to a failure: back through the callers that it returned to, then down the calls that
// are under way. Functions are known by name.

import { groupedBy } from '../ir/groups.ts';
import type { FunctionOutcome } from './outcome/outcome.ts';
import type { Finding } from './report.ts';

/** The functions that are running at the failure, the entry first. */
export function runningFunctions(finding: Finding): string[] {
  const callers = finding.callPath?.map((call) => call.function) ?? [];
  return callers.at(-1) === finding.function ? callers : [...callers, finding.function];
}

/** Nothing if no way is known. Calls that the trace shows are preferred to those that the code only may make. */
export function pathFrom(start: string, finding: Finding, functions: FunctionOutcome[]): string[] | undefined {
  const running = runningFunctions(finding);
  const made = finding.trace.map((step) => ({ caller: step.function, callee: step.callee }));
  const possible = functions.flatMap(({ name, calls = [] }) => calls.map((callee) => ({ caller: name, callee })));
  const back = climb(start, running, made) ?? climb(start, running, [...made, ...possible]);
  return back && [...back, ...running.slice(running.lastIndexOf(back.at(-1)!) + 1)];
}

/** The shortest chain of callers from `start` to a running function. */
function climb(start: string, running: string[], calls: { caller: string; callee?: string }[]): string[] | undefined {
  const callsOf = groupedBy(calls, ({ callee }) => callee);
  const reachedFrom = new Map<string, string | undefined>([[start, undefined]]);
  for (const name of reachedFrom.keys()) {
    if (running.includes(name)) {
      const chain = [];
      for (let at: string | undefined = name; at !== undefined; at = reachedFrom.get(at)) chain.push(at);
      return chain.reverse();
    }
    for (const { caller } of callsOf.get(name) ?? []) if (!reachedFrom.has(caller)) reachedFrom.set(caller, name);
  }
  return undefined;
}
