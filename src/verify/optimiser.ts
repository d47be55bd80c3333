// Holds back V8's optimising compiler while the main thread reads a few changed files, since optimising the lexer costs
// more than running it on them. The switch belongs to the whole process, so it is left alone in a host of the API, and
// once there is a verifying thread.

const LONGEST_HOLD_MILLISECONDS = 500;

let state: 'untouchable' | 'allowed' | 'held' = 'untouchable';

/** For the owner of the process to call. */
export function allowHoldingOptimiser(): void {
  state = 'allowed';
}

export function holdOptimiser(): void {
  if (state !== 'allowed') return;
  state = 'held';
  process.getBuiltinModule('node:v8').setFlagsFromString('--no-turbofan');
  setTimeout(releaseOptimiser, LONGEST_HOLD_MILLISECONDS).unref();
}

/** For good. Cached bytecode, Node's own too, is accepted only under the flags that it was made with. */
export function releaseOptimiser(): void {
  if (state === 'held') process.getBuiltinModule('node:v8').setFlagsFromString('--turbofan');
  state = 'untouchable';
}
