import type { EntryResult, Finding, Report } from './report.js';
export declare const GATE_LEVELS: readonly ["never", "introduced", "violated", "unknown", "bounded"];
export type GateLevel = (typeof GATE_LEVELS)[number];
interface Judged {
    entries: Pick<EntryResult, 'verdict'>[];
    findings: Pick<Finding, 'introduced'>[];
}
export declare function exitStatus(result: Judged, failOn: GateLevel): Report['exitStatus'];
export {};
