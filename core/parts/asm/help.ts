import { text, type Text } from '../text/language';

/** What the editor says of a mnemonic. */
export interface Help {
  readonly summary: Text;
  /** How it is written, one line a form, with the bits and the states of each. */
  readonly forms: readonly {
    readonly syntax: string;
    readonly encoding?: string;
    readonly states?: string;
  }[];
  /** The flags that it changes; empty for none. Left out for a directive. */
  readonly flags?: string;
}

/** An assembly language as the editor needs to know it. */
export interface Dialect {
  readonly help: ReadonlyMap<string, Help>;
  readonly registers: readonly string[];
  readonly labelsIgnoreCase: boolean;
  /** Matches the label that a line defines, where that is not just whatever stands in column 1. */
  readonly label?: RegExp;
  /** Matches from the start of a comment, where more than `;` starts one. */
  readonly comment?: RegExp;
}

/** Instructions that mean the same on both computers. */
export const SUMMARIES: Readonly<Record<string, Text>> = {
  NO: text('Does nothing.', '何もしません。'),
  LD: text('Copies the operand into the register.', 'オペランドの値をレジスタに読み込みます。'),
  ST: text('Copies the register into memory.', 'レジスタの値を主記憶に書き込みます。'),
  ADD: text('Adds the operand to the register.', 'レジスタにオペランドを足します。'),
  SUB: text('Subtracts the operand from the register.', 'レジスタからオペランドを引きます。'),
  CMP: text(
    'Subtracts only to set the flags; the register stays.',
    '引き算をしてフラグだけ変えます。レジスタは変わりません。',
  ),
  AND: text('Keeps the bits that are 1 in both.', '両方が 1 のビットだけ 1 にします（論理積）。'),
  OR: text('Sets the bits that are 1 in either.', 'どちらかが 1 のビットを 1 にします（論理和）。'),
  XOR: text('Sets the bits that differ.', '異なるビットだけ 1 にします（排他的論理和）。'),
  SHLA: text('Shifts left, which doubles a signed number.', '左に算術シフトします（2 倍）。'),
  SHLL: text('Shifts left, bringing in 0.', '左に論理シフトします。右端には 0 が入ります。'),
  SHRA: text('Shifts right, keeping the sign.', '符号を保って右に算術シフトします。'),
  SHRL: text('Shifts right, bringing in 0.', '右に論理シフトします。左端には 0 が入ります。'),
  JMP: text('Jumps.', 'ジャンプします。'),
  JZ: text('Jumps if Z is 1: the result was zero.', 'Z が 1（結果がゼロ）ならジャンプします。'),
  JC: text(
    'Jumps if C is 1: there was a carry or a borrow.',
    'C が 1（桁上がりか桁借りあり）ならジャンプします。',
  ),
  JM: text('Jumps if S is 1: the result was negative.', 'S が 1（結果が負）ならジャンプします。'),
  JNZ: text('Jumps if Z is 0: the result was not zero.', 'Z が 0（結果がゼロ以外）ならジャンプします。'),
  JNC: text(
    'Jumps if C is 0: there was no carry or borrow.',
    'C が 0（桁上がりも桁借りもなし）ならジャンプします。',
  ),
  JNM: text('Jumps if S is 0: the result was not negative.', 'S が 0（結果が負でない）ならジャンプします。'),
  CALL: text(
    'Pushes the return address, and jumps to a subroutine.',
    '戻り番地をスタックに積み、サブルーチンへジャンプします。',
  ),
  RET: text('Returns from a subroutine: pops PC.', 'スタックから PC を取り出し、サブルーチンから戻ります。'),
  RETI: text('Returns from an interrupt handler.', '割込みルーチンから戻ります。'),
  IN: text('Reads an I/O port into the register.', 'I/O ポートの値をレジスタに読み込みます。'),
  OUT: text('Writes the register to an I/O port.', 'レジスタの値を I/O ポートに書き込みます。'),
  PUSH: text('Pushes the register onto the stack.', 'レジスタの値をスタックに積みます。'),
  POP: text('Pops the stack into the register.', 'スタックから値を取り出してレジスタに入れます。'),
  HALT: text('Stops the CPU.', 'CPU を止めます。'),
};

export function directive(syntax: string, en: string, ja: string): Help {
  return { summary: text(en, ja), forms: [{ syntax }] };
}
