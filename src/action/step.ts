// What one step of a workflow works with.

import path from 'node:path';
import type { Project } from '../project/project.ts';
import type { Inputs } from './inputs.ts';
import type { Event } from './runner.ts';

export interface Step {
  event: Event;
  inputs: Inputs;
  project: Project;
  /** A folder of this step's own, which the runner removes after the job. */
  scratch: string;
  /** Present if only the default branch is trusted. It is the configured cache folder, and the project has a new one. */
  suspectCache?: string;
}

export function stepFor(event: Event, inputs: Inputs, project: Project, scratch: string): Step {
  const trust = inputs.trust ?? (event.eventName === 'merge_group' ? 'default-branch' : 'all');
  if (trust === 'all' || project.cache === undefined) return { event, inputs, project, scratch };
  const cache = path.join(scratch, 'proofs');
  return { event, inputs, project: { ...project, cache }, scratch, suspectCache: project.cache };
}
