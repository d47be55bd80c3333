// What names and tags mean. Block scopes are tables; the file's scope answers lazily from its outline.

import type { CType } from '../types/ctype.ts';
import type { Location, Value } from './values.ts';

/** A function or a variable that the linker finds. */
export interface Linked {
  kind: 'linked';
  name: string;
  type: CType;
  /** Its name for the assembler. */
  label?: string;
  /** What an attribute asks for. */
  align?: number;
  noreturn?: boolean;
  weak?: boolean;
}

export type Binding =
  | { kind: 'typedef'; type: CType }
  | { kind: 'constant'; value: Value }
  | { kind: 'variable'; location: Location }
  | Linked
  /** Its declaration has no model, so neither has any use of it. */
  | { kind: 'broken'; reason: string };

export interface Names {
  lookup(name: string): Binding | undefined;
  lookupTag(tag: string): CType | undefined;
}

export class Scope implements Names {
  readonly names = new Map<string, Binding>();
  readonly tags = new Map<string, CType>();

  constructor(private readonly outer: Names) {}

  declare(name: string, location: Location): void {
    this.names.set(name, { kind: 'variable', location });
  }

  lookup(name: string): Binding | undefined {
    return this.names.get(name) ?? this.outer.lookup(name);
  }

  lookupTag(tag: string): CType | undefined {
    return this.tags.get(tag) ?? this.outer.lookupTag(tag);
  }
}
