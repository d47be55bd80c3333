import type { Paint } from './paint.js';
import type { Report } from './report.js';
export declare const FORMATS: readonly ["text", "json", "sarif"];
export type Format = (typeof FORMATS)[number];
export declare function render(report: Report, format: Format, paint?: Paint): string;
