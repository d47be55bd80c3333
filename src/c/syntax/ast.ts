// The syntax tree that lowering reads. It has no types yet, and spans point back into the tokens.

import type { Span } from './tokens.ts';

export type Expr = Span &
  (
    | { kind: 'name'; name: string }
    | { kind: 'number'; text: string }
    | { kind: 'character'; text: string }
    /** Adjacent literals, with their quotes and prefixes. */
    | { kind: 'string'; parts: string[] }
    /** Also `sizeof` and `_Alignof`, and `&&`, whose operand names a label. */
    | { kind: 'unary'; operator: string; operand: Expr }
    | { kind: 'postfix'; operator: string; operand: Expr }
    /** Also the comma and `==>`. */
    | { kind: 'binary'; operator: string; left: Expr; right: Expr }
    | { kind: 'assign'; operator: string; left: Expr; right: Expr }
    | { kind: 'conditional'; condition: Expr; then?: Expr; otherwise: Expr }
    | { kind: 'cast'; type: TypeName; operand: Expr }
    /** Also `_Generic`, `asm` and quantifiers, whose parts are the arguments. */
    | { kind: 'call'; callee: Expr; arguments: Expr[] }
    | { kind: 'index'; base: Expr; index: Expr }
    | { kind: 'member'; base: Expr; name: string; arrow: boolean }
    /** A type as the operand of `sizeof`, `typeof` or a builtin. */
    | { kind: 'type'; type: TypeName }
    | { kind: 'compound'; type: TypeName; initializer: InitializerList }
    | { kind: 'statements'; body: Statement[] }
  );

export type ExprOf<Kind extends Expr['kind']> = Extract<Expr, { kind: Kind }>;

export type Designator = { field: string } | { first: Expr; last?: Expr };

export interface InitializerList extends Span {
  kind: 'list';
  items: { designators: Designator[]; value: Initializer }[];
}

export type Initializer = Expr | InitializerList;

export interface Attribute {
  /** Without surrounding underscores. `_Alignas` appears as `aligned`, and an assembler name as `asm`. */
  name: string;
  /** Only for the attributes whose operand matters. */
  operand?: Expr;
}

/** A clause of a contract, on a function or a loop. */
export interface Clause extends Span {
  /** Without `__CPROVER_`. */
  keyword: string;
  /** Only a target of `assigns` or `frees` can have a condition. */
  items: { value: Expr; condition?: Expr }[];
}

export interface Enumerator {
  name: string;
  value?: Expr;
}

export interface TagSpecifier {
  keyword: string;
  /** The token of the keyword. */
  start: number;
  tag?: string;
  attributes: Attribute[];
  underlying?: Specifiers;
  /** A body of file scope is left out here, and parsed when it is needed. */
  members?: Declaration[];
  enumerators?: Enumerator[];
}

export interface Specifiers {
  /** Type words, qualifiers and storage classes. */
  words: string[];
  attributes: Attribute[];
  typedefName?: string;
  tagged?: TagSpecifier;
  typeOf?: { operand: Expr; keepQualifiers: boolean };
}

export type Derivation =
  | { kind: 'pointer'; qualifiers: string[] }
  | { kind: 'array'; length?: Expr }
  | { kind: 'function'; parameters: TypeName[]; variadic: boolean; prototyped: boolean };

export interface Declarator {
  name?: string;
  /** The token of the name, or of the place where one would be. */
  token: number;
  /** In the order in which they apply to the specifiers' type. */
  derivations: Derivation[];
  attributes: Attribute[];
  /** A function's contract. */
  clauses?: Clause[];
  initializer?: Initializer;
  bitWidth?: Expr;
}

export interface TypeName {
  specifiers: Specifiers;
  declarator: Declarator;
}

export interface Declaration extends Span {
  kind: 'declaration';
  specifiers: Specifiers;
  declarators: Declarator[];
  /** For a function definition, which has one declarator. */
  body?: Statement[];
  /** The declarations between an old-style definition's parameter names and its body. */
  oldStyle?: Declaration[];
}

/** Labels stand alone, before the statement that they label. */
export type Statement =
  | Declaration
  | (Span &
      (
        | { kind: 'block'; body: Statement[] }
        | { kind: 'expression'; value: Expr }
        | { kind: 'if'; condition: Expr; then: Statement; otherwise?: Statement }
        | { kind: 'for'; setup: Statement[]; condition?: Expr; step?: Expr; body: Statement; clauses?: Clause[] }
        | { kind: 'do'; body: Statement; condition: Expr; clauses?: Clause[] }
        | { kind: 'switch'; value: Expr; body: Statement }
        /** Without `first`, it is `default`. */
        | { kind: 'case'; first?: Expr; last?: Expr }
        | { kind: 'label'; label: string }
        | { kind: 'goto'; label: string }
        | { kind: 'computed-goto'; target: Expr }
        | { kind: 'break' | 'continue' }
        | { kind: 'return'; value?: Expr }
      ));

export type StatementOf<Kind extends Statement['kind']> = Extract<Statement, { kind: Kind }>;
