import type { ObjectName } from '../ir/naming.js';
import type { Instruction, Procedure, Register } from '../ir/program.js';
import type { SourceVariable } from '../ir/source.js';
import { type Term } from '../logic/term.js';
import type { Execution } from './execution.js';
import type { MemoryObject } from './state.js';
/** Each unknown and each object goes by the first variable that held it. */
export declare class Names {
    private readonly run;
    private readonly unknowns;
    private readonly objects;
    constructor(run: Execution);
    isPointer(procedure: Procedure, register: Register): boolean;
    /** Hears that `instruction` gave a register or a place in memory this value. */
    note({ kind, source: { variable } }: Instruction, value: Term): void;
    ofUnknown(unknown: Term): SourceVariable | undefined;
    ofObject({ symbol, address, storage }: MemoryObject): ObjectName | undefined;
    /** Gives a function that forgets what was heard since. */
    mark(): () => void;
}
