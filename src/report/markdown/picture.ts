// The affected part of the call tree, in Mermaid. Each box says its status in words as well as in colour, and has a
// text colour of its own, so that it reads in both of GitHub's themes.

import { shorten } from '../inert.ts';
import type { Report } from '../report.ts';
import { count } from '../wording.ts';
import { callGraphOf, type Node } from './call-graph.ts';
import { excerptOf, type Edge, type Excerpt } from './excerpt.ts';
import { section } from './markup.ts';

const STYLES = {
  fails: 'fill:#cf222e,stroke:#82071e,color:#ffffff',
  broken: 'fill:#ffebe9,stroke:#cf222e,color:#1f2328',
  repaired: 'fill:#fff8c5,stroke:#9a6700,color:#1f2328',
  revalidated: 'fill:#dafbe1,stroke:#1a7f37,color:#1f2328',
  learned: 'fill:#ddf4ff,stroke:#0969da,color:#1f2328',
  reused: 'fill:#f6f8fa,stroke:#8c959f,color:#59636e',
};

const NAME_LENGTH = 40;
/** More boxes than this side by side are shrunk to fit the page. */
const BOXES_ACROSS = 5;

export function pictureSection(report: Report): string {
  const graph = callGraphOf(report);
  const excerpt = excerptOf(graph);
  if (excerpt.nodes.length < 2) return '';
  const caption = [
    'Arrows lead from callers to callees.',
    excerpt.nodes.length < graph.nodes.length && `Drawn: ${excerpt.nodes.length} of ${graph.nodes.length} functions.`,
    excerpt.omitted > 0 && `Left out: ${count(excerpt.omitted, 'affected function')}.`,
  ];
  const diagram = ['```mermaid', ...flowchart(excerpt), '```'].join('\n');
  return section('Affected calls', diagram, `<sub>${caption.filter(Boolean).join(' ')}</sub>`);
}

function flowchart(excerpt: Excerpt): string[] {
  const { nodes, edges } = excerpt;
  const id = (node: Node): string => `f${nodes.indexOf(node)}`;
  const arrow = ({ skipped }: Edge): string => (skipped > 0 ? `-. "via ${count(skipped, 'function')}" .->` : '-->');
  const used = new Set<string>(nodes.map(styleOf));
  const changed = nodes.filter((node) => node.changed);
  return [
    `flowchart ${isWide(excerpt) ? 'LR' : 'TD'}`,
    ...nodes.map((node) => `  ${id(node)}("${labelOf(node)}"):::${styleOf(node)}`),
    ...edges.map((edge) => `  ${id(edge.from)} ${arrow(edge)} ${id(edge.to)}`),
    ...Object.entries(STYLES).flatMap(([name, style]) => (used.has(name) ? `  classDef ${name} ${style}` : [])),
    ...changed.map((node) => `  style ${id(node)} stroke-width:4px`),
    ...(edges.length > 0 ? ['  linkStyle default stroke:#8c959f'] : []),
  ];
}

function styleOf({ status = 'reused', failsAt }: Node): keyof typeof STYLES {
  return failsAt !== undefined ? 'fails' : status === 'removed' ? 'reused' : status;
}

function labelOf({ name, changed, status, failsAt }: Node): string {
  const words = [changed && 'changed', failsAt === undefined ? status : `fails at line ${failsAt}`].filter(Boolean);
  const title = shorten(name, NAME_LENGTH).replace(/[^a-z\d_]|(?<![a-z\d])_|_(?![a-z\d])/giu, entity);
  return [`<b>${title}</b>`, ...(words.length > 0 ? [words.join(', ')] : [])].join('<br>');
}

function entity(character: string): string {
  return `#${character.codePointAt(0)};`;
}

/** Whether it is better drawn from left to right: it has few levels, or fewer than its widest has boxes. */
function isWide({ nodes, edges }: Excerpt): boolean {
  const widths: number[] = [];
  let left = nodes;
  while (left.length > 0) {
    const waiting = left.filter((node) =>
      edges.some(({ from, to }) => to === node && from !== to && left.includes(from)),
    );
    // In a cycle every function waits for another.
    const next = waiting.length < left.length ? waiting : left.slice(1);
    widths.push(left.length - next.length);
    left = next;
  }
  return widths.length <= Math.max(BOXES_ACROSS, ...widths);
}
