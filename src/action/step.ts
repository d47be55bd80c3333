// What one step of a workflow works with.

import type { Project } from '../project/project.ts';
import type { Inputs } from './inputs.ts';
import type { Event } from './runner.ts';

export interface Step {
  event: Event;
  inputs: Inputs;
  project: Project;
  /** A folder of this step's own, which the runner removes after the job. */
  scratch: string;
}
