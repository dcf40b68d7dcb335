import type { Idiom } from '../../../parts/machine/effects';
import { text, type Text } from '../../../parts/text/language';

/** The slips that only a run can show. A `place` is like `0AH`. */
export const say = {
  runsPastEnd: ({ halt }: Idiom): Text =>
    text(
      `After this instruction the CPU runs on past the end of the program. Put ${halt} or a jump after it.`,
      `この命令の後、CPU はプログラムの終わりを越えて実行を続けてしまいます。後ろに ${halt} かジャンプ命令を置いてください。`,
    ),
  jumpsToNothing: (place: string): Text =>
    text(
      `This jumps to address ${place}, where the program has no instruction. Check the address that it jumps to.`,
      `${place} 番地へジャンプしますが、そこにはプログラムの命令がありません。ジャンプ先の番地を確かめてください。`,
    ),
  interruptWithoutStack: ({ setStack }: Idiom): Text =>
    text(
      `An interrupt came here, but SP has not been set to a place that can be written, so the way back is lost. Put ${setStack} before interrupts are enabled.`,
      `ここで割込みが起きましたが、SP が書き込める番地に設定されていないので、戻り番地が失われます。割込みを許可する前に ${setStack} を置いてください。`,
    ),
  stackOverflow: (place: string): Text =>
    text(
      `The stack has grown to address ${place}, into the program or its data. Check that every PUSH has its POP and every CALL its RET, and that the stack has room.`,
      `スタックが ${place} 番地まで伸びて、プログラムやデータの領域に入りました。PUSH と POP、CALL と RET が対になっているか、スタックの広さが足りているか確かめてください。`,
    ),
  returnsToPushed: (place: string): Text =>
    text(
      `This returns to ${place}, which is a value left on the stack and not a return address. Give every PUSH its POP before returning.`,
      `戻り番地ではなく、スタックに残っていた値 ${place} を取り出して、その番地へ戻ってしまいます。戻る前に、PUSH した数だけ POP してください。`,
    ),
  returnsWithoutCall: (place: string): Text =>
    text(
      `This returns to ${place}, but no CALL put that address on the stack. Enter a subroutine only by CALL, and POP no more than it has pushed.`,
      `${place} 番地へ戻りますが、これは CALL が積んだ戻り番地ではありません。サブルーチンには必ず CALL で入り、PUSH した数より多く POP しないでください。`,
    ),
  resumesSubroutine: text(
    'This RETI ends a subroutine, and takes more from the stack than its CALL put there. End a subroutine with RET.',
    'サブルーチンが RETI で終わっているので、CALL が積んだより多くスタックから取り出してしまいます。サブルーチンは RET で終えてください。',
  ),
  noVector: (source: Text, vector: string, place: string): Text =>
    text(
      `An interrupt (${source.en}) came here, but its vector at ${vector} holds ${place}, where there is no handler. Store the handler's address in ${vector} before enabling interrupts.`,
      `ここで割込み（${source.ja}）が起きましたが、${vector} 番地の割込みベクタは ${place} で、そこに割込み処理はありません。割込みを許可する前に、割込み処理の番地を ${vector} 番地に書き込んでください。`,
    ),
  noExceptionVector: (source: Text, vector: string): Text =>
    text(
      `This causes an exception (${source.en}), and the vector at ${vector} leads to no handler. Remove the cause, or store a handler's address in ${vector}.`,
      `例外（${source.ja}）が起きましたが、${vector} 番地の割込みベクタの先に処理がありません。原因を取り除くか、処理の番地を ${vector} 番地に書き込んでください。`,
    ),
  handlerEndsInRet: text(
    'This interrupt handler ends in RET, which does not undo all that the interrupt did. End it with RETI.',
    '割込み処理が RET で終わっているので、割込み前の状態に戻りません。RETI で終えてください。',
  ),
  handlerChangesRegister: (name: string): Text =>
    text(
      `The interrupt handler changes ${name} here, while the interrupted program is still using it. PUSH ${name} at the start of the handler, and POP it before RETI.`,
      `割込まれたプログラムが使っている ${name} を、割込み処理がここで書き換えています。割込み処理の最初に ${name} を PUSH し、RETI の前に POP してください。`,
    ),
  handlerChangesFlags: text(
    'The interrupt handler changes the flags here, and the interrupted program then tests them. Put PUSHF at the start of the handler, and POPF before RETI.',
    '割込み処理がここで変えたフラグを、割込まれたプログラムが使っています。割込み処理の最初に PUSHF、RETI の前に POPF を置いてください。',
  ),
  serialOverrun: text(
    'The byte before this one was still waiting to be sent, and is now lost. Before each OUT, wait until bit 7 of the serial status is 1.',
    '前のバイトがまだ送信を待っているうちに OUT したので、そのバイトは失われました。OUT の前に、SIO のステータスのビット 7 が 1 になるまで待ってください。',
  ),
  stuck: text(
    'This loop can never end: it keeps coming back to exactly the same state, and reads no input. Check that it changes the value that it tests, and that it jumps back to the right place.',
    'このループは終わりません。入力も読まず、まったく同じ状態に戻ることを繰り返しています。条件に使う値がループの中で変わるか、戻り先が正しいか確かめてください。',
  ),
  waitsWithInterruptsOff: text(
    'This loop waits for ever: a handler is ready, but the CPU has never enabled interrupts. Enable them before the loop.',
    '割込み処理は用意されていますが、CPU が割込みを許可していないので、このループは永久に待ち続けます。ループの前で割込みを許可してください。',
  ),
};
