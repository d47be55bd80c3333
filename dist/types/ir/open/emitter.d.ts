import { type Expression, type Instruction } from '../program.js';
import type { Place, SourceVariable } from '../source.js';
type Operator = (Expression & {
    kind: 'binary';
})['operator'];
type Unplaced = Instruction extends infer Each ? (Each extends Instruction ? Omit<Each, 'source'> : never) : never;
export declare class Emitter {
    readonly pointerWidth: number;
    private readonly place;
    readonly registers: number[];
    readonly instructions: Instruction[];
    constructor(pointerWidth: number, place: Place);
    register(width: number): Expression & {
        kind: 'register';
    };
    emit(instruction: Unplaced, variable?: SourceVariable): void;
    arbitrary(variable: SourceVariable, width: number): Expression;
    allocate(variable: SourceVariable, size: Expression): Expression;
    word(value: number): Expression;
    /** As a pointer-sized unsigned number. */
    widened(value: Expression): Expression;
}
export declare function constant(value: number | bigint, width: number): Expression;
export declare function resized(operand: Expression, width: number): Expression;
export declare function binary(operator: Operator, left: Expression, right: Expression): Expression;
export declare function select(condition: Expression, then: Expression, otherwise: Expression): Expression;
export {};
