// Tarjan's strongly connected components, without recursion, since a chain of calls may be longer than the stack.

interface Visit<T> {
  node: T;
  position: number;
  lowest: number;
  waiting: T[];
}

/** The components that `root` leads to, each after all that it leads to. */
export function componentsFrom<T>(root: T, successors: (node: T) => T[]): T[][] {
  const components: T[][] = [];
  const positions = new Map<T, number>();
  const stack: T[] = [];
  const path: Visit<T>[] = [];
  const enter = (node: T): void => {
    const position = stack.push(node) - 1;
    positions.set(node, position);
    path.push({ node, position, lowest: position, waiting: [...successors(node)] });
  };
  enter(root);
  for (let visit; (visit = path.at(-1));) {
    if (visit.waiting.length > 0) {
      const next = visit.waiting.pop()!;
      if (positions.has(next)) visit.lowest = Math.min(visit.lowest, positions.get(next)!);
      else enter(next);
      continue;
    }
    path.pop();
    const parent = path.at(-1);
    if (parent && visit.lowest < visit.position) parent.lowest = Math.min(parent.lowest, visit.lowest);
    else {
      const members = stack.splice(visit.position);
      for (const member of members) positions.set(member, Infinity);
      components.push(members);
    }
  }
  return components;
}
