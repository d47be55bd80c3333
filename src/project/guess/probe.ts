// Tries files on the project's compiler. Only it can tell which headers are missing and what a file defines, since both
// depend on macros. A header that it misses is looked for in the tree, and its folder joins the search path.

import path from 'node:path';
import type { CompileOptions, SourceFile } from '../../c/options.ts';
import { compilerDirectory, headersIn, missingHeaderOf } from '../../c/preprocess.ts';
import type { Preprocessed, Preprocessor } from '../../c/sources/preprocessor.ts';
import { readUnit } from '../../c/sources/read.ts';
import { Vocabulary } from '../../c/syntax/vocabulary.ts';
import { InputError } from '../../ir/input-error.ts';
import { relativePath } from '../../report/paths.ts';
import { placeText } from '../../report/wording.ts';
import { closeness, isForOtherPlatform, roleOf, textOf, type Tree } from './tree.ts';
import { listsOf, type Unit, unitFrom } from './unit.ts';

/** A file that is not meant for this machine, or not before the project is configured. */
export interface Unfit {
  file: string;
  reason: string;
  error: InputError;
}

const LARGEST_BATCH = 32;

export class Probe {
  private readonly vocabulary = new Vocabulary();

  constructor(
    private readonly tree: Tree,
    private readonly preprocessor: Preprocessor,
    /** The folders that had to be added. It grows. */
    readonly includes: string[] = [],
  ) {}

  /** A file with any other fault counts as fit, so that the run reports that fault. */
  async read(compile: CompileOptions): Promise<{ units: Unit[]; unfit: Unfit[] }> {
    await this.findFolders(compile);
    const options = this.withFolders(compile);
    const [units, unfit]: [Unit[], Unfit[]] = [[], []];
    for (const source of compile.files) {
      const file = relativePath(this.tree.root, source.path);
      try {
        units.push(this.unitOf(file, source, options, await this.preprocessor.textOf(source, options)));
      } catch (error) {
        const reason = error instanceof InputError ? this.whyUnfit(error, source, options) : undefined;
        if (reason === undefined) units.push(unitFrom(file));
        else unfit.push({ file, reason, error: error as InputError });
      }
    }
    return { units, unfit };
  }

  /** Files mostly miss the same folders, so batches start small after each find. A find may affect earlier files. */
  async findFolders(compile: CompileOptions): Promise<void> {
    const known = this.includes.length;
    for (let [start, size] = [0, 1]; start < compile.files.length;) {
      const batch = compile.files.slice(start, start + size);
      const options = this.withFolders(compile);
      const found = await Promise.all(batch.map((source) => this.missingFolder(source, options)));
      const folder = found.find((each) => each !== undefined);
      if (folder !== undefined) this.includes.push(folder);
      [start, size] = folder === undefined ? [start + size, Math.min(2 * size, LARGEST_BATCH)] : [start, 1];
    }
    if (this.includes.length > known) await this.findFolders(compile);
  }

  private withFolders(compile: CompileOptions): CompileOptions {
    return { ...compile, includes: [...compile.includes, ...this.includes] };
  }

  private async missingFolder(source: SourceFile, options: CompileOptions): Promise<string | undefined> {
    const header = await this.preprocessor.textOf(source, options).then(() => undefined, missingHeaderOf);
    if (header === undefined) return undefined;
    const { tree } = this;
    const file = relativePath(tree.root, source.path);
    // A test's stand-in for a header must not make the product's code compile.
    const suits = (candidate: string): boolean =>
      [undefined, 'vendored', roleOf(tree, file)].includes(roleOf(tree, candidate));
    const rank = (candidate: string): number =>
      closeness(file, candidate) - 100 * Number(isForOtherPlatform(candidate));
    return [...tree.headers, ...tree.sources]
      .filter((candidate) => `/${candidate}`.endsWith(`/${header}`) && suits(candidate))
      .sort((a, b) => rank(b) - rank(a))
      .map((candidate) => candidate.slice(0, -header.length).replace(/\/$/, '') || '.')
      .find((folder) => !options.includes.includes(folder));
  }

  private unitOf(file: string, source: SourceFile, options: CompileOptions, preprocessed: Preprocessed): Unit {
    const key = `guess ${JSON.stringify([this.tree.root, source, options.compiler])}`;
    const lists = this.preprocessor.derive(key, preprocessed, (text) => {
      const directory = compilerDirectory(source, options);
      const included = headersIn(text).map((name) => relativePath(this.tree.root, path.resolve(directory, name)));
      return listsOf(readUnit(text, { ...source, origin: 'user' }, options, this.vocabulary), included);
    });
    return unitFrom(file, lists);
  }

  private whyUnfit(error: InputError, source: SourceFile, options: CompileOptions): string | undefined {
    const header = missingHeaderOf(error);
    if (header !== undefined) {
      const template = this.tree.templates.find((each) =>
        each.replace(/\.h\.[\w.]+$/, '.h').endsWith(path.basename(header)),
      );
      const advice = template && `; it is made from \`${template}\`, so configure the project first`;
      return `the header \`${header}\` cannot be found${advice ?? ''}`;
    }
    if (!error.place) return undefined;
    const file = relativePath(this.tree.root, path.resolve(compilerDirectory(source, options), error.place.file));
    const line = textOf(this.tree, file).split(/\r\n?|\n/)[error.place.line - 1] ?? '';
    return /^\s*#\s*error\b/.test(line) ? `${placeText({ ...error.place, file })} has \`${line.trim()}\`` : undefined;
  }
}
