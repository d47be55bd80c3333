import type { Instruction, Procedure } from '../ir/program.js';
import { type Term } from '../logic/term.js';
import type { Execution, Frame } from './execution.js';
import { State } from './state.js';
export interface Call {
    procedure: Procedure;
    arguments: Term[];
    state: State;
    caller?: Frame;
}
/** How a call ends in the runs in which it returns. */
export interface Return {
    state: State;
    value?: Term;
}
/** Carries out a call, by `runBody` or otherwise. Returns nothing if no run returns from it. */
export type CallPolicy = (call: Call, runBody: () => Return | undefined) => Return | undefined;
export declare const RUN_BODIES: CallPolicy;
/** Runs the body of `call.procedure`. `call.state` is used up. */
export declare function execute(run: Execution, call: Call, policy: CallPolicy): Return | undefined;
export declare function fitsCall(callee: Procedure, call: Instruction & {
    kind: 'call';
}, caller: Procedure): boolean;
/** `exit` and `abort` are models that assume what is false. */
export declare function isExit({ source }: Procedure, { condition }: Instruction & {
    kind: 'assume';
}): boolean;
