import { hex } from '../../parts/text/hex';
import { text, type Text } from '../../parts/text/language';
import { say } from './asm/messages';
import { STACK_REGISTER } from './isa/design';
import { instructionOf } from './isa/instructions';

// prettier-ignore
export const enum Trouble { NONE, UNKNOWN, PAST_THE_END, BAD_ADDRESS, ZERO_DIVISOR, STACK_FULL, STACK_EMPTY, BAD_SERVICE }

/** `detail` is the word, address or number at fault. */
export function causeOf(trouble: Trouble, detail: number): Text {
  const number = `${hex(detail, 4)}H`;
  switch (trouble) {
    case Trouble.PAST_THE_END:
      return text('it ran off the end of memory', '主記憶の終わりを越えて実行しようとしました');
    case Trouble.BAD_ADDRESS:
      return text(`${number} is past the end of memory`, `${number} 番地は主記憶の範囲外です`);
    case Trouble.ZERO_DIVISOR:
      return text('division by zero', 'ゼロで割ろうとしました');
    case Trouble.STACK_FULL:
      return text(
        'stack overflow: the stack has grown down to the program',
        'スタックがあふれて、プログラムの領域に達しました',
      );
    case Trouble.STACK_EMPTY:
      return text('stack underflow: there is nothing to POP', 'スタックが空なのに POP しようとしました');
    case Trouble.BAD_SERVICE:
      return text(`SVC has no service ${detail}`, `SVC に ${detail} 番の機能はありません`);
    default:
      if (needsGr8(detail)) return say.gr8IsOff;
      return text(
        `${number} is not an instruction; is a RET missing?`,
        `${number} という命令はありません。RET を忘れていませんか`,
      );
  }
}

function needsGr8(word: number): boolean {
  return instructionOf(word, STACK_REGISTER + 1) !== undefined && !instructionOf(word, STACK_REGISTER);
}
