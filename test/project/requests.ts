// Runs a project against a scripted engine, to see what it is asked.

import { loadProject } from '../../src/project/project.ts';
import { runProject } from '../../src/project/run.ts';
import { entry } from '../report/samples.ts';

export async function runWith(folder, options = {}, answer = () => [entry()]) {
  const requests = [];
  const report = await runProject(await loadProject(folder, options), async (request) => {
    requests.push(request);
    return { entries: answer(request), notices: [] };
  });
  return { report, requests };
}

export async function compileOf(folder, options) {
  return (await runWith(folder, options)).requests[0].compile;
}

export function pathsOf(compile) {
  return compile.files.map((file) => file.path);
}
