// The call graphs of all entries as one. A function that fared differently in several has the worst of its statuses.

import type { SummaryStatus } from '../outcome/outcome.ts';
import { runningFunctions } from '../call-path.ts';
import { explain } from '../explanation.ts';
import type { Finding, Report } from '../report.ts';
import { entryLabel, rankedFindings, STATUSES } from '../wording.ts';

export interface Node {
  name: string;
  /** Absent for a function that only a finding tells of. */
  status?: SummaryStatus;
  changed: boolean;
  isEntry: boolean;
  /** The line where a finding fails that the base is not known to have. */
  failsAt?: number;
  callees: Set<Node>;
  callers: Set<Node>;
}

export interface CallGraph {
  nodes: Node[];
  /** For each such finding, the functions from the edit to the failure. */
  routes: Node[][];
}

const MOST_ROUTES = 5;

export function callGraphOf(report: Report): CallGraph {
  const byPlace = new Map<string, Node>();
  const byEntry = new Map<string, Node>();
  /** Calls name their callees, and a name is looked up among the functions of the same entry. */
  const nodeOf = (entry: string, name: string, file = ''): Node => {
    const [local, place] = [`${entry}\0${name}`, `${file}\0${name}`];
    const node = byEntry.get(local) ?? byPlace.get(place) ?? newNode(name);
    if (!byEntry.has(local)) byPlace.set(place, node);
    byEntry.set(local, node);
    return node;
  };
  const functions = report.functions.filter(({ status }) => status !== 'removed');
  for (const each of functions) {
    const node = nodeOf(entryLabel(each), each.name, each.file);
    node.status = STATUSES.find((status) => status === each.status || status === node.status);
    node.changed ||= each.changed;
    node.isEntry ||= each.name === each.entry;
  }
  for (const each of functions) {
    const find = (name: string): Node | undefined => byEntry.get(`${entryLabel(each)}\0${name}`);
    for (const name of each.calls ?? []) link(find(each.name), find(name));
  }
  const routes = rankedFindings(report)
    .filter(({ introduced }) => introduced !== false)
    .slice(0, MOST_ROUTES)
    .map((finding) => addFinding(finding, report, (name) => nodeOf(entryLabel(finding), name)));
  return { nodes: [...new Set(byEntry.values())], routes };
}

function addFinding(finding: Finding, report: Report, nodeOf: (name: string) => Node): Node[] {
  const { route, culprits } = explain(finding, report);
  const running = runningFunctions(finding);
  const returned = route.slice(0, route.findIndex((name) => running.includes(name)) + 1);
  for (const chain of [running.map(nodeOf), returned.map(nodeOf).reverse()]) {
    chain.slice(1).forEach((callee, index) => link(chain[index], callee));
  }
  for (const culprit of culprits) nodeOf(culprit.function).changed = true;
  nodeOf(finding.entry).isEntry = true;
  nodeOf(finding.function).failsAt ??= finding.line;
  return route.map(nodeOf);
}

function newNode(name: string): Node {
  return { name, changed: false, isEntry: false, callees: new Set(), callers: new Set() };
}

function link(caller: Node | undefined, callee: Node | undefined): void {
  if (!caller || !callee) return;
  caller.callees.add(callee);
  callee.callers.add(caller);
}
