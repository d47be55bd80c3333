// The part of a call graph that is worth a picture, however large the graph: what fails, what changed and what had to
// be proved again, then the entries above these and the neighbours at which the change stopped.

import { STATUSES } from '../wording.ts';
import type { CallGraph, Node } from './call-graph.ts';

export interface Edge {
  from: Node;
  to: Node;
  /** How many functions lie between them, not drawn. */
  skipped: number;
}

export interface Excerpt {
  nodes: Node[];
  edges: Edge[];
  /** How many affected functions found no room. */
  omitted: number;
}

/** A graph of this size is drawn whole. */
const SMALL = 8;
const MOST_AFFECTED = 10;
const MOST_ENTRIES = 3;
const MOST_NODES = 16;
const MOST_SURROUNDED = 2;
const MOST_NEIGHBOURS = 3;
const MOST_EDGES = 60;

export function excerptOf({ nodes, routes }: CallGraph): Excerpt {
  const affected = [...new Set([...routes.flatMap(endsOf), ...rankedAffected(nodes, routes)])];
  // A first run affects everything, and is drawn only if that is little.
  const isWhole = nodes.length <= SMALL && (affected.length > 0 || nodes.some(({ status }) => status === 'learned'));
  const shown = isWhole ? new Set(nodes) : withSurroundings(affected.slice(0, MOST_AFFECTED));
  const omitted = affected.filter((node) => !shown.has(node)).length;
  return { nodes: [...shown], edges: edgesAmong(shown), omitted };
}

function withSurroundings(core: Node[]): Set<Node> {
  const entries = new Set(core.flatMap((node) => nearest(node, 'callers', ({ isEntry }) => isEntry)?.node ?? []));
  const neighbours = core
    .filter((node) => node.changed)
    .slice(0, MOST_SURROUNDED)
    .flatMap(({ callers, callees }) => [callers, callees].flatMap((some) => [...some].slice(0, MOST_NEIGHBOURS)));
  const wanted = new Set([...core, ...[...entries].slice(0, MOST_ENTRIES), ...neighbours]);
  return new Set([...wanted].slice(0, MOST_NODES));
}

function endsOf(route: Node[]): Node[] {
  return [route[0], route.at(-1)!];
}

function rankedAffected(nodes: Node[], routes: Node[][]): Node[] {
  const rank = ({ status }: Node): number => STATUSES.indexOf(status ?? 'broken');
  const provedAgain = nodes.filter(({ status }) => status && ['broken', 'repaired', 'revalidated'].includes(status));
  const byRank = (some: Node[]): Node[] => some.sort((a, b) => rank(a) - rank(b));
  const [first = [], ...others] = routes;
  const changed = byRank(nodes.filter((node) => node.changed));
  return [...first.slice(0, MOST_AFFECTED / 2), ...changed, ...first, ...others.flat(), ...byRank(provedAgain)];
}

/** Each function's first caller comes before any second one, so that a dense graph stays connected. */
function edgesAmong(shown: Set<Node>): Edge[] {
  const incoming = [...shown].map((to): Edge[] => {
    const direct = [...to.callers].filter((from) => shown.has(from)).map((from) => ({ from, to, skipped: 0 }));
    if (direct.some(({ from }) => from !== to)) return direct;
    const above = nearest(to, 'callers', (node) => node !== to && shown.has(node));
    return above ? [{ from: above.node, to, skipped: above.distance - 1 }, ...direct] : direct;
  });
  const edges = [...incoming.flatMap((each) => each.slice(0, 1)), ...incoming.flatMap((each) => each.slice(1))];
  const dangling = [...shown].filter((node) => node.isEntry && !edges.some(({ from }) => from === node));
  const downward = dangling.flatMap((from) => {
    const below = nearest(from, 'callees', (node) => node !== from && shown.has(node));
    return below ? { from, to: below.node, skipped: below.distance - 1 } : [];
  });
  return [...edges.slice(0, MOST_EDGES), ...downward];
}

type Found = { node: Node; distance: number };

function nearest(start: Node, direction: 'callers' | 'callees', isWanted: (node: Node) => boolean): Found | undefined {
  const distances = new Map([[start, 0]]);
  for (const [node, distance] of distances) {
    if (isWanted(node)) return { node, distance };
    for (const next of node[direction]) if (!distances.has(next)) distances.set(next, distance + 1);
  }
  return undefined;
}
