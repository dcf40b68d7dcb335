import type { Position } from '../syntax/position';

export interface Field {
  readonly kind: 'field';
  readonly name: string;
  readonly type: Type;
  readonly at: Position;
  readonly offset: number;
}

export interface StructType {
  readonly kind: 'struct';
  readonly name: string;
  readonly at: Position;
  /** A `typedef` has none. */
  readonly fields?: Map<string, Field>;
}

/** What has had an error is `unknown`. That fits everything, so one mistake gets one message. */
export type Type =
  | { readonly kind: 'int' | 'char' | 'boolean' | 'void' | 'null' | 'unknown' }
  | { readonly kind: 'array'; readonly element: Type }
  | StructType;

export const INT: Type = { kind: 'int' };
export const CHAR: Type = { kind: 'char' };
export const BOOLEAN: Type = { kind: 'boolean' };
export const VOID: Type = { kind: 'void' };
export const NULL: Type = { kind: 'null' };
export const UNKNOWN: Type = { kind: 'unknown' };
export const STRING: Type = { kind: 'array', element: CHAR };

export const BASIC_TYPES: ReadonlyMap<string, Type> = new Map(
  [INT, CHAR, BOOLEAN, VOID].map((type) => [type.kind, type]),
);

export const WORD_BYTES = 2;

export function isNumber({ kind }: Type): boolean {
  return kind === 'int' || kind === 'char';
}

export function isReference({ kind }: Type): boolean {
  return kind === 'array' || kind === 'struct' || kind === 'null';
}

/** As an array's element. A variable or a field is always a word. */
export function elementBytes({ kind }: Type): number {
  return kind === 'char' || kind === 'boolean' ? 1 : WORD_BYTES;
}

export function isSameType(a: Type, b: Type): boolean {
  if (a.kind === 'unknown' || b.kind === 'unknown') return true;
  return a.kind === 'array' && b.kind === 'array' ? isSameType(a.element, b.element) : a === b;
}

/** Can a value of one type be assigned, passed or returned as the other? */
export function converts(from: Type, to: Type): boolean {
  if (isSameType(from, to) || (from === CHAR && to === INT)) return true;
  return isReference(from) && isReference(to) && (from === NULL || isUntyped(from) || isUntyped(to));
}

/** `void[]`, or an array of those. */
function isUntyped(type: Type): boolean {
  return type.kind === 'array' ? isUntyped(type.element) : type === VOID;
}

export function spellType(type: Type): string {
  if (type.kind === 'array') return `${spellType(type.element)}[]`;
  return type.kind === 'struct' ? type.name : type.kind;
}
