// Writes many revisions as one C file for the driver, each under a prefix of its own. A contract becomes a wrapper that
// checks its clauses, and its function is also called with every argument that `requires` allows.

import { textOf, type Picks } from './code.ts';
import { declarationOf, definitionText, isProcedure, LARGEST_K, renamed, TYPES } from './definitions.ts';
import type { Contract, Procedure, Variable } from './definitions.ts';
import { LARGEST_ARGUMENT } from './features/contracts.ts';
import type { Program } from './program.ts';

export interface Subject {
  program: Program;
  picks: Picks;
}

const PRELUDE = `#include "driver.h"
#define assert(condition) ((condition) ? (void)0 : fail())
#define malloc fallible_malloc
#define nondet_uchar() choose(${LARGEST_K + 1})
#define __CPROVER_assume(condition) if (!(condition)) return 0
#define __CPROVER_is_fresh(pointer, size) 1
${TYPES}`;

/** Equal texts behave alike, whatever the names and files of their revisions. */
export function subjectText({ program, picks }: Subject): string {
  const functions = program.definitions.filter(isProcedure);
  const variables = program.definitions.filter((each): each is Variable => !isProcedure(each));
  const mutable = variables.filter(({ declaration }) => !declaration.startsWith('const '));
  const scalars = mutable.filter(({ declaration }) => /^unsigned \w+$/.test(declaration)).map(({ name }) => name);
  return [
    ...functions.map((each) => `static ${declarationOf(each)};`),
    ...variables.map((each) => `static ${definitionText(each, picks)}`),
    ...functions.map((each) =>
      each.contract ? checked(each, each.contract, scalars, picks) : `static ${definitionText(each, picks)}`,
    ),
    `static const unsigned native_inputs[] = {${program.inputs.join(', ')}};`,
    'static void native_run(void) {',
    ...mutable.map((each) => reset(each, picks)),
    ...functions.flatMap((each) => (each.contract ? sweep(each, each.contract, picks) : [])),
    'main(); }',
  ].join('\n');
}

export function fileOf(subjects: [text: string, program: Program][]): string {
  const texts = subjects.map(([text, { definitions }], index) => {
    const names = [...definitions.flatMap(({ name }) => [name, `${name}_body`]), 'native_inputs', 'native_run'];
    return renamed(text, new Map(names.map((name) => [name, `p${index}_${name}`])));
  });
  const rows = subjects.map(([, { inputs }], at) => `{p${at}_native_run, p${at}_native_inputs, ${inputs.length}},`);
  return [PRELUDE, ...texts, 'const struct program programs[] = {', ...rows, '{0}};'].join('\n');
}

function reset({ name, initialiser }: Variable, picks: Picks): string {
  const value = textOf(initialiser, picks);
  return `{ static const __typeof__(${name}) start = ${value}; __builtin_memcpy(&${name}, &start, sizeof start); }`;
}

/** A function with a contract takes `x`, and perhaps a pointer `out`. */
function argumentsOf({ parameters }: Procedure): string {
  return parameters.length > 1 ? 'x, out' : 'x';
}

function checked(
  procedure: Procedure,
  { requires, ensures, assigns }: Contract,
  globals: string[],
  picks: Picks,
): string {
  const places = [...globals, ...(procedure.parameters.length > 1 ? ['*out'] : [])];
  const old = (place: string): string => `before_${place.replace('*', '')}`;
  const assignable = textOf(assigns, picks).split(', ');
  const body = [
    `assert(${textOf(requires, picks)});`,
    ...places.map((place) => `unsigned ${old(place)} = ${place};`),
    `unsigned __CPROVER_return_value = ${procedure.name}_body(${argumentsOf(procedure)});`,
    `assert(${textOf(ensures, picks).replace(/__CPROVER_old\((\w+)\)/g, (_, place: string) => old(place))});`,
    ...places.filter((place) => !assignable.includes(place)).map((place) => `assert(${place} == ${old(place)});`),
    'return __CPROVER_return_value;',
  ];
  const parts = [
    { ...procedure, name: `${procedure.name}_body` },
    { ...procedure, body },
  ];
  return parts.map((each) => `static ${definitionText(each, picks)}`).join('\n');
}

function sweep(procedure: Procedure, { requires }: Contract, picks: Picks): string {
  return `if (choose(2)) {
  unsigned x = choose(${LARGEST_ARGUMENT + 1}), cell = 12345, *out = &cell;
  if (${textOf(requires, picks)}) ${procedure.name}(${argumentsOf(procedure)});
  return;
}`;
}
