// The variables of loop lemmas. A name holds all that it takes to print one.

import { extend, resize } from '../../logic/bits.ts';
import { printTerm, type Naming } from '../../logic/print.ts';
import { variable, type Term } from '../../logic/term.ts';

export function formal(name: string, width: number, signed: boolean): Term {
  return variable(`${signed ? 's' : 'u'} ${name}`, width);
}

export function nameOf({ name }: Term): string {
  return name.slice(2);
}

export function isSignedFormal({ name }: Term): boolean {
  return name[0] === 's';
}

/** Its value as a signed number of `width` bits. */
export function widened(variable: Term, width: number): Term {
  return variable.width < width ? extend(variable, width, isSignedFormal(variable)) : resize(variable, width, true);
}

/** Sums are meant exactly, so the conversions that make room for them are left out. */
export function printLemma(lemma: Term): string {
  const namer = (term: Term): Naming | undefined => {
    const { operator, operands, width } = term;
    if (operator === 'variable') return { text: nameOf(term), signed: isSignedFormal(term) };
    if (operator === 'load') return { text: `${printLemma(operands[0])}[${printLemma(operands[1])}]` };
    const isWidened = (operator === 'sext' || operator === 'zext') && operands[0].operator === 'variable';
    return isWidened && width > 64 ? { text: nameOf(operands[0]), signed: true } : undefined;
  };
  return printTerm(lemma, namer).replaceAll(/\((unsigned )?_BitInt\(\d+\)\)/g, '');
}
