// Compares findings with a base revision: which of them it has too, and which edits lie on the failing runs.
// This only labels findings. It changes no verdict, and whatever goes wrong here costs a notice.

import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { CompileOptions } from '../c/options.ts';
import { InputError } from '../ir/input-error.ts';
import type { ComparedFinding } from '../report/assemble.ts';
import { messageOf } from '../report/failure.ts';
import type { EntryOutcome, Finding, Request } from '../verify/outcome.ts';
import { programAtBase, withWorkTreeHeaders } from './base-program.ts';
import type { Budget } from './budget.ts';
import { Diff } from './diff.ts';
import { locateEdits } from './edits.ts';
import { Repository } from './repository.ts';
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

  /** Sets `introduced` and `brokenBy` on the targets' findings, and resolves to notices. */
  async compare(targets: VerifiedTarget[], verifier: Verifier, budget: Budget): Promise<string[]> {
    const failing = targets.filter((target) => findingsOf(target).length > 0);
    if (failing.length === 0) return [];
    const notices: string[] = [];
    let scratch: string | undefined;
    try {
      scratch = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'reprove-base-')));
      const diff = await Diff.since(this.repository, this.commit);
      const tree = await this.repository.writeTree(this.commit, scratch);
      for (const [index, target] of failing.entries()) {
        const secondsAllowed = (): number => budget.share(failing.length - index);
        await this.label(target, { diff, tree, verifier, secondsAllowed, notices }).catch((error: unknown) => {
          notices.push(
            `The base could not be verified, so ${UNCOMPARED}: ${messageOf(error).replaceAll(`${tree}/`, '')}`,
          );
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
    const old: typeof entries = [];
    for (const entry of entries.filter(({ findings }) => findings.length > 0)) {
      if (await this.isNewEntry(entry.name, request.compile, program)) {
        for (const finding of entry.findings) finding.introduced = true;
      } else old.push(entry);
    }
    if (old.length === 0) return;

    const outcomes = await verifyBase(request, { ...program, entries: old.map(({ name }) => name) }, comparison);
    for (const { name, findings } of old) {
      const before = outcomes.find((outcome) => outcome.name === name);
      for (const finding of findings) finding.introduced = before && isIntroduced(finding, before);
      if (findings.every((finding) => finding.introduced !== undefined)) continue;
      const reason = before?.obstacles[0]?.reason ?? 'it has no such entry';
      comparison.notices.push(`The base is undecided for ${name}, so ${UNCOMPARED}: ${reason}`);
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

async function verifyBase(now: Request, program: CompileOptions, comparison: Comparison): Promise<EntryOutcome[]> {
  const attempt = async (compile: CompileOptions): Promise<EntryOutcome[]> => {
    const timeoutSeconds = comparison.secondsAllowed();
    if (timeoutSeconds === 0) throw new Error('no time was left.');
    const request = { ...now, compile, timeoutSeconds, recheck: false, cache: undefined, shard: undefined };
    return (await comparison.verifier(request, 'base')).entries;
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

/** Lines move, so a finding is known by what fails and in which function. */
function isIntroduced(finding: Finding, before: EntryOutcome): boolean | undefined {
  const same = (old: Finding): boolean =>
    old.check === finding.check && old.function === finding.function && old.message === finding.message;
  if (before.findings.some(same)) return false;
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
