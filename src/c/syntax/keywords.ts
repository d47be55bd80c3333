// The reserved words of C and GNU C, each under one spelling.

const words = (list: string): Set<string> => new Set(list.split(' '));
const mapped = <To>(keys: Iterable<string>, to: To): [string, To][] => Array.from(keys, (key) => [key, to]);

export const TYPE_WORDS = words('void char short int long float double signed unsigned _Bool __int128 __auto_type');
export const TAG_WORDS = words('struct union enum');
export const QUALIFIERS = words('const volatile _Atomic');
/** Specifiers that name no type by themselves. */
export const MODIFIERS = words(
  'const volatile _Atomic typedef extern static auto register inline _Noreturn _Thread_local constexpr _Complex',
);
/** Specifiers that are followed by an operand in parentheses. */
const OPERAND_WORDS = words('typeof typeof_unqual _Alignas _BitInt __attribute__ __declspec');
const OTHER_WORDS = words(
  'if else while do for switch case default break continue return goto sizeof _Alignof asm _Static_assert __label__',
);

const clauses = (list: string): Set<string> => new Set([...words(list)].map((word) => `__CPROVER_${word}`));
export const LOOP_CLAUSES = clauses('loop_invariant decreases assigns');
export const FUNCTION_CLAUSES = clauses('requires ensures assigns frees');
export const CLAUSES = new Set([...LOOP_CLAUSES, ...FUNCTION_CLAUSES]);

export function isSpecifierWord(text: string): boolean {
  return kindOfName(text) >= Kind.type;
}

export function isIdentifier(text: string): boolean {
  return /^[A-Za-z_$\\\x80-\xff][^'"]*$/.test(text) && !KINDS.has(text);
}

/** What a token is to the outline. Those from `type` on are specifiers. */
export const Kind = { other: 0, identifier: 1, type: 2, tag: 3, modifier: 4, operand: 5 } as const;
export type WordKind = (typeof Kind)[keyof typeof Kind];

const KINDS = new Map<string, WordKind>([
  ...mapped(OTHER_WORDS, Kind.other),
  ...mapped(TYPE_WORDS, Kind.type),
  ...mapped(TAG_WORDS, Kind.tag),
  ...mapped(MODIFIERS, Kind.modifier),
  ...mapped(OPERAND_WORDS, Kind.operand),
]);

export function kindOfName(text: string): WordKind {
  return KINDS.get(text) ?? Kind.identifier;
}

const GNU_SPELLINGS = ['const', 'volatile', 'signed', 'inline', 'asm', 'typeof', 'typeof_unqual'];
const MEANINGLESS = words(
  '__extension__ restrict __restrict __restrict__ _Nonnull _Nullable _Null_unspecified __cdecl __stdcall __fastcall',
);

/** Other spellings of keywords. A word that maps to nothing cannot change what a program does. */
export const SPELLINGS: ReadonlyMap<string, string> = new Map([
  ...GNU_SPELLINGS.flatMap((word) => mapped([`__${word}`, `__${word}__`], word)),
  ...mapped(MEANINGLESS, ''),
  ['__attribute', '__attribute__'],
  ['__alignof', '__alignof__'],
  ['__complex__', '_Complex'],
  ['__thread', '_Thread_local'],
  ['static_assert', '_Static_assert'],
]);

/** These are ordinary names before C23. `bool`, `true`, `false` and `nullptr` are predeclared names instead. */
export const C23_SPELLINGS: ReadonlyMap<string, string> = new Map([
  ['alignas', '_Alignas'],
  ['alignof', '_Alignof'],
  ['thread_local', '_Thread_local'],
]);
