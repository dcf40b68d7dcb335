import type { Operator } from '../../../parts/machine/inspector';
import { text, type Text } from '../../../parts/text/language';

/** `LD` to `DIV` calculate with a word from memory or from a second register. */
// prettier-ignore
export const enum Op {
  UNKNOWN, LD, ADDA, SUBA, ADDL, SUBL, AND, OR, XOR, CPA, CPL, MUL, DIV,
  SLA, SRA, SLL, SRL, ST, LAD, JUMP, JPL, JMI, JNZ, JZE, JOV, PUSH, POP, CALL, RET, SETE, SETGE, SETL, SVC, NOP,
}

export const Flag = { OF: 4, SF: 2, ZF: 1 } as const;

/** What SVC does for each number. The macros pass their operands in GR1 and GR2. */
// prettier-ignore
export const enum Svc { IN = 1, OUT, RANDINT }

/** The operands, as the manual writes them. A form with `adr` takes two words. */
export type Form = '' | 'r' | 'r1,r2' | 'r,adr,x' | 'adr,x';

export interface Instruction {
  readonly mnemonic: string;
  readonly opcode: number;
  readonly op: Op;
  readonly form: Form;
  readonly flags: string;
  readonly summary: Text;
  /** For one that can be shown as a column sum. */
  readonly operator?: Operator;
}

const ALL = 'OF SF ZF';

function define(
  mnemonic: string,
  opcode: number,
  op: Op,
  form: Form,
  flags: string,
  en: string,
  ja: string,
): Instruction {
  return { mnemonic, opcode, op, form, flags, summary: text(en, ja) };
}

/** With a second form, four opcodes on, that takes a register. */
function calculation(
  mnemonic: string,
  opcode: number,
  op: Op,
  operator: Operator | undefined,
  en: string,
  ja: string,
): Instruction[] {
  const fromMemory = { ...define(mnemonic, opcode, op, 'r,adr,x', ALL, en, ja), operator };
  return [fromMemory, { ...fromMemory, opcode: opcode + 4, form: 'r1,r2' }];
}

/** The one table behind the CPU's decoder, the assembler, the disassembler and the help. */
// prettier-ignore
export const INSTRUCTIONS: readonly Instruction[] = [
  define('NOP',   0x00, Op.NOP,   '',        '',  'Does nothing.', '何もしません。'),
  ...calculation('LD',   0x10, Op.LD,   undefined, 'Copies the operand into the register.', 'オペランドの値をレジスタにロードします。'),
  define('ST',    0x11, Op.ST,    'r,adr,x', '',  'Copies the register into memory.', 'レジスタの値を主記憶にストアします。'),
  define('LAD',   0x12, Op.LAD,   'r,adr,x', '',  'Puts the address itself into the register.', '実効アドレスそのものをレジスタに入れます。'),
  ...calculation('ADDA', 0x20, Op.ADDA, '+',   'Adds, as signed numbers.', '符号付きで足します（算術加算）。'),
  ...calculation('SUBA', 0x21, Op.SUBA, '−',   'Subtracts, as signed numbers.', '符号付きで引きます（算術減算）。'),
  ...calculation('ADDL', 0x22, Op.ADDL, '+',   'Adds, as unsigned numbers.', '符号なしで足します（論理加算）。'),
  ...calculation('SUBL', 0x23, Op.SUBL, '−',   'Subtracts, as unsigned numbers.', '符号なしで引きます（論理減算）。'),
  ...calculation('AND',  0x30, Op.AND,  'AND', 'Keeps the bits that are 1 in both.', '論理積を求めます。'),
  ...calculation('OR',   0x31, Op.OR,   'OR',  'Sets the bits that are 1 in either.', '論理和を求めます。'),
  ...calculation('XOR',  0x32, Op.XOR,  'XOR', 'Sets the bits that differ.', '排他的論理和を求めます。'),
  ...calculation('CPA',  0x40, Op.CPA,  '−',   'Compares signed numbers: SF if less, ZF if equal.', '符号付きで比べます。小さければ SF、等しければ ZF が 1 になります。'),
  ...calculation('CPL',  0x41, Op.CPL,  '−',   'Compares unsigned numbers: SF if less, ZF if equal.', '符号なしで比べます。小さければ SF、等しければ ZF が 1 になります。'),
  define('SLA',   0x50, Op.SLA,   'r,adr,x', ALL, 'Shifts left, keeping the sign. OF is the last bit out.', '符号を残して左にシフトします。最後に送り出されたビットが OF に入ります。'),
  define('SRA',   0x51, Op.SRA,   'r,adr,x', ALL, 'Shifts right, keeping the sign. OF is the last bit out.', '符号を残して右にシフトします。最後に送り出されたビットが OF に入ります。'),
  define('SLL',   0x52, Op.SLL,   'r,adr,x', ALL, 'Shifts all bits left. OF is the last bit out.', '全ビットを左にシフトします。最後に送り出されたビットが OF に入ります。'),
  define('SRL',   0x53, Op.SRL,   'r,adr,x', ALL, 'Shifts all bits right. OF is the last bit out.', '全ビットを右にシフトします。最後に送り出されたビットが OF に入ります。'),
  define('JUMP',  0x60, Op.JUMP,  'adr,x',   '',  'Jumps.', '無条件に分岐します。'),
  define('JPL',   0x61, Op.JPL,   'adr,x',   '',  'Jumps if SF and ZF are 0: above zero.', 'SF と ZF が 0（正）なら分岐します。'),
  define('JMI',   0x62, Op.JMI,   'adr,x',   '',  'Jumps if SF is 1: below zero.', 'SF が 1（負）なら分岐します。'),
  define('JNZ',   0x63, Op.JNZ,   'adr,x',   '',  'Jumps if ZF is 0: not zero.', 'ZF が 0（ゼロ以外）なら分岐します。'),
  define('JZE',   0x64, Op.JZE,   'adr,x',   '',  'Jumps if ZF is 1: zero.', 'ZF が 1（ゼロ）なら分岐します。'),
  define('JOV',   0x65, Op.JOV,   'adr,x',   '',  'Jumps if OF is 1: an overflow.', 'OF が 1（オーバーフロー）なら分岐します。'),
  define('PUSH',  0x70, Op.PUSH,  'adr,x',   '',  'Pushes the address itself onto the stack.', '実効アドレスそのものをスタックに積みます。'),
  define('POP',   0x71, Op.POP,   'r',       '',  'Pops the stack into the register.', 'スタックから値を取り出してレジスタに入れます。'),
  define('CALL',  0x80, Op.CALL,  'adr,x',   '',  'Pushes the return address, and jumps.', '戻り番地をスタックに積んで分岐します。'),
  define('RET',   0x81, Op.RET,   '',        '',  'Returns. With an empty stack, ends the program.', '呼び出し元に戻ります。スタックが空ならプログラムを終えます。'),
  ...calculation('MUL',  0x90, Op.MUL,  undefined, 'Multiplies signed numbers.', '符号付きで掛けます。'),
  ...calculation('DIV',  0x91, Op.DIV,  undefined, 'Divides signed numbers, dropping the fraction.', '符号付きで割ります。小数点以下は切り捨てます。'),
  define('SETE',  0xa0, Op.SETE,  'r',       '',  'Gives 1 if ZF is 1 (equal), and otherwise 0.', 'ZF が 1（等しい）なら 1、でなければ 0 を入れます。'),
  define('SETGE', 0xa1, Op.SETGE, 'r',       '',  'Gives 1 if SF is 0 (greater or equal), and otherwise 0.', 'SF が 0（以上）なら 1、でなければ 0 を入れます。'),
  define('SETL',  0xa2, Op.SETL,  'r',       '',  'Gives 1 if SF is 1 (less), and otherwise 0.', 'SF が 1（より小さい）なら 1、でなければ 0 を入れます。'),
  define('SVC',   0xf0, Op.SVC,   'adr,x',   '',  'Calls the system: 1 reads a line, 2 writes one, 3 draws a number.', 'システムを呼びます。1 は入力、2 は出力、3 は乱数です。'),
];

const BY_OPCODE = new Map(INSTRUCTIONS.map((instruction) => [instruction.opcode, instruction]));

/** By opcode. */
export const OPS = Uint8Array.from({ length: 256 }, (_, opcode) => BY_OPCODE.get(opcode)?.op ?? Op.UNKNOWN);
export const LENGTHS = OPS.map((_, opcode) => (BY_OPCODE.get(opcode)?.form.includes('adr') ? 2 : 1));

/** Nothing if the word is no instruction of a machine with so many registers. */
export function instructionOf(word: number, registers: number): Instruction | undefined {
  return ((word >> 4) & 15) < registers && (word & 15) < registers ? BY_OPCODE.get(word >>> 8) : undefined;
}

/** Whether the address is a place in memory that is read or written, and not just a number. */
export function usesMemory({ op, form }: Instruction): boolean {
  return form === 'r,adr,x' && (op <= Op.DIV || op === Op.ST);
}
