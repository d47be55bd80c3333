// The engine as a project sees it. It is passed in, so that all around it can be exercised without a solver.

import type { TargetEntry } from '../report/assemble.ts';
import type { Outcome } from '../report/outcome/outcome.ts';
import type { Request } from '../strategy/request.ts';
import type { Target } from './project.ts';

export type Verifier = (request: Request, revision: 'work tree' | 'base') => Promise<Outcome>;

/** What was asked about a target, and what came of it. */
export interface VerifiedTarget {
  target: Target;
  request: Request;
  entries: TargetEntry[];
}
