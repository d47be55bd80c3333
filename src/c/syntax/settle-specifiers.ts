// Settles declaration specifiers and attributes. Their operands and bodies are parsed apart.

import type { Attribute, Expr, Specifiers, TagSpecifier } from './ast.ts';
import { isIdentifier, MODIFIERS, TAG_WORDS, TYPE_WORDS } from './keywords.ts';
import { readDeclaration, readEnumerators } from './read-declarations.ts';
import { itemsOf, readExpression } from './read-expressions.ts';
import { settleMember } from './settle-declarations.ts';
import { settleExpression, settleOperandOrType } from './settle-expressions.ts';
import type { Settler } from './settler.ts';

const ATTRIBUTES_WITH_OPERAND = new Set(['aligned', 'mode', 'cleanup', 'alias']);

/** Writes one `int` for the whole run, even an empty one, which is an implicit `int`. */
export function settleSpecifiers(s: Settler): Specifiers {
  const token = s.position;
  const specifiers = scanSpecifiers(s);
  s.words.push({ text: 'int', token, lastToken: Math.max(token, s.position - 1), specifiers });
  return specifiers;
}

function scanSpecifiers(s: Settler): Specifiers {
  const specifiers: Specifiers = { words: [], attributes: [] };
  for (let typed = false; ;) {
    specifiers.attributes.push(...scanAttributes(s));
    const text = s.peek();
    if (TAG_WORDS.has(text) ? typed : TYPE_WORDS.has(text) && specifiers.tagged) s.fail('`;`');
    if (s.dropIf('_Alignas')) {
      specifiers.attributes.push({ name: 'aligned', operand: scanOperand(s) });
      continue;
    }
    if (text === 'typeof' || text === 'typeof_unqual' || (text === '_Atomic' && s.peek(1) === '(')) {
      s.position++;
      specifiers.typeOf = { operand: scanOperand(s), keepQualifiers: text !== 'typeof_unqual' };
    } else if (TAG_WORDS.has(text)) specifiers.tagged = scanTagged(s, s.outline.bodies.has(s.position));
    else if (MODIFIERS.has(text) || TYPE_WORDS.has(text) || text === '_BitInt') {
      specifiers.words.push(text);
      s.position++;
      if (text === '_BitInt') s.dropGroup();
      if (MODIFIERS.has(text)) continue;
    } else if (!typed && s.isTypeName()) specifiers.typedefName = s.tokens.texts[s.position++];
    else if (!typed && isIdentifier(text) && isIdentifier(s.peek(1))) {
      throw s.tokens.syntaxError(s.position, `unknown type name \`${text}\`; is a header or a -D missing?`);
    } else return specifiers;
    typed = true;
  }
}

/** An expression or a type in parentheses. */
function scanOperand(s: Settler): Expr {
  const declaration = s.parseApart(() => {
    s.supply('int x =');
    s.expect('(');
    settleOperandOrType(s, true);
    s.expect(')');
    s.supply(';');
  });
  return readExpression(declaration.children[1].children[2]);
}

export function startsAttribute(s: Settler): boolean {
  return s.peek() === '__attribute__' || s.peek() === '__declspec' || (s.peek() === '[' && s.peek(1) === '[');
}

/** Reads any attributes at the cursor, in GNU or C23 form, and writes nothing. */
export function scanAttributes(s: Settler): Attribute[] {
  const attributes: Attribute[] = [];
  while (startsAttribute(s)) {
    if (s.peek() !== '[') s.position++;
    const end = s.tokens.closer(s.position) || s.fail('`(`');
    while (s.position <= end) {
      if (/^\w/.test(s.peek()) && s.peek(1) !== ':') attributes.push(scanAttribute(s));
      else s.position++;
    }
  }
  return attributes;
}

function scanAttribute(s: Settler): Attribute {
  const name = s.peek().replace(/^__(.+)__$/, '$1');
  s.position++;
  if (s.peek() !== '(') return { name };
  if (ATTRIBUTES_WITH_OPERAND.has(name) && s.peek(1) !== ')') return { name, operand: scanOperand(s) };
  s.dropGroup();
  return { name };
}

/** What may follow a declarator: attributes, and the name that the assembler knows it by. */
export function scanTrailingAttributes(s: Settler): Attribute[] {
  const attributes = scanAttributes(s);
  if (!s.dropIf('asm')) return attributes;
  return [...attributes, { name: 'asm', operand: scanOperand(s) }, ...scanAttributes(s)];
}

export function scanTagged(s: Settler, skipBody: boolean): TagSpecifier {
  const tagged: TagSpecifier = { keyword: s.peek(), start: s.position++, attributes: scanAttributes(s) };
  if (isIdentifier(s.peek())) tagged.tag = s.tokens.texts[s.position++];
  if (tagged.keyword === 'enum' && s.peek() === ':' && s.startsType(1)) {
    s.position++;
    tagged.underlying = scanSpecifiers(s);
  }
  if (s.peek() !== '{') return tagged.tag === undefined ? s.fail('a tag or `{`') : tagged;
  if (skipBody) s.dropGroup();
  else {
    const isEnum = tagged.keyword === 'enum';
    const declaration = s.parseApart(() => {
      s.supply(isEnum ? 'enum' : 'struct');
      s.expect('{');
      while (!s.takeIf('}')) (isEnum ? settleEnumerator : settleMember)(s);
      s.supply('x ;');
    });
    const body = declaration.children[0].children[1];
    if (isEnum) tagged.enumerators = readEnumerators(body);
    else tagged.members = itemsOf(body).map(readDeclaration);
  }
  tagged.attributes.push(...scanAttributes(s));
  return tagged;
}

function settleEnumerator(s: Settler): void {
  const name = s.peek();
  s.takeName('x');
  scanAttributes(s);
  if (s.takeIf('=')) settleExpression(s, false);
  s.declare(name, false);
  if (s.peek() !== '}') s.expect(',');
}
