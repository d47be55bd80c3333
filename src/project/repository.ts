// A git repository. Nothing here changes its work tree, its index or its refs.

import fs from 'node:fs';
import path from 'node:path';
import { simpleGit } from 'simple-git';

const SILENCE_LIMIT_MS = 120_000;

/** simple-git refuses to pass these on; they would point git at another repository or start an editor. */
const GUARDED_VARIABLES = /^(git_.*|editor|pager|prefix|ssh_askpass|visual)$/i;

export class Repository {
  private constructor(readonly root: string) {}

  /** Rejects with git's own explanation when `folder` is in no usable repository. */
  static async around(folder: string): Promise<Repository> {
    const root = await new Repository(folder).git(['rev-parse', '--show-toplevel']);
    return new Repository(fs.realpathSync(root.replace(/\r?\n$/, '')));
  }

  /** Git's output. Rejects on every non-zero exit; left alone, simple-git takes a silent one for success. */
  git(args: string[], variables: Record<string, string> = {}): Promise<string> {
    const own = { GIT_TERMINAL_PROMPT: '0', ...variables };
    const inherited = Object.entries(process.env).filter(([name]) => !GUARDED_VARIABLES.test(name));
    return simpleGit({
      baseDir: this.root,
      allowEnvironment: Object.keys(own),
      timeout: { block: SILENCE_LIMIT_MS },
      errors: (error, { exitCode }) => error ?? (exitCode === 0 ? undefined : Buffer.from(`git ${args[0]} failed`)),
    })
      .env({ ...Object.fromEntries(inherited), ...own })
      .raw(args);
  }

  /** For questions that git answers "no" by failing. */
  ask(args: string[]): Promise<string | undefined> {
    return this.git(args).then(
      (output) => output.trim(),
      () => undefined,
    );
  }

  /** The full name of the commit, if this clone has it. */
  commit(ref: string): Promise<string | undefined> {
    return this.ask(['rev-parse', '--quiet', '--verify', '--end-of-options', `${ref}^{commit}`]);
  }

  /** Writes the commit's files into `scratch`, through an index of its own, and returns their root. */
  async writeTree(commit: string, scratch: string): Promise<string> {
    const root = path.join(scratch, 'tree');
    const index = { GIT_INDEX_FILE: path.join(scratch, 'index') };
    fs.mkdirSync(root);
    await this.git(['read-tree', commit], index);
    await this.git(['checkout-index', '--all', `--prefix=${root}/`], index);
    return root;
  }
}
