// Settles declarations, declarators and initialisers, and keeps the table of typedef names up to date.

import type { Attribute } from './ast.ts';
import { CLAUSES, isIdentifier, QUALIFIERS } from './keywords.ts';
import { scanClauses } from './settle-clauses.ts';
import { settleExpression } from './settle-expressions.ts';
import { scanAttributes, scanTrailingAttributes, settleSpecifiers, startsAttribute } from './settle-specifiers.ts';
import { settleBlock } from './settle-statements.ts';
import type { Settler } from './settler.ts';
import type { Word } from './tree.ts';

/** What a declarator turned out to declare. */
interface Declared {
  name?: Word;
  attributes: Attribute[];
  /** The names in the parameter list nearest to the name. */
  parameters?: string[];
  /** Whether that list has names only. */
  oldStyle?: boolean;
}

/** A declaration or a function definition. */
export function settleDeclaration(s: Settler): void {
  const isTypedef = settleSpecifiers(s).words.includes('typedef');
  do {
    const declared = settleDeclarator(s, true);
    if (declared.name && declared.name.meaning !== '') s.declare(s.tokens.texts[declared.name.token], isTypedef);
    if (CLAUSES.has(s.peek())) settleContract(s, declared);
    if (declared.parameters && (s.peek() === '{' || (declared.oldStyle && s.startsType()))) {
      settleFunctionBody(s, declared.parameters);
      return;
    }
    if (s.takeIf('=')) settleInitializer(s);
  } while (s.takeIf(','));
  s.expect(';');
}

function settleContract(s: Settler, { name, parameters, attributes }: Declared): void {
  if (!name || !parameters || !s.isAtFileScope || s.tokens.texts[name.token + 1] !== '(')
    throw s.tokens.syntaxError(s.position, 'a contract must follow the parameters of a function at file scope');
  s.inScope(() => {
    for (const parameter of parameters) s.declare(parameter, false);
    name.clauses = scanClauses(s, 'function');
  });
  attributes.push(...scanTrailingAttributes(s));
}

/** The body is shown as two blocks: the declarations of old-style parameters, then the statements. */
function settleFunctionBody(s: Settler, parameters: string[]): void {
  s.inScope(() => {
    for (const name of parameters) s.declare(name, false);
    s.supply('{ {');
    while (s.peek() !== '{') settleDeclaration(s);
    s.supply('}');
    settleBlock(s);
    s.supply('}');
  });
}

export function dropStaticAssertion(s: Settler): boolean {
  if (!s.dropIf('_Static_assert')) return false;
  s.dropGroup();
  s.drop(';');
  return true;
}

export function settleMember(s: Settler): void {
  if (dropStaticAssertion(s) || s.dropIf(';')) return;
  settleSpecifiers(s);
  do {
    const { attributes } = settleDeclarator(s, true);
    if (s.takeIf(':')) settleExpression(s, false);
    attributes.push(...scanAttributes(s));
  } while (s.takeIf(','));
  if (s.peek() === '}') s.supply(';');
  else s.expect(';');
}

export function settleTypeName(s: Settler): void {
  const specifiers = settleSpecifiers(s);
  specifiers.attributes.push(...settleDeclarator(s, false).attributes);
}

/** If `named`, a name is supplied where there is none, so that tree-sitter meets one kind of declarator. */
function settleDeclarator(s: Settler, named: boolean): Declared {
  const declared: Declared = { attributes: [] };
  settleDerivations(s, named, declared);
  declared.attributes.push(...scanTrailingAttributes(s));
  if (declared.name) declared.name.attributes = declared.attributes;
  return declared;
}

function settleDerivations(s: Settler, named: boolean, declared: Declared): void {
  declared.attributes.push(...scanAttributes(s));
  while (s.peek() === '*') {
    const qualifiers: string[] = (s.take().qualifiers = []);
    while (QUALIFIERS.has(s.peek()) || startsAttribute(s)) {
      if (startsAttribute(s)) declared.attributes.push(...scanAttributes(s));
      else qualifiers.push(s.tokens.texts[s.position++]);
    }
  }
  if (s.peek() === '(' && opensInnerDeclarator(s)) settleInnerDeclarator(s, named, declared);
  else if (named) declared.name = isIdentifier(s.peek()) ? s.take('x') : s.supply('x');
  for (;;) {
    if (s.peek() === '(') settleParameters(s, declared);
    else if (s.peek() === '[' && s.peek(1) !== '[') settleArrayLength(s);
    else return;
  }
}

function opensInnerDeclarator(s: Settler): boolean {
  const start = s.position++;
  scanAttributes(s);
  const inner = !s.startsType() && s.peek() !== ')' && s.peek() !== '...';
  s.position = start;
  return inner;
}

/** Parentheses matter only around a pointer. Others are dropped, since `(x)` could be a list of parameters. */
function settleInnerDeclarator(s: Settler, named: boolean, declared: Declared): void {
  const from = s.words.length;
  s.drop('(');
  settleDerivations(s, named, declared);
  s.drop(')');
  if (s.words.at(from)?.text === '*') s.parenthesize(from);
}

function settleArrayLength(s: Settler): void {
  s.expect('[');
  while (QUALIFIERS.has(s.peek()) || s.peek() === 'static' || (s.peek() === '*' && s.peek(1) === ']')) s.position++;
  if (s.peek() !== ']') settleExpression(s, false);
  s.expect(']');
}

function settleParameters(s: Settler, declared: Declared): void {
  const opener = s.expect('(');
  const oldStyle = s.peek() === ')' || (!s.startsType() && !startsAttribute(s) && [',', ')'].includes(s.peek(1)));
  if (oldStyle && s.peek() !== '...') opener.meaning = 'names';
  const names: string[] = [];
  s.inScope(() => {
    while (s.peek() !== ')') {
      if (s.takeIf('...')) break;
      settleSpecifiers(s);
      const { name } = settleDeclarator(s, true);
      if (name && name.meaning !== '') {
        names.push(s.tokens.texts[name.token]);
        s.declare(s.tokens.texts[name.token], false);
      }
      if (!s.takeIf(',')) break;
    }
  });
  s.expect(')');
  if (!declared.parameters) Object.assign(declared, { parameters: names, oldStyle });
}

export function settleInitializer(s: Settler): void {
  if (!s.takeIf('{')) return settleExpression(s, false);
  while (s.peek() !== '}') {
    settleDesignators(s);
    settleInitializer(s);
    if (!s.takeIf(',')) break;
  }
  s.expect('}');
}

function settleDesignators(s: Settler): void {
  if (s.peek(1) === ':' && isIdentifier(s.peek())) {
    s.supply('.', s.position);
    s.take('x');
    s.take('=');
    return;
  }
  const start = s.position;
  for (;;) {
    if (s.takeIf('.')) s.takeName('x');
    else if (s.takeIf('[')) {
      settleExpression(s, false);
      if (s.takeIf('...')) settleExpression(s, false);
      s.expect(']');
    } else break;
  }
  if (s.position > start && !s.takeIf('=')) s.supply('=');
}
