import type { BlockId, Register } from '../ir/program.js';
import type { Execution, Frame } from './execution.js';
import type { Call, Return } from './executor.js';
import { Names } from './names.js';
import type { Relation } from './relation.js';
import { State } from './state.js';
export interface Leaping {
    /** What unwinds completely within the depth is unwound. Otherwise every loop and recursion is leapt over. */
    unwindsFirst: boolean;
    /** The k of k-induction: a round's checks are shown given that those of the k - 1 rounds before it passed. */
    induction: number;
    /** So many rounds of a loop count as one. */
    stride: number;
}
/** A loop of a function that is running. */
export interface RunningLoop {
    frame: Frame;
    header: BlockId;
    /** The registers that it writes and that matter at its head. */
    registers: Register[];
    unwind(entry: State): void;
    /** Runs one round, and gives the runs that come back to the head. */
    round(head: State): State | undefined;
    /** Gives a function that forgets the runs that have left the loop since. */
    mark(): () => void;
}
/** A call of a function that may lead back to itself. */
export interface RunningCall {
    frame: Frame;
    call: Call;
    runBody(call: Call): Return | undefined;
}
/** The register of the general state that stands for a recursion's result. */
export declare const RETURNED: Register;
export declare class Leaper {
    protected readonly run: Execution;
    private readonly leaping;
    /** In the order in which their leaps begin. */
    readonly relations: Relation[];
    readonly names: Names;
    private readonly recursions;
    private outer?;
    /** During an attempt to unwind: the count of instructions at which it is given up. */
    private unwindsUntil?;
    constructor(run: Execution, leaping: Leaping);
    /** To be told of each round that is unwound, and whether it is one too many. */
    unwinds(tooDeep: boolean): void;
    loop(running: RunningLoop, entry: State): void;
    recursion({ frame, call, runBody }: RunningCall): Return | undefined;
    private mark;
    /** Inside an attempt all is unwound, so that whatever holds a leap is leapt over too. */
    private tryToUnwind;
    private footprintOf;
    /** Repeats the leap until it does not make the footprint grow. Nothing if there is no footprint. */
    private settle;
    private leapLoop;
    /** A round that is known to have passed its checks and come back. */
    private passedRound;
    /** The base case of k-induction. */
    private firstRounds;
    protected rounds(loop: RunningLoop, entry: State, count: number): State | undefined;
    private leapRecursion;
    private summarisedCall;
    private returnFrom;
    private open;
    /** The general state leaves out the objects that earlier rounds made, which is just what the leak check is about. */
    private comeBack;
    private read;
    private point;
    private give;
}
/** Whether an unbounded integer comes near the width that it really has. A loop must not end by wrapping round there. */
export declare function outgrowsIdeal({ registers }: State): boolean;
/** How many calls of the same function are under way. */
export declare function nestingOf({ procedure, caller }: Frame): number;
