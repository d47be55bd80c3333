// The Action's entry point.

import * as core from '@actions/core';
import { context } from '@actions/github';
import { run } from './run.ts';

process.exitCode = await run(context, core);
