// Compares findings with a base revision: which of them it has too, and which edits lie on the failing runs.
// For a harness this only labels findings; an open entry can gain some. Whatever goes wrong here costs a notice.

import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { CompileOptions } from '../c/options.ts';
import { InputError } from '../ir/input-error.ts';
import type { ComparedFinding, TargetEntry } from '../report/assemble.ts';
import { messageOf } from '../report/failure.ts';
import { isSameFinding } from '../report/outcome/finding-identity.ts';
import type { EntryOutcome, Finding } from '../report/outcome/outcome.ts';
import { relativePath } from '../report/paths.ts';
import type { Request } from '../strategy/request.ts';
import { programAtBase, withWorkTreeHeaders } from './base-program.ts';
import { Diff } from './diff.ts';
import { locateEdits } from './edits.ts';
import { Repository } from './repository.ts';
import type { RunTime } from './run-time.ts';
import { namedSources } from './sources.ts';
import type { VerifiedTarget, Verifier } from './verifier.ts';

interface Comparison {
  diff: Diff;
  /** The root of a copy of the base's files. */
  tree: string;
  verifier: Verifier;
  secondsAllowed: () => number;
  notices: string[];
}

/** For one target: what was asked about today's code, and the base's program. */
type Revisions = Comparison & { now: Request; program: CompileOptions };

/** Says where the base's program goes in a request. */
type Asking = (compile: CompileOptions) => Partial<Request>;

const UNCOMPARED = 'it is not known which findings are new';

export class Base {
  private constructor(
    private readonly repository: Repository,
    readonly commit: string,
  ) {}

  static async open(workingDirectory: string, ref: string): Promise<Base> {
    const repository = await Repository.around(workingDirectory).catch((error: unknown) => {
      throw new InputError(`a base needs a git repository: ${messageOf(error)}`);
    });
    const commit = await repository.commit(ref);
    if (commit) return new Base(repository, commit);
    throw new InputError(`the base ${ref} is not a commit of this repository. Check its spelling, or git fetch it.`);
  }

  /** Sets `introduced` and `brokenBy` on the targets' findings, adds those of open entries, and resolves to notices. */
  async compare(targets: VerifiedTarget[], verifier: Verifier, budget: RunTime): Promise<string[]> {
    const concerned = targets.filter(({ entries }) =>
      entries.some(({ isOpen, findings }) => isOpen || findings.length > 0),
    );
    if (concerned.length === 0) return [];
    const notices: string[] = [];
    let scratch: string | undefined;
    try {
      scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'reprove-base-')));
      const diff = await Diff.since(this.repository, this.commit);
      const tree = await this.repository.writeTree(this.commit, scratch);
      for (const [index, target] of concerned.entries()) {
        const secondsAllowed = (): number => budget.share(concerned.length - index);
        await this.label(target, { diff, tree, verifier, secondsAllowed, notices }).catch((error: unknown) => {
          const reason = messageOf(error).replaceAll(`${tree}/`, '');
          notices.push(`The base could not be verified, so ${UNCOMPARED}: ${reason}`);
        });
        await blame(target, diff);
        await locateEdits(findingsOf(target), diff, target.request.compile.workingDirectory);
      }
    } catch (error) {
      notices.push(`The base could not be read, so ${UNCOMPARED}: ${messageOf(error)}`);
    } finally {
      if (scratch) fs.rmSync(scratch, { recursive: true, force: true });
    }
    return notices;
  }

  private async label({ target, request, entries }: VerifiedTarget, comparison: Comparison): Promise<void> {
    const program = programAtBase(request.compile, namedSources(target.options), comparison.diff, comparison.tree);
    const open = entries.filter(({ isOpen }) => isOpen);
    const failing = entries.filter(({ isOpen, findings }) => !isOpen && findings.length > 0);
    const revisions = { ...comparison, now: request, program };
    if (failing.length > 0) await this.labelHarnesses(failing, revisions);
    if (open.length > 0) await compareOpen(open, revisions);
  }

  private async labelHarnesses(entries: TargetEntry[], revisions: Revisions): Promise<void> {
    const { now, program, notices } = revisions;
    const old: TargetEntry[] = [];
    for (const entry of entries) {
      if (await this.isNewEntry(entry.name, now.compile, program)) {
        for (const finding of entry.findings) finding.introduced = true;
      } else old.push(entry);
    }
    if (old.length === 0) return;
    const atBase = { ...program, entries: old.map(({ name }) => name) };
    const outcomes = await runAtBase(atBase, revisions, (compile) => ({ compile }));
    for (const entry of old) {
      const { name, findings } = entry;
      const before = outcomes.find((outcome) => outcome.name === name);
      for (const finding of findings) finding.introduced = before && isIntroduced(finding, before);
      if (findings.every((finding) => finding.introduced !== undefined)) continue;
      const reason = before?.obstacles[0]?.reason ?? 'it has no such entry';
      notices.push(`The base is undecided for ${name}, so ${UNCOMPARED}: ${reason}`);
    }
  }

  /** Its name stands in today's sources, so no macro makes it, and in none of the base's sources or headers. */
  private async isNewEntry(name: string, now: CompileOptions, then: CompileOptions): Promise<boolean> {
    if (then.files.length === 0) return true;
    if (!mentions(now, name) || mentions(then, name)) return false;
    const search = ['grep', '--quiet', '--word-regexp', '--fixed-strings', '-e', name, this.commit, '--', '*.h'];
    return (await this.repository.ask(search)) === undefined;
  }
}

function findingsOf({ entries }: VerifiedTarget): ComparedFinding[] {
  return entries.flatMap((entry) => entry.findings);
}

function mentions({ workingDirectory, files, stubs }: CompileOptions, name: string): boolean {
  return [...files.map((file) => file.path), ...stubs].some((file) => {
    const text = fs.readFileSync(path.resolve(workingDirectory, file), 'utf8');
    return text.includes(name) && text.split(/[^\p{ID_Continue}$]+/u).includes(name);
  });
}

/** What the comparison finds is added to each entry's own outcome. */
async function compareOpen(open: TargetEntry[], revisions: Revisions): Promise<void> {
  const { program, notices } = revisions;
  if (program.files.length === 0) {
    for (const entry of open) {
      entry.comparison = { result: 'new' };
      for (const finding of entry.findings) finding.introduced = true;
    }
    return;
  }
  for (const entry of open) entry.comparison = { result: 'unknown' };
  const entries = open.map(({ name, verdict, findings }) => ({ name, verdict, findings }));
  const atBase: CompileOptions = { ...program, entries: open.map(({ name }) => name), entriesMayLack: true };
  const outcomes = await runAtBase(atBase, revisions, (compile) => ({ against: { compile, entries } }));
  for (const entry of open) {
    const compared = outcomes.find(({ name }) => name === entry.name);
    if (compared?.comparison) Object.assign(entry, withComparison(entry, compared, program.workingDirectory));
    else {
      const reason = (compared ?? outcomes[0])?.obstacles[0]?.reason;
      notices.push(`${entry.name} could not be compared with the base: ${reason}`);
    }
  }
}

function withComparison(entry: EntryOutcome, compared: EntryOutcome, baseDirectory: string): EntryOutcome {
  const { verdict, findings, comparison, fixed = [] } = compared;
  return {
    ...entry,
    verdict,
    findings,
    comparison,
    fixed: fixed.map((each) => ({ ...each, file: relativePath(baseDirectory, each.file) })),
    obstacles: verdict === 'violated' ? [] : entry.obstacles,
    assumptions: [...entry.assumptions, ...compared.assumptions],
    solverQueries: entry.solverQueries + compared.solverQueries,
    seconds: entry.seconds + compared.seconds,
  };
}

async function runAtBase(program: CompileOptions, comparison: Revisions, asking: Asking): Promise<EntryOutcome[]> {
  const { now } = comparison;
  const attempt = async (compile: CompileOptions): Promise<EntryOutcome[]> => {
    const timeoutSeconds = comparison.secondsAllowed();
    if (timeoutSeconds === 0) throw new Error('no time was left.');
    const plain = { costs: false, recheck: false, cache: undefined, shard: undefined };
    const request = { ...now, ...asking(compile), timeoutSeconds, ...plain };
    const { entries, notices } = await comparison.verifier(request, 'base');
    // Those of a comparison are about today's code.
    if (request.against) comparison.notices.push(...notices);
    return entries;
  };
  try {
    return await attempt(program);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const outcomes = await attempt(withWorkTreeHeaders(program, now.compile));
    comparison.notices.push('The base needs headers that git does not hold; those of the work tree were used.');
    return outcomes;
  }
}

function isIntroduced(finding: Finding, before: EntryOutcome): boolean | undefined {
  if (before.findings.some((old) => isSameFinding(old, finding))) return false;
  return before.verdict === 'unknown' || before.obstacles.length > 0 ? undefined : true;
}

/** Where no stored proof says which change broke it, the edited functions on the failing run are the suspects. */
async function blame(target: VerifiedTarget, diff: Diff): Promise<void> {
  const { workingDirectory } = target.request.compile;
  for (const finding of findingsOf(target)) {
    if (finding.brokenBy.length > 0 || finding.introduced === false) continue;
    for (const { lastLine, ...place } of finding.entered) {
      const edited = await diff.touches(path.resolve(workingDirectory, place.file), place.line, lastLine);
      if (edited) finding.brokenBy = [...finding.brokenBy, place];
    }
  }
}
