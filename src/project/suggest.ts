// Finds the word that was probably meant.

import { editDistance } from '../ir/edit-distance.ts';

/** "Did you mean X?" when a known word is close, else the list of known words. */
export function suggest(typed: string, known: readonly string[]): string {
  const meant = closest(typed, known);
  return meant === undefined ? `Choose from: ${known.join(', ')}.` : `Did you mean ${meant}?`;
}

export function closest(typed: string, known: readonly string[]): string | undefined {
  const bare = (word: string): string => word.toLowerCase().replace(/[-_]/g, '');
  const word = bare(typed);
  const [best] = known
    .map((candidate) => ({ candidate, distance: editDistance(word, bare(candidate), 1) }))
    .sort((a, b) => a.distance - b.distance);
  if (best && best.distance <= Math.max(1, Math.floor(word.length / 3))) return best.candidate;
  const sharesStart = (other: string): boolean => word.startsWith(other) || other.startsWith(word);
  return known.find((candidate) => word.length > 2 && sharesStart(bare(candidate)));
}
