// Each method on and off: on a workload that needs it, and on an everyday one, where only its cost can show.
//
// The workload of NAME is methods/NAME.c, verified with no cache. A first line `// flags: ...` adds flags; if they
// include `--cache DIR`, every run starts with that folder empty. A line `// expected: violated` sets the verdict.

import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { chosenMethods } from '../../src/strategy/methods.ts';
import { shellWords } from '../../src/project/shell-words.ts';
import { emptyCache, type Bench, type Trial } from './bench.ts';
import { copyOfFixture } from './fixtures.ts';
import { generateProject } from './generate.ts';
import { coldLoops, editedLoops } from './loops.ts';
import type { Measurement } from './measure.ts';
import { ROOT, type Switch } from './settings.ts';
import { ratioText, table, timeText } from './tables.ts';

const PROGRAMS = path.join(ROOT, 'bench/speed/methods');
const EVERYDAY_FIXTURE = 'reader';
const LARGEST_WARM_SIZE = 1000;
const WORKLOADS: Partial<Record<Switch, (bench: Bench) => Trial>> = {
  'source-cache': warmWorkload,
  'loop-invariants': coldLoops,
  'invariant-transfer': (bench) => editedLoops(bench, 'a loop turned round'),
  'thorough-costs': coldLoops,
};

export function* methodTables(bench: Bench): Iterable<string> {
  const folder = copyOfFixture(bench, EVERYDAY_FIXTURE);
  const everyday = { label: `fixtures/${EVERYDAY_FIXTURE}`, folder, args: [], prepare: () => emptyCache(folder) };
  const rows = bench.settings.switches.map((name) => {
    const workload = WORKLOADS[name]?.(bench) ?? programWorkload(bench, name);
    const isOn = name === 'jobs' || chosenMethods().includes(name);
    const { on, off } = onAndOff(bench, name, workload);
    const usual = onAndOff(bench, name, everyday);
    const figures = [timeText(on), timeText(off), ratioText(off, on), ratioText(usual.off, usual.on)];
    return [name === 'jobs' ? '`--jobs`' : `\`${name}\``, isOn ? 'on' : 'off', workload.label, ...figures];
  });
  const note =
    'A gain is the time off over the time on, so below 1 the method costs time. ' +
    `The everyday workload is ${everyday.label}, cold and learning. ` +
    `\`--jobs\` compares ${os.availableParallelism()} with 1.`;
  yield table('Methods', note, ['Method', 'Default', 'Workload', 'On', 'Off', 'Gain', 'Everyday gain'], rows, 3);
}

function onAndOff(bench: Bench, name: Switch, workload: Trial): Record<'on' | 'off', Measurement> {
  const time = (state: 'on' | 'off', flags: string[]): Measurement =>
    bench.time({
      ...workload,
      label: `${workload.label}, ${name} ${state}`,
      args: [...workload.args, ...flags],
      mayLose: state === 'off',
    });
  return {
    on: time('on', name === 'jobs' ? ['--jobs', String(os.availableParallelism())] : ['--enable', name]),
    off: time('off', name === 'jobs' ? ['--jobs', '1'] : ['--disable', name]),
  };
}

function programWorkload(bench: Bench, name: Switch): Trial {
  const file = `${name}.c`;
  const text = fs.readFileSync(path.join(PROGRAMS, file), 'utf8');
  const flags = shellWords(/^\/\/ flags:(.*)/.exec(text)?.[1] ?? '');
  const folder = bench.folderWith({ [file]: text });
  const prepare = (): void => {
    for (const left of fs.readdirSync(folder).filter((each) => each !== file))
      fs.rmSync(path.join(folder, left), { recursive: true });
  };
  const args = [file, ...flags, ...(flags.includes('--cache') ? [] : ['--no-cache'])];
  return { label: file, folder, args, prepare, expected: /^\/\/ expected: (\w+)/m.exec(text)?.[1] };
}

function warmWorkload(bench: Bench): Trial {
  const size = Math.min(LARGEST_WARM_SIZE, ...bench.settings.sizes.slice(-1));
  const label = `${size.toLocaleString('en')} generated functions, warm`;
  const folder = bench.folderWith(generateProject(size));
  bench.once({ label: `${label}, first run`, folder, args: ['--enable', 'source-cache'] });
  return { label, folder, args: [] };
}
