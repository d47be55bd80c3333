// Lines move, so a finding is known by what fails and in which function.

import type { Finding } from './outcome.ts';

export function isSameFinding(a: Finding, b: Finding): boolean {
  return a.check === b.check && a.function === b.function && a.message === b.message;
}
