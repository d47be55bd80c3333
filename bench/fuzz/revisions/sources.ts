// Writes a revision as the files of a C project. What only its own file uses is static, and the rest is declared in a
// header. No system header is included, since reading those would take longer than the proof.

import { textOf, type Picks } from './code.ts';
import { declarationOf, definitionText, isProcedure, renamed, TYPES, type Definition } from './definitions.ts';
import type { Revision } from './history.ts';
import type { Program } from './program.ts';

/** The text of each file, by its name. */
export type Sources = Record<string, string>;

const PRELUDE = `#define assert(condition) __CPROVER_assert(condition, "assertion")
void *malloc(__SIZE_TYPE__);
void free(void *);
unsigned nondet_uint(void);
unsigned char nondet_uchar(void);
${TYPES}`;

export function sourcesOf({ definitions }: Program, { picks, names, homes }: Revision): Sources {
  const ordered = [...homes.keys()].map((name) => definitions.find((each) => each.name === name)!);
  const isShared = ({ name }: Definition): boolean =>
    name === 'main' || ordered.some((user) => homes.get(user.name) !== homes.get(name) && uses(user, name, picks));
  const shared = new Set(ordered.filter(isShared));
  const header = [PRELUDE, ...[...shared].map((each) => `extern ${declarationOf(each)};`)];
  const files: [string, string[]][] = [['project.h', header]];
  for (const home of new Set(homes.values())) {
    const own = ordered.filter(({ name }) => homes.get(name) === home);
    files.push([`unit${home}.c`, unitOf(own, shared, picks)]);
  }
  return Object.fromEntries(files.map(([name, lines]) => [name, `${renamed(lines.join('\n'), names)}\n`]).sort());
}

function uses(user: Definition, name: string, picks: Picks): boolean {
  return new RegExp(`\\b${name}\\b`).test(withContract(user, picks));
}

function unitOf(definitions: Definition[], shared: Set<Definition>, picks: Picks): string[] {
  const [functions, variables] = [definitions.filter(isProcedure), definitions.filter((each) => !isProcedure(each))];
  const written = (each: Definition): string => `\n${shared.has(each) ? '' : 'static '}${withContract(each, picks)}`;
  return [
    '#include "project.h"',
    ...functions.filter((each) => !shared.has(each)).map((each) => `static ${declarationOf(each)};`),
    ...[...variables, ...functions].map(written),
  ];
}

function withContract(definition: Definition, picks: Picks): string {
  const clauses = Object.entries((isProcedure(definition) && definition.contract) || {});
  const texts = clauses.map(([clause, code]) => `\n  __CPROVER_${clause}(${textOf(code, picks)})`);
  return definitionText(definition, picks, texts.join(''));
}
