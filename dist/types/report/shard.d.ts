/** `index` counts from 1. */
export interface Shard {
    index: number;
    count: number;
}
export declare function inShard(shard: Shard | undefined, target: string, entry: string): boolean;
