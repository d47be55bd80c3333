// Reads the lemmas of a summary back from their text: to say one in words, and to tell whether a call contradicts it.
// This only picks what to show. Whatever needs arithmetic or memory is left undecided.

/** The arguments of a call by name, and its `return`, as a trace shows them. */
export type Values = ReadonlyMap<string, string>;

const COMPARISON = /^(.+?) (==|!=|<=|>=|<|>) (.+)$/;
const INTEGER = /^(-?\d+|0x[\da-f]+)$/;
const POINTER = /^[&(]|^[A-Za-z_]/;

const MIRRORED: Record<string, string> = { '==': '==', '!=': '!=', '<=': '>=', '>=': '<=', '<': '>', '>': '<' };
const RETURNED: Record<string, string> = {
  '==': 'always returned',
  '!=': 'never returned',
  '<=': 'returned at most',
  '>=': 'returned at least',
  '<': 'returned less than',
  '>': 'returned more than',
};
const LEFT: Record<string, string> = {
  '==': 'equal to',
  '!=': 'other than',
  '<=': 'at most',
  '>=': 'at least',
  '<': 'below',
  '>': 'above',
};

/** Nothing where the values do not tell. */
export function holds(lemma: string, values: Values): boolean | undefined {
  const [premise, claim] = splitOutsideBrackets(lemma, ' ==> ');
  if (claim !== undefined) return some([not(holds(premise, values)), holds(claim, values)]);
  if (splitOutsideBrackets(lemma, ' ? ').length > 1) return undefined;
  const alternatives = splitOutsideBrackets(lemma, ' || ');
  if (alternatives.length > 1) return some(alternatives.map((each) => holds(each, values)));
  const parts = splitOutsideBrackets(lemma, ' && ');
  if (parts.length > 1) return not(some(parts.map((each) => not(holds(each, values)))));
  const range = rangeIn(lemma);
  if (range) return holds(`${range.subject} >= 0 && ${range.subject} <= ${range.most}`, values);
  const comparison = comparisonIn(lemma);
  if (!comparison) return /^\(.*\)$/.test(lemma) ? holds(lemma.slice(1, -1), values) : undefined;
  const [left, right] = [comparison.left, comparison.right].map((text) => values.get(text) ?? literal(text));
  return left === undefined || right === undefined ? undefined : compare(left, comparison.operator, right);
}

/** What follows the function's name: "returned at most 100". */
export function inWords(lemma: string): string {
  const [first, claim] = splitOutsideBrackets(lemma, ' ==> ');
  if (claim === undefined) return claimInWords(first);
  const premise = comparisonIn(first);
  if (premise?.left !== 'return' || literal(premise.right) === undefined)
    return `${claimInWords(claim)} when \`${first}\``;
  const { operator, right } = premise;
  if (operator === '==') return `returned ${right} only when \`${claim}\``;
  if (operator === '!=')
    return `returned ${{ 0: 'non-zero', NULL: 'non-null' }[right] ?? `other than ${right}`} only when \`${claim}\``;
  return `${RETURNED[operator]} ${right} only when \`${claim}\``;
}

/** Splits at each `separator` that no bracket encloses. */
export function splitOutsideBrackets(text: string, separator: string): string[] {
  const parts: string[] = [];
  let [depth, start] = [0, 0];
  for (let at = 0; at < text.length; at++) {
    if ('(['.includes(text[at])) depth++;
    else if (')]'.includes(text[at])) depth--;
    else if (depth === 0 && at >= start && text.startsWith(separator, at)) {
      parts.push(text.slice(start, at));
      start = at + separator.length;
    }
  }
  return [...parts, text.slice(start)];
}

function claimInWords(claim: string): string {
  const range = rangeIn(claim);
  if (range)
    return `${range.subject === 'return' ? 'returned' : `left \`${range.subject}\``} between 0 and ${range.most}`;
  const comparison = comparisonIn(claim);
  if (!comparison) return claim === 'false' ? 'never returned' : `ensured \`${claim}\``;
  const { left, operator, right } = comparison;
  const bound = literal(right) ?? `\`${right}\``;
  if (left === 'return') return `${RETURNED[operator]} ${bound}`;
  return /^\*?[\w.>-]+$/.test(left) ? `left \`${left}\` ${LEFT[operator]} ${bound}` : `ensured \`${claim}\``;
}

/** One unsigned comparison gives both ends of a signed number's range. A narrower cast would say less. */
function rangeIn(text: string): { subject: string; most: bigint } | undefined {
  const [, subject, operator, limit] = /^\(uint(?:32|64)_t\)(\w+) (<=?) (\d{1,9})$/.exec(text) ?? [];
  return subject === undefined ? undefined : { subject, most: BigInt(limit) - (operator === '<' ? 1n : 0n) };
}

/** A single comparison, with `return` on the left if it is one of the sides. */
function comparisonIn(text: string): { left: string; operator: string; right: string } | undefined {
  const [, left, operator, right] = COMPARISON.exec(text) ?? [];
  const isSimple = (side: string): boolean =>
    !/ (==|!=|<=?|>=?|\?|&&?|\|\|?|\^) /.test(side) && side.split('(').length === side.split(')').length;
  if (left === undefined || !isSimple(left) || !isSimple(right)) return undefined;
  return right === 'return' ? { left: right, operator: MIRRORED[operator], right: left } : { left, operator, right };
}

function literal(text: string): string | undefined {
  return INTEGER.test(text) || text === 'NULL' ? text : undefined;
}

function compare(left: string, operator: string, right: string): boolean | undefined {
  if (right === 'NULL' && POINTER.test(left)) return { '==': left === right, '!=': left !== right }[operator];
  if (!INTEGER.test(left) || !INTEGER.test(right)) return undefined;
  const [a, b] = [BigInt(left), BigInt(right)];
  return { '==': a === b, '!=': a !== b, '<=': a <= b, '>=': a >= b, '<': a < b, '>': a > b }[operator];
}

function not(truth: boolean | undefined): boolean | undefined {
  return truth === undefined ? undefined : !truth;
}

function some(truths: (boolean | undefined)[]): boolean | undefined {
  return truths.includes(true) || (truths.includes(undefined) ? undefined : false);
}
