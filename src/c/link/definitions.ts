// Decides which definition a name refers to: a stub's, then the user's, strong before weak, then a model.

import { InputError } from '../../ir/input-error.ts';
import { isFull, mayBeTentative, type Mention, says } from '../syntax/outline.ts';
import type { Unit } from './unit.ts';

export interface Definition {
  symbol: string;
  name: string;
  unit: Unit;
  mention: Mention;
  isStatic: boolean;
  strength: number;
}

/** Among definitions of one name, the strongest wins. Only strong ones clash. */
const Strength = { inline: 1, weak: 2, tentative: 3, strong: 4 } as const;

/** The definition that a unit itself gives a name, if any. */
export function definitionIn(unit: Unit, name: string): Definition | undefined {
  const mentions = unit.mentionsOf(name);
  if (mentions.length === 0 || says(mentions, 'typedef')) return undefined;
  const full = mentions.filter(isFull);
  const mention = full.at(-1) ?? mentions.findLast((it) => isTentative(unit, it));
  if (!mention) return undefined;
  if (full.length > 1 && !says(mentions, 'gnu_inline')) throw duplicate(name, [unit, full[0]], [unit, mention]);
  let strength: number = full.length > 0 ? Strength.strong : Strength.tentative;
  if (says(mentions, 'weak') || unit.tokens.pragmas.weak.has(name)) strength = Strength.weak;
  if (mention.words.includes('inline')) strength = Strength.inline;
  const isStatic = says(mentions, 'static') || says(mentions, 'constexpr');
  return { symbol: isStatic ? `${name}@${unit.path}` : name, name, unit, mention, isStatic, strength };
}

function isTentative(unit: Unit, mention: Mention): boolean {
  if (!mayBeTentative(mention, unit.tokens)) return false;
  const binding = unit.lookup(unit.tokens.texts[mention.token]);
  return binding?.kind !== 'linked' || binding.type.kind !== 'function';
}

export function strongestDefinition(units: Unit[], name: string): Definition | undefined {
  const candidates = units
    .flatMap((unit) => definitionIn(unit, name) ?? [])
    .filter(({ isStatic }) => !isStatic)
    .sort((a, b) => b.strength - a.strength);
  if (candidates.at(1)?.strength === Strength.strong) {
    const [first, second] = candidates;
    throw duplicate(name, [first.unit, first.mention], [second.unit, second.mention]);
  }
  return candidates.at(0);
}

function duplicate(name: string, ...definitions: [Unit, Mention][]): InputError {
  const [first, second] = definitions.map(([unit, { token }]) => unit.tokens.place(token));
  return new InputError(
    `\`${name}\` is defined both here and at ${first.file}:${first.line}; ` +
      'leave one of the files out, or pass the one that should win with --stub',
    second,
  );
}
