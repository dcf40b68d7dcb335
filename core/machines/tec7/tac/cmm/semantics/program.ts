// The program as the checker understood it: names are resolved, values have types, constants are worked out.
import type { Position } from '../syntax/position';
import type { Field, StructType, Type } from './types';

interface Named {
  readonly name: string;
  /** Its definition, or else its first declaration. */
  at: Position;
}

export interface Local extends Named {
  readonly kind: 'local';
  readonly type: Type;
  readonly isParameter: boolean;
  /** Among the parameters, or among the other locals that are in scope with it. */
  readonly index: number;
  /** Where its scope ends. */
  readonly until: Position;
  readonly reads: Position[];
}

export interface Global extends Named {
  readonly kind: 'global';
  readonly type: Type;
  readonly isPublic: boolean;
  initial?: Datum;
  /** It is assigned somewhere in this file, or its address is taken. */
  mayChange: boolean;
}

export interface Signature {
  readonly result: Type;
  readonly parameters: readonly { readonly name: string; readonly type: Type }[];
  readonly variadic: boolean;
  readonly isInterrupt: boolean;
}

export interface Routine extends Named {
  readonly kind: 'function';
  readonly isPublic: boolean;
  signature: Signature;
  definition?: FunctionDefinition;
}

export interface FunctionDefinition {
  readonly routine: Routine;
  /** The parameters first. */
  readonly locals: readonly Local[];
  readonly body: readonly Step[];
  /** Of the closing brace. */
  readonly end: Position;
}

export type Declared = Local | Global | Routine | StructType | Field;

/** The first value of a global, or of something that it refers to. All but the first two are references. */
export type Datum =
  | { readonly kind: 'number'; readonly value: number }
  | { readonly kind: 'address'; readonly of: Global | Routine }
  | { readonly kind: 'string'; readonly bytes: readonly number[] }
  | { readonly kind: 'bytes'; readonly bytes: readonly number[] }
  | { readonly kind: 'words'; readonly items: readonly Datum[] }
  | { readonly kind: 'zeros'; readonly size: number };

export type Arithmetic = '+' | '-' | '*' | '/' | '%' | '&' | '|' | '^' | '<<' | '>>';
export type Comparison = '==' | '!=' | '<' | '<=' | '>' | '>=';

/** What can be assigned to. */
export type Place = { readonly type: Type } & (
  | { readonly kind: 'variable'; readonly variable: Local | Global }
  | { readonly kind: 'element'; readonly array: Value; readonly index: Value }
  | { readonly kind: 'field'; readonly struct: Value; readonly offset: number }
);

export type Value =
  | Place
  | ({ readonly type: Type } & (
      | { readonly kind: 'number'; readonly value: number }
      | { readonly kind: 'address'; readonly of: Global | Routine }
      | { readonly kind: 'string'; readonly bytes: readonly number[] }
      | {
          readonly kind: 'arithmetic';
          readonly operator: Arithmetic;
          readonly left: Value;
          readonly right: Value;
          /** What was written, if this is a shift or a mask that stands for a division. */
          readonly written?: { readonly operator: '/' | '%'; readonly divisor: number };
        }
      | {
          readonly kind: 'comparison';
          readonly operator: Comparison;
          readonly left: Value;
          readonly right: Value;
        }
      | { readonly kind: 'and' | 'or' | 'sequence'; readonly left: Value; readonly right: Value }
      | { readonly kind: 'not' | 'ord'; readonly operand: Value }
      | { readonly kind: 'assignment'; readonly place: Place; readonly value: Value }
      | { readonly kind: 'call'; readonly callee: Routine; readonly arguments: readonly Value[] }
    ));

/** An operation that can go wrong as the program runs. Of arithmetic, that is only a division. */
export type Risk = Extract<Value, { kind: 'element' | 'field' | 'arithmetic' }>;

/** A value that is a statement, or a part of one that a debugger would stop at. */
export interface Evaluation {
  readonly kind: 'evaluate';
  readonly at: Position;
  readonly value: Value;
}

/** A statement. Blocks and declarations are gone, since only scopes needed them. */
export type Step =
  | Evaluation
  | {
      readonly kind: 'if';
      readonly condition: Evaluation;
      readonly then: readonly Step[];
      readonly otherwise: readonly Step[];
    }
  | {
      readonly kind: 'loop';
      readonly at: Position;
      readonly testsFirst: boolean;
      readonly condition?: Evaluation;
      readonly body: readonly Step[];
      readonly step?: Evaluation;
    }
  | { readonly kind: 'return'; readonly at: Position; readonly value?: Value }
  | { readonly kind: 'break' | 'continue'; readonly at: Position };

export interface Reference {
  readonly at: Position;
  readonly declared: Declared;
  readonly isDeclaration: boolean;
}

export interface Program {
  /** All that has a name outside a function, in the order of declaration. */
  readonly globals: ReadonlyMap<string, Global | Routine | StructType>;
  readonly functions: readonly FunctionDefinition[];
  /** Every name in the text. */
  readonly references: readonly Reference[];
}

/** Its name in assembly. */
export function labelOf({ name, isPublic }: Global | Routine): string {
  return isPublic ? `_${name}` : `.${name}`;
}
