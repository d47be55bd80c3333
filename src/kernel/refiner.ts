// Carries a stored theorem over to code in which callees that ran in place have changed. Each is compared with its old
// body, the innermost first, and where that fails the one around it.
//
// The comparison takes two things from the old theorem: the old body fails in no real call, and no real call goes more
// than `rounds` deep. Both are facts about the callers. They hold of the new code too, since that does no more than the old.
//
// Each execution counts a recursion from its own start. So where a function runs in two executions, one inside the other,
// as when an edit has closed a cycle, neither count says how deep it goes.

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
  /** For a node, the functions that ran for the comparisons at or below it. */
  private readonly rerun = new Map<Node, string[]>();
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
    const rerun = [...new Set(inlined.flatMap((callee) => this.rerun.get(callee)!))];
    const node = { ...old, inlined, uses, rounds: runsAnyOf(old, rerun) ? undefined : mostRounds([old, ...inlined]) };
    this.rerun.set(node, rerun);
    return node;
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
    const node = { ...nodes[0], shape: old.shape };
    this.rerun.set(node, codeOf(instances, []));
    return node;
  }

  /** What the old theorem, and those that it used, say about the real calls of an instance. */
  private realCalls(old: Instance): RealCalls {
    const { stored } = this;
    const [own, used] = [[...instancesFrom(stored, old)], usedFrom(stored, old)];
    const isSplit =
      own.some((each) => recursThroughUses(stored, each)) ||
      used.some((theorem) => theorem.derivation.instances.some((each) => recursThroughUses(theorem, each)));
    const rounds = isSplit ? undefined : mostRounds([...own, ...used.map(({ derivation }) => derivation.instances[0])]);
    return { rounds, bounds: [stored, ...used].flatMap(({ ownBounds }) => ownBounds) };
  }
}

function instancesFrom({ derivation }: StoredTheorem, start: Instance): Set<Instance> {
  const below = new Set([start]);
  for (const each of below) for (const index of each.inlined) below.add(derivation.instances[index]);
  return below;
}

/** The theorems that stood in for calls below an instance, however indirectly. */
function usedFrom(theorem: StoredTheorem, start: Instance): StoredTheorem[] {
  return theoremsFrom([...instancesFrom(theorem, start)].flatMap(({ uses }) => uses.map((at) => theorem.uses[at])));
}

function recursThroughUses(theorem: StoredTheorem, instance: Instance): boolean {
  const symbols = usedFrom(theorem, instance).flatMap(({ code }) => code.map(({ symbol }) => symbol));
  return runsAnyOf(instance, symbols);
}

function runsAnyOf({ symbol, merged }: Instance, symbols: string[]): boolean {
  return [symbol, ...merged].some((each) => symbols.includes(each));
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
