// `Map.prototype.getOrInsertComputed`, which Node 20 lacks.

interface Table<Key, Value> {
  get(key: Key): Value | undefined;
  has(key: Key): boolean;
  set(key: Key, value: Value): unknown;
}

export function cached<Key, Value>(table: Table<Key, Value>, key: Key, compute: (key: Key) => Value): Value {
  let value = table.get(key);
  if (value === undefined && !table.has(key)) table.set(key, (value = compute(key)));
  return value as Value;
}
