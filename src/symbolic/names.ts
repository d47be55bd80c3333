// What the source calls the registers, objects and unknowns of an execution, so that lemmas can be written in its terms.

import type { ObjectName } from '../ir/naming.ts';
import type { Procedure, Register } from '../ir/program.ts';
import type { SourceVariable } from '../ir/source.ts';
import { variablesOf } from '../ir/variables.ts';
import { Facts } from '../logic/facts.ts';
import { isConstant, type Term } from '../logic/term.ts';
import type { Execution } from './execution.ts';
import { isObject, targetsOf } from './provenance.ts';
import type { MemoryObject } from './state.ts';

/** Each unknown and each object goes by the first variable that held it. */
export class Names {
  private readonly unknowns = new Map<Term, SourceVariable>();
  private readonly objects = new Map<Term, ObjectName>();

  constructor(private readonly run: Execution) {}

  isPointer(procedure: Procedure, register: Register): boolean {
    return variablesOf(procedure).get(register)?.type.kind === 'pointer';
  }

  /** Hears that the variable got this value, or with `isAddress`, this place in memory. */
  note(variable: SourceVariable | undefined, value: Term, isAddress = false): void {
    if (!variable || variable.name.endsWith('()')) return;
    if (isAddress) this.objects.set(value, { variable });
    else if (value.hasAddress) {
      const [target, other] = targetsOf(value, Facts.NONE).filter(isObject);
      if (target && !other && isConstant(target.offset) && !this.objects.has(target.base))
        this.objects.set(target.base, { pointer: variable, offset: Number(target.offset.value) });
    } else if (['variable', 'load'].includes(value.operator) && !this.unknowns.has(value))
      this.unknowns.set(value, variable);
  }

  ofUnknown(unknown: Term): SourceVariable | undefined {
    return this.unknowns.get(unknown);
  }

  ofObject({ symbol, address, storage }: MemoryObject): ObjectName | undefined {
    if (symbol === undefined || storage === 'function') return this.objects.get(address);
    const { source } = this.run.program.definition(symbol);
    return 'type' in source ? { variable: source } : undefined;
  }

  /** Gives a function that forgets what was heard since. */
  mark(): () => void {
    const tables = [this.unknowns, this.objects];
    const sizes = tables.map(({ size }) => size);
    return () =>
      tables.forEach((table, index) => [...table.keys()].slice(sizes[index]).forEach((key) => table.delete(key)));
  }
}
