// A countermodel may show only that a callee's contract is too coarse. This picks the calls worth opening.

import type { Site } from '../../kernel/calls.ts';
import { OUTPUT } from '../../kernel/formals.ts';
import type { Countermodel } from '../../kernel/kernel.ts';
import { subterms } from '../../logic/term.ts';

type Refutation = Omit<Countermodel, 'status'>;

/** The call whose requirement is the first thing to go wrong, if that is so. */
export function unmetSite({ body, conditions: [first] }: Refutation): Site | undefined {
  return first?.obligation?.kind === 'requires' ? body.sites[first.obligation.site] : undefined;
}

/**
 * The calls on the countermodel's path that feed what went wrong, or if there are none, all on the path. No call at all
 * means that the countermodel is a run of the code itself. `isExact` tells which contracts lose nothing.
 */
export function suspects(refutation: Refutation, isExact: (site: Site) => boolean = () => false): Site[] {
  const { body, model, conditions } = refutation;
  const unmet = unmetSite(refutation);
  const before = unmet ? body.sites.slice(0, body.sites.indexOf(unmet) + 1) : body.sites;
  const onPath = before.filter((site) => model.holds(site.guard));
  const coarse = onPath.filter((site) => site === unmet || !isExact(site));
  const prefixes = new Set(
    subterms(conditions.length > 0 ? [conditions[0].local] : []).map(({ name }) => name.split(OUTPUT)[0]),
  );
  const feeding = coarse.filter((site) => site === unmet || prefixes.has(site.prefix));
  return feeding.length ? feeding : coarse.length ? coarse : onPath;
}
