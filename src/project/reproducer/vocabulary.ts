// The harness vocabulary for a real compiler. A name that the sources only call becomes a macro, which takes arguments
// of any type and knows its line. One that they declare must be a function, since a macro would ruin the declaration.

import type { ReproducerInputs } from '../../concrete/replay/reproducer-inputs.ts';
import { signature } from './c-text.ts';
import type { Survey } from './survey.ts';

interface Word {
  names: RegExp;
  /** What follows the name in its `#define`. */
  macro: string;
  /** `NAME` stands for the name. */
  definition?: string;
}

const overflow = (name: string, operation: string): Word => ({
  names: new RegExp(`^__CPROVER_overflow_${name}$`),
  macro: `(a, b) __builtin_${operation}_overflow(a, b, &(__typeof__((a) + (b))){0})`,
});

const WORDS: Word[] = [
  {
    names: /^(assert|__VERIFIER_assert|__CPROVER_(assert|precondition|postcondition))$/,
    macro: '(holds, ...) ((holds) ? (void)0 : reprove_fail(__FILE__, __LINE__, #holds))',
    definition: 'void NAME(int holds) { if (!holds) reprove_fail(0, 0, "NAME"); }',
  },
  {
    names: /^(reach_error|__VERIFIER_error)$/,
    macro: '() reprove_fail(__FILE__, __LINE__, "not reached")',
    definition: 'void NAME(void) { reprove_fail(0, 0, "not reached"); }',
  },
  {
    names: /^__(CPROVER|VERIFIER)_assume$/,
    macro: '(...) ((__VA_ARGS__) ? (void)0 : reprove_diverged("an assumption does not hold"))',
    definition: 'void NAME(int holds) { if (!holds) reprove_diverged("an assumption does not hold"); }',
  },
  {
    names: /^(__CPROVER_(printf|input|output|cover|fence|havoc_\w+)|__(CPROVER|VERIFIER)_atomic_(begin|end))$/,
    macro: '(...) ((void)0)',
    definition: 'void NAME(void) {}',
  },
  {
    names: /^__CPROVER_(r|w|rw)_ok$/,
    macro: '(...) REPROVE_OK(__VA_ARGS__, sizeof *REPROVE_FIRST(__VA_ARGS__, 0), 0)',
    definition: '_Bool NAME(const void *pointer, size_t size) { return reprove_ok(pointer, size); }',
  },
  { names: /^__CPROVER_same_object$/, macro: '(a, b) (reprove_object(a).start == reprove_object(b).start)' },
  { names: /^__CPROVER_POINTER_OBJECT$/, macro: '(pointer) reprove_object(pointer).start' },
  { names: /^__CPROVER_POINTER_OFFSET$/, macro: '(pointer) reprove_object(pointer).offset' },
  { names: /^__CPROVER_OBJECT_SIZE$/, macro: '(pointer) reprove_object(pointer).size' },
  { names: /^__CPROVER_DYNAMIC_OBJECT$/, macro: '(pointer) reprove_object(pointer).is_heap' },
  overflow('plus', 'add'),
  overflow('minus', 'sub'),
  overflow('mult', 'mul'),
  { names: /^__CPROVER_overflow_unary_minus$/, macro: '(a) __builtin_sub_overflow(0, a, &(__typeof__(+(a))){0})' },
  { names: /^__CPROVER_isnan(f|d|ld)$/, macro: '(a) __builtin_isnan(a)' },
  { names: /^__CPROVER_bool$/, macro: ' _Bool' },
  { names: /^__CPROVER_size_t$/, macro: ' __SIZE_TYPE__' },
  { names: /^__CPROVER_ssize_t$/, macro: ' __PTRDIFF_TYPE__' },
];

/** The stand-ins define these. */
const FED = /^(__VERIFIER_nondet_|__CPROVER_uninterpreted_)/;
const ABOUT_OBJECTS = /^__CPROVER_(\w+_ok|same_object|POINTER_\w+|OBJECT_SIZE|DYNAMIC_OBJECT)$/;

const PRELUDE = `void reprove_fail(const char *file, int line, const char *condition);
void reprove_diverged(const char *how);`;

const OBJECT_PRELUDE = `struct reprove_object { __SIZE_TYPE__ start, offset, size; int is_heap; };
struct reprove_object reprove_object(const void *pointer);
int reprove_ok(const void *pointer, __SIZE_TYPE__ size);
#define REPROVE_FIRST(pointer, ...) (pointer)
#define REPROVE_OK(pointer, size, ...) reprove_ok(pointer, size)`;

const OBJECT_DEFINITIONS = `const char *__asan_locate_address(const void *, char *, size_t, void **, size_t *);
void *__asan_region_is_poisoned(const void *, size_t);

struct reprove_object reprove_object(const void *pointer) {
  char name[1];
  void *start = 0;
  size_t size = 0;
  const char *kind = pointer ? __asan_locate_address(pointer, name, sizeof name, &start, &size) : "";
  if (size == 1 && __asan_region_is_poisoned(start, 1)) size = 0;
  return (struct reprove_object){(size_t)start, (size_t)pointer - (size_t)start, size, kind[0] == 'h' && start};
}

int reprove_ok(const void *pointer, size_t size) {
  struct reprove_object object = reprove_object(pointer);
  if (!object.start || object.offset > object.size || size > object.size - object.offset) return 0;
  return !__asan_region_is_poisoned(pointer, size);
}`;

export function vocabularyFor(feed: ReproducerInputs, { names }: Survey): { prelude: string; definitions: string[] } {
  const lines = [PRELUDE];
  const definitions: string[] = [];
  if ([...names.keys()].some((name) => ABOUT_OBJECTS.test(name))) {
    lines.push(OBJECT_PRELUDE);
    definitions.push(OBJECT_DEFINITIONS);
  }
  for (const [name, usage] of names) {
    const word = wordFor(name);
    const fed = feed.functions.find((each) => each.name === name);
    if (usage === 'called' && fed) lines.push(`${signature(name, [], fed.result).replace('(void)', '()')};`);
    if (usage === 'called' && word) lines.push(`#define ${name}${word.macro}`);
    if (usage === 'declared' && word?.definition) definitions.push(word.definition.replaceAll('NAME', name));
  }
  return { prelude: lines.join('\n'), definitions };
}

/** The names that the sources use and that no compiler can be taught. */
export function untranslatable({ names }: Survey): string[] {
  return [...names].flatMap(([name, usage]) => {
    const word = wordFor(name);
    return usage === 'defined' || FED.test(name) || (usage === 'called' ? word : word?.definition) ? [] : name;
  });
}

function wordFor(name: string): Word | undefined {
  return WORDS.find(({ names }) => names.test(name));
}
