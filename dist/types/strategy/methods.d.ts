/** Whether each is on unless it is switched off. */
declare const ON_BY_DEFAULT: {
    'summaries-first': boolean;
    'shared-summaries': boolean;
    'thorough-learning': boolean;
    uninterpreted: boolean;
    integers: boolean;
    'theory-refinement': boolean;
    'library-facts': boolean;
    implication: boolean;
    'solver-reuse': boolean;
    'source-cache': boolean;
    trials: boolean;
    'loop-invariants': boolean;
    'invariant-transfer': boolean;
    'cost-bounds': boolean;
    'thorough-costs': boolean;
};
export type Method = keyof typeof ON_BY_DEFAULT;
export declare const METHODS: Method[];
export declare function chosenMethods(enabled?: Method[], disabled?: Method[]): Method[];
export {};
