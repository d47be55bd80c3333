// The known reasons why a reproducer may not show its failure, each as a sentence.

import path from 'node:path';
import { placeText } from '../../report/wording.ts';
import type { Finding } from '../../report/outcome/outcome.ts';
import { ONLY_IN_CLANG } from './command.ts';
import type { Survey } from './survey.ts';
import { untranslatable } from './vocabulary.ts';

export function caveatsOf(finding: Finding, survey: Survey): string[] {
  return [
    ...finding.feed.unfed.map((input) => `It cannot feed ${input.what} (${placeText(input)}).`),
    ...untranslatable(survey).map((name) => `It cannot define \`${name}\`.`),
    ...aboutTheBuild(finding, survey),
    ...aboutTheCheck(finding, survey),
  ];
}

function aboutTheBuild({ feed: { entry }, entered }: Finding, { compile, isLinux, stubbedStatics }: Survey): string[] {
  const { workingDirectory, files, stubs } = compile;
  const isEntryFile = (file: string): boolean =>
    path.resolve(workingDirectory, file) === path.resolve(workingDirectory, entry.file);
  const isEntryHidden = entry.isStatic && ![...files.map((file) => file.path), ...stubs].some(isEntryFile);
  return [
    ...entered
      .filter((each) => stubbedStatics.includes(each.function))
      .map((each) => `It cannot put a stub in the place of the static \`${each.function}\`.`),
    ...(isLinux ? [] : ['Its command needs a compiler that builds for Linux.']),
    ...(isEntryHidden ? [`It cannot call \`${entry.name}\`, which is static and in a header.`] : []),
  ];
}

function aboutTheCheck({ check, message }: Finding, { isClang, definesNdebug, names }: Survey): string[] {
  if (ONLY_IN_CLANG[check] && !isClang) return [`Only clang has a sanitizer for the ${check} check: use --cc clang.`];
  if (check === 'termination')
    return ['It feeds only the first rounds, so a loop that reads input may end or stop there.'];
  if (check !== 'assertion') return [];
  const marker = /^`(\w+)\(\)` is reached/.exec(message)?.[1];
  if (marker)
    return names.get(marker) === 'defined' ? [`The sources define \`${marker}\`, and it may not stop the run.`] : [];
  return definesNdebug ? ['The sources define NDEBUG, which removes `assert`.'] : [];
}
