// One call under a contract, step by step. The forms of a contract differ in which steps they take, and with what stance.

import type { BlockId, Expression } from '../../ir/program.ts';
import { type Call, operand } from '../builtins/builtin.ts';
import { keptCopy, store } from '../lower/access.ts';
import type { Context } from '../lower/context.ts';
import { convert, fromBits } from '../lower/conversions.ts';
import { lowerValue } from '../lower/expressions.ts';
import { createVariable } from '../lower/locals.ts';
import { parametersOf } from '../lower/procedure.ts';
import type { Scope } from '../lower/scope.ts';
import type { Location, Value } from '../lower/values.ts';
import { NotModelled } from '../not-modelled.ts';
import type { Expr } from '../syntax/ast.ts';
import { type FunctionType, isScalar, widthOf } from '../types/ctype.ts';
import { assumeCondition, checkCondition, type Stance, unchecked } from './conditions.ts';
import type { Written } from './find.ts';
import { PointerPredicates } from './pointers.ts';

const RESULT = '__CPROVER_return_value';

export class ContractCall {
  readonly pointers: PointerPredicates;
  private readonly scope: Scope;
  /** The code just before the call, which each `__CPROVER_old` adds to, and the block that it will lead to. */
  private past?: { last: BlockId; next: BlockId };
  private result?: Location;

  constructor(
    readonly cx: Context,
    private readonly written: Written,
    private readonly type: FunctionType,
  ) {
    this.scope = cx.scope;
    this.pointers = new PointerPredicates(cx);
    cx.special = new Map([...this.pointers.builtins, ['__CPROVER_old', (from, call) => this.old(from, call)]]);
    this.atContract();
  }

  requires(stance: Stance): void {
    this.conditions('requires', stance, 'precondition');
  }

  /** Marks the state that `__CPROVER_old` speaks of. */
  begin(): void {
    const { graph } = this.cx;
    this.past = { last: graph.current, next: graph.open() };
    this.pointers.isAfterCall = true;
  }

  /** As the function's own callers pass them. A struct is copied again, since `ensures` speaks of the caller's. */
  passed(): Expression[] {
    const { cx, type } = this;
    const { resultAddress, extraArguments } = cx.frame!;
    const declared = parametersOf(this.written.declaration);
    const values = type.parameters.map((passedAs, index) => {
      const binding = cx.scope.lookup(declared[index].declarator.name ?? '');
      if (binding?.kind !== 'variable') return this.register(index + Number(resultAddress !== undefined));
      return convert(cx, this.copyOf(binding.location), passedAs).bits;
    });
    return [resultAddress ?? [], values, extraArguments ?? []].flat();
  }

  callProcedure(symbol: string): void {
    this.returned(this.cx.call(this.cx.address(symbol), this.passed(), this.type.result));
  }

  /** Without a value, the result is none or a struct. */
  returned(value?: Expression): void {
    const { cx } = this;
    const { result: type } = this.type;
    const address = cx.frame!.resultAddress;
    if (address) this.result = { kind: 'memory', type, address };
    else if (value) {
      const token = this.written.clauses[0].start;
      this.result = createVariable(cx, { name: RESULT, type, token, attributes: [] }, true);
      store(cx, this.result, fromBits(value, type));
    }
    if (this.result) cx.scope.declare(RESULT, this.result);
  }

  ensures(stance: Stance): void {
    this.conditions('ensures', stance, 'postcondition');
  }

  end(): void {
    const { cx, result, past } = this;
    cx.return(result && isScalar(result.type) ? this.copyOf(result).bits : undefined);
    cx.graph.current = past!.last;
    cx.jump(past!.next);
  }

  private register(index: number): Expression {
    return { kind: 'register', register: index, width: this.cx.graph.registers[index] };
  }

  atContract(keyword?: string): void {
    const { clauses, declaration } = this.written;
    this.cx.at = clauses.find((clause) => clause.keyword === keyword)?.start ?? declaration.declarators[0].token;
  }

  private conditions(keyword: string, stance: Stance, noun: string): void {
    const { cx, pointers } = this;
    pointers.stance = stance;
    for (const { items } of this.written.clauses.filter((clause) => clause.keyword === keyword)) {
      const [{ value }] = items;
      if (stance === 'checked')
        checkCondition(cx, value, (text) => `the ${noun} ${text} of \`${cx.frame?.name}\` fails`);
      else assumeCondition(cx, value, (leaf) => (pointers.leaf = leaf));
    }
    pointers.stance = 'checked';
    this.atContract();
  }

  private old(from: Context, call: Call): Value {
    const { cx, past } = this;
    const expr = operand(from, call, 0);
    if (from !== cx) return lowerValue(from, expr);
    if (!past) throw new NotModelled('`__CPROVER_old` outside `__CPROVER_ensures`');
    if (this.mentionsLaterName(expr))
      throw new NotModelled('`__CPROVER_old` of the result or of a quantified variable');
    const [present, { stance }] = [cx.graph.current, this.pointers];
    [cx.graph.current, this.pointers.stance, this.past] = [past.last, 'checked', undefined];
    try {
      return unchecked(cx, () => keptCopy(cx, lowerValue(cx, expr)));
    } finally {
      this.past = { ...past, last: cx.graph.current };
      [cx.graph.current, this.pointers.stance] = [present, stance];
    }
  }

  private mentionsLaterName({ start, end }: Expr): boolean {
    const { scope, unit } = this.cx;
    const isLater = (name: string): boolean =>
      name === RESULT || (scope.lookup(name)?.kind === 'variable' && scope.lookup(name) !== this.scope.lookup(name));
    return unit.tokens.texts.slice(start, end + 1).some(isLater);
  }

  private copyOf(location: Location): Value {
    const { type } = location;
    if (location.kind === 'register') return { type, bits: location.register };
    return isScalar(type)
      ? { type, bits: this.cx.load(location.address, widthOf(type)) }
      : keptCopy(this.cx, { type, bits: location.address });
  }
}
