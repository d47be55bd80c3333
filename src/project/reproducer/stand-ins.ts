// The half of a reproducer that is linked with the sources: functions that return and write, call by call, what they
// did on the failing run, and a start that calls the entry. The linker's `--wrap=f` sends the calls of `f` here.

import type {
  FedCall,
  FedFunction,
  ReproducerInputs,
  MadePointer,
  Route,
  Run,
} from '../../concrete/replay/reproducer-inputs.ts';
import { printable } from '../../report/inert.ts';
import { placeText } from '../../report/wording.ts';
import type { Finding } from '../../report/outcome/outcome.ts';
import { byteString, comment, declaration, literal, parameterName, signature, typeName } from './c-text.ts';

/** Its exit status tells a run that went another way from one that failed. */
const SUPPORT = `typedef __SIZE_TYPE__ size_t;
int reprove_print(int file, const char *format, ...) __asm__("dprintf");
void reprove_exit(int status) __asm__("_Exit");
void __asan_poison_memory_region(const void *start, size_t size);

void reprove_fail(const char *file, int line, const char *condition) {
  if (file) reprove_print(2, "%s:%d: ", file, line);
  reprove_print(2, "assertion fails: %s\\n", condition);
  __builtin_abort();
}

void reprove_diverged(const char *how) {
  reprove_print(2, "not reproduced: %s\\n", how);
  reprove_exit(3);
}

static void put(void *object, __PTRDIFF_TYPE__ offset, const char *bytes, size_t count) {
  while (count--) ((char *)object)[offset++] = *bytes++;
}

static void *pointer_at(void *object, __PTRDIFF_TYPE__ offset) { return *(void **)((char *)object + offset); }`;

const ADDRESS_OPTIONS = [
  'handle_abort=1',
  'handle_sigill=1',
  'allocator_may_return_null=1',
  'detect_stack_use_after_return=1',
  'detect_odr_violation=0',
];

export function standIns({ feed, check }: Finding): string[] {
  return [
    SUPPORT,
    sanitizerOptions(check === 'leak'),
    ...recordTypes(feed),
    ...feed.variables.map(variable),
    ...feed.functions.filter(needsStandIn).map(standIn),
    ...(startsByItself(feed) ? [] : [start(feed)]),
  ];
}

/** The functions whose calls the linker has to send here. */
export function wrapped(feed: ReproducerInputs): string[] {
  const functions = feed.functions.filter((each) => needsStandIn(each) && each.role !== 'nondet');
  return [...functions.map(({ name }) => name), ...(startsByItself(feed) ? [] : ['main'])];
}

function startsByItself({ entry }: ReproducerInputs): boolean {
  return entry.name === 'main' && entry.parameters.length === 0;
}

function needsStandIn({ role, calls }: FedFunction): boolean {
  return role !== 'allocator' || calls.some(isSpecialAllocation);
}

function isSpecialAllocation({ bits, empty, writes }: FedCall): boolean {
  return bits !== undefined || empty === true || writes.length > 0;
}

/** A pointer that is left on the stack must not hide a leak. */
function sanitizerOptions(findsLeaks: boolean): string {
  return [
    `const char *__asan_default_options(void) {\n  return "${ADDRESS_OPTIONS.join(':')}";\n}`,
    `const char *__lsan_default_options(void) { return "${findsLeaks ? 'use_stacks=0:use_registers=0' : 'detect_leaks=0'}"; }`,
    'const char *__ubsan_default_options(void) { return "print_stacktrace=1"; }',
  ].join('\n');
}

function recordTypes({ functions }: ReproducerInputs): Set<string> {
  const records = functions.flatMap(({ result }) => (result?.kind === 'record' ? result : []));
  return new Set(records.map((type) => `${typeName(type)} { char bytes[${type.size}]; };`));
}

function variable({ name, size, align, runs }: ReproducerInputs['variables'][number]): string {
  const cells = runs.map(({ offset, bytes }) => `[${offset}] = ${bytes.join(', ')}`);
  const attributes = `__asm__("${name}") __attribute__((aligned(${align})))`;
  return `unsigned char reprove_variable_${name}[${size}] ${attributes} = {${cells.join(', ') || 0}};`;
}

function standIn(fed: FedFunction): string {
  const { name, role, parameters, result, calls } = fed;
  const hasReal = role === 'allocator' || role === 'input';
  const cases = calls.flatMap((call, index) => {
    if (role === 'allocator' && !isSpecialAllocation(call)) return [];
    const label = `case ${index}: ${comment([printable(placeText(call.place))])}`;
    return [label, ...statementsOf(call, fed).map((statement) => `  ${statement}`)];
  });
  const body = [
    'static unsigned long calls;',
    ...(result ? [`${declaration(result, 'result')} = {0};`] : []),
    'switch (calls++) {',
    ...cases,
    '}',
    hasReal ? `return ${realCall(fed)};` : `reprove_diverged("${name} is called more often than on the failing run");`,
  ];
  return [
    ...(hasReal ? [`${signature(`__real_${name}`, parameters, result)};`] : []),
    `${signature(role === 'nondet' ? name : `__wrap_${name}`, parameters, result)} {`,
    ...body.map((line) => `  ${line}`),
    '}',
  ].join('\n');
}

function realCall({ name, parameters }: FedFunction): string {
  return `__real_${name}(${parameters.map((_, index) => parameterName(index)).join(', ')})`;
}

function statementsOf(call: FedCall, fed: FedFunction): string[] {
  const { role, result } = fed;
  const inResult = result?.kind === 'record' ? '&result' : 'result';
  const writes = call.writes.flatMap(({ route, runs }) => runs.map((run) => put(route, run, inResult)));
  if (!result) return [...writes, 'return;'];
  if (call.bits !== undefined) return [...writes, `return ${literal(result, call.bits)};`];
  if (call.argument !== undefined) return [...writes, `return ${parameterName(call.argument)};`];
  return [
    ...(role === 'allocator' ? [`result = ${realCall(fed)};`] : []),
    // The sanitizer makes a block of one byte when it is asked for none.
    ...(call.empty ? ['__asan_poison_memory_region(result, 1);'] : []),
    ...writes,
    'return result;',
  ];
}

function put({ from, offsets }: Route, { offset, bytes }: Run, inResult: string): string {
  const root = from === 'result' ? inResult : parameterName(from);
  const object = offsets.slice(0, -1).reduce((holder, at) => `pointer_at(${holder}, ${at})`, root);
  return `put(${object}, ${offsets[offsets.length - 1] + offset}, ${byteString(bytes)}, ${bytes.length});`;
}

/** The entry's result is kept in a global, so that what it leads to is not a leak. */
function start(feed: ReproducerInputs): string {
  const { name, isStatic, parameters, result, arguments: values, commandLine, made } = feed.entry;
  const list = parameters.map((type, index) => {
    const pointer = made?.pointers[index];
    return pointer ? madePointer(pointer, feed) : commandLine && index === 1 ? 'argv' : literal(type, values[index]);
  });
  const repetition = made && made.calls > 1 ? `for (int call = 0; call < ${made.calls}; call++) ` : '';
  const symbol = isStatic ? 'reprove_entry' : name === 'main' ? '__real_main' : name;
  return [
    `extern ${signature(isStatic ? '(*const entry)' : 'entry', parameters, result)} __asm__("${symbol}");`,
    ...(result ? [`${declaration(result, 'reprove_result')};`] : []),
    'int __wrap_main(void) {',
    ...(commandLine ? argumentVector(commandLine).map((line) => `  ${line}`) : []),
    ...madeObjects(feed).map((line) => `  ${line}`),
    `  ${repetition}${result ? 'reprove_result = ' : ''}entry(${list.join(', ')});`,
    '  return 0;',
    '}',
  ].join('\n');
}

/** They are kept in statics, so that none counts as a leak. */
function madeObjects(feed: ReproducerInputs): string[] {
  const objects = feed.entry.made?.objects ?? [];
  const allocate = wrapped(feed).includes('calloc') ? '__real_calloc' : '__builtin_calloc';
  return [
    ...objects.flatMap(({ size, runs }, index) => [
      `static char *made${index};`,
      `made${index} = ${allocate}(${size}, 1);`,
      ...(size === 0 ? [`__asan_poison_memory_region(made${index}, 1);`] : []),
      ...runs.map((run) => put({ from: 'result', offsets: [0] }, run, `made${index}`)),
    ]),
    ...objects.flatMap(({ pointers }, index) =>
      pointers.map(({ at, to }) => `*(void **)(made${index} + ${at}) = ${madePointer(to, feed)};`),
    ),
  ];
}

/** A function that the run never calls has no stand-in. */
function madePointer(pointer: MadePointer, { functions }: ReproducerInputs): string {
  if ('object' in pointer) return `made${pointer.object}${pointer.offset ? ` + ${pointer.offset}` : ''}`;
  const isCalled = functions.some(({ name }) => name === pointer.function);
  return `(void *)${isCalled ? `__wrap_${pointer.function}` : 'reprove_diverged'}`;
}

function argumentVector(strings: NonNullable<ReproducerInputs['entry']['commandLine']>): string[] {
  return [
    `static char *argv[${strings.length + 1}];`,
    ...strings.flatMap(({ size, runs }, index) => [
      `static char text${index}[${size}];`,
      `argv[${index}] = text${index};`,
      ...runs.map((run) => put({ from: 'result', offsets: [0] }, run, `text${index}`)),
    ]),
  ];
}
