// What a function's control-flow graph says before it runs: its loops, and which registers still matter where.

import { cached } from './cached.ts';
import type { Block, BlockId, Expression, Instruction, Procedure, Register } from './program.ts';
import type { Place } from './source.ts';

/** A cycle of the graph. Every edge inside it that does not lead to `header` leads further down `body`. */
export interface Loop {
  header: BlockId;
  body: Step[];
}
export type Step = BlockId | Loop;

export interface Flow {
  /** The reachable blocks in weak topological order (Bourdoncle), which exists for any tangle of gotos. */
  order: Step[];
  hasLoop: boolean;
  /** For each block, the registers that may be read before they are written. */
  live: Set<Register>[];
  /** The instructions that only give a value to a register that is never read. */
  dead: Set<Instruction>;
}

const flows = new WeakMap<Procedure, Flow>();

export function flowOf(procedure: Procedure): Flow {
  return cached(flows, procedure, ({ blocks }) => {
    const order = blocks.length ? orderBlocks(blocks, [0], () => true) : [];
    return { order, hasLoop: order.some((step) => typeof step !== 'number'), ...liveness(blocks) };
  });
}

export function blocksOf({ header, body }: Loop): BlockId[] {
  return [header, ...body.flatMap((step) => (typeof step === 'number' ? step : blocksOf(step)))];
}

/** Each before those inside it. */
export function loopsIn(steps: Step[]): Loop[] {
  return steps.flatMap((step) => (typeof step === 'number' ? [] : [step, ...loopsIn(step.body)]));
}

/** Of its `for`, `while` or `do`, or else of its first statement. */
export function placeOfLoop({ blocks }: Procedure, header: BlockId): Place {
  const round = blocks
    .flatMap(({ instructions }) => instructions)
    .find((each) => each.kind === 'round' && each.header === header);
  return (round ?? blocks[header].instructions[0] ?? blocks[header].terminator).source.place;
}

/** The registers that carry a value from one round to the next. */
export function carriedBy(procedure: Procedure, loop: Loop): Register[] {
  const instructions = blocksOf(loop).flatMap((block) => procedure.blocks[block].instructions);
  const written = new Set(instructions.map((each) => ('target' in each ? each.target : undefined)));
  return [...flowOf(procedure).live[loop.header]].filter((register) => written.has(register)).sort((a, b) => a - b);
}

function successors({ terminator }: Block): BlockId[] {
  if (terminator.kind === 'return') return [];
  return terminator.kind === 'jump' ? [terminator.to] : [terminator.otherwise, terminator.then];
}

/** Tarjan's strongly connected components, each opened again without its header. */
function orderBlocks(blocks: Block[], roots: BlockId[], allowed: (block: BlockId) => boolean): Step[] {
  const order: Step[] = [];
  const stack: BlockId[] = [];
  const position = new Map<BlockId, number>();
  const visit = (block: BlockId): number => {
    const own = stack.push(block) - 1;
    position.set(block, own);
    let lowest = Infinity;
    for (const next of successors(blocks[block]).filter(allowed))
      lowest = Math.min(lowest, position.get(next) ?? visit(next));
    if (lowest < own) return lowest;
    const members = new Set(stack.splice(own));
    for (const member of members) position.set(member, Infinity);
    members.delete(block);
    const inside = (member: BlockId): boolean => members.has(member);
    order.push(
      lowest === own ? { header: block, body: orderBlocks(blocks, successors(blocks[block]), inside) } : block,
    );
    return Infinity;
  };
  for (const root of roots) if (allowed(root) && !position.has(root)) visit(root);
  return order.reverse();
}

function liveness(blocks: Block[]): Pick<Flow, 'live' | 'dead'> {
  const live = blocks.map(() => new Set<Register>());
  const dead = new Set<Instruction>();
  for (let grew = true; grew;) {
    grew = false;
    dead.clear();
    for (let id = blocks.length - 1; id >= 0; id--) {
      const registers = new Set(successors(blocks[id]).flatMap((next) => [...live[next]]));
      addReads(blocks[id].terminator, registers);
      for (const instruction of blocks[id].instructions.toReversed()) {
        const needed =
          'target' in instruction && instruction.target !== undefined && registers.delete(instruction.target);
        if (!needed && instruction.kind === 'arbitrary') dead.add(instruction);
        addReads(instruction, registers);
      }
      grew ||= registers.size > live[id].size;
      live[id] = registers;
    }
  }
  return { live, dead };
}

/** Adds the registers that a piece of IR mentions. */
export function addReads(node: object, registers: Set<Register>): Set<Register> {
  const expression = node as Expression;
  if (expression.kind === 'register') registers.add(expression.register);
  for (const [key, child] of Object.entries(node)) {
    if (key !== 'source' && child && typeof child === 'object') addReads(child as object, registers);
  }
  return registers;
}
