// Globals and strings as assembly.
import type { Constant } from '../ir/ir';
import { labelOf, type Datum, type Global } from '../semantics/program';
import { WORD_BYTES } from '../semantics/types';
import type { Line, Piece } from './piece';

/** What the assembler's STRING takes. */
const LONGEST_STRING = 126;
const ESCAPES = new Map([
  [10, '\\n'],
  [13, '\\r'],
  [9, '\\t'],
  [34, '\\"'],
  [92, '\\\\'],
]);

export class DataWriter {
  readonly pieces: Piece[] = [];
  /** The values of the private globals that nothing changes, by label. */
  readonly fixedValues = new Map<string, Constant>();
  private readonly strings = new Map<readonly number[], string>();
  private labelCount = 0;

  addGlobal(global: Global): void {
    const label = labelOf(global);
    const value = global.initial ? this.valueOf(global.initial) : undefined;
    const lines = [value ? { label, ...wordOf(value) } : { label, mnemonic: 'WS', operands: '1' }];
    this.pieces.push({ label, at: global.at, lines, needs: labelsIn(value ? [value] : []) });
    // One without a value is left alone: it may be there for a debugger or a neighbour to set.
    if (value && !global.isPublic && !global.mayChange) this.fixedValues.set(label, value);
  }

  /** Equal strings stay apart, since a program may change one. */
  labelOfString(bytes: readonly number[]): string {
    const label =
      this.strings.get(bytes) ??
      this.addPiece(
        bytes.length + 1,
        bytes.length > LONGEST_STRING || bytes.includes(0) ? byteLines([...bytes, 0]) : [stringLine(bytes)],
      );
    this.strings.set(bytes, label);
    return label;
  }

  private valueOf(datum: Datum): Constant {
    if (datum.kind === 'number') return { kind: 'number', value: datum.value };
    return { kind: 'address', label: this.labelOf(datum) };
  }

  private labelOf(datum: Exclude<Datum, { kind: 'number' }>): string {
    switch (datum.kind) {
      case 'address':
        return labelOf(datum.of);
      case 'string':
        return this.labelOfString(datum.bytes);
      case 'bytes':
        return this.addPiece(datum.bytes.length, byteLines(datum.bytes));
      case 'zeros':
        return this.addPiece(datum.size, [
          { mnemonic: 'WS', operands: String(Math.ceil(datum.size / WORD_BYTES)) },
        ]);
      case 'words': {
        const values = datum.items.map((item) => this.valueOf(item));
        return this.addPiece(values.length * WORD_BYTES, values.map(wordOf), labelsIn(values));
      }
    }
  }

  /** Its label begins with a digit, which no name of C-- does. */
  private addPiece(size: number, lines: readonly Line[], needs = new Set<string>()): string {
    const label = `.${++this.labelCount}`;
    this.pieces.push({ label, lines: lines.with(0, { ...lines[0], label }), needs, size });
    return label;
  }
}

function wordOf(value: Constant): Line {
  return { mnemonic: 'DW', operands: value.kind === 'address' ? value.label : String(value.value) };
}

function labelsIn(values: readonly Constant[]): Set<string> {
  return new Set(values.flatMap((value) => (value.kind === 'address' ? value.label : [])));
}

/** An even number of them, so that what follows is at a word too. */
function byteLines(bytes: readonly number[]): Line[] {
  return (bytes.length % 2 === 0 ? bytes : [...bytes, 0]).map((byte) => ({
    mnemonic: 'DB',
    operands: String(byte),
  }));
}

function stringLine(bytes: readonly number[]): Line {
  let [quoted, afterNumber] = ['', false];
  for (const byte of bytes) {
    const character = String.fromCharCode(byte);
    // The assembler reads as many digits as follow an \x.
    const isPlain: boolean = byte >= 0x20 && byte < 0x7f && !(afterNumber && /[\da-f]/i.test(character));
    afterNumber = !isPlain && !ESCAPES.has(byte);
    quoted += ESCAPES.get(byte) ?? (isPlain ? character : `\\x${byte.toString(16)}`);
  }
  return { mnemonic: 'STRING', operands: `"${quoted}"` };
}
