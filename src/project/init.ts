// `reprove init`: writes a workflow, and a reprove.yml with what a run without one would choose. It overwrites nothing.

import fs from 'node:fs';
import path from 'node:path';
import { stringify } from 'yaml';
import { InputError } from '../ir/input-error.ts';
import { messageOf } from '../report/failure.ts';
import { relativePath } from '../report/paths.ts';
import { choiceSentences, leftOutSentences } from '../report/scope.ts';
import { guessIncludes, guessProject } from './guess/guess.ts';
import { withPreprocessor } from './guess/settle.ts';
import { DEFAULTS, mergeOptions, OPTION_KEYS, optionName, type Options } from './options.ts';
import { configIn, loadProject, type Project } from './project.ts';
import { Repository } from './repository.ts';
import { namesSources } from './sources.ts';

const WORKFLOW = '.github/workflows/reprove.yml';
const PLACEHOLDER = 'OWNER/reprove@main';

/** `action` is what the workflow uses. Resolves to lines that say what was done. */
export async function initialise(folder: string, given: Options, action = PLACEHOLDER): Promise<string[]> {
  if (!/^[\w./@-]+$/.test(action))
    throw new InputError(`--uses takes a reference such as ${PLACEHOLDER}, not "${action}".`);
  const project = await loadProject(folder, { ...given, noCache: true });
  const { workingDirectory } = project;
  const repository = await Repository.around(workingDirectory).catch(() => undefined);
  const root = repository?.root ?? workingDirectory;
  const existing = configIn(workingDirectory);
  const lines = existing ? [`Kept ${existing}, which exists.`] : await writeConfig(project, given);
  const workflow = path.join(root, WORKFLOW);
  const name = relativePath(workingDirectory, workflow);
  if (fs.existsSync(workflow)) return [...lines, `Kept ${name}, which exists.`];
  create(workflow, workflowText(await mainBranch(repository), action, relativePath(root, workingDirectory)));
  const owner = action === PLACEHOLDER ? ' In it, replace OWNER with the account that hosts Reprove.' : '';
  return [...lines, `Wrote ${name}.${owner}`, 'Try it with reprove check, then commit the files.'];
}

async function writeConfig(project: Project, given: Options): Promise<string[]> {
  const { workingDirectory } = project;
  const file = path.join(workingDirectory, DEFAULTS.config);
  const write = (config: object): void =>
    create(file, `# Keys are the long flags of reprove check.\n${stringify(config)}`);
  if (namesSources(given)) {
    const [found] = await withPreprocessor(project, (each) => guessIncludes(workingDirectory, given, each));
    write(keyed(mergeOptions(found, given)));
    return [`Wrote ${DEFAULTS.config}.`];
  }
  const [guess] = await withPreprocessor(project, (each) => guessProject(workingDirectory, given, each));
  const targets = Object.fromEntries([...guess.targets].map(([name, options]) => [name, keyed(options)]));
  write({ ...keyed(mergeOptions(guess.options, given)), ...(guess.targets.size > 0 && { targets }) });
  const { chosen, notices } = guess;
  const database =
    chosen.compileCommands && `notice: the workflow needs ${chosen.compileCommands} too; add a step that makes it.`;
  return [
    ...choiceSentences(chosen).map((sentence) => `Chose ${sentence}`),
    ...leftOutSentences(chosen.leftOut).map((sentence) => `Left out ${sentence}`),
    ...notices.map((notice) => `notice: ${notice}`),
    ...(database ? [database] : []),
    `Wrote ${DEFAULTS.config}.`,
  ];
}

function keyed(options: Options): object {
  const isSet = (value: unknown): boolean => (Array.isArray(value) ? value.length > 0 : value !== undefined);
  return Object.fromEntries(
    OPTION_KEYS.filter((key) => isSet(options[key])).map((key) => [optionName(key), options[key]]),
  );
}

/** The remote's default branch, else a usual one that exists, else the current one. */
async function mainBranch(repository: Repository | undefined): Promise<string> {
  const remote = await repository?.ask(['symbolic-ref', '--short', 'refs/remotes/origin/HEAD']);
  if (remote) return remote.replace(/^origin\//, '');
  for (const name of ['main', 'master']) if (await repository?.commit(`refs/heads/${name}`)) return name;
  return (await repository?.ask(['symbolic-ref', '--short', 'HEAD'])) ?? 'main';
}

function workflowText(branch: string, action: string, folder: string): string {
  const step = { uses: action, ...(folder && { with: { 'working-directory': folder } }) };
  const workflow = {
    name: 'Reprove',
    on: { push: { branches: [branch] }, pull_request: null, merge_group: null },
    permissions: { contents: 'read', actions: 'read' },
    jobs: { reprove: { 'runs-on': 'ubuntu-latest', steps: [{ uses: 'actions/checkout@v5' }, step] } },
  };
  return stringify(workflow, { nullStr: '' });
}

function create(file: string, text: string): void {
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, text, { flag: 'wx' });
  } catch (error) {
    throw new InputError(`cannot write ${file}: ${messageOf(error)}`);
  }
}
