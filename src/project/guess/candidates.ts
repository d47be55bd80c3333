// Decides which files are the product: the project's own sources and harnesses, else its headers, else whatever there
// is; and with them the vendored code that they call.

import path from 'node:path';
import { InputError } from '../../ir/input-error.ts';
import type { ProgramOptions } from '../options.ts';
import { compileOptions } from '../sources.ts';
import type { Probe, Unfit } from './probe.ts';
import { type Role, roleOf, roleOfName, textOf, type Tree } from './tree.ts';
import { neededBy, selectedByAny, type Unit } from './unit.ts';

const HARNESS = /\b(LLVMFuzzerTestOneInput|__CPROVER_\w+|__VERIFIER_\w+|nondet_\w+|\w*harness\w*)\s*\(/;
const MAIN = /^(\w+\s+)*main\s*\(/m;
const FUNCTION_BODY = /\)\s*\{/;
const IMPLEMENTATION_SWITCH = /^[ \t]*#[ \t]*if(?:def|\s+defined)[\s(]+(\w+_IMPL(?:EMENTATION)?)\b/gm;
const REASONS: Record<Role, string> = {
  test: 'tests',
  example: 'examples',
  benchmark: 'benchmarks',
  vendored: 'vendored or generated, and not called',
};

export class Candidates {
  /** The macros that bring out the bodies of a header-only library. */
  readonly defines: string[] = [];
  readonly unfit: Unfit[] = [];
  private readonly probed = new Set<string>();

  /** `sources` and `headers` are those of the tree that the options do not set aside. */
  constructor(
    private readonly tree: Tree,
    private readonly probe: Probe,
    private readonly options: ProgramOptions,
    private readonly files: Pick<Tree, 'sources' | 'headers'>,
  ) {}

  async choose(): Promise<Unit[]> {
    const { sources } = this.files;
    let units = await this.ownSources();
    if (units.length + this.unfit.length === 0) units = await this.ownHeaders();
    if (units.length + this.unfit.length === 0) units = await this.read(sources);
    if (units.length > 0) return [...units, ...(await this.calledBy(units))];
    const [first] = this.unfit;
    if (!first)
      throw new InputError('there is no .c file under the working directory. Name the files or the folder to verify.');
    throw first.reason.includes('configure') ? new InputError(`${first.reason}.`, first.error.place) : first.error;
  }

  isHarness(file: string): boolean {
    return HARNESS.test(textOf(this.tree, file));
  }

  /** Why a file was not even tried, or was tried and is not needed. */
  reasonFor(file: string): string {
    return this.unfit.find((each) => each.file === file)?.reason ?? REASONS[this.roleOf(file) ?? 'test'];
  }

  roleOf(file: string): Role | undefined {
    return roleOf(this.tree, file) ?? roleOfName(path.posix.basename(file));
  }

  /** A file that only its name marks as a test or the like stays if the rest calls it, and so does the only `main`. */
  private async ownSources(): Promise<Unit[]> {
    const { tree, files } = this;
    const mains = files.sources.filter((file) => MAIN.test(textOf(tree, file)));
    const isOwn = (file: string): boolean =>
      this.roleOf(file) === undefined ||
      this.mentionsEntry(file) ||
      (mains.length === 1 && file === mains[0] && this.roleOf(file) === 'test') ||
      (this.roleOf(file) !== 'vendored' && this.isHarness(file));
    const own = await this.read(files.sources.filter(isOwn));
    const doubtful = files.sources.filter((file) => roleOf(tree, file) === undefined);
    return [...own, ...(await this.providersAmong(doubtful, own))];
  }

  private async ownHeaders(): Promise<Unit[]> {
    const headers = this.files.headers.filter(
      (file) => file.endsWith('.h') && this.roleOf(file) === undefined && FUNCTION_BODY.test(textOf(this.tree, file)),
    );
    const switches = headers.flatMap((file) => [...textOf(this.tree, file).matchAll(IMPLEMENTATION_SWITCH)]);
    this.defines.push(...new Set(switches.map(([, name]) => name)));
    const units = (await this.read(headers)).filter(({ functions }) => functions.length > 0);
    if (units.length === 0) this.defines.length = 0;
    return units;
  }

  private calledBy(units: Unit[]): Promise<Unit[]> {
    const vendored = this.files.sources.filter((file) => this.roleOf(file) === 'vendored');
    return this.providersAmong(vendored, units);
  }

  /** There may be thousands, so a file is tried only if a wanted name stands on one of its unindented lines. */
  private async providersAmong(files: string[], users: Unit[]): Promise<Unit[]> {
    const provided = new Set(users.flatMap(({ provides }) => [...provides]));
    const wanted = new Set(users.flatMap(({ needs }) => [...needs]).filter((name) => !provided.has(name)));
    const isWanted = (name: string): boolean => wanted.has(name);
    const likely = files.filter((file) => !this.probed.has(file) && this.hasUnindented(file, isWanted));
    const unfit = this.unfit.length;
    const tried = (await this.read(likely)).filter(({ claims }) => !claims.has('main'));
    this.unfit.length = unfit;
    const direct = tried.filter(({ provides }) => [...provides].some(isWanted));
    const found = neededBy(direct, tried);
    return found.length === 0 ? [] : [...found, ...(await this.providersAmong(files, [...users, ...found]))];
  }

  private mentionsEntry(file: string): boolean {
    const entries = (this.options.entry ?? []).filter((entry) => !['main', '*'].includes(entry));
    return entries.length > 0 && this.hasUnindented(file, selectedByAny(entries));
  }

  private hasUnindented(file: string, isSought: (name: string) => boolean): boolean {
    return (textOf(this.tree, file).match(/^\w.*/gm) ?? []).some((line) => line.split(/\W+/).some(isSought));
  }

  private async read(files: string[]): Promise<Unit[]> {
    if (files.length === 0) return [];
    for (const file of files) this.probed.add(file);
    const define = [...(this.options.define ?? []), ...this.defines];
    const { units, unfit } = await this.probe.read(compileOptions(this.tree.root, { ...this.options, files, define }));
    this.unfit.push(...unfit);
    return units;
  }
}
