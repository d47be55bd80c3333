import type { Arguments } from './made-arguments.js';
import type { Place, SourceType, SourceVariable } from './source.js';
/** The width of a truth value. */
export declare const BOOL = 0;
export declare const CHECKS: readonly ["assertion", "bounds", "pointer", "division", "overflow", "shift", "leak", "conversion", "unsigned-overflow", "termination"];
export type Check = (typeof CHECKS)[number];
/** The entry of a libFuzzer target. */
export declare const FUZZ_TARGET = "LLVMFuzzerTestOneInput";
/** An index into the function's `registers`. */
export type Register = number;
/** An index into the function's `blocks`. */
export type BlockId = number;
/** Operands and result share one width; `and`, `or` and `xor` also take truth values. Total, as in SMT-LIB. */
export type ArithmeticOperator = 'add' | 'sub' | 'mul' | 'udiv' | 'sdiv' | 'urem' | 'srem' | 'and' | 'or' | 'xor' | 'shl' | 'lshr' | 'ashr';
/** Operands share one width and the result is a truth value. An overflow test is true if the exact result does not fit. */
export type ComparisonOperator = 'eq' | 'ult' | 'ule' | 'slt' | 'sle' | 'uadd-overflow' | 'usub-overflow' | 'umul-overflow' | 'sadd-overflow' | 'ssub-overflow' | 'smul-overflow';
/** Comparisons that follow provenance. Pointer arithmetic and differences are plain `add` and `sub`, in bytes. */
export type PointerOperator = 'pointer-eq' | 'pointer-lt' | 'pointer-le' | 'same-object';
/**
 * IEEE 754, rounding to nearest even. A float's width names its format: 16, 32, 64, 80 (x87) or 128. Negation and
 * `fabs` are bit operations. Conversions take one operand and change the width; those to integers truncate.
 * `fround-*` give an integral float. `feq`, `flt` and `fle` give truth values.
 */
export type FloatOperator = 'fadd' | 'fsub' | 'fmul' | 'fdiv' | 'fsqrt' | 'feq' | 'flt' | 'fle' | 'fround-down' | 'fround-up' | 'fround-zero' | 'fround-even' | 'fround-away' | 'float-to-float' | 'signed-to-float' | 'unsigned-to-float' | 'float-to-signed' | 'float-to-unsigned';
/** `object-id`, `object-offset` and `object-size` have the pointer's width; `is-heap` is a truth value. */
export type ObjectProperty = 'object-id' | 'object-offset' | 'object-size' | 'is-heap';
export type Expression = {
    width: number;
} & 
/** `value` is unsigned, in decimal; a truth value is "0" or "1". */
({
    kind: 'constant';
    value: string;
} | {
    kind: 'register';
    register: Register;
}
/** The address of a global or of a function. */
 | {
    kind: 'address';
    symbol: string;
}
/** Logical on a truth value, bitwise otherwise. */
 | {
    kind: 'not';
    operand: Expression;
} | {
    kind: 'binary';
    operator: ArithmeticOperator | ComparisonOperator | PointerOperator;
    left: Expression;
    right: Expression;
    /** Signed arithmetic that wraps for want of an `overflow` check, where `termination` is to take it as exact. */
    unbounded?: true;
} | {
    kind: 'float';
    operator: FloatOperator;
    operands: Expression[];
}
/** Truncates or extends a bit-vector to `width`; a truth value becomes 0 or 1. The result is never a truth value. */
 | {
    kind: 'resize';
    signed: boolean;
    operand: Expression;
} | {
    kind: 'select';
    condition: Expression;
    then: Expression;
    otherwise: Expression;
}
/** True if `size` bytes from `pointer` lie in a live data object, which for `write` is not read-only. */
 | {
    kind: 'accessible';
    pointer: Expression;
    size: Expression;
    write: boolean;
} | {
    kind: 'object';
    property: ObjectProperty;
    pointer: Expression;
});
/** An `uninterpreted` instruction whose name is this and a `LibraryFunction` calls that function, and chooses nothing. */
export declare const LIBRARY_PREFIX = "__reprove_";
/** Each takes one argument. The counts are 0 for 0. */
export type LibraryFunction = 'popcount' | 'bit_length' | 'trailing_zeros' | 'sin' | 'cos' | 'exp';
export interface InstructionSource {
    place: Place;
    /** For `check`, what failed, as a phrase; for `unsupported`, the construct. */
    message?: string;
    /** For the `check` that stands behind a trusted fact, and shows whether any run meets it: the fact as written. */
    fact?: string;
    /** For the `assume` behind a fairness assumption: the condition as written. */
    fairness?: string;
    /**
     * What the instruction gives a value to, as the user wrote it: `n`, `buf->len`, `nondet_int()`. Traces and inputs
     * show the instructions that have one; temporaries have none.
     */
    variable?: SourceVariable;
}
export type Instruction = {
    source: InstructionSource;
} & ({
    kind: 'assign';
    target: Register;
    value: Expression;
}
/** Any value: a nondeterministic input, a variable declared without a value, a volatile read. */
 | {
    kind: 'arbitrary';
    target: Register;
}
/** The same unknown result whenever `name` and the arguments are the same. */
 | {
    kind: 'uninterpreted';
    target: Register;
    name: string;
    arguments: Expression[];
}
/** The width is the target's, a whole number of bytes. Through an invalid pointer the result is arbitrary. */
 | {
    kind: 'load';
    target: Register;
    address: Expression;
} | {
    kind: 'store';
    address: Expression;
    value: Expression;
}
/** As `memmove`. */
 | {
    kind: 'copy';
    to: Expression;
    from: Expression;
    size: Expression;
}
/** As `memset`; without `byte`, the bytes become arbitrary. */
 | {
    kind: 'fill';
    to: Expression;
    size: Expression;
    byte?: Expression;
}
/** Makes an object with arbitrary bytes and never fails. A stack object ends, at the latest, when its function returns. */
 | {
    kind: 'allocate';
    target: Register;
    size: Expression;
    storage: 'stack' | 'heap';
    align: number;
    mayLeak?: true;
}
/** Ends the life of the object that `pointer` points into, if any. */
 | {
    kind: 'release';
    pointer: Expression;
}
/**
 * A callee of kind `address` is a direct call. The arguments match the callee's parameters in number and width, and
 * `target` its result; a run that reaches a call where they do not is undecided.
 */
 | {
    kind: 'call';
    target?: Register;
    callee: Expression;
    arguments: Expression[];
} | {
    kind: 'check';
    check: Check;
    condition: Expression;
}
/** Runs in which the condition is false end here, without failing; `exit` is an assumption of false. */
 | {
    kind: 'assume';
    condition: Expression;
}
/** A round of the loop whose back edges lead to `header` begins: its condition, if it has one, has just held. */
 | {
    kind: 'round';
    header: BlockId;
}
/** Not modelled: a run that gets here makes the verdict unknown. */
 | {
    kind: 'unsupported';
});
export type Terminator = {
    source: {
        place: Place;
    };
} & ({
    kind: 'jump';
    to: BlockId;
} | {
    kind: 'branch';
    condition: Expression;
    then: BlockId;
    otherwise: BlockId;
}
/** Has a value exactly if the function has a `result`. */
 | {
    kind: 'return';
    value?: Expression;
});
/** A value over the registers and memory at a loop's header. It has no effect and no check. */
export interface Formula {
    /** In order, each gives a value to a register that no instruction uses. */
    steps: ({
        kind: 'load';
        target: Register;
        address: Expression;
    }
    /** The value that the formula had when the loop was entered. */
     | {
        kind: 'at-entry';
        target: Register;
        formula: Formula;
    })[];
    value: Expression;
}
export type Hint = Formula & {
    source: {
        place: Place;
        text: string;
    };
};
/** Candidates for inference, which may well be false. They do nothing, and keep no register alive. */
export interface LoopHints {
    /** Truth values, one for each conjunct. */
    invariants: Hint[];
    /** Integers, each list a lexicographic rank with its most significant part first. */
    ranks: (Hint & {
        signed: boolean;
    })[][];
    /** The hints that have no such form, and why. */
    source: {
        unused: {
            place: Place;
            text: string;
            reason: string;
        }[];
    };
}
export interface Block {
    instructions: Instruction[];
    terminator: Terminator;
    /** Marks the header of a loop that spells out a quantifier. `--unwind` does not apply to it. */
    quantifier?: true;
    /** Marks the header of a loop that need not end, by a `reprove-ignore termination` comment. */
    endless?: true;
    /** On the header of a loop that the user has annotated. */
    hints?: LoopHints;
}
/**
 * A struct or union is passed as the address of a copy that the caller makes, and returned through an address passed
 * as an extra first parameter. A variadic function has an extra last parameter: the address of its further arguments.
 */
export interface Procedure {
    symbol: string;
    /** The first `parameters` registers hold the arguments. */
    parameters: number;
    /** The width of the result, if there is one. */
    result?: number;
    /** The width of each register. One that is read before it is written holds an arbitrary value. */
    registers: number[];
    /** Runs start in block 0. */
    blocks: Block[];
    /**
     * Present for a function that has no definition, and then there are no blocks. It returns any value and may write
     * whatever the parameters in `writes` reach. A pointer that it returns may be into the object of one of them.
     */
    missing?: {
        writes: Register[];
        returnsPointer?: true;
    };
    source: {
        name: string;
        place: Place;
        lastLine: number;
        /**
         * `model`: part of Reprove's C library, so a failure inside it belongs to the user's call. `caller`: made up to
         * call the entry of this name with arguments.
         */
        origin: 'user' | 'stub' | 'model' | 'caller';
        /** What a `caller` makes up. */
        made?: Arguments;
        /** One for each parameter, the extra ones included. */
        parameters: SourceVariable[];
        result?: SourceType;
        /** The checks that were taken out of it, each as an assumption. */
        waived?: (Place & {
            message: string;
        })[];
        /** For a function with no body whose contract is trusted, what that says beyond its clauses. */
        trusted?: string;
    };
}
/** A variable of static storage, or a string literal. */
export interface Global {
    symbol: string;
    size: number;
    align: number;
    readOnly: boolean;
    /** What the bytes are where `cells` is silent; `arbitrary` is for a variable that is declared but not defined. */
    rest: 'zero' | 'arbitrary';
    /** Initial values, which do not overlap: whole bytes wide, made of constants and addresses only. */
    cells: {
        offset: number;
        value: Expression;
    }[];
    source: SourceVariable & {
        place: Place;
    };
}
/**
 * The forms that a function with a body and a contract can take. The program itself has the body alone. Each of these
 * takes the same parameters, and finds the body under the symbol that `bodySymbol` gives.
 */
export interface WrittenContract {
    /** The function's, and that of `monitor` and `standIn`. */
    symbol: string;
    /** An entry: runs the body from any state that meets `requires`, and checks the rest. */
    check: Procedure;
    /** Runs the body between checks of `requires` and `ensures`. */
    monitor: Procedure;
    /**
     * Fails unless `check` covers the call, and then does anything that the contract allows. Absent if `check` is too
     * narrow to cover calls.
     */
    standIn?: Procedure;
    /** Whether the result or a target may hold a pointer, whose object `standIn` forgets. */
    forgetsPointers: boolean;
}
