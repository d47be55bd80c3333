// The methods that can be switched on and off. None of them may change a verdict, other than by deciding what another
// leaves undecided. docs/performance.md has what each one gains.

/** Whether each is on unless it is switched off. */
const ON_BY_DEFAULT = {
  'summaries-first': true,
  'shared-summaries': true,
  'thorough-learning': false,
  uninterpreted: true,
  integers: true,
  'theory-refinement': true,
  'library-facts': true,
  implication: true,
  'solver-reuse': true,
  'source-cache': true,
  trials: true,
  'loop-invariants': true,
  'invariant-transfer': true,
  'cost-bounds': true,
  'thorough-costs': false,
};

export type Method = keyof typeof ON_BY_DEFAULT;

export const METHODS = Object.keys(ON_BY_DEFAULT) as Method[];

export function chosenMethods(enabled: Method[] = [], disabled: Method[] = []): Method[] {
  return METHODS.filter((method) => (ON_BY_DEFAULT[method] || enabled.includes(method)) && !disabled.includes(method));
}
