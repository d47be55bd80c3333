// Says what is malformed in a program: widths that disagree, and registers, blocks or symbols that do not exist.

import {
  BOOL,
  type Expression,
  type Global,
  type Instruction,
  type Procedure,
  type WrittenContract,
} from '../../src/ir/program.ts';
import type { SourceRecord } from '../../src/ir/source.ts';

/** A program with all its definitions loaded. */
export interface Program {
  pointerWidth: number;
  procedures: Procedure[];
  globals: Global[];
  contracts: WrittenContract[];
  source: { records: SourceRecord[] };
}

const KEEPS_WIDTH = /^(add|sub|mul|[us]div|[us]rem|and|or|xor|shl|[la]shr)$/;

export function problemsIn(program: Program): string[] {
  const problems: string[] = [];
  const { pointerWidth } = program;
  const procedures = new Map(program.procedures.map((procedure) => [procedure.symbol, procedure]));
  const symbols = [...program.procedures, ...program.globals].map(({ symbol }) => symbol);
  const known = new Set(symbols);
  let [where, registers] = ['the program', [] as number[]];

  const need = (holds: boolean, what: string): void => {
    if (!holds) problems.push(`${where}: ${what}`);
  };

  const expression = (node: Expression, width = node.width): void => {
    need(node.width === width, `${node.kind} has width ${node.width}, not ${width}`);
    switch (node.kind) {
      case 'constant':
        return need(BigInt(node.value) >= 0n && BigInt(node.value) < 1n << BigInt(width || 1), 'constant out of range');
      case 'register':
        return need(registers[node.register] === width, 'register of another width');
      case 'address':
        return need(known.has(node.symbol) && width === pointerWidth, `bad address of ${node.symbol}`);
      case 'not':
        return expression(node.operand, width);
      case 'binary':
        need(width === (KEEPS_WIDTH.test(node.operator) ? node.left.width : BOOL), `${node.operator} of wrong width`);
        need(node.left.width !== BOOL || /^(and|or|xor)$/.test(node.operator), `${node.operator} of truth values`);
        return [node.left, node.right].forEach((operand) => expression(operand, node.left.width));
      case 'float':
        return node.operands.forEach((operand) => expression(operand, node.operands[0].width));
      case 'resize':
        need(width !== BOOL, 'resize to a truth value');
        return expression(node.operand);
      case 'select':
        expression(node.condition, BOOL);
        return [node.then, node.otherwise].forEach((operand) => expression(operand, width));
      case 'accessible':
        return words(node.pointer, node.size);
      case 'object':
        return words(node.pointer);
    }
  };

  const words = (...nodes: Expression[]): void => nodes.forEach((node) => expression(node, pointerWidth));
  const wholeBytes = (width: number): void => need(width > 0 && width % 8 === 0, 'not whole bytes');

  const instruction = (node: Instruction, owner: Procedure): void => {
    switch (node.kind) {
      case 'assign':
        return expression(node.value, registers[node.target]);
      case 'load':
        wholeBytes(registers[node.target]);
        return words(node.address);
      case 'store':
        wholeBytes(node.value.width);
        expression(node.value);
        return words(node.address);
      case 'copy':
        return words(node.to, node.from, node.size);
      case 'fill':
        if (node.byte) expression(node.byte, 8);
        return words(node.to, node.size);
      case 'allocate':
        need(registers[node.target] === pointerWidth, 'allocation into a narrow register');
        return words(node.size);
      case 'release':
        return words(node.pointer);
      case 'check':
      case 'assume':
        return expression(node.condition, BOOL);
      case 'round':
        return need(node.header in owner.blocks, 'round of no block');
      case 'uninterpreted':
        return node.arguments.forEach((argument) => expression(argument));
      case 'call': {
        words(node.callee);
        const callee = node.callee.kind === 'address' ? procedures.get(node.callee.symbol) : undefined;
        node.arguments.forEach((argument, index) => expression(argument, callee?.registers[index]));
        const result = node.target === undefined ? undefined : registers[node.target];
        return need(!callee || (callee.parameters === node.arguments.length && callee.result === result), 'bad call');
      }
      default:
    }
  };

  need(known.size === symbols.length, 'a symbol is used twice');
  for (const procedure of program.procedures) {
    [where, registers] = [procedure.symbol, procedure.registers];
    need(procedure.source.parameters.length === procedure.parameters, 'parameters without names');
    need((procedure.blocks.length === 0) === (procedure.missing !== undefined), 'a body and none');
    for (const { instructions, terminator } of procedure.blocks) {
      for (const node of instructions) instruction(node, procedure);
      if (terminator.kind === 'jump') need(terminator.to in procedure.blocks, 'jump to no block');
      else if (terminator.kind === 'branch') {
        expression(terminator.condition, BOOL);
        need(terminator.then in procedure.blocks && terminator.otherwise in procedure.blocks, 'branch to no block');
      } else {
        need(terminator.value?.width === procedure.result, 'return of another width');
        if (terminator.value) expression(terminator.value);
      }
    }
  }
  for (const { symbol, cells, size } of program.globals) {
    [where, registers] = [symbol, []];
    let end = 0;
    for (const { offset, value } of cells) {
      need(offset >= end, 'cells overlap');
      wholeBytes(value.width);
      expression(value);
      end = offset + value.width / 8;
    }
    need(end <= size, 'cells beyond the object');
  }
  return problems;
}
