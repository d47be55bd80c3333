// The one error that is the user's to fix: bad usage or unreadable input. Its message is shown as it is, with no stack.

import type { Place } from './source.ts';

export class InputError extends Error {
  override readonly name = 'InputError';

  constructor(
    message: string,
    readonly place?: Place,
  ) {
    super(message);
  }
}
