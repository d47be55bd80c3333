export { check, type CheckOptions } from './check.js';
export { InputError } from './ir/input-error.js';
export type { Finding, Report } from './report/report.js';
