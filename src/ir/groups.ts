// What lists lack.

/** `Map.groupBy`, which Node 20 lacks. */
export function groupedBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

export function isSameList<Item>(a: Item[], b: Item[], isSame: (x: Item, y: Item) => boolean = Object.is): boolean {
  return a.length === b.length && a.every((item, index) => isSame(item, b[index]));
}
