// Reads the clauses of CBMC's contracts. tree-sitter is not shown them: each expression in them is parsed apart.

import type { Clause, Expr } from './ast.ts';
import { CLAUSES, FUNCTION_CLAUSES, LOOP_CLAUSES } from './keywords.ts';
import { readExpression } from './read-expressions.ts';
import { settleExpression } from './settle-expressions.ts';
import type { Settler } from './settler.ts';

const ALLOWED = { loop: LOOP_CLAUSES, function: FUNCTION_CLAUSES };

export function scanClauses(s: Settler, owner: keyof typeof ALLOWED): Clause[] {
  const clauses: Clause[] = [];
  while (CLAUSES.has(s.peek())) {
    if (!ALLOWED[owner].has(s.peek()))
      throw s.tokens.syntaxError(s.position, `\`${s.peek()}\` cannot stand on a ${owner}`);
    const keyword = s.peek().replace('__CPROVER_', '');
    const start = s.position++;
    s.drop('(');
    const items = scanItems(s, keyword);
    s.drop(')');
    clauses.push({ keyword, items, start, end: s.position - 1 });
  }
  return clauses;
}

function scanItems(s: Settler, keyword: string): Clause['items'] {
  if (keyword === 'assigns' || keyword === 'frees') return scanTargets(s);
  return (keyword === 'decreases' ? scanList(s) : [scanExpression(s)]).map((value) => ({ value }));
}

/** Groups of the form `condition: target, target` are separated by semicolons. The condition is optional. */
function scanTargets(s: Settler): Clause['items'] {
  const items: Clause['items'] = [];
  while (s.peek() !== ')') {
    const first = scanList(s);
    const condition = first.length === 1 && s.dropIf(':') ? first[0] : undefined;
    items.push(...(condition ? scanList(s) : first).map((value) => ({ value, condition })));
    if (!s.dropIf(';')) break;
  }
  return items;
}

function scanList(s: Settler): Expr[] {
  const list = [scanExpression(s)];
  while (s.dropIf(',')) list.push(scanExpression(s));
  return list;
}

function scanExpression(s: Settler): Expr {
  const declaration = s.parseApart(() => {
    s.supply('int x = (');
    settleExpression(s, false);
    s.supply(') ;');
  });
  return readExpression(declaration.children[1].children[2]);
}
