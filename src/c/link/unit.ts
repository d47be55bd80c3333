// One translation unit. It is the file scope of its functions, and parses and types a declaration when first asked.

import { cached } from '../../ir/cached.ts';
import type { Place } from '../../ir/source.ts';
import { attributeText, hasAttribute, requestedAlignment } from '../lower/attributes.ts';
import { Context } from '../lower/context.ts';
import { attributesOf, baseType, declaredType } from '../lower/declarators.ts';
import { flatten } from '../lower/initializers.ts';
import { inferredType } from '../lower/locals.ts';
import type { Binding, Linked, Names, Scope } from '../lower/scope.ts';
import { defineEnum, layOutRecord, newRecord } from '../lower/tags.ts';
import { constantOfType } from '../lower/values.ts';
import { NotModelled } from '../not-modelled.ts';
import type { UnitSource } from '../sources/read.ts';
import type { Declaration, Declarator } from '../syntax/ast.ts';
import type { Mention, Outline } from '../syntax/outline.ts';
import { parseDeclaration, parseTagged } from '../syntax/parse.ts';
import type { Tokens } from '../syntax/tokens.ts';
import { type CType, isUnsized, type RecordType, VOID } from '../types/ctype.ts';
import type { Target } from '../types/target.ts';
import type { Linker } from './linker.ts';

export class Unit implements Names {
  readonly path: string;
  readonly origin: UnitSource['origin'];
  readonly tokens: Tokens;
  readonly target: Target;
  readonly outline: Outline;
  /** The names that were looked up in it. */
  readonly asked = new Set<string>();

  private readonly declarations = new Map<number, Declaration>();
  private readonly bindings = new Map<string, Binding>();
  private readonly bodies = new Map<number, CType>();
  private readonly enumScopes = new Map<number, Scope>();
  private readonly incomplete = new Map<string, RecordType>();

  constructor(
    readonly linker: Linker,
    /** Among the linker's units. */
    readonly index: number,
    source: UnitSource,
  ) {
    this.path = source.path;
    this.origin = source.origin;
    this.tokens = source.tokens;
    this.target = source.target;
    this.outline = source.outline;
    this.outline.asked = this.asked;
  }

  mentionsOf(name: string): Mention[] {
    return this.outline.mentionsOf(name);
  }

  /** Of the name's first declaration, or else of the token. */
  placeOf(name: string, token: number): Place {
    return this.tokens.place(this.mentionsOf(name).at(0)?.token ?? token);
  }

  parse({ start, token }: Mention): { declaration: Declaration; declarator: Declarator } {
    const declaration = cached(this.declarations, start, () => parseDeclaration(this.tokens, this.outline, start));
    const declarator = declaration.declarators.find((candidate) => candidate.token === token);
    if (!declarator)
      throw this.tokens.syntaxError(token, `cannot read the declaration of \`${this.tokens.texts[token]}\``);
    return { declaration, declarator };
  }

  lookup(name: string): Binding | undefined {
    const known = this.bindings.get(name);
    if (known) return known;
    const body = this.outline.bodyOfEnumerator(name);
    if (body !== undefined) {
      if (!this.enumScopes.has(body)) this.typeDefinedAt(body);
      return this.enumScopes.get(body)?.names.get(name);
    }
    const mentions = this.mentionsOf(name);
    if (mentions.length === 0) return this.predeclared(name);
    this.bindings.set(name, { kind: 'broken', reason: `\`${name}\`, whose type depends on itself` });
    try {
      this.bind(name, mentions);
    } catch (error) {
      if (!(error instanceof NotModelled)) throw error;
      this.bindings.set(name, { kind: 'broken', reason: error.message });
    }
    return this.bindings.get(name);
  }

  lookupTag(tag: string): CType | undefined {
    const body = this.outline.bodyOfTag(tag);
    return body === undefined ? undefined : this.typeDefinedAt(body);
  }

  /** The struct, union or enum of file scope whose specifier starts at this token. */
  typeDefinedAt(start: number): CType {
    return cached(this.bodies, start, () => this.defineBody(start));
  }

  /** The one type that stands for a tag with no body in sight. */
  incompleteRecord(keyword: string, tag: string): RecordType {
    return cached(this.incomplete, tag, () => newRecord(keyword, tag));
  }

  /** Called when a block gives a body to a type that may have come from `incompleteRecord`. */
  forgetIncomplete(type: RecordType): void {
    const { tag = '' } = type.record;
    if (this.incomplete.get(tag) === type) this.incomplete.delete(tag);
  }

  private defineBody(start: number): CType {
    const cx = new Context(this, 'unevaluated');
    const keyword = this.tokens.texts[start];
    if (keyword === 'enum') {
      this.enumScopes.set(start, cx.scope);
      return defineEnum(cx, parseTagged(this.tokens, this.outline, start));
    }
    const tag = this.tokens.texts[start + 1];
    const type = newRecord(keyword, this.outline.bodyOfTag(tag) === undefined ? undefined : tag);
    type.record.define = () => layOutRecord(cx, parseTagged(this.tokens, this.outline, start));
    return type;
  }

  private predeclared(name: string): Binding | undefined {
    const { target } = this;
    const type = target.predeclared.get(name);
    if (type) return { kind: 'typedef', type };
    if (name === 'nullptr') return { kind: 'constant', value: constantOfType(0, target.pointerTo(VOID)) };
    if (name !== 'true' && name !== 'false') return undefined;
    return { kind: 'constant', value: constantOfType(Number(name === 'true'), target.bool) };
  }

  /** Combines what all declarations of a name say. Each one can see the result of those before it. */
  private bind(name: string, mentions: Mention[]): void {
    const cx = new Context(this, 'unevaluated');
    let linked: Linked | undefined;
    for (const mention of mentions) {
      const { declaration, declarator } = this.parse(mention);
      const { specifiers } = declaration;
      const base = inferredType(cx, specifiers, declarator) ?? baseType(cx, specifiers);
      const type = declaredType(cx, base, specifiers, declarator);
      if (specifiers.words.includes('typedef')) {
        this.bindings.set(name, { kind: 'typedef', type });
        return;
      }
      const attributes = attributesOf(specifiers, declarator);
      linked ??= { kind: 'linked', name, type, weak: this.tokens.pragmas.weak.has(name) };
      if (isVague(linked.type)) linked.type = type;
      linked.label ??= attributeText(cx, attributes, 'asm');
      linked.align ??= requestedAlignment(cx, attributes);
      linked.noreturn ||= specifiers.words.includes('_Noreturn') || hasAttribute(attributes, 'noreturn');
      linked.weak ||= hasAttribute(attributes, 'weak');
      this.bindings.set(name, linked);
      if (declarator.initializer && isVague(linked.type)) linked.type = flatten(cx, type, declarator.initializer).type;
    }
  }
}

/** Whether a later declaration may say more. */
function isVague(type: CType): boolean {
  return type.kind === 'function' ? !type.prototyped : isUnsized(type);
}
