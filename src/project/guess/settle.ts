// Makes a guess for a project, and puts it into the project's targets. What the guess preprocesses goes into the source
// cache, where the run finds it again.

import { Preprocessor } from '../../c/sources/preprocessor.ts';
import { startThreadEarly } from '../../runtime/thread-pool.ts';
import { BlobStore } from '../../store/blob-store.ts';
import { thisBuild } from '../../store/build.ts';
import { LONGEST_TIMER } from '../../strategy/time-share.ts';
import { CacheFolder } from '../cache-folder.ts';
import { mergeOptions } from '../options.ts';
import { type Project, type Target, withTargets } from '../project.ts';
import { type Guess, guessIncludes, guessProject } from './guess.ts';
import type { Settled } from './run.ts';

export async function settleSources(project: Project): Promise<Settled> {
  const given = { ...project.targets[0].options, files: [] };
  const work = (preprocessor: Preprocessor): Promise<Guess> =>
    guessProject(project.workingDirectory, given, preprocessor);
  const [guess, seconds] = await withPreprocessor(project, work, startThreadEarly);
  const shared = mergeOptions(given, guess.options);
  const targets = [...guess.targets].map(([name, own]) => ({ name, options: mergeOptions(shared, own) }));
  const settled = await withTargets(project, targets.length > 0 ? targets : [{ name: '', options: shared }]);
  return { project: settled, chosen: guess.chosen, notices: guess.notices, seconds };
}

/** Nothing if there is nothing to add. */
export async function settleIncludes(project: Project): Promise<Settled | undefined> {
  const [guesses, seconds] = await withPreprocessor(project, (preprocessor) =>
    Promise.all(project.targets.map(({ options }) => guessIncludes(project.workingDirectory, options, preprocessor))),
  );
  const include = [...new Set(guesses.flatMap((guess) => guess.include))];
  const compileCommands = guesses.find((guess) => guess.compileCommands)?.compileCommands;
  if (include.length === 0 && !compileCommands) return undefined;
  const targets = project.targets.map(({ name, options }, index): Target => ({
    name,
    options: mergeOptions(options, guesses[index]),
  }));
  const chosen = { files: [], include, define: [], ...(compileCommands && { compileCommands }), leftOut: [] };
  return { project: await withTargets(project, targets), chosen, notices: [], seconds };
}

/** Resolves to the result and the seconds that it took. */
export async function withPreprocessor<Result>(
  { cache, methods, recheck, timeout }: Project,
  work: (preprocessor: Preprocessor) => Promise<Result>,
  onMiss?: () => void,
): Promise<[Result, number]> {
  const started = performance.now();
  const folder = new CacheFolder(methods.includes('source-cache') ? cache : undefined, {}, []);
  const blobs = folder.cache && new BlobStore(folder.cache.directory);
  const preprocessor = new Preprocessor({ blobs, shares: true, trusts: !recheck, build: thisBuild, onMiss });
  const timer = setTimeout(() => preprocessor.stop(), Math.min(LONGEST_TIMER, 1000 * timeout));
  try {
    const result = await work(preprocessor);
    preprocessor.store();
    return [result, (performance.now() - started) / 1000];
  } finally {
    clearTimeout(timer);
    preprocessor.stop();
    folder.close();
  }
}
