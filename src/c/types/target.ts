// The machine that the code is compiled for: its arithmetic types and the conversions between them.
//
// The facts come from the compiler's predefined macros, which `models/target.h` expands at the top of each file.

import { InputError } from '../../ir/input-error.ts';
import { NotModelled } from '../not-modelled.ts';
import { storable, unqualified, widthOf } from './ctype.ts';
import type { CType, FloatType, FunctionType, IntegerType, PointerType } from './ctype.ts';

/** The tokens that each macro in `models/target.h` expanded to. */
export type TargetFacts = ReadonlyMap<string, string[]>;

const FORMAT_BY_DIGITS: Partial<Record<number, number>> = { 24: 32, 53: 64, 64: 80, 113: 128 };
const LITTLE_ENDIAN = 1234;
const UNSUPPORTED_FLAG =
  /^-(fpack-struct|funsigned-bitfields|mms-bitfields|malign-double|fsingle-precision-constant|fsso-struct)/;

/** Reads the facts at the start of a file's tokens, and says where the file's own tokens begin. */
export function readTargetFacts(texts: string[]): { facts: TargetFacts; end: number } {
  const start = texts.indexOf('__reprove_target');
  if (start < 0) throw new InputError('the compiler did not preprocess as gcc and clang do; name another with --cc');
  const end = texts.indexOf(';', start);
  const facts = new Map<string, string[]>();
  let value: string[] = [];
  for (const text of texts.slice(start + 1, end)) {
    if (text.startsWith('"')) facts.set(text.slice(1, -1), (value = []));
    else value.push(text);
  }
  return { facts, end: end + 1 };
}

export class Target {
  readonly pointerSize: number;
  readonly pointerWidth: number;
  readonly biggestAlignment: number;
  readonly shortEnums: boolean;
  readonly isC23: boolean;
  readonly isClang: boolean;
  /** Whose rules place bit-fields. On ARM, unnamed ones also align their record. */
  readonly bitFields: 'system-v' | 'arm' | 'microsoft';
  readonly bool: IntegerType;
  readonly char: IntegerType;
  readonly int: IntegerType;
  readonly size: IntegerType;
  readonly difference: IntegerType;
  readonly wide: IntegerType;
  readonly float: FloatType;
  readonly double: FloatType;
  /** The type of a function that is called without a declaration. */
  readonly undeclared: FunctionType;
  /** The type names that need no declaration. */
  readonly predeclared: ReadonlyMap<string, CType>;

  private readonly integers = new Map<string, IntegerType>();

  /** `flags` are the compiler's, for what its macros do not tell. */
  constructor(
    private readonly facts: TargetFacts,
    flags: string[],
  ) {
    this.requireSupported(flags);
    this.pointerSize = this.fact('pointer');
    this.pointerWidth = this.pointerSize * 8;
    this.biggestAlignment = this.fact('biggestAlignment') || 16;
    const enumFlag = flags.findLast((flag) => /^-f(no-)?short-enums$/.test(flag));
    this.shortEnums = this.fact('smallestEnum') === 1 || enumFlag === '-fshort-enums';
    this.isClang = this.fact('clang') === 1;
    this.isC23 = this.fact('standard') > 201710;
    this.bitFields = this.fact('windows') ? 'microsoft' : this.fact('arm') || this.fact('aarch64') ? 'arm' : 'system-v';
    this.defineIntegers();
    this.bool = this.integer('_Bool');
    this.char = this.integer('char');
    this.int = this.integer('int');
    this.size = this.integerOfWords(facts.get('sizeType') ?? []);
    this.difference = this.integerOfWords(facts.get('differenceType') ?? []);
    this.wide = this.integerOfWords(facts.get('wideType') ?? []);
    this.float = this.floatType('float', 4);
    this.double = this.floatType('double', this.fact('double'));
    this.undeclared = { kind: 'function', result: this.int, parameters: [], variadic: false, prototyped: false };
    this.predeclared = this.predeclare();
  }

  get longDouble(): FloatType {
    const width = FORMAT_BY_DIGITS[this.fact('longDoubleDigits')];
    if (width === undefined) throw new NotModelled("this target's long double");
    return this.floatType('long double', this.fact('longDouble'), width);
  }

  integer(name: string): IntegerType {
    const type = this.integers.get(name);
    if (!type) throw new NotModelled(`the type ${name}`);
    return type;
  }

  integerOfWords(words: string[]): IntegerType {
    const longs = words.filter((word) => word === 'long').join(' ');
    const base = ['_Bool', 'char', 'short', '__int128'].find((word) => words.includes(word)) ?? (longs || 'int');
    if (words.includes('unsigned')) return this.integer(`unsigned ${base}`);
    return this.integer(base === 'char' && words.includes('signed') ? 'signed char' : base);
  }

  integerOfSize(size: number, signed: boolean): IntegerType {
    const fits = (type: IntegerType): boolean => type.size === size && type.signed === signed && type.rank > 0;
    const type = fits(this.int) ? this.int : [...this.integers.values()].find(fits);
    if (!type) throw new NotModelled(`an integer of ${size} bytes`);
    return type;
  }

  pointerTo(to: CType): PointerType {
    return { kind: 'pointer', to, size: this.pointerSize, align: this.alignment(this.pointerSize) };
  }

  /** The integer promotions. Other types stay as they are. */
  promote<Type extends CType>(type: Type): Type | IntegerType {
    if (type.kind !== 'integer' || type.rank >= this.int.rank) return unqualified(type);
    return type.signed || type.size < this.int.size ? this.int : this.integer('unsigned int');
  }

  /** The promotions of an argument that has no parameter type. */
  promoteArgument(type: CType): CType {
    return type.kind === 'float' && type.name === 'float' ? this.double : storable(this.promote(type));
  }

  /** The usual arithmetic conversions. */
  common(left: IntegerType | FloatType, right: IntegerType | FloatType): IntegerType | FloatType {
    const [a, b] = [this.promote(left), this.promote(right)];
    if (a.kind === 'float') return b.kind === 'float' && (b.width > a.width || b.name === 'long double') ? b : a;
    if (b.kind === 'float') return b;
    if (a.width ?? b.width) return widthOf(a) > widthOf(b) || (widthOf(a) === widthOf(b) && b.signed) ? a : b;
    const [higher, lower] = a.rank >= b.rank ? [a, b] : [b, a];
    const needsUnsigned = higher.signed && !lower.signed && higher.size === lower.size;
    return needsUnsigned ? this.integer(`unsigned ${higher.name}`) : higher;
  }

  private fact(name: string): number {
    return parseInt(this.facts.get(name)?.[0] ?? '') || 0;
  }

  private requireSupported(flags: string[]): void {
    const refuse = (reason: string): never => {
      throw new InputError(`${reason}; use --cc to name a compiler for another target`);
    };
    if (!this.fact('pointer')) refuse('the compiler does not predefine type sizes as gcc and clang do');
    if (this.fact('byteOrder') !== LITTLE_ENDIAN) refuse('big-endian targets are not supported');
    if (this.fact('charBits') !== 8) refuse('targets whose bytes are not 8 bits are not supported');
    const flag = flags.find((it) => UNSUPPORTED_FLAG.test(it));
    if (flag) throw new InputError(`the compiler flag ${flag} changes layouts or types in a way that is not supported`);
  }

  private alignment(size: number): number {
    if (this.fact('i386') && size < 16) return Math.min(size, this.fact('windows') && size === 8 ? 8 : 4);
    return this.fact('aarch64') ? size : Math.min(size, this.biggestAlignment);
  }

  private floatType(name: string, size: number, width = size * 8): FloatType {
    return { kind: 'float', name, size, width, align: this.alignment(size) };
  }

  private defineIntegers(): void {
    const define = (name: string, size: number, signed: boolean, rank: number): void => {
      this.integers.set(name, { kind: 'integer', name, size, signed, rank, align: this.alignment(size) });
    };
    const sizes = [1, ...['short', 'int', 'long', 'longLong'].map((name) => this.fact(name)), 16];
    ['char', 'short', 'int', 'long', 'long long', '__int128'].forEach((name, index) => {
      define(name === 'char' ? 'signed char' : name, sizes[index], true, index + 1);
      define(`unsigned ${name}`, sizes[index], false, index + 1);
    });
    define('char', 1, !this.fact('unsignedChar'), 1);
    define('_Bool', 1, false, 0);
  }

  private predeclare(): Map<string, CType> {
    const longDoubleWidth = FORMAT_BY_DIGITS[this.fact('longDoubleDigits')];
    return new Map<string, CType>([
      ['bool', this.bool],
      ['__CPROVER_bool', this.bool],
      ['__CPROVER_size_t', this.size],
      ['__CPROVER_ssize_t', this.difference],
      ['__reprove_wchar_t', this.wide],
      ['__builtin_va_list', this.pointerTo(this.char)],
      ['__int128_t', this.integer('__int128')],
      ['__uint128_t', this.integer('unsigned __int128')],
      ['_Float16', this.floatType('_Float16', 2)],
      ['_Float32', this.floatType('_Float32', 4)],
      ['_Float32x', this.floatType('_Float32x', 8)],
      ['_Float64', this.floatType('_Float64', 8)],
      ['_Float64x', this.floatType('_Float64x', this.fact('longDouble'), longDoubleWidth)],
      ['_Float128', this.floatType('_Float128', 16)],
      ['__float128', this.floatType('_Float128', 16)],
    ]);
  }
}
