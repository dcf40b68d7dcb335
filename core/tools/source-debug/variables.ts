// Values as a person reads them, by their types.
import type { Value } from '../../machines/tec7/tac/cmm/semantics/program';
import { elementBytes, spellType, type Type } from '../../machines/tec7/tac/cmm/semantics/types';
import { hex } from '../../parts/text/hex';
import type { Text } from '../../parts/text/language';
import { Problem } from '../../parts/text/problem';
import { keyOf, type Frame } from './call-stack';
import { cellOf, evaluate, isPlace, read, type Cell } from './evaluate';

export interface VariableView {
  /** Such as `count`, `[3]` or `next`. */
  readonly name: string;
  /** The whole way to it, in C--. It is also the key by which it is unfolded. */
  readonly expression: string;
  readonly type: string;
  /** Such as `-3`, `'a'`, `"abc"`, `{x: 1, y: 2}` or `null`. Empty if there is a `trouble`. */
  readonly value: string;
  readonly trouble?: Text;
  /** What a reference refers to, as the program sees it. */
  readonly refersTo?: number;
  /** Where it is itself in physical memory: for a watchpoint, or for running back to its last change. */
  readonly cell?: Cell;
  /** If it is in a frame, the call that it lasts for. */
  readonly call?: string;
  /** Since the stop before. Also if one of its own fields or elements has. */
  readonly changed: boolean;
  /** Of an array, where it is known. */
  readonly length?: number;
  readonly unfolds: boolean;
  /** If it was asked for. An array may have more than these. */
  readonly children?: readonly VariableView[];
}

export interface Unfolding {
  readonly isOpen: (expression: string) => boolean;
  readonly hasChanged: (cell: Cell) => boolean;
}

export const FOLDED: Unfolding = { isOpen: () => false, hasChanged: () => false };

const MOST_ELEMENTS = 256;
/** Shown of an array whose length is not known. */
const GUESSED_ELEMENTS = 8;
const PREVIEWED = 6;
const LONGEST_STRING = 80;
/** What our malloc keeps before a block in use: its size, and its own address with these bits turned. */
const BLOCK_HEADER = { bytes: 4, seal: 0x5a5b };
const ESCAPES = new Map([
  ['\0', '\\0'],
  ['\n', '\\n'],
  ['\r', '\\r'],
  ['\t', '\\t'],
  ['\\', '\\\\'],
]);

interface Member {
  readonly name: string;
  readonly suffix: string;
  readonly type: Type;
  readonly cell: Cell;
}

export function viewValue(
  expression: string,
  value: Value,
  frame: Frame,
  unfolding: Unfolding,
): VariableView {
  const whole = /^[\w.[\]]+$/.test(expression) ? expression : `(${expression})`;
  const own = { name: expression, expression: whole };
  const call = value.kind === 'variable' && value.variable.kind === 'local' ? keyOf(frame) : undefined;
  return orTrouble(own, value.type, () => {
    const cell = isPlace(value) ? cellOf(value, frame) : undefined;
    return { ...view(own, value.type, evaluate(value, frame), cell, frame, unfolding), call };
  });
}

export function troubledView(expression: string, trouble: Text, type = ''): VariableView {
  return { name: expression, expression, type, value: '', trouble, changed: false, unfolds: false };
}

/** On one line, without looking into what a reference refers to unless that is a string. */
export function briefly(type: Type, value: number, frame: Frame): string {
  if (type.kind === 'boolean') return value === 0 || value === 1 ? String(value === 1) : String(value);
  if (type.kind === 'char')
    return value >= 0 && value < 0x80 ? `'${escape(String.fromCharCode(value), "'")}'` : String(value);
  if (type.kind === 'int') return String(value);
  if (value === 0) return 'null';
  if (type.kind === 'array' && type.element.kind === 'char') return stringAt(value & 0xffff, frame);
  return `0x${hex(value & 0xffff, 4).toLowerCase()}`;
}

type Naming = Pick<VariableView, 'name' | 'expression'>;

function view(
  naming: Naming,
  type: Type,
  value: number,
  cell: Cell | undefined,
  frame: Frame,
  unfolding: Unfolding,
): VariableView {
  const physicalCell = cell && physicalOf(cell, frame);
  const refersTo =
    (type.kind === 'array' || type.kind === 'struct') && value !== 0 ? value & 0xffff : undefined;
  const length =
    refersTo !== undefined && type.kind === 'array' ? lengthOf(refersTo, type.element, frame) : undefined;
  const members = refersTo === undefined ? [] : membersOf(type, refersTo, length);
  const child = (member: Member): VariableView => {
    const inner = { name: member.name, expression: naming.expression + member.suffix };
    return orTrouble(inner, member.type, () =>
      view(inner, member.type, read(member.cell, frame), member.cell, frame, unfolding),
    );
  };
  const isString = type.kind === 'array' && type.element.kind === 'char';
  const isPreviewed = members.length > 0 && !isString && (type.kind === 'struct' || length !== undefined);
  // Past the end of an array whose length is only guessed are other variables.
  const known = type.kind === 'struct' || length !== undefined ? members : [];
  const cells = [physicalCell, ...known.map((member) => physicalOf(member.cell, frame))];
  return {
    ...naming,
    type: spellType(type),
    value: isPreviewed ? preview(type, members, frame) : briefly(type, value, frame),
    refersTo,
    cell: physicalCell,
    changed: cells.some((one) => one && unfolding.hasChanged(one)),
    length,
    unfolds: members.length > 0,
    children: members.length > 0 && unfolding.isOpen(naming.expression) ? members.map(child) : undefined,
  };
}

function physicalOf({ address, bytes }: Cell, { space }: Frame): Cell | undefined {
  const physical = space.physical(address);
  return physical === undefined ? undefined : { address: physical, bytes };
}

function orTrouble(naming: Naming, type: Type, make: () => VariableView): VariableView {
  try {
    return make();
  } catch (error) {
    if (error instanceof Problem)
      return { ...troubledView(naming.expression, error.text, spellType(type)), ...naming };
    throw error;
  }
}

function membersOf(type: Type, address: number, length: number | undefined): Member[] {
  if (type.kind === 'struct') {
    const fields = [...(type.fields?.values() ?? [])];
    return fields.map((field) => ({
      ...field,
      suffix: `.${field.name}`,
      cell: { address: (address + field.offset) & 0xffff, bytes: 2 },
    }));
  }
  if (type.kind !== 'array' || type.element.kind === 'void') return [];
  const bytes = elementBytes(type.element);
  return Array.from({ length: Math.min(length ?? GUESSED_ELEMENTS, MOST_ELEMENTS) }, (_, i) => ({
    name: `[${i}]`,
    suffix: `[${i}]`,
    type: type.element,
    cell: { address: (address + i * bytes) & 0xffff, bytes },
  }));
}

function preview(type: Type, members: readonly Member[], frame: Frame): string {
  const parts = members.slice(0, PREVIEWED).map((member) => {
    const value = briefly(member.type, read(member.cell, frame), frame);
    return type.kind === 'struct' ? `${member.name}: ${value}` : value;
  });
  return `{${parts.join(', ')}${members.length > PREVIEWED ? ', …' : ''}}`;
}

/** C-- stores no length, but the compiler knows those of static arrays, and malloc those of its blocks. */
function lengthOf(address: number, element: Type, { space }: Frame): number | undefined {
  const header = address - BLOCK_HEADER.bytes;
  const isBlock = space.word(header + 2) === (header ^ BLOCK_HEADER.seal);
  const size =
    space.image?.storageAt(address)?.size ??
    (isBlock ? (space.word(header) ?? 0) - BLOCK_HEADER.bytes : undefined);
  return size === undefined || size < 0 ? undefined : Math.floor(size / elementBytes(element));
}

function stringAt(address: number, { space }: Frame): string {
  const most = Math.min(LONGEST_STRING, space.image?.storageAt(address)?.size ?? Infinity);
  const bytes: number[] = [];
  for (let byte; bytes.length < most && (byte = space.byte(address + bytes.length));) bytes.push(byte);
  return `"${escape(new TextDecoder().decode(Uint8Array.from(bytes)), '"')}"${bytes.length === LONGEST_STRING ? '…' : ''}`;
}

function escape(words: string, quote: string): string {
  return words.replace(/[\p{Cc}\\'"]/gu, (character) => {
    if (character === '"' || character === "'") return character === quote ? `\\${character}` : character;
    return ESCAPES.get(character) ?? `\\x${hex(character.charCodeAt(0)).toLowerCase()}`;
  });
}
