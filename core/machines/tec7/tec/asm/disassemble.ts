import type { Revision } from '../../../../parts/board/setup';
import type { Program } from '../../../../parts/machine/machine';
import { bytesToHex, hex } from '../../../../parts/text/hex';
import { ENCODINGS, Mode, Op, REGISTER_NAMES, sizeOf, type Encoding } from '../isa/instructions';
import { TEC_DESIGNS } from '../isa/revisions';
import { hexLiteral } from './lexer';

/** An instruction, or without `encoding` a byte of data. */
interface Item {
  readonly address: number;
  readonly bytes: Uint8Array;
  readonly encoding?: Encoding;
}

/** Source that assembles to exactly this program, with a label wherever an operand points into it. */
export function disassembleTec(program: Program, revision: Revision): string {
  const items = split(program, revision);
  const starts = new Set(items.map(({ address }) => address));
  const labels = new Set(
    items.flatMap((item) => (refersToMemory(item) && starts.has(item.bytes[1]) ? item.bytes[1] : [])),
  );

  const rows = items.map((item) => {
    const label = labels.has(item.address) ? labelFor(item.address) : '';
    const code = spell(item, (address) => (labels.has(address) ? labelFor(address) : undefined));
    return `${label.padEnd(8)}${code.padEnd(24)}; ${hex(item.address)}: ${bytesToHex(item.bytes, ' ')}\n`;
  });
  return `        ORG     ${literal(program.address)}\n${rows.join('')}`;
}

/**
 * Reads straight through, but never lets an instruction swallow a byte that an earlier one pointed at.
 * That puts the reading back in step after data.
 */
function split({ address: origin, bytes }: Program, revision: Revision): Item[] {
  const { model } = TEC_DESIGNS[revision];
  const targets = new Set<number>();
  const items: Item[] = [];
  for (let offset = 0; offset < bytes.length;) {
    const address = origin + offset;
    const encoding = ENCODINGS[bytes[offset]];
    const size = encoding?.instruction.states[model] ? sizeOf(encoding.instruction) : 0;
    const whole = size === 1 || (size === 2 && offset + 1 < bytes.length && !targets.has(address + 1));
    const item = whole
      ? { address, bytes: bytes.subarray(offset, offset + size), encoding }
      : { address, bytes: bytes.subarray(offset, offset + 1) };
    if (refersToMemory(item)) targets.add(item.bytes[1]);
    items.push(item);
    offset += item.bytes.length;
  }
  return items;
}

/** An indexed operand is left as a number: it is as often an offset as an address. */
function refersToMemory({ encoding, bytes }: Item): boolean {
  if (!encoding || bytes.length < 2) return false;
  const { op } = encoding.instruction;
  return encoding.mode === Mode.DIRECT && op !== Op.IN && op !== Op.OUT;
}

/** One instruction, with its address operand by name if `nameOf` has one. */
export function spell(item: Item, nameOf: (address: number) => string | undefined): string {
  const { encoding, bytes } = item;
  if (!encoding) return `DC      ${literal(bytes[0])}`;
  const { instruction, register, mode } = encoding;
  const operands: string[] = instruction.form.register ? [REGISTER_NAMES[register]] : [];
  if (bytes.length === 2) {
    operands.push(
      (refersToMemory(item) ? nameOf(bytes[1]) : undefined) ??
        `${mode === Mode.IMMEDIATE ? '#' : ''}${literal(bytes[1])}`,
    );
    if (mode === Mode.INDEX_G1 || mode === Mode.INDEX_G2) operands.push(REGISTER_NAMES[mode]);
  }
  return instruction.mnemonic.padEnd(8) + operands.join(',');
}

function labelFor(address: number): string {
  return `L${hex(address)}`;
}

function literal(byte: number): string {
  return hexLiteral(hex(byte));
}
