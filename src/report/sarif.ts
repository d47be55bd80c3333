// The report as SARIF 2.1.0: a rule for each check, a result for each finding with its trace as a code flow, and
// what left an entry undecided as notifications of the run.

import { createHash } from 'node:crypto';
import type { Check } from '../ir/program.ts';
import type { Place } from '../ir/source.ts';
import { findingSentences } from './explanation.ts';
import { inertJson, printable } from './inert.ts';
import type { Finding, Report } from './report.ts';
import { VERSION } from './version.ts';
import { distinctAssumptions, distinctObstacles, entryLabel } from './wording.ts';

/** Code scanning keeps no more steps of one result. */
const FLOW_STEPS = 1000;

const FINGERPRINT = 'reprove/v1';

const RULES: Record<Check, string> = {
  assertion: 'An assertion can fail',
  bounds: 'An access can lie outside its object',
  pointer: 'A null, dangling or invalid pointer can be used',
  division: 'A divisor can be zero',
  overflow: 'Signed arithmetic can overflow',
  shift: 'A shift can be undefined',
  leak: 'Allocated memory can be left unfreed',
  conversion: 'A conversion can change a value',
  'unsigned-overflow': 'Unsigned arithmetic can wrap around',
  termination: 'A loop or a recursion can go on for ever',
};

export function renderSarif(report: Report): string {
  const prints = fingerprints(report.findings);
  const run = {
    tool: { driver: { name: 'Reprove', version: VERSION, rules: Object.entries(RULES).map(rule) } },
    invocations: [{ executionSuccessful: true, toolExecutionNotifications: notifications(report) }],
    results: report.findings.map((finding, index) => ({
      ...result(finding, report),
      partialFingerprints: { [FINGERPRINT]: prints[index] },
    })),
    columnKind: 'utf16CodeUnits',
    properties: { verdict: report.verdict },
  };
  return inertJson({ $schema: 'https://json.schemastore.org/sarif-2.1.0.json', version: '2.1.0', runs: [run] });
}

/** They leave out lines and inputs. Findings that are alike otherwise are numbered in the order of their lines. */
function fingerprints(findings: Finding[]): string[] {
  const [prints, seen] = [new Map<Finding, string>(), new Map<string, number>()];
  for (const finding of findings.toSorted((a, b) => a.line - b.line)) {
    const { file, check, message } = finding;
    const identity = JSON.stringify([entryLabel(finding), file, finding.function, check, message]);
    seen.set(identity, (seen.get(identity) ?? 0) + 1);
    prints.set(finding, `${createHash('sha256').update(identity).digest('hex').slice(0, 32)}:${seen.get(identity)}`);
  }
  return findings.map((finding) => prints.get(finding)!);
}

function rule([id, text]: [string, string]): object {
  return {
    id,
    shortDescription: { text },
    fullDescription: { text: `${text}. The failing run was replayed on the inputs shown.` },
    help: { text: 'Follow the trace from the inputs to the failing line, then fix the code or rule the inputs out.' },
    defaultConfiguration: { level: 'error' },
  };
}

function result(finding: Finding, report: Report): object {
  const steps = [...finding.trace.slice(1 - FLOW_STEPS), { ...finding, text: finding.message }];
  const flow = steps.map((step) => ({ location: { ...location(step), message: message(step.text) } }));
  return {
    ruleId: finding.check,
    level: 'error',
    message: message(findingSentences(finding, report).join(' ')),
    locations: [{ ...location(finding), logicalLocations: [{ name: finding.function, kind: 'function' }] }],
    relatedLocations: finding.brokenBy.map((culprit, id) => ({
      id,
      ...location(culprit),
      message: message(`${culprit.function} changed`),
    })),
    codeFlows: [{ threadFlows: [{ locations: flow }] }],
    ...(finding.introduced === undefined ? {} : { baselineState: finding.introduced ? 'new' : 'unchanged' }),
  };
}

function notifications(report: Report): object[] {
  const notify = (level: string, text: string, place: Partial<Place> = {}): object => ({
    level,
    message: message(text),
    ...(place.file ? { locations: [location(place)] } : {}),
  });
  return [
    ...distinctObstacles(report).map((each) => notify('warning', `Undecided: ${each.reason}. ${each.advice}`, each)),
    ...distinctAssumptions(report).map((each) => notify('note', `Assumed: ${each.message}`, each)),
    ...report.notices.map((notice) => notify('note', notice)),
  ];
}

function location({ file = '', line, column }: Partial<Place> & { column?: number }): object {
  const uri = file.split('/').map(encodeURIComponent).join('/');
  return {
    physicalLocation: {
      artifactLocation: { uri },
      ...(line ? { region: { startLine: line, startColumn: column } } : {}),
    },
  };
}

/** SARIF reads `[text](target)` in a message as a link, which `table[i](x)` is not. */
function message(text: string): { text: string } {
  const plain = printable(text);
  return { text: plain.includes('](') ? plain.replace(/[\\[\]]/g, '\\$&') : plain };
}
