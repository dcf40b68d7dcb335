import type { Idiom } from '../machine/effects';
import { text, type Text } from '../text/language';

export const PUT_HASH = text(
  'For the value itself, put # before it.',
  '値そのものを使うには、前に # を付けます。',
);

/** The slips that both an assembler and the checks of a running program tell of. A `place` is like `0AH`. */
export const sayOfSlip = {
  missingHash: (place: string, { immediate }: Idiom): Text =>
    text(
      `This reads the contents of address ${place}, which is part of the program's own instructions. ${immediate.en}`,
      `${place} 番地の内容を読んでいますが、そこはプログラムの命令の一部です。${immediate.ja}`,
    ),
  characterAsAddress: (place: string, { immediate }: Idiom): Text =>
    text(
      `This takes the character for an address, and reads the contents of ${place}. ${immediate.en}`,
      `文字コードが番地として扱われ、${place} 番地の内容を読んでしまいます。${immediate.ja}`,
    ),
  storeIntoCode: (place: string): Text =>
    text(
      `This stores into address ${place}, and overwrites one of the program's own instructions. Check the address, and that no index runs past the end of its table.`,
      `${place} 番地に書き込むので、プログラムの命令が壊れます。番地が正しいか、インデクスが表の終わりを越えていないか確かめてください。`,
    ),
  runsIntoData: ({ halt }: Idiom): Text =>
    text(
      `After this instruction the CPU runs on into data, and takes it for instructions. Put ${halt} or a jump after it.`,
      `この命令の後、CPU はデータを命令として実行してしまいます。後ろに ${halt} かジャンプ命令を置いてください。`,
    ),
  noStack: ({ setStack }: Idiom): Text =>
    text(
      `This uses the stack, but SP has not been set to a place that can be written, so what is pushed is lost. Begin the program with ${setStack}.`,
      `スタックを使う命令ですが、SP が書き込める番地に設定されていないので、積んだ値が失われます。プログラムの最初に ${setStack} を置いてください。`,
    ),
  staleFlags: ({ keepFlags: [one, another], compare }: Idiom): Text =>
    text(
      `This jump tests the flags, but no instruction has set them yet: ${one} and ${another} do not. Put ${compare} before it.`,
      `条件ジャンプですが、まだどの命令もフラグを変化させていません（${one} や ${another} では変化しません）。前に ${compare} を置いてください。`,
    ),
};
