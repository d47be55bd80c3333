// An entry with pointer parameters and no harness. It is proved for all valid arguments, but a failure is reported only
// if it happens for sensible ones. Between the two lies `unknown`: the function needs something of its callers.

import { Revision } from '../engines/regression/revision.ts';
import { distinct } from '../report/lists.ts';
import {
  assumedArguments,
  assumedSmallStructures,
  findingFor,
  needsPrecondition,
} from '../report/outcome/made-arguments.ts';
import type { Finding } from '../report/outcome/outcome.ts';
import type { Budget, Share } from '../solver/budget.ts';
import type { InputDomain } from '../transform/harness/arguments.ts';
import { isHarness, withCaller } from '../transform/harness/caller.ts';
import type { Attempt, EntryResult } from './entry.ts';
import { SHARES } from './plan.ts';
import { verifyWithContracts } from './written-contracts.ts';

/** The attempt's symbol is that of the function itself. */
export async function verifyWithNoHarness(whole: Attempt, budget: Budget): Promise<EntryResult> {
  const { request, program } = whole;
  const entry = program.procedure(whole.symbol);
  const revision = new Revision(program, entry, request.compile.checks);
  const attempt = (domain: InputDomain, share: Share): Promise<EntryResult> => {
    const { program: called, caller } = withCaller(program, entry, domain);
    const target = domain === 'valid' ? request.target : JSON.stringify([request.target, domain]);
    const own = { ...request, target, costs: domain === 'valid' && request.costs };
    const deepening = isHarness(entry) ? undefined : SHARES.deepeningWithNoHarness;
    return verifyWithContracts(
      { ...whole, request: own, program: called, symbol: caller.symbol, deepening, onVerdict: undefined },
      budget.part(share),
    );
  };
  const result = await settle(revision, attempt);
  return { ...result, assumptions: [...assumedArguments(entry, revision.made), ...result.assumptions] };
}

async function settle(
  revision: Revision,
  attempt: (domain: InputDomain, share: Share) => Promise<EntryResult>,
): Promise<EntryResult> {
  const { made, entry } = revision;
  const hasState = made.isVague || [...made.objects.values()].some(({ odd, isLoose }) => odd || isLoose);
  let valid = await attempt('valid', hasState ? SHARES.firstAttempt : {});
  const goesBeyond = valid.obstacles.some(({ cause }) => cause === 'unknown-memory');
  if (goesBeyond) valid = await attempt('shallow', SHARES.firstAttempt);
  if (typeof valid.verdict !== 'string')
    return goesBeyond || made.isShort
      ? { ...valid, assumptions: [assumedSmallStructures(entry), ...valid.assumptions] }
      : valid;
  let findings = ownFindings(revision, valid);
  if (findings.length === 0 && hasState) findings = ownFindings(revision, await attempt('sensible', {}));
  if (findings.length > 0) return { ...valid, verdict: 'violated', findings, obstacles: [] };
  const needs = valid.findings
    .slice(0, 1)
    .map((each) => needsPrecondition(entry, made, { ...each, given: revision.simplified(each.given) }));
  return { ...valid, verdict: 'unknown', findings, obstacles: [...needs, ...valid.obstacles] };
}

/** Those that the check of a callee's contract has found are no matter of these arguments. */
function ownFindings(revision: Revision, { findings }: EntryResult): Finding[] {
  const own = findings.flatMap((finding) => {
    const confirmed = finding.feed.entry.made ? findingFor(revision, revision.ownFailure(finding.given)) : finding;
    return confirmed ? [{ ...confirmed, brokenBy: finding.brokenBy, guarantees: finding.guarantees }] : [];
  });
  return distinct(own, ({ check, function: name, message, line }) => [check, name, message, line]);
}
