// What attributes mean. One that is neither understood nor known to be harmless has no model.

import { NotModelled } from '../not-modelled.ts';
import type { Attribute } from '../syntax/ast.ts';
import { alignOf, type CType, qualify } from '../types/ctype.ts';
import { stringText } from '../types/literals.ts';
import { requireInteger } from './constants.ts';
import type { Context } from './context.ts';
import { typeOfName } from './declarators.ts';

const UNDERSTOOD = 'aligned packed mode cleanup asm alias weak noreturn _Noreturn constructor destructor gnu_inline';

/** Hints to the optimiser, to diagnostics or to the linker, and promises that the verifier does not rely on. */
const HARMLESS = `access alloc_align alloc_size always_inline analyzer_noreturn annotate artificial assume_aligned
  availability cdecl cold common const counted_by deprecated designated_init diagnose_if dllexport dllimport
  enum_extensibility error externally_visible fallthrough fastcall fd_arg fd_arg_read fd_arg_write flag_enum flatten
  format format_arg hot interrupt leaf long_call malloc may_alias maybe_unused minsize ms_abi no_icf
  no_instrument_function no_profile_instrument_function no_reorder no_sanitize no_sanitize_address no_sanitize_memory
  no_sanitize_thread no_sanitize_undefined no_split_stack no_stack_protector noclone nocommon nodebug nodiscard noescape
  noinline noipa nonnull nonstring noplt nothrow null_terminated_string_arg optimize optnone pcs pure regparm
  reproducible retain returns_nonnull returns_twice section selectany sentinel short_call simd stack_protect stdcall
  sysv_abi target target_clones tls_model transparent_union unavailable uninitialized unsequenced unused used
  visibility warn_unused_result warning gcc_struct`;

const KNOWN = new Set(`${UNDERSTOOD} ${HARMLESS}`.split(/\s+/));
const MODE_SIZES: Partial<Record<string, number>> = { byte: 1, QI: 1, HI: 2, SI: 4, DI: 8, TI: 16 };

export function hasAttribute(attributes: Attribute[], name: string): boolean {
  return attributes.some((attribute) => attribute.name === name);
}

export function requireKnown(attributes: Attribute[]): void {
  const unknown = attributes.find(({ name }) => !KNOWN.has(name));
  if (unknown) throw new NotModelled(`the attribute \`${unknown.name}\``);
}

/** The operand of an attribute that takes a name or a string. */
export function attributeText(cx: Context, attributes: Attribute[], name: string): string | undefined {
  const operand = attributes.find((attribute) => attribute.name === name)?.operand;
  if (operand?.kind === 'string') return stringText(operand.parts, cx.target);
  return operand && cx.text(operand);
}

export function requestedAlignment(cx: Context, attributes: Attribute[]): number | undefined {
  const requests = attributes
    .filter(({ name }) => name === 'aligned')
    .map(({ operand }) => {
      if (!operand) return cx.target.biggestAlignment;
      return operand.kind === 'type' ? alignOf(typeOfName(cx, operand.type)) : Number(requireInteger(cx, operand));
    });
  return Math.max(0, ...requests) || undefined;
}

export function applyMode(cx: Context, type: CType, attributes: Attribute[]): CType {
  const mode = attributeText(cx, attributes, 'mode')?.replaceAll('__', '');
  if (mode === undefined) return type;
  const size = mode === 'word' || mode === 'pointer' ? cx.target.pointerSize : MODE_SIZES[mode];
  if (size === undefined || type.kind !== 'integer') throw new NotModelled(`the machine mode \`${mode}\``);
  return qualify(cx.target.integerOfSize(size, type.signed), type);
}
