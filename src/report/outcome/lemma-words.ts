// A lemma of a contract in words, as they follow its function's name: "returned at most 100".

import type { Lemma } from '../../kernel/summary.ts';
import { power } from '../../logic/arithmetic.ts';
import { printedForm, type Namer, type Relation, type Text } from '../../logic/print.ts';
import { FALSE, TRUE, type Term } from '../../logic/term.ts';

/** The relation with its sides swapped, and how it is said of the result and of what is left in memory. */
const RELATIONS: Record<Relation, [mirrored: Relation, returned: string, left: string]> = {
  '==': ['==', 'always returned', 'equal to'],
  '!=': ['!=', 'never returned', 'other than'],
  '<=': ['>=', 'returned at most', 'at most'],
  '>=': ['<=', 'returned at least', 'at least'],
  '<': ['>', 'returned less than', 'below'],
  '>': ['<', 'returned more than', 'above'],
};

export function inWords({ premise, claim }: Lemma, namer: Namer): string {
  if (premise === TRUE) return claimInWords(claim, namer);
  const condition = printedForm(premise, namer);
  const [subject, relation, bound] = outputFirst(condition) ?? [];
  if (subject?.text !== 'return' || bound?.constant === undefined)
    return `${claimInWords(claim, namer)} when \`${condition.text}\``;
  const other = { 0: 'non-zero', NULL: 'non-null' }[bound.text] ?? `other than ${bound.text}`;
  const result = { '==': `returned ${bound.text}`, '!=': `returned ${other}` }[relation as string];
  return `${result ?? claimInWords(premise, namer)} only when \`${printedForm(claim, namer).text}\``;
}

function claimInWords(claim: Term, namer: Namer): string {
  const printed = printedForm(claim, namer);
  const sides = outputFirst(printed);
  if (!sides) return claim === FALSE ? 'never returned' : `ensured \`${printed.text}\``;
  const [{ text, leads, uncast }, relation, { text: limit, constant }] = sides;
  // One unsigned comparison gives both ends of a signed number's range.
  if (uncast?.leads && constant !== undefined && constant < power(31) && (relation === '<' || relation === '<=')) {
    const verb = uncast.text === 'return' ? 'returned' : `left \`${uncast.text}\``;
    return `${verb} between 0 and ${relation === '<' ? constant - 1n : constant}`;
  }
  if (!leads) return `ensured \`${printed.text}\``;
  const [, returned, left] = RELATIONS[relation];
  return `${text === 'return' ? returned : `left \`${text}\` ${left}`} ${constant === undefined ? `\`${limit}\`` : limit}`;
}

/** The sides of a comparison, with the result on the left if it is one of them, or else another output. */
function outputFirst({ sides }: Text): Text['sides'] {
  if (!sides) return undefined;
  const [a, relation, b] = sides;
  return b.text === 'return' || (b.leads && !a.leads) ? [b, RELATIONS[relation][0], a] : sides;
}
