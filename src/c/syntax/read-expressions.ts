// Reads tree-sitter's expression nodes into the syntax tree, undoing the disguises of settling.

import type { Designator, Expr, Initializer, InitializerList } from './ast.ts';
import { readTypeName } from './read-declarations.ts';
import { readStatements } from './read-statements.ts';
import type { Span } from './tokens.ts';
import type { Node } from './tree.ts';

export function spanOf({ first, last }: Node): Span {
  return { start: first.token, end: last.lastToken ?? last.token };
}

export function meaningOf({ first, tokens }: Node): string {
  return first.meaning ?? tokens.texts[first.token];
}

/** The children between a node's brackets, without the commas. */
export function itemsOf(node: Node): Node[] {
  return node.children.slice(1, -1).filter((child) => child.type !== ',');
}

export function unreadable(node: Node): Error {
  return node.tokens.syntaxError(node.first.token, `cannot read \`${node.tokens.excerpt(spanOf(node))}\``);
}

export function readExpression(node: Node): Expr {
  const { children } = node;
  const { start, end } = spanOf(node);
  const part = (index: number): Expr => readExpression(children[index]);
  const meaning = (index: number): string => meaningOf(children[index]);
  switch (node.type) {
    case 'number_literal':
      return readLeaf(node);
    case 'parenthesized_expression':
      return part(1);
    case 'compound_statement':
      return { kind: 'statements', start, end, body: readStatements(itemsOf(node)) };
    case 'unary_expression':
      return { kind: 'unary', start, end, operator: meaning(0), operand: part(1) };
    case 'binary_expression':
    case 'comma_expression':
      return { kind: 'binary', start, end, operator: meaning(1), left: part(0), right: part(2) };
    case 'assignment_expression':
      return { kind: 'assign', start, end, operator: meaning(1), left: part(0), right: part(2) };
    case 'conditional_expression': {
      if (meaning(1) === '==>') return { kind: 'binary', start, end, operator: '==>', left: part(0), right: part(3) };
      const then = children.length === 5 ? part(2) : undefined;
      return { kind: 'conditional', start, end, condition: part(0), then, otherwise: part(children.length - 1) };
    }
    case 'cast_expression':
      return { kind: 'cast', start, end, type: readTypeName(children[1]), operand: part(3) };
    case 'compound_literal_expression':
      return { kind: 'compound', start, end, initializer: readList(children[3]), type: readTypeName(children[1]) };
    case 'sizeof_expression':
      return { kind: 'type', start, end, type: readTypeName(children[2]) };
    case 'call_expression':
      return { kind: 'call', start, end, callee: part(0), arguments: itemsOf(children[1]).map(readExpression) };
    case 'subscript_expression':
      return { kind: 'index', start, end, base: part(0), index: part(2) };
    case 'field_expression':
      if (meaning(2) === '') return { kind: 'postfix', start, end, operator: meaning(1), operand: part(0) };
      return { kind: 'member', start, end, base: part(0), name: meaning(2), arrow: meaning(1) === '->' };
    default:
      throw unreadable(node);
  }
}

function readLeaf(node: Node): Expr {
  const { start, end } = spanOf(node);
  const text = meaningOf(node);
  if (text.endsWith('"')) return { kind: 'string', start, end, parts: node.tokens.texts.slice(start, end + 1) };
  if (text.endsWith("'")) return { kind: 'character', start, end, text };
  return /^[\d.]/.test(text) ? { kind: 'number', start, end, text } : { kind: 'name', start, end, name: text };
}

export function readInitializer(node: Node): Initializer {
  return node.type === 'initializer_list' ? readList(node) : readExpression(node);
}

function readList(node: Node): InitializerList {
  const items = itemsOf(node).map((item) => {
    const parts = item.type === 'initializer_pair' ? item.children : [item];
    return { designators: parts.slice(0, -2).map(readDesignator), value: readInitializer(parts[parts.length - 1]) };
  });
  return { kind: 'list', ...spanOf(node), items };
}

function readDesignator({ type, children }: Node): Designator {
  if (type === 'field_designator') return { field: meaningOf(children[1]) };
  const last = type === 'subscript_range_designator' ? readExpression(children[3]) : undefined;
  return { first: readExpression(children[1]), last };
}
