// Reads tree-sitter's declaration nodes into the syntax tree.

import type { Declaration, Declarator, Derivation, Enumerator, Specifiers, TypeName } from './ast.ts';
import { itemsOf, meaningOf, readExpression, readInitializer, spanOf, unreadable } from './read-expressions.ts';
import { readStatements } from './read-statements.ts';
import type { Tokens } from './tokens.ts';
import type { Node } from './tree.ts';

/** A declaration, a member declaration or a function definition. */
export function readDeclaration(node: Node, tokens: Tokens): Declaration {
  const specifiers = specifiersOf(node, tokens);
  const declaration: Declaration = { kind: 'declaration', ...spanOf(node), specifiers, declarators: [] };
  const { declarators } = declaration;
  for (const child of node.children.slice(1)) {
    if (child.type === 'compound_statement') {
      const [parameters, body] = itemsOf(child);
      declaration.oldStyle = itemsOf(parameters).map((parameter) => readDeclaration(parameter, tokens));
      declaration.body = readStatements(itemsOf(body), tokens);
    } else if (child.type === 'bitfield_clause') {
      declarators[declarators.length - 1].bitWidth = readExpression(child.children[1], tokens);
    } else if (child.type === 'init_declarator') {
      const [declarator, , value] = child.children;
      declarators.push({ ...readDeclarator(declarator, child, tokens), initializer: readInitializer(value, tokens) });
    } else if (child.type !== ',' && child.type !== ';') declarators.push(readDeclarator(child, node, tokens));
  }
  return declaration;
}

export function readMembers(body: Node, tokens: Tokens): Declaration[] {
  return itemsOf(body).map((member) => readDeclaration(member, tokens));
}

export function readEnumerators(body: Node, tokens: Tokens): Enumerator[] {
  return itemsOf(body).map((item) => ({
    name: meaningOf(item, tokens),
    value: item.children.length > 1 ? readExpression(item.children[2], tokens) : undefined,
  }));
}

/** A type name or a parameter. */
export function readTypeName(node: Node, tokens: Tokens): TypeName {
  return { specifiers: specifiersOf(node, tokens), declarator: readDeclarator(node.children.at(1), node, tokens) };
}

function specifiersOf(node: Node, tokens: Tokens): Specifiers {
  if (!node.first.specifiers) throw unreadable(node, tokens);
  return node.first.specifiers;
}

function readDeclarator(outermost: Node | undefined, owner: Node, tokens: Tokens): Declarator {
  const derivations: Derivation[] = [];
  let node = outermost;
  while (node && !node.type.endsWith('identifier')) {
    const { children } = node;
    const inner = children.at(0)?.type.match(/(declarator|identifier)$/) ? children[0] : undefined;
    const suffix = children.slice(inner ? 1 : 0);
    switch (node.type.replace('abstract_', '')) {
      case 'pointer_declarator':
        derivations.push({ kind: 'pointer', qualifiers: node.first.qualifiers ?? [] });
        node = children.at(1);
        break;
      case 'parenthesized_declarator':
        node = children[1];
        break;
      case 'array_declarator':
        derivations.push({ kind: 'array', length: suffix.length > 2 ? readExpression(suffix[1], tokens) : undefined });
        node = inner;
        break;
      case 'function_declarator':
        derivations.push(readParameters(suffix[0], tokens));
        node = inner;
        break;
      default:
        throw unreadable(node, tokens);
    }
  }
  if (!node) return { token: owner.first.token, derivations, attributes: [] };
  const { token, attributes = [], clauses } = node.first;
  return { name: meaningOf(node, tokens) || undefined, token, derivations, attributes, clauses };
}

function readParameters(list: Node, tokens: Tokens): Derivation {
  const items = itemsOf(list);
  const variadic = items.at(-1)?.type === 'variadic_parameter';
  const parameters = (variadic ? items.slice(0, -1) : items).map((item) => readTypeName(item, tokens));
  return { kind: 'function', parameters, variadic, prototyped: list.first.meaning !== 'names' };
}
