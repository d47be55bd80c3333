// A countermodel may show only that a callee's contract is too coarse. This picks the calls worth opening.

import { subterms } from '../../logic/term.ts';
import type { Site } from '../../kernel/vcgen.ts';
import type { Judgement } from '../../kernel/checker.ts';
import { OUTPUT } from '../../kernel/formals.ts';

type Refutation = Pick<Judgement & { status: 'refuted' }, 'body' | 'model' | 'objections'>;

/**
 * The calls on the countermodel's path that feed what went wrong, or if there are none, all on the path. No call at all
 * means that the countermodel is a run of the code itself. `isExact` tells which contracts lose nothing.
 */
export function suspects(
  { body, model, objections: [first] }: Refutation,
  isExact: (site: Site) => boolean = () => false,
): Site[] {
  const onPath = body.sites.filter((site, index) => index <= (first?.site ?? Infinity) && model.holds(site.guard));
  const unmet = first?.site === undefined ? undefined : body.sites[first.site];
  const coarse = onPath.filter((site) => site === unmet || !isExact(site));
  const prefixes = new Set(subterms(first ? [first.local] : []).map(({ name }) => name.split(OUTPUT)[0]));
  const feeding = coarse.filter((site) => site === unmet || prefixes.has(site.prefix));
  return feeding.length ? feeding : coarse.length ? coarse : onPath;
}
