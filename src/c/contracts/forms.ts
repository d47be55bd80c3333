// Lowers a contract to the procedures that check it and that stand in for its function.
//
// The stand-in is sound because it fails on each call that the check does not cover. Such a failure is never reported
// as it is: the run is made again with the body.

import { bodySymbol, checkSymbol } from '../../ir/contracts.ts';
import type { Global, Procedure, WrittenContract } from '../../ir/program.ts';
import { hasAttribute } from '../lower/attributes.ts';
import { compare, not, accessible, or } from '../lower/build.ts';
import { anyValue } from '../lower/calls.ts';
import { attributesOf } from '../lower/declarators.ts';
import { buildProcedure, signatureOf } from '../lower/procedure.ts';
import { type FunctionType, isArithmetic, isScalar, sizeOf, VOID, widthOf } from '../types/ctype.ts';
import { ContractCall } from './call.ts';
import { demand } from './conditions.ts';
import type { Written } from './find.ts';
import { frameOf, maybeFree, mayHoldPointer, overwrite, watch } from './frame.ts';

/** The globals that a function and its contract lead to. */
export interface Surroundings {
  /** Those that a contract can name. */
  named: Global[];
  /** Static locals and the library's own, which the function may always change. */
  hidden: Global[];
}

export class ContractForms {
  readonly type: FunctionType;
  /** Whether a clause that was lowered asks about the object of a pointer. */
  inspects = false;
  private forgetsPointers = false;

  constructor(
    private readonly written: Written,
    private readonly symbol: string,
    private readonly surroundings: Surroundings = { named: [], hidden: [] },
  ) {
    this.type = signatureOf(written.unit, written.declaration);
  }

  all(): WrittenContract {
    const [check, monitor, standIn] = [this.check(), this.monitor(), this.standIn()];
    const { hidden } = this.surroundings;
    const hidesPointers = hidden.some((each) => !each.readOnly && each.source.type.kind !== 'integer');
    return { symbol: this.symbol, check, monitor, standIn, forgetsPointers: this.forgetsPointers || hidesPointers };
  }

  /** For a function with no body. It still calls that function, for its result. */
  trusted(): Procedure {
    return this.asModel('trusted', (call) => {
      call.requires('checked');
      this.doAnything(call, () =>
        this.isPure ? this.returnUninterpreted(call) : call.callProcedure(bodySymbol(this.symbol)),
      );
    });
  }

  /** Whether it is declared to give equal results for equal arguments. */
  get isPure(): boolean {
    const { specifiers, declarators } = this.written.declaration;
    const { parameters, result, variadic } = this.type;
    const isDeclared = hasAttribute(attributesOf(specifiers, declarators[0]), 'const');
    return isDeclared && !variadic && [result, ...parameters].every(isArithmetic);
  }

  private check(): Procedure {
    const { named, hidden } = this.surroundings;
    return this.build(checkSymbol(this.symbol), (call) => {
      const { cx } = call;
      this.provideStructs(call);
      // `main` starts the program, so it finds the globals as they were initialised.
      for (const global of this.symbol === 'main' ? [] : [...named, ...hidden]) this.forget(call, global);
      call.requires('assumed');
      const variables = named.filter(({ readOnly }) => !readOnly);
      const globals = variables.map(({ symbol, source }) => ({ pointer: cx.address(symbol), text: source.name }));
      const { assigns, frees } = frameOf(cx, this.written.clauses);
      const checkFrame = watch(cx, [...call.pointers.fresh, ...globals], assigns, frees);
      call.begin();
      call.callProcedure(bodySymbol(this.symbol));
      call.atContract('assigns');
      checkFrame();
      call.ensures('checked');
    });
  }

  private monitor(): Procedure {
    return this.asModel('monitor', (call) => {
      call.requires('checked');
      call.begin();
      call.callProcedure(bodySymbol(this.symbol));
      call.ensures('checked');
    });
  }

  private standIn(): Procedure {
    const { named, hidden } = this.surroundings;
    return this.asModel('stand-in', (call) => {
      const { cx } = call;
      call.requires('checked');
      for (const { pointer, text } of call.pointers.fresh) {
        // The check ran on writable memory, where the function may have written and put back.
        const [isReadable, isWritable] = [false, true].map((writes) => accessible(pointer, cx.bytes(1), writes));
        demand(cx, or(not(isReadable), isWritable), `\`${text}\` points to read-only memory`);
        for (const { symbol, source } of [...named, ...hidden]) {
          const isApart = not(compare('same-object', pointer, cx.address(symbol)));
          demand(cx, isApart, `\`${text}\` points into \`${source.name}\`, which the function also uses`);
        }
      }
      this.doAnything(call, () => {
        for (const global of hidden) this.forget(call, global);
        call.returned(isScalar(this.type.result) ? anyValue(cx, this.type.result).bits : undefined);
      });
    });
  }

  private doAnything(call: ContractCall, giveResult: () => void): void {
    const { cx } = call;
    const { result } = this.type;
    const { assigns, frees } = frameOf(cx, this.written.clauses);
    this.forgetsPointers = [result, ...assigns.map(({ type }) => type)].some(mayHoldPointer);
    call.begin();
    for (const target of assigns) overwrite(cx, target);
    for (const target of frees) maybeFree(cx, target);
    const to = cx.frame!.resultAddress;
    if (to) cx.emit({ kind: 'fill', to, size: cx.bytes(sizeOf(result)) });
    giveResult();
    call.ensures('assumed');
  }

  private returnUninterpreted(call: ContractCall): void {
    const { cx } = call;
    // The call only has the function listed as trusted.
    cx.call(cx.address(bodySymbol(this.symbol)), call.passed(), VOID);
    const name = `__CPROVER_uninterpreted_${cx.frame!.name}`;
    call.returned(cx.uninterpreted(name, call.passed(), widthOf(this.type.result)));
  }

  private forget({ cx }: ContractCall, { symbol, size, readOnly, source }: Global): void {
    if (readOnly) return;
    const [address, variable] = [cx.address(symbol), { name: source.name, type: source.type }];
    if (source.type.kind === 'integer') cx.emit({ kind: 'store', address, value: cx.arbitrary(8 * size, variable) });
    else cx.emit({ kind: 'fill', to: address, size: cx.bytes(size) }, { variable });
  }

  /** Structs are passed and returned by address, and an entry has no caller to make them. */
  private provideStructs(call: ContractCall): void {
    const { cx } = call;
    const { result, parameters } = this.type;
    (result.kind === 'record' ? [result, ...parameters] : parameters).forEach((type, target) => {
      if (type.kind === 'record') cx.emit({ kind: 'assign', target, value: cx.temporary(type) });
    });
  }

  /** As with the library, what fails in it is reported at the user's call. */
  private asModel(role: string, steps: (call: ContractCall) => void): Procedure {
    const procedure = this.build(`${this.symbol}#${role}`, steps);
    return { ...procedure, symbol: this.symbol, source: { ...procedure.source, origin: 'model' } };
  }

  private build(symbol: string, steps: (call: ContractCall) => void): Procedure {
    const { written, type } = this;
    const procedure = buildProcedure(written.unit, symbol, written.declaration, type, (cx) => {
      const call = new ContractCall(cx, written, type);
      steps(call);
      call.end();
      this.inspects ||= call.pointers.inspects;
    });
    return { ...procedure, source: { ...procedure.source, origin: 'user' } };
  }
}
