// An entry with pointer parameters and no harness. It is proved for all valid arguments, but a failure is reported only
// if it happens for sensible ones. Between the two lies `unknown`: the function needs something of its callers.

import type { LinkedProgram } from '../ir/linked.ts';
import type { InputDomain } from '../transform/harness/arguments.ts';
import { isHarness, withCaller } from '../transform/harness/caller.ts';
import type { Procedure } from '../ir/program.ts';
import { verifyWithContracts } from './written-contracts.ts';
import { isSameFinding } from '../report/outcome/finding-identity.ts';
import { FOLLOWS_PARAMETER } from '../report/outcome/obstacles.ts';
import type { EntryOutcome, Finding, Obstacle, Request } from '../report/outcome/outcome.ts';
import { assumedArguments, inputsOf } from '../report/outcome/made-arguments.ts';
import { Subject } from '../engines/regression/revision.ts';

const DEEPENING_SECONDS = 4;
const MOST_INPUTS = 4;

export async function verifyOpen(
  request: Request,
  program: LinkedProgram,
  entry: Procedure,
  milliseconds: number,
  notices: string[],
): Promise<EntryOutcome> {
  const started = performance.now();
  const subject = new Subject(program, entry, request.compile.checks);
  const deepeningSeconds = isHarness(entry) ? undefined : DEEPENING_SECONDS;
  let solverQueries = 0;
  const attempt = async (domain: InputDomain, share: number): Promise<EntryOutcome> => {
    const called = withCaller(program, entry, domain);
    const target = domain === 'valid' ? request.target : JSON.stringify([request.target, domain]);
    const time = share * (started + milliseconds - performance.now());
    const own = { ...request, target, deepeningSeconds, costs: domain === 'valid' && request.costs };
    const outcome = await verifyWithContracts(
      own,
      called.program,
      called.caller.symbol,
      time,
      notices,
      () => undefined,
    );
    solverQueries += outcome.solverQueries;
    return outcome;
  };
  const outcome = await settle(subject, attempt);
  const assumptions = [...assumedArguments(entry, subject.made), ...outcome.assumptions];
  return { ...outcome, assumptions, solverQueries, seconds: (performance.now() - started) / 1000 };
}

async function settle(
  subject: Subject,
  attempt: (domain: InputDomain, share: number) => Promise<EntryOutcome>,
): Promise<EntryOutcome> {
  const { made } = subject;
  const hasState = made.isVague || [...made.objects.values()].some(({ odd, isLoose }) => odd || isLoose);
  let valid = await attempt('valid', hasState ? 0.6 : 1);
  const goesBeyond = valid.obstacles.some(({ reason }) => reason === FOLLOWS_PARAMETER);
  if (goesBeyond) valid = await attempt('shallow', 0.6);
  if (valid.verdict === 'proved' || valid.verdict === 'bounded')
    return goesBeyond || made.isShort ? forSmallStructures(valid, subject) : valid;
  let findings = ownFindings(subject, valid);
  if (findings.length === 0 && hasState) findings = ownFindings(subject, await attempt('sensible', 1));
  if (findings.length > 0) return { ...valid, verdict: 'violated', findings, obstacles: [] };
  const obstacles = [...valid.findings.slice(0, 1).map((each) => needsPrecondition(subject, each)), ...valid.obstacles];
  return { ...valid, verdict: 'unknown', findings, obstacles };
}

/** Those that the check of a callee's contract has found are no matter of these arguments. */
function ownFindings(subject: Subject, { findings }: EntryOutcome): Finding[] {
  const own = findings.flatMap((finding) => {
    const confirmed = finding.feed.entry.made ? subject.ownFinding(finding.given) : finding;
    return confirmed ? [{ ...confirmed, brokenBy: finding.brokenBy }] : [];
  });
  return own.filter(
    (finding, index) =>
      own.findIndex((other) => isSameFinding(other, finding) && other.line === finding.line) === index,
  );
}

function forSmallStructures(outcome: EntryOutcome, { entry: { source } }: Subject): EntryOutcome {
  const message = `lists, trees and arrays of pointers that \`${source.name}\` is given were cut after a few elements`;
  return {
    ...outcome,
    verdict: 'bounded',
    assumptions: [{ ...source.place, kind: 'cut-loop', message }, ...outcome.assumptions],
  };
}

function needsPrecondition(subject: Subject, { file, line, message, given }: Finding): Obstacle {
  const inputs = inputsOf(subject.entry, subject.made, subject.simplified(given)).slice(0, MOST_INPUTS);
  const example = inputs.map(({ name, value }) => `\`${name} = ${value}\``).join(', ');
  return {
    file,
    line,
    reason: `${message} for some arguments${example && `, such as ${example}`}, and nothing says whether callers pass those`,
    advice: `State what \`${subject.entry.source.name}\` needs with __CPROVER_requires, or write a harness. A base shows whether a change makes it worse.`,
  };
}
