import type { EntryResult, Finding, Report } from './report.js';
export declare const GATE_LEVELS: readonly ["never", "introduced", "violated", "unknown", "bounded"];
export type GateLevel = (typeof GATE_LEVELS)[number];
interface Judged {
    entries: Pick<EntryResult, 'verdict'>[];
    findings: Pick<Finding, 'introduced'>[];
}
/** Where there is no harness, nothing says which failures matter but the base. */
export declare function gateLevel({ base, entries }: Pick<Report, 'base' | 'entries'>, chosen?: GateLevel): GateLevel;
export declare function exitStatus(result: Judged, failOn: GateLevel): Report['exitStatus'];
export {};
