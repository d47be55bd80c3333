// Writes a reproducer for each finding: one C file that, compiled with the sources, takes the failing run.
//
// The file has two halves. Given with `-include` it defines the harness vocabulary that the sources use; compiled on
// its own it stands in for the functions that the run took values from. Whatever goes wrong here costs a notice.

import fs from 'node:fs';
import path from 'node:path';
import type { ComparedFinding } from '../../report/assemble.ts';
import { messageOf } from '../../report/failure.ts';
import { printable } from '../../report/inert.ts';
import { placeText } from '../../report/wording.ts';
import { REPRODUCER_SUFFIX } from '../sources.ts';
import type { VerifiedTarget } from '../verifier.ts';
import { caveatsOf } from './caveats.ts';
import { commandFor } from './command.ts';
import { comment } from './c-text.ts';
import { standIns } from './stand-ins.ts';
import { surveyOf, type Survey } from './survey.ts';
import { vocabularyFor } from './vocabulary.ts';

const CAVEATS_IN_A_NOTICE = 3;

/** Sets `reproducer` on the targets' findings, and resolves to notices. */
export async function writeReproducers(folder: string, targets: VerifiedTarget[]): Promise<string[]> {
  const notices: string[] = [];
  const taken = new Set<string>();
  for (const { target, request, entries } of targets) {
    const findings = entries.flatMap((entry) => entry.findings);
    if (findings.length === 0) continue;
    try {
      const survey = await surveyOf(request.compile);
      fs.mkdirSync(path.resolve(survey.compile.workingDirectory, folder), { recursive: true });
      for (const finding of findings) {
        notices.push(...writeOne(path.join(folder, freshName(target.name, finding, taken)), finding, survey));
      }
    } catch (error) {
      notices.push(`A reproducer could not be written: ${messageOf(error)}`);
    }
  }
  return notices;
}

function writeOne(file: string, finding: ComparedFinding, survey: Survey): string[] {
  const caveats = caveatsOf(finding, survey);
  const vocabulary = vocabularyFor(finding.feed, survey);
  const text = [
    header(finding, commandFor(file, finding, survey), caveats),
    '#if __INCLUDE_LEVEL__ > 0 /* Ahead of each source file. */',
    vocabulary.prelude,
    '#elif defined REPROVE_ENTRY_FILE /* In place of the file of a static entry. */',
    `#include REPROVE_ENTRY_FILE\nvoid *const reprove_entry = (void *)${finding.feed.entry.name};`,
    '#else /* Linked with the sources. */',
    ...standIns(finding),
    ...vocabulary.definitions,
    '#endif\n',
  ];
  fs.writeFileSync(path.resolve(survey.compile.workingDirectory, file), text.join('\n\n'));
  finding.reproducer = file;
  if (caveats.length === 0) return [];
  const more = caveats.length > CAVEATS_IN_A_NOTICE ? ' The file lists more.' : '';
  return [`${file} may not show the failure. ${caveats.slice(0, CAVEATS_IN_A_NOTICE).join(' ')}${more}`];
}

function header(finding: ComparedFinding, command: string[], caveats: string[]): string {
  const lines = [
    `Reproduces ${placeText(finding)}: ${finding.message} [${finding.check}]`,
    ...(caveats.length > 0 ? ['', 'It may not show the failure:', ...caveats.map((caveat) => `- ${caveat}`)] : []),
    '',
    'Compile and run it from the folder in which Reprove ran:',
  ];
  return comment([...lines.map(printable), '', ...command.map((line) => `  ${line}`)]);
}

/** The name stays the same while the finding does, so that a later run replaces the file. */
function freshName(target: string, { entry, file, line, check }: ComparedFinding, taken: Set<string>): string {
  const parts = [target, entry, path.parse(file).name, line, check].filter((part) => part !== '');
  const words = parts.map((part) => String(part).replace(/[^\w-]+/g, '_'));
  const stem = words.map((word) => word.slice(0, 48)).join('-');
  let name = `${stem}${REPRODUCER_SUFFIX}`;
  for (let copy = 2; taken.has(name); copy++) name = `${stem}-${copy}${REPRODUCER_SUFFIX}`;
  taken.add(name);
  return name;
}
