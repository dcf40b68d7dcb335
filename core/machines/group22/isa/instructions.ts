import type { Operator } from '../../../parts/machine/inspector';
import { text, type Text } from '../../../parts/text/language';

export const MEMORY_WORDS = 2048;
export const Flag = { S: 8, Z: 4, C: 2, V: 1 } as const;

/** `ADD` to `ADDI` set the flags. */
// prettier-ignore
export const enum Op {
  UNKNOWN, ADD, SUB, AND, OR, XOR, CMP, MOV, SLL, SLR, SRL, SRA, ADDI,
  LI, LD, ST, IN, OUT, BE, BLT, BLE, BNE, B, JAL, JR, HLT,
}

/** The operands, as the manual writes them. */
export type Form = '' | 'Rd,Rs' | 'Rd,d' | 'Rd' | 'Rs' | 'Ra,d(Rb)' | 'Rb,d' | 'd';

export interface Instruction {
  readonly mnemonic: string;
  /** With every operand 0. */
  readonly word: number;
  readonly op: Op;
  readonly form: Form;
  /** Which register fields it reads: `h` is bits 13–11, and `l` bits 10–8. */
  readonly reads: string;
  readonly writes: string;
  readonly summary: Text;
}

function define(
  mnemonic: string,
  word: number,
  op: Op,
  form: Form,
  reads: string,
  writes: string,
  en: string,
  ja: string,
): Instruction {
  return { mnemonic, word, op, form, reads, writes, summary: text(en, ja) };
}

/** The one table behind the decoder, the assembler, the disassembler and the help. */
// prettier-ignore
export const INSTRUCTIONS: readonly Instruction[] = [
  define('ADD',  0xc000, Op.ADD,  'Rd,Rs',    'hl', 'l', 'Adds Rs to Rd.', 'Rd に Rs を足します。'),
  define('SUB',  0xc010, Op.SUB,  'Rd,Rs',    'hl', 'l', 'Subtracts Rs from Rd.', 'Rd から Rs を引きます。'),
  define('AND',  0xc020, Op.AND,  'Rd,Rs',    'hl', 'l', 'Keeps the bits that are 1 in both.', '論理積を求めます。'),
  define('OR',   0xc030, Op.OR,   'Rd,Rs',    'hl', 'l', 'Sets the bits that are 1 in either.', '論理和を求めます。'),
  define('XOR',  0xc040, Op.XOR,  'Rd,Rs',    'hl', 'l', 'Sets the bits that differ.', '排他的論理和を求めます。'),
  define('CMP',  0xc050, Op.CMP,  'Rd,Rs',    'hl', '',  'Subtracts Rs from Rd only to set the flags.', 'Rd から Rs を引き、条件コードだけを変えます。'),
  define('MOV',  0xc060, Op.MOV,  'Rd,Rs',    'h',  'l', 'Copies Rs into Rd.', 'Rs を Rd にコピーします。'),
  define('SLL',  0xc080, Op.SLL,  'Rd,d',     'l',  'l', 'Shifts left, bringing in 0.', '左に論理シフトします。'),
  define('SLR',  0xc090, Op.SLR,  'Rd,d',     'l',  'l', 'Rotates left.', '左に循環シフトします。'),
  define('SRL',  0xc0a0, Op.SRL,  'Rd,d',     'l',  'l', 'Shifts right, bringing in 0.', '右に論理シフトします。'),
  define('SRA',  0xc0b0, Op.SRA,  'Rd,d',     'l',  'l', 'Shifts right, keeping the sign.', '右に算術シフトします。'),
  define('IN',   0xc0c0, Op.IN,   'Rd',       '',   'l', 'Reads a number from the input.', '入力から数を 1 つ読みます。'),
  define('OUT',  0xc0d0, Op.OUT,  'Rs',       'h',  '',  'Puts the register on the output.', 'レジスタの値を出力します。'),
  define('HLT',  0xc0f0, Op.HLT,  '',         '',   '',  'Stops the processor.', 'プロセッサを止めます。'),
  define('LD',   0x0000, Op.LD,   'Ra,d(Rb)', 'l',  'h', 'Reads the data word at Rb + d into Ra.', 'データメモリの Rb + d 番地を Ra に読みます。'),
  define('ST',   0x4000, Op.ST,   'Ra,d(Rb)', 'hl', '',  'Writes Ra to the data word at Rb + d.', 'Ra をデータメモリの Rb + d 番地に書きます。'),
  define('LI',   0x8000, Op.LI,   'Rb,d',     '',   'l', 'Puts a number from -128 to 127 in the register.', '-128〜127 の数をレジスタに入れます。'),
  define('ADDI', 0x8800, Op.ADDI, 'Rb,d',     'l',  'l', 'Adds a number from -128 to 127.', '-128〜127 の数を足します。'),
  define('BE',   0xb800, Op.BE,   'd',        '',   '',  'Branches if equal: Z.', '等しければ（Z）分岐します。'),
  define('BLT',  0xb900, Op.BLT,  'd',        '',   '',  'Branches if less: S differs from V.', '小さければ（S ≠ V）分岐します。'),
  define('BLE',  0xba00, Op.BLE,  'd',        '',   '',  'Branches if less or equal.', '小さいか等しければ分岐します。'),
  define('BNE',  0xbb00, Op.BNE,  'd',        '',   '',  'Branches if not equal.', '等しくなければ分岐します。'),
  define('B',    0xbc00, Op.B,    'd',        '',   '',  'Branches.', '無条件に分岐します。'),
  define('JAL',  0xbd00, Op.JAL,  'd',        '',   '',  'Saves registers 1 to 5, and calls the address d.', 'レジスタ 1〜5 を退避して、d 番地の関数を呼びます。'),
  define('JR',   0xbe00, Op.JR,   '',         '',   '',  'Restores registers 1 to 5, and returns.', 'レジスタ 1〜5 を復帰して、呼び出し元に戻ります。'),
];

/** The bits that each form's operands take. */
export const OPERAND_BITS: Readonly<Record<Form, number>> = {
  '': 0,
  'Rd,Rs': 0x3f00,
  'Rd,d': 0x070f,
  Rd: 0x0700,
  Rs: 0x3800,
  'Ra,d(Rb)': 0x3fff,
  'Rb,d': 0x07ff,
  d: 0x00ff,
};

/** Unused fields are ignored. */
export function instructionOf(word: number): Instruction | undefined {
  const opcodeBits = word >= 0xc000 ? 0xc0f0 : word < 0x8000 ? 0xc000 : word >= 0xb800 ? 0xff00 : 0xf800;
  return INSTRUCTIONS.find((instruction) => instruction.word === (word & opcodeBits));
}

export function displacementOf(word: number): number {
  return (word << 24) >> 24;
}

export function isRelativeBranch(op: Op): boolean {
  return op >= Op.BE && op <= Op.B;
}

export const OPERATORS: Partial<Record<Op, Operator>> = {
  [Op.ADD]: '+',
  [Op.ADDI]: '+',
  [Op.SUB]: '−',
  [Op.CMP]: '−',
  [Op.AND]: 'AND',
  [Op.OR]: 'OR',
  [Op.XOR]: 'XOR',
};
