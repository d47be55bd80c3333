// Terms as C expressions. Signedness lies in the operators of a term but in the operands in C, so each piece of text
// carries its own, and a cast appears wherever an operator needs the other.

import { BOOL } from '../ir/program.ts';
import { allOnes, power } from './arithmetic.ts';
import { excluded, not } from './boolean.ts';
import { calledBy } from './library.ts';
import { isConstant, TRUE, type Operator, type Term } from './term.ts';

/** How the caller wants a term, typically a variable, to be shown. */
export interface Naming {
  text: string;
  signed?: boolean;
  pointer?: boolean;
  /** It goes on the left of an equation. */
  leads?: boolean;
  /** The term is the truth value that the pointer in `text` is null. */
  isNull?: boolean;
}
export type Namer = (term: Term) => Naming | undefined;

export type Relation = '==' | '!=' | '<=' | '>=' | '<' | '>';

export interface Text extends Naming {
  /** As in C's table of operators; higher binds tighter. */
  level: number;
  constant?: bigint;
  /** What a cast to unsigned, of the same width, was applied to. */
  uncast?: Text;
  sides?: [Text, Relation, Text];
}

const LEVEL = { choice: 1, or: 2, and: 3, equality: 7, order: 8, sum: 10, product: 11, unary: 12, primary: 13 };
const NULL: Text = { text: 'NULL', level: LEVEL.primary, constant: 0n };

/** Symbol, level, and the signedness that the operands must have. */
const INFIX: Partial<Record<Operator, [string, number, boolean?]>> = {
  mul: ['*', LEVEL.product],
  udiv: ['/', LEVEL.product, false],
  sdiv: ['/', LEVEL.product, true],
  urem: ['%', LEVEL.product, false],
  srem: ['%', LEVEL.product, true],
  shl: ['<<', 9],
  lshr: ['>>', 9, false],
  ashr: ['>>', 9, true],
  bitand: ['&', 6],
  bitxor: ['^', 5],
  bitor: ['|', 4],
};
const CALLS: Partial<Record<Operator, [string, boolean]>> = {
  'umul-overflow': ['__CPROVER_overflow_mult', false],
  'smul-overflow': ['__CPROVER_overflow_mult', true],
  'sadd-overflow': ['__CPROVER_overflow_plus', true],
  'ssub-overflow': ['__CPROVER_overflow_minus', true],
};

export function printTerm(term: Term, namer: Namer): string {
  return printedForm(term, namer).text;
}

export function printedForm(term: Term, namer: Namer): Text {
  return new Printer(namer).print(term);
}

function wrapped({ text, level }: Text, least: number): string {
  return level < least ? `(${text})` : text;
}

function cast(operand: Text, width: number, signed: boolean): Text {
  const type = [8, 16, 32, 64].includes(width)
    ? `${signed ? '' : 'u'}int${width}_t`
    : `${signed ? '' : 'unsigned '}_BitInt(${width})`;
  return { text: `(${type})${wrapped(operand, LEVEL.unary)}`, level: LEVEL.unary, signed };
}

function number({ value, width }: Term, signed: boolean): Text {
  const shown = signed ? BigInt.asIntN(width, value) : value;
  const text =
    shown > 0xffffffn && (shown & (shown + 1n)) * (shown & (shown - 1n)) === 0n
      ? `0x${shown.toString(16)}`
      : String(shown);
  return { text, level: shown < 0n ? LEVEL.unary : LEVEL.primary, signed, constant: shown };
}

class Printer {
  constructor(private readonly namer: Namer) {}

  print(term: Term): Text {
    const naming = this.namer(term);
    if (naming && !naming.isNull) return { ...naming, level: LEVEL.unary };
    return term.width === BOOL ? this.condition(term, true) : this.value(term);
  }

  private as(term: Term, signed: boolean): Text {
    if (isConstant(term)) return number(term, signed);
    const text = this.print(term);
    return Boolean(text.signed) === signed || (term.operator === 'zext' && signed)
      ? text
      : { ...cast(text, term.width, signed), uncast: signed || term.width < 32 ? undefined : text };
  }

  /** The operands, read with the signedness that is needed or else with that of the first. */
  private pair([a, b]: readonly Term[], needed?: boolean): [Text, Text] {
    const signed = needed ?? Boolean(this.print(isConstant(a) ? b : a).signed);
    const show = (term: Term): Text =>
      needed === undefined && !isConstant(term) ? this.print(term) : this.as(term, signed);
    return [show(a), show(b)];
  }

  private infix([a, b]: Text[], symbol: string, level: number): Text {
    const tighter = level < LEVEL.equality && level > LEVEL.and ? LEVEL.product : level;
    return { text: `${wrapped(a, tighter)} ${symbol} ${wrapped(b, tighter + 1)}`, level, signed: a.signed };
  }

  private relation(a: Text, relation: Relation, b: Text): Text {
    const level = relation === '==' || relation === '!=' ? LEVEL.equality : LEVEL.order;
    return { ...this.infix([a, b], relation, level), sides: [a, relation, b] };
  }

  private condition(term: Term, holds: boolean): Text {
    const { operator, operands } = term;
    const naming = this.namer(term);
    if (naming?.isNull) return this.relation({ ...naming, level: LEVEL.unary }, holds ? '==' : '!=', NULL);
    if (naming) return holds ? this.print(term) : { text: `!${naming.text}`, level: LEVEL.unary };
    if (operator === 'constant') return { text: String((term === TRUE) === holds), level: LEVEL.primary };
    if (operator === 'not') return this.condition(operands[0], !holds);
    if (operator === 'and') {
      const level = holds ? LEVEL.and : LEVEL.or;
      const parts = operands.map((operand) => {
        const sameKind = holds ? operand.operator === 'and' : excluded(not(operand));
        return wrapped(this.condition(operand, holds), sameKind ? level : LEVEL.and + 1);
      });
      return { text: parts.join(holds ? ' && ' : ' || '), level };
    }
    if (operator === 'eq' || operator === 'ult' || operator === 'slt') return this.comparison(term, holds);
    const text = this.value(term);
    return holds ? text : { text: `!${wrapped(text, LEVEL.unary)}`, level: LEVEL.unary };
  }

  private comparison({ operator, operands }: Term, holds: boolean): Text {
    // C promotes narrow operands, each by its own sign, before it compares them.
    const alike = operands[0].width < 32 ? Boolean(this.print(operands[0]).signed) : undefined;
    const [a, b] = this.pair(operands, operator === 'eq' ? alike : operator === 'slt');
    if (operator === 'eq') {
      if (b.leads && !a.leads) return this.relation(b, holds ? '==' : '!=', a);
      return this.relation(a, holds ? '==' : '!=', a.pointer && b.constant === 0n ? NULL : b);
    }
    if (isConstant(operands[0]) || (!holds && !isConstant(operands[1]))) return this.relation(b, holds ? '>' : '<=', a);
    return this.relation(a, holds ? '<' : '>=', b);
  }

  private value(term: Term): Text {
    const { operator, width, operands } = term;
    const [a, b, c] = operands;
    if (operator === 'mul' && isConstant(b) && b.value === power(width) - 1n) return this.sum([term]);
    const infix = INFIX[operator];
    if (infix) return this.infix(this.pair(operands, infix[2]), infix[0], infix[1]);
    switch (operator) {
      case 'constant':
        return number(term, width <= 32);
      case 'add':
        return this.sum(operands);
      case 'number':
        return this.print(a);
      case 'ite': {
        const [x, y] = this.pair([b, c], isConstant(b) && isConstant(c) ? width <= 32 : undefined);
        const text = `${wrapped(this.print(a), LEVEL.or)} ? ${wrapped(x, LEVEL.or)} : ${y.text}`;
        return { text, level: LEVEL.choice, signed: x.signed };
      }
      case 'zext':
      case 'sext': {
        if (a.operator === 'extract' && operator === 'zext' && a.operands[0].width === width) return this.field(a);
        const operand = this.as(a, operator === 'sext');
        return width <= 32 ? { ...operand, signed: true } : cast(operand, width, operator === 'sext');
      }
      case 'extract':
        return cast(term.value ? this.shifted(term) : this.print(a), width, false);
      case 'concat': {
        const high = this.infix([cast(this.print(a), width, false), plain(b.width)], '<<', 9);
        return this.infix([high, this.as(b, false)], '|', 4);
      }
      default: {
        const [name, signed] = CALLS[operator] ?? [
          calledBy(term) ?? (term.name.replace(/\/.*/, '') || operator.replaceAll('-', '_')),
        ];
        const shown = operands.map(
          (operand) => (signed === undefined ? this.print(operand) : this.as(operand, signed)).text,
        );
        return { text: operands.length ? `${name}(${shown.join(', ')})` : name, level: LEVEL.primary };
      }
    }
  }

  private shifted({ operands: [whole], value }: Term): Text {
    return this.infix([this.as(whole, false), plain(value)], '>>', 9);
  }

  /** Some bits of a value, at the value's own width. */
  private field(part: Term): Text {
    const moved = part.value ? this.shifted(part) : this.print(part.operands[0]);
    const reachesTop = Number(part.value) + part.width === part.operands[0].width;
    return reachesTop ? moved : this.infix([moved, plain(allOnes(part.width))], '&', 6);
  }

  private sum(operands: readonly Term[]): Text {
    const parts = operands
      .map((operand) => this.signedPart(operand))
      .sort((x, y) => Number(x.negative) - Number(y.negative));
    const text = parts.map(
      (part, index) => `${part.negative ? (index ? ' - ' : '-') : index ? ' + ' : ''}${wrapped(part, LEVEL.product)}`,
    );
    return { text: text.join(''), level: LEVEL.sum, signed: parts.every((part) => part.signed) };
  }

  private signedPart(operand: Term): Text & { negative: boolean } {
    const factor = operand.operator === 'mul' ? operand.operands[1] : operand;
    const negative = isConstant(factor) && factor.value > power(operand.width - 1);
    if (!negative) return { ...(isConstant(operand) ? plain(operand.value) : this.print(operand)), negative };
    const magnitude = power(operand.width) - factor.value;
    if (factor === operand) return { ...plain(magnitude), negative };
    const scaled = this.print(operand.operands[0]);
    return { ...(magnitude === 1n ? scaled : this.infix([scaled, plain(magnitude)], '*', LEVEL.product)), negative };
  }
}

function plain(value: bigint | number): Text {
  return { text: String(value), level: LEVEL.primary, signed: true };
}
