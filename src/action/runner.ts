// What the Action needs of the runner. It is passed in; `@actions/core` and the context of `@actions/github` fit.

import type * as core from '@actions/core';
import type { context } from '@actions/github';

export type Logger = Pick<typeof core, 'info' | 'notice' | 'warning' | 'error' | 'setSecret'>;
export type Runner = Logger & Pick<typeof core, 'getInput' | 'setOutput'>;
export type Event = Pick<typeof context, 'eventName' | 'payload' | 'ref' | 'sha'>;
