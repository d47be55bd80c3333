// Waits for work that runs side by side, with a result that does not depend on which part ends first.

/** Rejects as the first of the promises in the list that rejects, and ignores what the later ones do. */
export async function inOrder<Result>(promises: Promise<Result>[]): Promise<Result[]> {
  for (const promise of promises) promise.catch(() => undefined);
  const results: Result[] = [];
  for (const promise of promises) results.push(await promise);
  return results;
}
