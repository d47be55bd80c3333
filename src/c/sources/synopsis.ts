// All that linking asks of every unit, as plain data. A unit whose synopsis was kept is read only if a name leads into it.

import { cached } from '../../ir/cached.ts';
import type { Place } from '../../ir/source.ts';
import { isFull, mayBeTentative, type Mention, says } from '../syntax/outline.ts';
import type { Remark } from '../syntax/remarks.ts';
import { type DefinedFunction, functionsIn } from './functions.ts';
import type { UnitSource } from './read.ts';

export interface Synopsis extends Pick<UnitSource, 'path' | 'origin'> {
  pointerWidth: number;
  /** Every name that it may define with external linkage. */
  exports: string[];
  functions: DefinedFunction[];
  /** The names that it declares with a contract. */
  contracted: string[];
  /** The names that it declares as constructors or destructors. */
  hooks: string[];
  remarks: [Remark, Covered][];
  sawNdebug: boolean;
  unmodelledPragma?: string;
  /** The first one outside the headers, which every build compiles anyway. A harness may never be built. */
  staticAssertion?: Place;
}

/** What lies on the line that a remark is about. */
export type Covered = 'nothing' | 'function' | 'declaration';

export const HOOK_ROLES = ['constructor', 'destructor'];

const synopses = new WeakMap<UnitSource, Synopsis>();

export function synopsisOf(unit: UnitSource): Synopsis {
  return cached(synopses, unit, drawSynopsis);
}

function drawSynopsis(unit: UnitSource): Synopsis {
  const { path, origin, tokens, outline, target } = unit;
  const [exports, hooks]: string[][] = [[], []];
  const mayDefine = (mention: Mention): boolean => isFull(mention) || mayBeTentative(mention, tokens);
  outline.mentions.forEach((mentions, name) => {
    if (mentions.some(mayDefine) && !says(mentions, 'static') && !says(mentions, 'typedef')) exports.push(name);
    if (HOOK_ROLES.some((role) => says(mentions, role))) hooks.push(name);
  });
  return {
    path,
    origin,
    pointerWidth: target.pointerWidth,
    exports,
    functions: functionsIn(unit),
    contracted: [...outline.contracted],
    hooks,
    remarks: tokens.remarks.map((remark) => [remark, coveredBy(remark, unit)]),
    sawNdebug: tokens.pragmas.sawNdebug,
    unmodelledPragma: tokens.pragmas.unmodelled,
    staticAssertion: ownStaticAssertion(unit),
  };
}

function coveredBy({ file, covers }: Remark, { tokens, outline }: UnitSource): Covered {
  const token = covers === undefined ? undefined : tokens.firstOnLine(file, covers);
  if (token === undefined) return 'nothing';
  return tokens.texts[outline.starts[outline.declarationAt(token) + 1] - 1] === '}' ? 'function' : 'declaration';
}

function ownStaticAssertion({ tokens, path }: UnitSource): Place | undefined {
  for (let token = -1; (token = tokens.texts.indexOf('_Static_assert', token + 1)) >= 0;) {
    if (tokens.place(token).file === path) return tokens.place(token);
  }
  return undefined;
}
