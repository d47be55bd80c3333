// Reads tree-sitter's declaration nodes into the syntax tree.

import type { Declaration, Declarator, Derivation, Enumerator, Specifiers, TypeName } from './ast.ts';
import { itemsOf, meaningOf, readExpression, readInitializer, spanOf, unreadable } from './read-expressions.ts';
import { readStatements } from './read-statements.ts';
import type { Node } from './tree.ts';

/** A declaration, a member declaration or a function definition. */
export function readDeclaration(node: Node): Declaration {
  const specifiers = specifiersOf(node);
  const declaration: Declaration = { kind: 'declaration', ...spanOf(node), specifiers, declarators: [] };
  const { declarators } = declaration;
  for (const child of node.children.slice(1)) {
    if (child.type === 'compound_statement') {
      const [parameters, body] = itemsOf(child);
      declaration.oldStyle = itemsOf(parameters).map(readDeclaration);
      declaration.body = readStatements(itemsOf(body));
    } else if (child.type === 'bitfield_clause') {
      declarators[declarators.length - 1].bitWidth = readExpression(child.children[1]);
    } else if (child.type === 'init_declarator') {
      const [declarator, , value] = child.children;
      declarators.push({ ...readDeclarator(declarator, child), initializer: readInitializer(value) });
    } else if (child.type !== ',' && child.type !== ';') declarators.push(readDeclarator(child, node));
  }
  return declaration;
}

export function readEnumerators(body: Node): Enumerator[] {
  return itemsOf(body).map((item) => ({
    name: meaningOf(item),
    value: item.children.length > 1 ? readExpression(item.children[2]) : undefined,
  }));
}

/** A type name or a parameter. */
export function readTypeName(node: Node): TypeName {
  return { specifiers: specifiersOf(node), declarator: readDeclarator(node.children.at(1), node) };
}

function specifiersOf(node: Node): Specifiers {
  if (!node.first.specifiers) throw unreadable(node);
  return node.first.specifiers;
}

function readDeclarator(outermost: Node | undefined, owner: Node): Declarator {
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
        derivations.push({ kind: 'array', length: suffix.length > 2 ? readExpression(suffix[1]) : undefined });
        node = inner;
        break;
      case 'function_declarator':
        derivations.push(readParameters(suffix[0]));
        node = inner;
        break;
      default:
        throw unreadable(node);
    }
  }
  if (!node) return { token: owner.first.token, derivations, attributes: [] };
  const { token, attributes = [], clauses } = node.first;
  return { name: meaningOf(node) || undefined, token, derivations, attributes, clauses };
}

function readParameters(list: Node): Derivation {
  const items = itemsOf(list);
  const variadic = items.at(-1)?.type === 'variadic_parameter';
  const parameters = (variadic ? items.slice(0, -1) : items).map(readTypeName);
  return { kind: 'function', parameters, variadic, prototyped: list.first.meaning !== 'names' };
}
