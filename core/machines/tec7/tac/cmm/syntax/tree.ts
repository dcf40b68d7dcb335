// The program as it was written. Nothing here knows what a name means.
import type { Position } from './position';
import type { BinaryOperator } from './precedence';

export interface Name {
  readonly text: string;
  readonly at: Position;
}

/** `int[][]` is `int` with two dimensions. */
export interface TypeName extends Name {
  readonly dimensions: number;
}

export type UnaryOperator = '+' | '-' | '!' | '~' | 'chr' | 'ord' | 'bool';

export type Expression = { readonly at: Position } & (
  | { readonly kind: 'literal'; readonly type: 'int' | 'char' | 'boolean' | 'null'; readonly value: number }
  | { readonly kind: 'string'; readonly bytes: readonly number[] }
  | { readonly kind: 'name'; readonly name: Name }
  | { readonly kind: 'unary'; readonly operator: UnaryOperator; readonly operand: Expression }
  | {
      readonly kind: 'binary';
      readonly operator: BinaryOperator | '=' | ',';
      readonly left: Expression;
      readonly right: Expression;
    }
  | { readonly kind: 'element'; readonly array: Expression; readonly index: Expression }
  | { readonly kind: 'field'; readonly struct: Expression; readonly field: Name }
  | { readonly kind: 'call'; readonly callee: Name; readonly arguments: readonly Expression[] }
  | { readonly kind: 'sizeof'; readonly type: TypeName }
  | { readonly kind: 'addrof'; readonly name: Name }
  // Stands for one whose error has been reported.
  | { readonly kind: 'faulty' }
);

export type Initialiser =
  | Expression
  | { readonly kind: 'list'; readonly at: Position; readonly items: readonly Initialiser[] }
  | { readonly kind: 'array'; readonly at: Position; readonly sizes: readonly Expression[] };

/** A variable, a parameter or a field. */
export interface Declarator {
  readonly type: TypeName;
  readonly name: Name;
  readonly initial?: Initialiser;
}

export interface Block {
  readonly kind: 'block';
  readonly at: Position;
  readonly statements: readonly Statement[];
  /** Of the closing brace. */
  readonly end: Position;
}

export type Statement =
  | Block
  | ({ readonly at: Position } & (
      | { readonly kind: 'variables'; readonly declarators: readonly Declarator[] }
      | { readonly kind: 'expression'; readonly expression: Expression }
      | {
          readonly kind: 'if';
          readonly condition: Expression;
          readonly then: Statement;
          readonly otherwise?: Statement;
        }
      | {
          // A `while` is a `for` with only a condition.
          readonly kind: 'for' | 'do';
          readonly start?: Statement;
          readonly condition?: Expression;
          readonly step?: Expression;
          readonly body: Statement;
          readonly end: Position;
        }
      | { readonly kind: 'return'; readonly value?: Expression }
      | { readonly kind: 'break' | 'continue' | 'empty' | 'faulty' }
    ));

export interface FunctionDeclaration {
  readonly kind: 'function';
  readonly isPublic: boolean;
  /** Or `interrupt`. */
  readonly result: TypeName;
  readonly name: Name;
  readonly parameters: readonly Declarator[];
  readonly variadic: boolean;
  readonly body?: Block;
}

export type Declaration =
  | FunctionDeclaration
  | { readonly kind: 'variables'; readonly isPublic: boolean; readonly declarators: readonly Declarator[] }
  | { readonly kind: 'struct'; readonly name: Name; readonly fields: readonly Declarator[] }
  | { readonly kind: 'typedef'; readonly name: Name };

export interface SyntaxTree {
  readonly declarations: readonly Declaration[];
  /** The names in what could not be parsed. One of them may have been declared there. */
  readonly skippedNames: ReadonlySet<string>;
}
