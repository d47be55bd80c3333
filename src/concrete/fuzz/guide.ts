// What a search is told about the choices of a run: which are worth changing, and which belong together.

import type { Procedure } from '../../ir/program.ts';
import { isArgument } from '../../symbolic/inputs.ts';

export interface Guide {
  /** How often it is changed, as compared with others. 0: never. */
  weight(key: string, isBytes: boolean): number;
  /** The choice that counts an object's elements, and their size. */
  lengthOf(object: string): { key: string; unit: number } | undefined;
  /** Whether the value says how much there is of something, so that only small ones are worth a run. */
  isCount(key: string): boolean;
}

const WEIGHTS = { number: 2, length: 1, null: 0.4, link: 1, room: 0.3, calls: 2, data: 12, state: 0.5, world: 0.2 };

export function guideFor({ source: { made } }: Procedure): Guide {
  if (!made) return { weight: () => 1, lengthOf: () => undefined, isCount: () => false };
  const { choices, objects } = made;
  return {
    weight(key, isBytes) {
      if (!isArgument(key)) return WEIGHTS.world;
      if (!isBytes) return WEIGHTS[choices.get(key)?.role ?? 'world'];
      return objects.get(key)?.odd === false || objects.get(key)?.isString ? WEIGHTS.data : WEIGHTS.state;
    },
    lengthOf(name) {
      const object = objects.get(name);
      return object?.length === undefined ? undefined : { key: object.length, unit: object.element.size };
    },
    isCount: (key) => ['length', 'room'].includes(choices.get(key)?.role ?? ''),
  };
}
