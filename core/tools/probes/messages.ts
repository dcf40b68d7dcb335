import { hex } from '../../parts/text/hex';
import { text, type Text } from '../../parts/text/language';

export const KEYING = text(
  'The board is keying a small program in. Wait until the clicks end.',
  'ボードが小さなプログラムを打ち込んでいます。ピッピッという音が止まるまで待ってください。',
);
export const PRESS_RUN = text(
  'Put the STEP and BREAK switches down, and press RUN on the board. Do not press RESET first.',
  'STEP と BREAK を下げて、ボードの RUN を押してください。先に RESET は押さないでください。',
);
export const SILENT = text(
  'The board did not answer. If it never clicked, set the jumper to TeC and cycle the power, which clears its memory. If it clicked, try again, and press RUN with STEP and BREAK down when the clicks end.',
  'ボードから応答がありません。ピッピッと鳴らなかったなら、ジャンパを TeC にして電源を入れ直してください（主記憶の内容は消えます）。鳴っていたなら、やり直して、鳴り終わったら STEP と BREAK を下げたまま RUN を押してください。',
);
export const STRANGE = text(
  'The board did not answer as expected, but sent something else. Check that the jumper is at TeC and that no OS is running. Then try again, and press RUN without pressing RESET.',
  'ボードから届いたのは、待っていた応答とは別のデータでした。ジャンパが TeC で、OS が動いていないことを確かめてください。やり直すときは、RESET を押さずに RUN を押してください。',
);
export const CUT = text(
  "The board's reply was cut short. Check the USB cable and try again, without pressing STOP or RESET meanwhile.",
  'ボードからの応答が途中で切れました。USB ケーブルを確かめて、やり直してください。途中で STOP や RESET は押さないでください。',
);
export const CORRUPTED = text(
  "The board's reply was corrupted: its checksum is wrong. Try again, and if it happens again, change the USB cable.",
  'ボードからの応答が壊れていました（チェックサムが合いません）。やり直して、また起きるようなら USB ケーブルを取り替えてください。',
);
export const STOPPED = text(
  'The board stopped answering. Check the USB cable and that STEP and BREAK are down, and try again without pressing STOP or RESET meanwhile.',
  'ボードが途中で応答しなくなりました。USB ケーブルと、STEP と BREAK が下がっていることを確かめて、やり直してください。途中で STOP や RESET は押さないでください。',
);
export const UNKNOWN_CPU = text(
  'This TeC behaves like neither the 2017 CPU nor the 2025 one. Try again, and if it happens again, ask your teacher about the design data in the FPGA.',
  'この TeC の動きは、2017 年版の CPU とも 2025 年版の CPU とも違います。やり直しても同じなら、FPGA の設計データについて先生に相談してください。',
);
export const OLDER_BOARDS = text(
  "Older boards share v2's TeC, so they answer v2 too.",
  'v2 より古いボードの TeC は v2 と同じなので、結果は v2 になります。',
);

export const misstored = (address: number): Text =>
  text(
    `The RAM did not keep the byte that was written at ${hex(address)}H. Cycle the power and try again. If it happens again, show your teacher: the RAM is inside the FPGA.`,
    `${hex(address)}H 番地に書き込んだ値が、RAM に正しく残っていません。電源を入れ直してやり直してください。また起きるようなら先生に見せてください（RAM は FPGA の中にあります）。`,
  );

export const overwrites = ({ first, last }: { first: number; last: number }): Text =>
  text(
    `This overwrites ${hex(first)}H to ${hex(last)}H of the board's memory, and its registers.`,
    `ボードの主記憶の ${hex(first)}H〜${hex(last)}H 番地と、レジスタを上書きします。`,
  );
