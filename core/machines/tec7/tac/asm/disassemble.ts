import { sourceRow } from '../../../../parts/asm/listing';
import { DEFAULT_REVISION, type Revision } from '../../../../parts/board/setup';
import type { Program } from '../../../../parts/machine/machine';
import { hex } from '../../../../parts/text/hex';
import { hasSecondWord, Mode, SHIFT, signedNibble, type Instruction } from '../isa/instructions';
import { INSTRUCTION_SETS } from '../isa/revisions';
import { shortImmediate, shortIndexed } from './addressing';

/** An instruction, or without `instruction` a word that the assembler has no mnemonic for. */
interface Item {
  readonly address: number;
  readonly words: readonly number[];
  readonly instruction?: Instruction;
}

/**
 * Source that assembles to exactly this program, given its address. The assembler puts every DW after
 * every instruction, so from the first word that must be a DW, the rest must be too; what those words
 * would mean as instructions goes in the comments.
 */
export function disassembleTac(program: Program, revision: Revision): string {
  const { instructions, registers } = INSTRUCTION_SETS[revision];
  const items = split(program, instructions);
  const starts = new Set(items.map(({ address }) => address));
  const firstData = items.findIndex(
    (item) => !item.instruction || (needsLabel(item) && !starts.has(item.words[1])),
  );
  const labels = new Set(
    items.flatMap((item) => (wantsLabel(item) && starts.has(item.words[1]) ? item.words[1] : [])),
  );

  const rows = items.flatMap((item, index) => {
    const { address, words } = item;
    const code = spell(item, registers, (target) => (labels.has(target) ? labelFor(target) : undefined));
    const label = labels.has(address) ? labelFor(address) : '';
    if (firstData < 0 || index < firstData)
      return sourceRow(label, code, `${hex(address, 4)}: ${words.map((word) => hex(word, 4)).join(' ')}`);
    return words.map((word, i) =>
      sourceRow(
        i === 0 ? label : '',
        `DW      ${literal(word)}`,
        `${hex(address + 2 * i, 4)}: ${i === 0 ? code.replace(/ +/, ' ') : ''}`,
      ),
    );
  });
  const { address, bytes } = program;
  if (bytes.length % 2 === 1)
    rows.push(sourceRow('', `DB      ${bytes[bytes.length - 1]}`, 'the assembler pads this to a whole word'));
  const dialect = revision === DEFAULT_REVISION ? '' : ` --revision ${revision}`;
  return `; tec7 asm${dialect} --address ${literal(address)}\n${rows.join('')}`;
}

function split({ address, bytes }: Program, instructions: readonly Instruction[]): Item[] {
  const wordAt = (offset: number): number => (bytes[offset] << 8) | bytes[offset + 1];
  const items: Item[] = [];
  for (let offset = 0; offset + 1 < bytes.length;) {
    const first = wordAt(offset);
    const instruction = instructions.find((candidate) => isWritableAs(first, candidate));
    const long =
      instruction !== undefined && instruction.form.modes.length > 0 && hasSecondWord(modeOf(first));
    const whole = !long || offset + 3 < bytes.length;
    const words = long && whole ? [first, wordAt(offset + 2)] : [first];
    items.push({ address: address + offset, words, instruction: whole ? instruction : undefined });
    offset += 2 * words.length;
  }
  return items;
}

function modeOf(word: number): Mode {
  return (word >> 8) & 7;
}

/** The CPU ignores fields that it does not use, but the assembler always writes them as zero. */
function isWritableAs(word: number, { word: fixed, form }: Instruction): boolean {
  const mode = modeOf(word);
  const hasOperand = form.modes.length > 0;
  const usesRx = hasOperand && mode !== Mode.DIRECT && mode !== Mode.IMMEDIATE;
  const free =
    (hasOperand ? 0x0700 : 0) | (form.isPair ? 0x00e0 : form.register ? 0x00f0 : 0) | (usesRx ? 0x000f : 0);
  return (word & ~free) === fixed && (!hasOperand || form.modes.includes(mode));
}

/** Written as a number, this operand would get a shorter mode. */
function needsLabel({ instruction, words }: Item): boolean {
  if (!instruction || words.length < 2) return false;
  const [first, second] = words;
  if (modeOf(first) === Mode.IMMEDIATE) return shortImmediate(instruction.form, second) !== undefined;
  return modeOf(first) === Mode.INDEXED && shortIndexed(instruction.form, first & 15, second) !== undefined;
}

function wantsLabel(item: Item): boolean {
  const isAddress =
    item.words.length === 2 && modeOf(item.words[0]) === Mode.DIRECT && !item.instruction?.form.isPort;
  return isAddress || needsLabel(item);
}

/** One instruction, with its address operand by name if `nameOf` has one. */
export function spell(
  item: Item,
  registers: readonly string[],
  nameOf: (address: number) => string | undefined,
): string {
  const {
    instruction,
    words: [first, second],
  } = item;
  if (!instruction) return '';
  const { mnemonic, form } = instruction;
  const operands = form.register ? [registers[(first >> 4) & 15]] : [];
  if (form.modes.length > 0) {
    const value =
      second === undefined ? '' : ((wantsLabel(item) ? nameOf(second) : undefined) ?? literal(second));
    const rx = registers[first & 15];
    const small = form === SHIFT ? first & 15 || 16 : signedNibble(first);
    const byMode = [
      value,
      `${value},${rx}`,
      `#${value}`,
      `${2 * signedNibble(first)},FP`,
      rx,
      `#${small}`,
      `%${rx}`,
      `@${rx}`,
    ];
    operands.push(byMode[modeOf(first)]);
  }
  if (form.fixed) operands.push(form.fixed);
  return (mnemonic.padEnd(8) + operands.join(',')).trimEnd();
}

function labelFor(address: number): string {
  return `.L${hex(address, 4)}`;
}

function literal(word: number): string {
  return `0x${hex(word, 4).toLowerCase()}`;
}
