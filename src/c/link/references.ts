// The symbols that a piece of IR mentions.

export function symbolsIn(node: object, found = new Set<string>()): Set<string> {
  for (const key in node) {
    const value: unknown = node[key as keyof typeof node];
    if (key === 'symbol') found.add(value as string);
    else if (typeof value === 'object' && value !== null && key !== 'source') symbolsIn(value, found);
  }
  return found;
}
