// Carries a stored theorem over to code in which callees that ran in place have changed. Each is compared with its old
// body, the innermost first, and where that fails the one around it.
//
// The comparison takes two things from the old theorem: the old body fails in no real call, and no real call goes more
// than `rounds` deep. Both are facts about the callers. They hold of the new code too, since that does no more than the old.

import type { Budget } from '../solver/budget.ts';
import { KERNEL } from '../strategy/thresholds.ts';
import { type Changes, isGone } from './changes.ts';
import { codeOf, dataOf, instancesOf } from './dependencies.ts';
import { orGiveUp } from './give-up.ts';
import { checkRefinement, type RealCalls } from './refinement.ts';
import { distinctBounds, type Instance, symbolsOf, type UnwindingBound } from './summary.ts';
import { mint, type Setting, type StoredTheorem, type Theorem, theoremsFrom } from './theorem.ts';
import type { MayCut } from './vcgen.ts';

export interface Refining {
  changes: Changes;
  mayCut: MayCut;
  budget: Budget;
  onComparison: (symbol: string, refines: boolean) => void;
}

/** An instance with its callees at hand. */
type Node = Omit<Instance, 'inlined' | 'uses'> & { inlined: Node[]; uses: Theorem[] };

export class Refiner {
  private readonly nodes = new Map<number, Node | undefined>();
  private readonly bounds: UnwindingBound[] = [];
  private readonly data: string[] = [];

  /** `kept` has those of today's theorems whose summaries are the ones that were used. */
  constructor(
    private readonly setting: Setting,
    private readonly stored: StoredTheorem,
    private readonly kept: (Theorem | undefined)[],
    private readonly refining: Refining,
  ) {}

  async theorem(): Promise<Theorem | undefined> {
    const { setting, stored, refining } = this;
    const { claim, instances } = stored.derivation;
    const functions = new Set(codeOf(instances, []));
    const data = stored.code.map(({ symbol }) => symbol).filter((symbol) => !functions.has(symbol));
    // Whoever names data that is gone has changed, unless it came with the call.
    const holds = (symbol: string): boolean =>
      !refining.changes.affects(symbol) || (isGone(symbol) && !symbolsOf(claim).includes(symbol));
    const root = data.every(holds) ? await this.current(0) : undefined;
    if (!root) return undefined;
    const { uses, ...flat } = flattened(root);
    const isKept = (symbol: string): boolean => !refining.changes.affects(symbol);
    return mint({
      setting,
      symbol: claim.symbol,
      code: codeOf(flat.instances, [...data.filter(isKept), ...this.data]),
      uses,
      ownBounds: distinctBounds([...stored.ownBounds.filter(({ symbol }) => isKept(symbol)), ...this.bounds]),
      source: { derivation: { claim, ...flat } },
    });
  }

  private async current(index: number): Promise<Node | undefined> {
    if (!this.nodes.has(index)) {
      // An instance that leads back to itself cannot vouch for itself.
      this.nodes.set(index, undefined);
      const old = this.stored.derivation.instances[index];
      this.nodes.set(index, (await this.unchanged(old)) ?? (index > 0 ? await this.compared(old) : undefined));
    }
    return this.nodes.get(index);
  }

  private async unchanged(old: Instance): Promise<Node | undefined> {
    const uses = old.uses.map((at) => this.kept[at]);
    if (!uses.every((each) => each !== undefined)) return undefined;
    if ([old.symbol, ...old.merged].some((symbol) => this.refining.changes.affects(symbol))) return undefined;
    const inlined: Node[] = [];
    for (const index of old.inlined) {
      const callee = await this.current(index);
      if (!callee) return undefined;
      inlined.push(callee);
    }
    return { ...old, inlined, uses, rounds: mostRounds([old, ...inlined]) };
  }

  private async compared(old: Instance): Promise<Node | undefined> {
    const { changes, mayCut, budget, onComparison } = this.refining;
    const comparison = { changes, mayCut, ...this.realCalls(old), depth: this.stored.derivation.claim.depth };
    const body = isGone(old.symbol)
      ? undefined
      : await orGiveUp(() =>
          checkRefinement(this.setting, old, comparison, budget.share(budget.effort / KERNEL.partsForComparisons)),
        );
    onComparison(old.symbol, body !== undefined);
    if (!body) return undefined;
    this.bounds.push(...body.bounds);
    this.data.push(...dataOf(body.run, false));
    const instances = instancesOf(body, []);
    const nodes = instances.map((each): Node => ({ ...each, inlined: [], uses: [] }));
    instances.forEach(({ inlined }, at) => (nodes[at].inlined = inlined.map((index) => nodes[index])));
    return { ...nodes[0], shape: old.shape };
  }

  /** What the old theorem, and those that it used, say about the real calls of an instance. */
  private realCalls(old: Instance): RealCalls {
    const { stored } = this;
    const below = new Set([old]);
    for (const each of below) for (const index of each.inlined) below.add(stored.derivation.instances[index]);
    const used = theoremsFrom([...below].flatMap(({ uses }) => uses.map((at) => stored.uses[at])));
    return {
      rounds: mostRounds([...below, ...used.map(({ derivation }) => derivation.instances[0])]),
      bounds: [stored, ...used].flatMap(({ ownBounds }) => ownBounds),
    };
  }
}

function mostRounds(instances: Pick<Instance, 'rounds'>[]): number | undefined {
  return instances.some(({ rounds }) => rounds === undefined)
    ? undefined
    : Math.max(...instances.map(({ rounds }) => rounds!));
}

function flattened(root: Node): { instances: Instance[]; uses: Theorem[] } {
  const found = new Set([root]);
  for (const node of found) for (const callee of node.inlined) found.add(callee);
  const nodes = [...found];
  const uses = [...new Set(nodes.flatMap((node) => node.uses))];
  const instances = nodes.map(({ symbol, shape, merged, rounds, ...callees }) => ({
    symbol,
    shape,
    inlined: callees.inlined.map((callee) => nodes.indexOf(callee)),
    uses: callees.uses.map((callee) => uses.indexOf(callee)),
    merged,
    rounds,
  }));
  return { instances, uses };
}
