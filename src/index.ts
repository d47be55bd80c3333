// What the package exports.

export { check, type CheckOptions } from './check.ts';
export { InputError } from './ir/input-error.ts';
export { merge, type MergeOptions } from './merge.ts';
export type { Finding, Report } from './report/report.ts';
