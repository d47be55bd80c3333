interface Leaf<Value> {
    readonly key: number;
    readonly value: Value;
}
type Branch<Value> = IntMap<Value>[];
export type IntMap<Value> = Leaf<Value> | Branch<Value> | undefined;
export declare function lookUp<Value>(map: IntMap<Value>, key: number): Value | undefined;
export declare function withEntry<Value>(map: IntMap<Value>, key: number, value: Value, shift?: number): IntMap<Value>;
type Combine<Value> = (a: Value | undefined, b: Value | undefined, key: number) => Value | undefined;
/** `combine` is asked about each key on which the maps differ, and drops the key by returning nothing. */
export declare function merged<Value>(a: IntMap<Value>, b: IntMap<Value>, combine: Combine<Value>, shift?: number): IntMap<Value>;
export declare function values<Value>(map: IntMap<Value>): Value[];
export {};
