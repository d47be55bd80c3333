// Settles expressions: says which parentheses hold types and which operators are prefixes, and leaves precedence to
// tree-sitter. Where its precedence is not C's, the operator is shown as one that binds the right way:
//
//   `a++` as `a . x` (it reads `-a++` as `(-a)++`)      `sizeof a`, `++a` and `&&label` as `! a`
//   `a ==> b` as `a ? : b`                              the left side of an assignment in parentheses
//   a type operand as `( sizeof ( T ) )`                `_Generic`, `asm` and quantifiers as calls

import { isIdentifier } from './keywords.ts';
import { settleDeclaration, settleInitializer, settleTypeName } from './settle-declarations.ts';
import { settleBlock } from './settle-statements.ts';
import type { Settler } from './settler.ts';

const BINARY = new Set('+ - * / % << >> < > <= >= == != & | ^ && ||'.split(' '));
const ASSIGNMENT = new Set('= += -= *= /= %= <<= >>= &= |= ^='.split(' '));
const PREFIX = new Set('+ - ! ~ * & ++ -- __real__ __imag__'.split(' '));
const MEASURES = new Set(['sizeof', '_Alignof', '__alignof__']);
const QUANTIFIERS = new Set(['__CPROVER_forall', '__CPROVER_exists']);

const isString = (text: string): boolean => text.length > 1 && text.endsWith('"');
const isNumberOrCharacter = (text: string): boolean => /^\.?\d|.'$/.test(text);

export function settleExpression(s: Settler, withCommas: boolean): void {
  let from = s.words.length;
  let implies = false;
  for (;;) {
    settleOperand(s);
    const operator = s.peek();
    if (BINARY.has(operator)) s.take();
    else if (operator === '==>') {
      s.take('?');
      s.supply(':');
      implies = true;
    } else {
      if (ASSIGNMENT.has(operator) || (operator === '?' && implies)) s.parenthesize(from);
      if (s.takeIf('?')) {
        if (s.peek() !== ':') settleExpression(s, true);
        s.expect(':');
      } else if (ASSIGNMENT.has(operator) || (operator === ',' && withCommas)) s.take();
      else return;
      [from, implies] = [s.words.length, false];
    }
  }
}

export function settleOperandOrType(s: Settler, withCommas: boolean): void {
  if (!s.startsType()) return settleExpression(s, withCommas);
  s.supply('( sizeof (', s.position);
  settleTypeName(s);
  s.supply(') )');
}

function settleOperand(s: Settler): void {
  for (;;) {
    const text = s.peek();
    if (PREFIX.has(text)) s.take('!');
    else if (text === '&&') {
      s.take('!');
      s.takeLabel('0');
      return;
    } else if (MEASURES.has(text)) {
      s.take('!');
      if (!opensType(s) || opensCompoundLiteral(s)) continue;
      s.expect('(');
      settleOperandOrType(s, false);
      s.expect(')');
      return;
    } else if (opensType(s) && !opensCompoundLiteral(s)) settleParenthesizedType(s);
    else break;
  }
  settlePrimary(s);
  while (settlePostfix(s));
}

const opensType = (s: Settler): boolean => s.peek() === '(' && s.startsType(1);
const opensCompoundLiteral = (s: Settler): boolean => s.tokens.texts[s.tokens.closer(s.position) + 1] === '{';

function settleParenthesizedType(s: Settler): void {
  s.expect('(');
  settleTypeName(s);
  s.expect(')');
}

function settlePrimary(s: Settler): void {
  const text = s.peek();
  if (opensType(s)) {
    settleParenthesizedType(s);
    settleInitializer(s);
  } else if (s.takeIf('(')) {
    if (s.peek() === '{') settleBlock(s);
    else settleExpression(s, true);
    s.expect(')');
  } else if (isString(text)) settleStrings(s);
  else if (QUANTIFIERS.has(text)) settleQuantifier(s);
  else if (text === '__builtin_offsetof') settleOffsetOf(s);
  else if (isNumberOrCharacter(text) || (isIdentifier(text) && !s.isTypeName())) s.take('0');
  else s.fail('an expression');
}

function settleStrings(s: Settler): void {
  if (!isString(s.peek())) s.fail('a string');
  const word = s.take('0');
  while (isString(s.peek())) word.lastToken = s.position++;
}

function settlePostfix(s: Settler): boolean {
  const text = s.peek();
  if (text === '++' || text === '--') {
    s.take('.');
    s.supply('x');
  } else if (s.takeIf('.') || s.takeIf('->')) s.takeName('x');
  else if (s.takeIf('[')) {
    settleExpression(s, true);
    s.expect(']');
  } else if (text === '(') settleArguments(s);
  else return false;
  return true;
}

function settleArguments(s: Settler): void {
  const isGeneric = s.peek(-1) === '_Generic';
  s.expect('(');
  while (s.peek() !== ')') {
    if (isGeneric && s.peek() === 'default') s.take('0');
    else settleOperandOrType(s, false);
    if (s.peek() !== ',' && !(isGeneric && s.peek() === ':')) break;
    s.take(',');
  }
  s.expect(')');
}

/** The member's name may also be a typedef name. */
function settleOffsetOf(s: Settler): void {
  s.take('0');
  s.expect('(');
  settleOperandOrType(s, false);
  s.expect(',');
  s.takeName('0');
  while (settlePostfix(s));
  s.expect(')');
}

/** The one argument is a statement expression: the variable's declaration, then the formula. */
function settleQuantifier(s: Settler): void {
  s.take('0');
  s.supply('( (');
  s.inScope(() => {
    s.expect('{');
    settleDeclaration(s);
    settleExpression(s, true);
    if (!s.takeIf(';')) s.supply(';');
    s.expect('}');
  });
  s.supply(') )');
}

/** The arguments are the template, then each constraint followed by its operand, then the clobbers. */
export function settleAssembly(s: Settler): void {
  const callee = s.take('0');
  for (; s.peek() !== '(' && s.peek() !== ''; s.position++) if (s.peek() === 'goto') callee.meaning = 'asm goto';
  s.expect('(');
  while (s.peek() !== ')') {
    if (s.peek() === '[') s.dropGroup();
    else if (s.peek() === ':' || s.peek() === ',' || isIdentifier(s.peek())) s.position++;
    else {
      if (s.words.at(-1)?.text !== '(') s.supply(',');
      if (s.peek() === '(') settlePrimary(s);
      else settleStrings(s);
    }
  }
  s.expect(')');
}
