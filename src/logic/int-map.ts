// A persistent map from non-negative integers, as a trie on their lowest bits. An update shares all but one path, and
// merging two maps skips the parts that they share, so both cost time in proportion to what changed.

interface Leaf<Value> {
  readonly key: number;
  readonly value: Value;
}
type Branch<Value> = IntMap<Value>[];
export type IntMap<Value> = Leaf<Value> | Branch<Value> | undefined;

const BITS = 3;
const FAN = 1 << BITS;

export function lookUp<Value>(map: IntMap<Value>, key: number): Value | undefined {
  let node = map;
  for (let rest = key; Array.isArray(node); rest >>>= BITS) node = node[rest & (FAN - 1)];
  return node?.key === key ? node.value : undefined;
}

export function withEntry<Value>(map: IntMap<Value>, key: number, value: Value, shift = 0): IntMap<Value> {
  if (!map || (!Array.isArray(map) && map.key === key)) return { key, value };
  const branch = asBranch(map, shift).slice();
  const slot = (key >>> shift) & (FAN - 1);
  branch[slot] = withEntry(branch[slot], key, value, shift + BITS);
  return branch;
}

function asBranch<Value>(map: IntMap<Value>, shift: number): Branch<Value> {
  if (Array.isArray(map)) return map;
  const branch: Branch<Value> = new Array<undefined>(FAN).fill(undefined);
  if (map) branch[(map.key >>> shift) & (FAN - 1)] = map;
  return branch;
}

type Combine<Value> = (a: Value | undefined, b: Value | undefined, key: number) => Value | undefined;

/** `combine` is asked about each key on which the maps differ, and drops the key by returning nothing. */
export function merged<Value>(a: IntMap<Value>, b: IntMap<Value>, combine: Combine<Value>, shift = 0): IntMap<Value> {
  if (a === b) return a;
  if (!Array.isArray(a) && !Array.isArray(b) && (!a || !b || a.key === b.key)) {
    const key = a?.key ?? b!.key;
    const value = a?.value === b?.value ? a?.value : combine(a?.value, b?.value, key);
    if (value === undefined) return undefined;
    return value === a?.value ? a : value === b?.value ? b : { key, value };
  }
  const left = asBranch(a, shift);
  const right = asBranch(b, shift);
  const branch = left.map((child, slot) => merged(child, right[slot], combine, shift + BITS));
  if (branch.every((child, slot) => child === left[slot])) return a;
  return branch.some(Boolean) ? branch : undefined;
}

export function values<Value>(map: IntMap<Value>): Value[] {
  if (!map) return [];
  return Array.isArray(map) ? map.flatMap(values) : [map.value];
}
