import { hex } from '../../parts/text/hex';
import { text, type Text } from '../../parts/text/language';
import { Op } from './isa/instructions';
import { DEEPEST_CALL } from './register-file';

/** Where EX got an operand. */
// prettier-ignore
export const enum OperandSource { REGISTERS, MA, WB }

/** Why an instruction stops the processor when it reaches WB. */
// prettier-ignore
export const enum Ending { NONE, HALT, UNKNOWN, PAST_THE_END, BAD_ADDRESS, TOO_DEEP, NO_CALL, NO_INPUT, BAD_INPUT }

/** One instruction on its way down the pipeline, and afterwards in the chart. */
export class InFlight {
  address = 0;
  word = 0;
  op = Op.UNKNOWN;
  /** The registers that it reads through its high and its low field, 0 for none, and their values. */
  highRegister = 0;
  lowRegister = 0;
  high = 0;
  low = 0;
  highSource = OperandSource.REGISTERS;
  lowSource = OperandSource.REGISTERS;
  /** The register that it writes; 0 for none. */
  written = 0;
  /** From EX: a value, or a load's or store's address. */
  result = 0;
  loaded = 0;
  flags = 0;
  /** The address of the instruction that follows it. */
  next = 0;
  ending = Ending.NONE;
  /** The clocks in which it entered IF, ID and EX, and in which it was thrown away; 0 for never. */
  fetchedAt = 0;
  decodedAt = 0;
  executedAt = 0;
  flushedAt = 0;

  /** `slot` is its place among the pipeline's flights. */
  constructor(readonly slot: number) {}
}

export function causeOf({ ending, word, result }: InFlight): Text {
  switch (ending) {
    case Ending.PAST_THE_END:
      return text(
        'it ran off the end of the instruction memory; is a HLT missing?',
        '命令メモリの終わりを越えました。HLT を忘れていませんか',
      );
    case Ending.BAD_ADDRESS:
      return text(
        `${hex(result, 4)}H is past the end of the data memory`,
        `${hex(result, 4)}H 番地はデータメモリの範囲外です`,
      );
    case Ending.TOO_DEEP:
      return text(
        `stack overflow: more than ${DEEPEST_CALL} JALs without a JR`,
        `JR のないまま JAL が ${DEEPEST_CALL} 回を超え、退避領域があふれました`,
      );
    case Ending.NO_CALL:
      return text('stack underflow: JR without a JAL', 'JAL で呼ばれていないのに JR を実行しました');
    case Ending.NO_INPUT:
      return text(
        'IN wants a number, but the input has ended',
        'IN で数を読もうとしましたが、入力が終わっています',
      );
    case Ending.BAD_INPUT:
      return text(
        'the input for IN is not a number from -32768 to 65535',
        'IN への入力が -32768〜65535 の整数ではありません',
      );
    default:
      return text(`${hex(word, 4)}H is not an instruction`, `${hex(word, 4)}H という命令はありません`);
  }
}
