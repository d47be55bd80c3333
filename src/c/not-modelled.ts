// Thrown for a construct that has no model or no type. Whoever catches it must leave an `unsupported` instruction.

export class NotModelled extends Error {
  override readonly name = 'NotModelled';
}

/** Nothing if `work` needs what has no model. For questions whose answer leaves no code. */
export function ifModelled<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof NotModelled) return undefined;
    throw error;
  }
}
