// The command's entry point. The process ends by itself, so that a long report drains through a pipe.

import { keepCompiledCode } from '../runtime/keep-code.ts';
import { allowFlags, releaseOptimiser } from '../runtime/v8-flags.ts';
import { run } from './run.ts';

allowFlags();
void run(process.argv.slice(2), process).then((status) => {
  process.exitCode = status;
  releaseOptimiser();
  if (process.argv[2] === 'check' && status === 0) keepCompiledCode();
});
