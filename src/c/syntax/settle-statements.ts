// Settles statements. Every body gets braces and every label an empty statement, so that a label never owns what
// follows it and a declaration may stand anywhere.

import { isIdentifier } from './keywords.ts';
import { scanClauses } from './settle-clauses.ts';
import { dropStaticAssertion, settleDeclaration } from './settle-declarations.ts';
import { settleAssembly, settleExpression } from './settle-expressions.ts';
import { scanAttributes } from './settle-specifiers.ts';
import type { Settler } from './settler.ts';

export function settleBlock(s: Settler): void {
  s.inScope(() => {
    s.expect('{');
    while (!s.takeIf('}')) settleStatement(s);
  });
}

function settleBody(s: Settler): void {
  if (s.peek() === '{') return settleBlock(s);
  s.supply('{', s.position);
  settleStatement(s);
  s.supply('}');
}

function settleStatement(s: Settler): void {
  let labelled = false;
  while (settleLabel(s)) labelled = true;
  if ((labelled && s.peek() === '}') || dropStaticAssertion(s)) return;
  if (startsDeclaration(s)) settleDeclaration(s);
  else {
    scanAttributes(s);
    (BY_KEYWORD.get(s.peek()) ?? settleExpressionStatement)(s);
  }
}

function startsDeclaration(s: Settler): boolean {
  const start = s.position;
  scanAttributes(s);
  const declares = s.startsType() || (isIdentifier(s.peek()) && isIdentifier(s.peek(1)));
  s.position = start;
  return declares;
}

function settleLabel(s: Settler): boolean {
  if (s.takeIf('case')) {
    const from = s.words.length;
    settleExpression(s, false);
    if (s.peek() === '...') {
      s.take(',');
      settleExpression(s, false);
      s.parenthesize(from);
    }
  } else if (s.peek(1) === ':' && isIdentifier(s.peek())) s.takeLabel('x');
  else if (!s.takeIf('default')) return false;
  s.expect(':');
  s.supply(';');
  return true;
}

function settleExpressionStatement(s: Settler): void {
  if (s.peek() === 'asm') settleAssembly(s);
  else if (s.peek() !== ';') settleExpression(s, true);
  s.expect(';');
}

function settleHead(s: Settler, keyword = s.peek()): void {
  s.expect(keyword);
  s.expect('(');
  settleExpression(s, true);
  s.expect(')');
}

function settleHeadAndBody(s: Settler): void {
  settleHead(s);
  settleBody(s);
}

function settleIf(s: Settler): void {
  settleHeadAndBody(s);
  if (s.takeIf('else')) settleBody(s);
}

function settleWhile(s: Settler): void {
  const from = s.words.length;
  settleHead(s);
  s.words[from].clauses = scanClauses(s, 'loop');
  settleBody(s);
}

/** CBMC has had the clauses both before the body and after the condition. */
function settleDo(s: Settler): void {
  const keyword = s.take();
  const early = scanClauses(s, 'loop');
  settleBody(s);
  settleHead(s, 'while');
  keyword.clauses = [...early, ...scanClauses(s, 'loop')];
  s.expect(';');
}

function settleFor(s: Settler): void {
  s.inScope(() => {
    const keyword = s.take();
    s.expect('(');
    if (startsDeclaration(s)) settleDeclaration(s);
    else settleExpressionStatement(s);
    settleExpressionStatement(s);
    if (s.peek() !== ')') settleExpression(s, true);
    s.expect(')');
    keyword.clauses = scanClauses(s, 'loop');
    settleBody(s);
  });
}

/** `goto *p` is shown as `return p`. */
function settleGoto(s: Settler): void {
  if (s.peek(1) === '*') {
    s.take('return');
    s.drop('*');
    settleExpression(s, true);
  } else {
    s.take();
    s.takeLabel('x');
  }
  s.expect(';');
}

function settleJump(s: Settler): void {
  s.take();
  settleExpressionStatement(s);
}

function dropLocalLabels(s: Settler): void {
  do {
    s.position++;
    s.declareLabel(s.peek());
    s.position++;
  } while (s.peek() === ',');
  s.drop(';');
}

const BY_KEYWORD = new Map<string, (s: Settler) => void>([
  ['{', settleBlock],
  ['if', settleIf],
  ['while', settleWhile],
  ['switch', settleHeadAndBody],
  ['do', settleDo],
  ['for', settleFor],
  ['goto', settleGoto],
  ['return', settleJump],
  ['break', settleJump],
  ['continue', settleJump],
  ['__label__', dropLocalLabels],
]);
