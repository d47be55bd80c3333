// Lists as a report has them: without repeats, and cut short in a sentence.

import { groupedBy } from '../ir/groups.ts';

/** The first of each group of items with equal identities. */
export function distinct<Item>(items: Item[], identity: (item: Item) => unknown = (item) => item): Item[] {
  return [...groupedBy(items, (item) => JSON.stringify(identity(item))).values()].map(([first]) => first);
}

/** "a, b and 3 more". */
export function someOf(names: string[], most: number): string {
  return names.slice(0, most).join(', ') + (names.length > most ? ` and ${names.length - most} more` : '');
}
