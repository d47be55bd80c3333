// Reads tree-sitter's statement nodes into the syntax tree.

import type { Expr, Statement } from './ast.ts';
import { readDeclaration } from './read-declarations.ts';
import { itemsOf, meaningOf, readExpression, spanOf, unreadable } from './read-expressions.ts';
import type { Node } from './tree.ts';

export function readStatements(nodes: Node[]): Statement[] {
  return nodes.flatMap((node) => {
    if (node.type === 'case_statement') return readCase(node);
    return node.first.text === ';' ? [] : [readStatement(node)];
  });
}

function readStatement(node: Node): Statement {
  const { children } = node;
  const span = spanOf(node);
  const { clauses } = node.first;
  const expression = (index: number): Expr => readExpression(children[index]);
  const statement = (index: number): Statement => readStatement(children[index]);
  switch (node.type) {
    case 'declaration':
    case 'function_definition':
      return readDeclaration(node);
    case 'compound_statement':
      return { kind: 'block', ...span, body: readStatements(itemsOf(node)) };
    case 'expression_statement':
      return { kind: 'expression', ...span, value: expression(0) };
    case 'if_statement': {
      const otherwise = children.length > 3 ? readStatement(children[3].children[1]) : undefined;
      return { kind: 'if', ...span, condition: expression(1), then: statement(2), otherwise };
    }
    case 'while_statement':
      return { kind: 'for', ...span, setup: [], condition: expression(1), body: statement(2), clauses };
    case 'for_statement':
      return readFor(node);
    case 'do_statement':
      return { kind: 'do', ...span, body: statement(1), condition: expression(3), clauses };
    case 'switch_statement':
      return { kind: 'switch', ...span, value: expression(1), body: statement(2) };
    case 'labeled_statement':
      return { kind: 'label', ...span, label: meaningOf(node) };
    case 'goto_statement':
      return { kind: 'goto', ...span, label: meaningOf(children[1]) };
    case 'break_statement':
      return { kind: 'break', ...span };
    case 'continue_statement':
      return { kind: 'continue', ...span };
    case 'return_statement':
      if (meaningOf(node) === 'goto') return { kind: 'computed-goto', ...span, target: expression(1) };
      return { kind: 'return', ...span, value: children.length > 2 ? expression(1) : undefined };
    default:
      throw unreadable(node);
  }
}

/** tree-sitter puts the statements up to the next case inside the label's node. */
function readCase(node: Node): Statement[] {
  const colon = node.children.findIndex((child) => child.type === ':');
  const value = colon > 1 ? readExpression(node.children[1]) : undefined;
  const range = value?.kind === 'binary' && value.operator === '...' ? value : undefined;
  const label: Statement = { kind: 'case', ...spanOf(node), first: range?.left ?? value, last: range?.right };
  return [label, ...readStatements(node.children.slice(colon + 1))];
}

function readFor(node: Node): Statement {
  const clauses: (Node | undefined)[] = [];
  let clause = 0;
  for (const child of node.children.slice(2, -2)) {
    if (child.type !== ';') clauses[clause] = child;
    if (child.type === ';' || child.type === 'declaration') clause++;
  }
  const [first, condition, step] = clauses;
  const setup: Statement[] = [];
  if (first?.type === 'declaration') setup.push(readDeclaration(first));
  else if (first) setup.push({ kind: 'expression', ...spanOf(first), value: readExpression(first) });
  return {
    kind: 'for',
    ...spanOf(node),
    setup,
    condition: condition && readExpression(condition),
    step: step && readExpression(step),
    body: readStatement(node.children[node.children.length - 1]),
    clauses: node.first.clauses,
  };
}
