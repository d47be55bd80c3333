// IR expressions as terms, simplified by what is known on the path.

import {
  BOOL,
  type ArithmeticOperator,
  type ComparisonOperator,
  type Expression,
  type ObjectProperty,
  type PointerOperator,
} from '../ir/program.ts';
import { bitLength } from '../logic/arithmetic.ts';
import { bitwise, complement, extend, extract, floating, resize, withoutProvenance } from '../logic/bits.ts';
import { and, any, ite, not, or } from '../logic/boolean.ts';
import { atMost, below, equal, overflows, signedAtMost, signedBelow } from '../logic/compare.ts';
import type { Facts } from '../logic/facts.ts';
import { lookUp } from '../logic/int-map.ts';
import { add } from '../logic/linear.ts';
import { unsignedBounds } from '../logic/range.ts';
import { constant, isConstant, truth, type Term } from '../logic/term.ts';
import { accessible, locate, noteComparison } from './access.ts';
import type { Execution } from './execution.ts';
import { byCase, difference, pointerBefore, pointersEqual } from './provenance.ts';
import type { State } from './state.ts';

export function evaluate(run: Execution, state: State, expression: Expression): Term {
  const of = (operand: Expression): Term => evaluate(run, state, operand);
  switch (expression.kind) {
    case 'constant':
      return constant(BigInt(expression.value), expression.width);
    case 'register': {
      const value = lookUp(state.registers, expression.register);
      if (!value) throw new Error(`register ${expression.register} has no value`);
      return state.facts.refine(value);
    }
    case 'address':
      return run.symbolAddress(expression.symbol);
    case 'not':
      return (expression.width === BOOL ? not : complement)(of(expression.operand));
    case 'binary': {
      const { operator } = expression;
      const [a, b] = [of(expression.left), of(expression.right)];
      if (operator === 'eq' || operator === 'pointer-eq' || operator === 'same-object')
        noteComparison(run, state, a, b);
      return operator === 'same-object' ? sameObject(run, state, a, b) : binary(operator, a, b, state.facts);
    }
    case 'float':
      return floating(expression.operator, expression.width, expression.operands.map(of));
    case 'resize':
      return resize(of(expression.operand), expression.width, expression.signed);
    case 'select':
      return ite(state.facts.refine(of(expression.condition)), of(expression.then), of(expression.otherwise));
    case 'accessible':
      return accessible(run, state, of(expression.pointer), of(expression.size), expression.write);
    case 'object':
      return objectProperty(run, state, expression.property, of(expression.pointer));
  }
}

type Operator = ArithmeticOperator | ComparisonOperator | Exclude<PointerOperator, 'same-object'>;

function binary(operator: Operator, a: Term, b: Term, facts: Facts): Term {
  const logical = a.width === BOOL;
  switch (operator) {
    case 'add':
      return add(a, b);
    case 'sub':
      return difference(a, b, facts);
    case 'and':
      return logical ? and(a, b) : bitwise('bitand', a, b);
    case 'or':
      return logical ? or(a, b) : bitwise('bitor', a, b);
    case 'xor':
      return logical ? not(equal(a, b)) : bitwise('bitxor', a, b);
    case 'shl':
    case 'lshr':
    case 'ashr':
      return bitwise(operator, a, b);
    case 'mul':
    case 'udiv':
    case 'sdiv':
    case 'urem':
    case 'srem':
      return operator === 'mul' && (isConstant(a) || isConstant(b))
        ? bitwise(operator, a, b)
        : bitwise(operator, narrow(a, facts), narrow(b, facts));
    case 'eq':
      return equal(a, b);
    case 'ult':
      return below(a, b);
    case 'ule':
      return atMost(a, b);
    case 'slt':
      return signedBelow(a, b);
    case 'sle':
      return signedAtMost(a, b);
    case 'uadd-overflow':
      return below(add(a, b), a);
    case 'usub-overflow':
      return below(a, b);
    case 'sadd-overflow':
    case 'ssub-overflow':
      return overflows(operator, a, b);
    case 'umul-overflow':
    case 'smul-overflow':
      return overflows(operator, narrow(a, facts), narrow(b, facts));
    case 'pointer-eq':
      return pointersEqual(a, b, facts);
    case 'pointer-lt':
    case 'pointer-le':
      return pointerBefore(a, b, operator === 'pointer-le', facts);
  }
}

/** Spells out that the high bits are zero on this path, which makes a multiplier or a divider that much smaller. */
function narrow(value: Term, facts: Facts): Term {
  const bits = Math.max(1, bitLength(unsignedBounds(facts.range(value), value.width).high));
  return bits > value.width / 2 ? value : extend(extract(value, 0, bits), value.width, false);
}

function sameObject(run: Execution, state: State, a: Term, b: Term): Term {
  const right = locate(run, state, b);
  return any(
    locate(run, state, a).flatMap((x) => right.filter((y) => x.object === y.object).map((y) => and(x.guard, y.guard))),
  );
}

function objectProperty(run: Execution, state: State, property: ObjectProperty, pointer: Term): Term {
  return byCase(locate(run, state, pointer), ({ object, offset }) => {
    switch (property) {
      case 'object-id':
        return object?.address ?? run.word(0);
      case 'object-offset':
        return withoutProvenance(offset);
      case 'object-size':
        return object?.size ?? run.word(0);
      case 'is-heap':
        return truth(object?.storage === 'heap');
    }
  });
}
