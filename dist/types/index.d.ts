export { check, type CheckOptions } from './check.js';
export { InputError } from './ir/input-error.js';
export { merge, type MergeOptions } from './merge.js';
export type { Finding, Report } from './report/report.js';
