// Switches V8's flags for two phases. They belong to the whole process, so they are left alone in a host of the
// API. They are always put back, since cached bytecode, Node's own too, is accepted only under the flags it was made with.

const LONGEST_HOLD_MILLISECONDS = 500;

let isOwnProcess = false;
let optimiser: 'running' | 'held' | 'released' = 'running';

/** For the owner of the process to call. */
export function allowFlags(): void {
  isOwnProcess = true;
}

export function areFlagsAllowed(): boolean {
  return isOwnProcess;
}

/** While a few changed files are read, optimising the lexer costs more than running it. */
export function holdOptimiser(): void {
  if (!isOwnProcess || optimiser !== 'running') return;
  optimiser = 'held';
  set('--no-turbofan');
  setTimeout(releaseOptimiser, LONGEST_HOLD_MILLISECONDS).unref();
}

/** For good. */
export function releaseOptimiser(): void {
  if (optimiser === 'held') set('--turbofan');
  optimiser = 'released';
}

/**
 * For work that may load Z3. A run calls few of its functions, so each is validated only at its first call. V8 11 also
 * optimises them too eagerly.
 */
export async function loadingLazily<Result>(work: () => Promise<Result>): Promise<Result> {
  const isEager = process.versions.v8.startsWith('11.');
  if (isOwnProcess) set(`--wasm-lazy-validation${isEager ? ' --wasm-tiering-budget=50000000' : ''}`);
  try {
    return await work();
  } finally {
    if (isOwnProcess) set(`--no-wasm-lazy-validation${isEager ? ' --wasm-tiering-budget=1800000' : ''}`);
  }
}

function set(flags: string): void {
  process.getBuiltinModule('node:v8').setFlagsFromString(flags);
}
