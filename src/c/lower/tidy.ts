// Turns a draft graph into a procedure's blocks: drops dead code, joins what lowering split, and numbers blocks and
// registers in the order of their use, so that the result depends on nothing but what the function does.

import { cached } from '../../ir/cached.ts';
import type { Block, BlockId, Expression, Terminator } from '../../ir/program.ts';
import { and, or } from './build.ts';
import type { Graph } from './graph.ts';

export function tidy(graph: Graph, parameters: number): { blocks: Block[]; registers: number[] } {
  const blocks = graph.blocks as Block[];
  blocks[0].instructions.unshift(...graph.prologue);
  const order = reversePostorder(blocks);
  const headers = loopHeaders(blocks, order);
  for (const id of order) {
    blocks[id].instructions = blocks[id].instructions.filter((it) => it.kind !== 'round' || headers.has(it.header));
    if (headers.has(id)) continue;
    delete blocks[id].quantifier;
    delete blocks[id].hints;
  }
  for (const id of order) retarget(blocks[id].terminator, (to) => skipEmpty(blocks, to, headers));
  join(blocks, headers);
  return renumber(blocks, graph.registers, parameters);
}

function successors(terminator: Terminator): BlockId[] {
  if (terminator.kind === 'branch') return [terminator.then, terminator.otherwise];
  return terminator.kind === 'jump' ? [terminator.to] : [];
}

function retarget(terminator: Terminator, map: (to: BlockId) => BlockId): void {
  if (terminator.kind === 'jump') terminator.to = map(terminator.to);
  if (terminator.kind === 'branch') [terminator.then, terminator.otherwise] = successors(terminator).map(map);
}

function reversePostorder(blocks: Block[]): BlockId[] {
  const finished: BlockId[] = [];
  const seen = new Set([0]);
  const stack = [{ id: 0, waiting: successors(blocks[0].terminator) }];
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const next = top.waiting.pop();
    if (next === undefined) {
      finished.push(top.id);
      stack.pop();
    } else if (!seen.has(next)) {
      seen.add(next);
      stack.push({ id: next, waiting: successors(blocks[next].terminator) });
    }
  }
  return finished.reverse();
}

/** The targets of back edges, and the headers of loops that a jump enters in the middle. */
function loopHeaders(blocks: Block[], order: BlockId[]): Set<BlockId> {
  const [passed, headers] = [new Set<BlockId>(), new Set<BlockId>()];
  for (const id of order) {
    passed.add(id);
    for (const to of successors(blocks[id].terminator)) if (passed.has(to)) headers.add(to);
  }
  return headers;
}

/** An empty block before a loop's header stays, so that two loops never come to share one. */
function skipEmpty(blocks: Block[], start: BlockId, headers: Set<BlockId>): BlockId {
  for (let id = start; ;) {
    const { instructions, terminator } = blocks[id];
    if (instructions.length > 0 || terminator.kind !== 'jump' || headers.has(id) || headers.has(terminator.to))
      return id;
    id = terminator.to;
  }
}

/** Merges each block with a successor that only it leads to. */
function join(blocks: Block[], headers: Set<BlockId>): void {
  const order = reversePostorder(blocks);
  const incoming = new Array<number>(blocks.length).fill(0);
  for (const id of order) for (const to of successors(blocks[id].terminator)) incoming[to]++;
  const isPrivate = (id: BlockId): boolean => incoming[id] === 1 && !headers.has(id);

  const absorbNext = (block: Block): boolean => {
    const { terminator } = block;
    if (terminator.kind === 'jump' && isPrivate(terminator.to)) {
      block.instructions = block.instructions.concat(blocks[terminator.to].instructions);
      block.terminator = blocks[terminator.to].terminator;
      incoming[terminator.to] = 0;
      return true;
    }
    if (terminator.kind !== 'branch') return false;
    for (const [side, shared, combine] of SHORT_CIRCUITS) {
      const { instructions, terminator: next } = blocks[terminator[side]];
      if (!isPrivate(terminator[side]) || instructions.length > 0) continue;
      if (next.kind !== 'branch' || next[shared] !== terminator[shared]) continue;
      incoming[terminator[side]] = 0;
      incoming[terminator[shared]]--;
      const condition = combine(terminator.condition, next.condition);
      block.terminator = { ...next, condition, source: terminator.source };
      return true;
    }
    return false;
  };
  for (const id of order) if (id === 0 || incoming[id] > 0) while (absorbNext(blocks[id]));
}

/** Two branches in a row that share one target are one branch. */
const SHORT_CIRCUITS = [
  ['then', 'otherwise', and],
  ['otherwise', 'then', or],
] as const;

function renumber(drafts: Block[], widths: number[], parameters: number): { blocks: Block[]; registers: number[] } {
  const order = reversePostorder(drafts);
  const blockIds = new Map(order.map((id, index) => [id, index]));
  const registers = widths.slice(0, parameters);
  const registerIds = new Map(registers.map((_, index) => [index, index]));
  const registerId = (old: number): number => cached(registerIds, old, () => registers.push(widths[old]) - 1);
  const rename = (key: string, value: unknown): unknown => {
    if (typeof value === 'number') {
      if (key === 'register' || key === 'target') return registerId(value);
      return ['to', 'then', 'otherwise', 'header'].includes(key) ? blockIds.get(value) : value;
    }
    if (typeof value !== 'object' || key === 'source') return value;
    return Array.isArray(value) ? value.map((item: unknown) => rename(key, item)) : copy(value as Expression);
  };
  const copy = <Node extends object>(node: Node): Node => {
    const renamed: Record<string, unknown> = {};
    for (const key in node) if (node[key] !== undefined) renamed[key] = rename(key, node[key]);
    return renamed as Node;
  };
  const blocks = order.map((id) => {
    const { instructions, terminator } = drafts[id];
    return { ...drafts[id], instructions: instructions.map(copy), terminator: copy(terminator) };
  });
  // Hints come last, so that the code's own numbers do not depend on them.
  for (const block of blocks) if (block.hints) block.hints = copy(block.hints);
  return { blocks, registers };
}
