// Lowers statements into blocks and edges.

import { BOOL, type Expression } from '../../ir/program.ts';
import { NotModelled } from '../not-modelled.ts';
import type { Expr, Statement, StatementOf } from '../syntax/ast.ts';
import { isScalar, isSigned, sizeOf } from '../types/ctype.ts';
import { keptCopy, store } from './access.ts';
import { and, compare, constant, equals } from './build.ts';
import { branchOn } from './conditions.ts';
import { requireInteger } from './constants.ts';
import type { Context } from './context.ts';
import { convert } from './conversions.ts';
import { lowerEffects, lowerValue } from './expressions.ts';
import type { Case, Destination, Jumps } from './jumps.ts';
import { lowerDeclaration } from './locals.ts';
import { addLoopHints } from './loop-hints.ts';
import { inBlock } from './storage.ts';
import { NOTHING, type Value } from './values.ts';

export function lowerStatements(cx: Context, statements: Statement[]): void {
  inBlock(cx, statements, () => {
    for (const statement of statements) lowerStatement(cx, statement);
  });
}

export function lowerStatement(cx: Context, statement: Statement): void {
  cx.at = statement.start;
  switch (statement.kind) {
    case 'declaration':
      return lowerDeclaration(cx, statement);
    case 'block':
      return cx.jumps.block(() => {
        lowerStatements(cx, statement.body);
        cx.at = statement.end;
      });
    case 'if':
      return cx.jumps.block(() => lowerIf(cx, statement));
    case 'for':
      return cx.jumps.block(() => lowerFor(cx, statement));
    case 'do':
      return cx.jumps.block(() => lowerDo(cx, statement));
    case 'switch':
      return cx.jumps.block(() => lowerSwitch(cx, statement));
    case 'label':
      return cx.jumps.label(statement.label);
    case 'goto':
      return cx.jumps.goto(statement.label);
    default:
      return cx.attempt(statement, () => lowerSimple(cx, statement));
  }
}

type Simple =
  StatementOf<'expression' | 'case' | 'computed-goto' | 'return'> | (Statement & { kind: 'break' | 'continue' });

function lowerSimple(cx: Context, statement: Simple): void {
  const { jumps } = cx;
  switch (statement.kind) {
    case 'expression':
      return lowerEffects(cx, statement.value);
    case 'return':
      return lowerReturn(cx, statement);
    case 'computed-goto':
      return jumps.computedGoto(convert(cx, lowerValue(cx, statement.target), cx.target.size));
    case 'case': {
      if (!jumps.cases) throw new NotModelled('a case label outside a switch');
      const destination = jumps.destination();
      jumps.cases.push({ label: statement, destination });
      return cx.enter(destination.block);
    }
    default: {
      const destination = statement.kind === 'break' ? jumps.breakTo : jumps.continueTo;
      if (!destination) throw new NotModelled(`\`${statement.kind}\` outside a loop`);
      return jumps.jump(destination);
    }
  }
}

function lowerIf(cx: Context, statement: StatementOf<'if'>): void {
  const [then, otherwise, after] = [cx.graph.newBlock(), cx.graph.newBlock(), cx.graph.newBlock()];
  branchOn(cx, statement.condition, then, otherwise);
  cx.graph.current = then;
  lowerStatement(cx, statement.then);
  cx.jump(after);
  cx.graph.current = otherwise;
  if (statement.otherwise) lowerStatement(cx, statement.otherwise);
  cx.enter(after);
}

/** Lowers the body of a loop or a switch, where `break`, `continue` and `case` take on a new meaning. */
function lowerBody(cx: Context, body: Statement, meanings: Pick<Jumps, 'breakTo' | 'continueTo' | 'cases'>): void {
  const { breakTo, continueTo, cases } = cx.jumps;
  Object.assign(cx.jumps, meanings);
  lowerStatement(cx, body);
  Object.assign(cx.jumps, { breakTo, continueTo, cases });
}

function lowerFor(cx: Context, loop: StatementOf<'for'>): void {
  for (const statement of loop.setup) lowerStatement(cx, statement);
  const [header, body, exit] = [cx.graph.newBlock(), cx.graph.newBlock(), cx.graph.newBlock()];
  cx.at = loop.start;
  cx.enter(header);
  addLoopHints(cx, loop.clauses);
  if (loop.condition) branchOn(cx, loop.condition, body, exit);
  else cx.jump(body);
  cx.graph.current = body;
  cx.at = loop.start;
  cx.emit({ kind: 'round', header });
  const continueTo = cx.jumps.destination();
  lowerBody(cx, loop.body, { breakTo: { block: exit, live: cx.jumps.live }, continueTo });
  cx.enter(continueTo.block);
  if (loop.step)
    lowerStatement(cx, { kind: 'expression', start: loop.step.start, end: loop.step.end, value: loop.step });
  cx.at = loop.start;
  cx.jump(header);
  cx.graph.current = exit;
}

function lowerDo(cx: Context, loop: StatementOf<'do'>): void {
  const [header, latch] = [cx.graph.newBlock(), cx.graph.newBlock()];
  const [breakTo, continueTo] = [cx.jumps.destination(), cx.jumps.destination()];
  cx.enter(header);
  addLoopHints(cx, loop.clauses);
  cx.emit({ kind: 'round', header });
  lowerBody(cx, loop.body, { breakTo, continueTo });
  cx.enter(continueTo.block);
  branchOn(cx, loop.condition, latch, breakTo.block);
  cx.graph.current = latch;
  cx.at = loop.start;
  cx.jump(header);
  cx.graph.current = breakTo.block;
}

/** The body comes first, to find the cases; then the tests that lead to them. */
function lowerSwitch(cx: Context, statement: StatementOf<'switch'>): void {
  const value = cx.attempt(statement, () => switchValue(cx, statement.value));
  const dispatch = cx.graph.current;
  const breakTo = cx.jumps.destination();
  const cases: Case[] = [];
  cx.graph.open();
  lowerBody(cx, statement.body, { breakTo, cases });
  cx.jump(breakTo.block);
  cx.graph.current = dispatch;
  let fallback: Destination = breakTo;
  for (const { label, destination } of cases) {
    const { first, last } = label;
    if (!first) fallback = destination;
    else if (value) {
      const taken = cx.attempt(label, () => matches(cx, value, first, last)) ?? cx.arbitrary(BOOL);
      cx.when(taken, () => cx.jumps.jump(destination));
    }
  }
  cx.jumps.jump(fallback);
  cx.graph.current = breakTo.block;
}

function switchValue(cx: Context, expr: Expr): Value {
  const value = lowerValue(cx, expr);
  if (value.type.kind !== 'integer') throw new NotModelled('a switch on something other than an integer');
  return convert(cx, value, cx.target.promote(value.type));
}

function matches(cx: Context, { type, bits }: Value, first: Expr, last?: Expr): Expression {
  if (!last) return equals(bits, requireInteger(cx, first));
  const [low, high] = [first, last].map((bound) => constant(requireInteger(cx, bound), bits.width));
  const atMost = isSigned(type) ? 'sle' : 'ule';
  return and(compare(atMost, low, bits), compare(atMost, bits, high));
}

function lowerReturn(cx: Context, statement: StatementOf<'return'>): void {
  if (!cx.frame) throw new NotModelled('`return` outside a function');
  const { result, resultAddress } = cx.frame;
  const written = statement.value ? lowerValue(cx, statement.value) : NOTHING;
  const value = written.type.kind === 'void' ? NOTHING : convert(cx, written, result, statement.value);
  cx.at = statement.start;
  if (resultAddress) {
    if (value === NOTHING) cx.emit({ kind: 'fill', to: resultAddress, size: cx.bytes(sizeOf(result)) });
    else store(cx, { kind: 'memory', type: result, address: resultAddress }, value);
  }
  cx.jumps.runCleanups();
  if (isScalar(value.type)) cx.return(value.bits);
  else cx.returnAnything();
}

/** The value is that of the last statement, copied out before the block's variables end. */
export function lowerStatementExpression(cx: Context, body: Statement[]): Value {
  return cx.jumps.block(() => inBlock(cx, body, () => lowerToValue(cx, body)));
}

function lowerToValue(cx: Context, body: Statement[]): Value {
  const last = body.at(-1);
  for (const statement of last?.kind === 'expression' ? body.slice(0, -1) : body) lowerStatement(cx, statement);
  return last?.kind === 'expression' ? keptCopy(cx, lowerValue(cx, last.value)) : NOTHING;
}
