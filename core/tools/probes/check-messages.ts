import { hex, nibbles } from '../../parts/text/hex';
import { compose, text, type Text } from '../../parts/text/language';
import { PRESS_RUN } from './messages';

const MOST_ADDRESSES = 4;

export const NAMES = {
  ram: text('RAM', '主記憶（RAM）'),
  timer: text('Timer', 'タイマ'),
  switches: text('Data switches', 'データスイッチ'),
  lamps: text('Data lamps', 'データランプ'),
  console: text('WRITE as the console interrupt', 'WRITE によるコンソール割込み'),
  buzzer: text('Buzzer', 'ブザー'),
  speaker: text('Speaker', 'スピーカ'),
  drivenPins: text('I/O pins I7 to I4, as outputs', '入出力ポート（I7〜I4 からの出力）'),
  wiredPins: text('I/O pins, joined by wires', '入出力ポート（線でつないで確認）'),
};

/** The names of the bits that are set, such as `D5, D2`. */
function bitNames(prefix: string, bits: number): string {
  return [7, 6, 5, 4, 3, 2, 1, 0].flatMap((bit) => ((bits >> bit) & 1 ? `${prefix}${bit}` : [])).join(', ');
}

export const ask = {
  run: text(
    `${PRESS_RUN.en} If the check does not go on when you have, answer Nothing happens.`,
    `${PRESS_RUN.ja}押しても点検が進まないときは「進まない」を選んでください。`,
  ),
  switches: (pattern: number): Text =>
    text(
      `Set the data switches to ${nibbles(pattern)} (1 is up). If the check does not go on by itself, answer Done.`,
      `データスイッチを ${nibbles(pattern)} にしてください（上が 1）。自動で先に進まないときは「できた」を選んでください。`,
    ),
  lamps: (pattern: number): Text =>
    text(
      `Choose G2 with ← and →. Do the green data lamps show ${nibbles(pattern)} (1 is lit)?`,
      `← と → でロータリースイッチを G2 に合わせてください。データランプ（緑）は ${nibbles(pattern)} になっていますか（点灯が 1）。`,
    ),
  console: text(
    'Press WRITE. If the check does not go on by itself, answer Done.',
    'WRITE を押してください。自動で先に進まないときは「できた」を選んでください。',
  ),
  buzzer: text('Do you hear a high, steady tone?', '「ピー」という高い音が鳴っていますか。'),
  speaker: text('Do you hear a lower tone now?', '今度は、さっきより低い音が鳴っていますか。'),
  drivenPins: text(
    'Unplug anything that is in the I/O connector CN5, and then answer Done.',
    '入出力ポートコネクタ（CN5）に何かつないであれば外して、「できた」を選んでください。',
  ),
  wiredPins: text(
    'If you have eight jumper wires, join O0 to I0, O1 to I1, and so on to O7 and I7, on CN5. The names are printed beside it; keep clear of the power pins. Then answer Done. Without wires, skip this.',
    'ジャンパ線が 8 本あれば、CN5 の O0 と I0、O1 と I1、…、O7 と I7 をつないで「できた」を選んでください。ピンの名前はコネクタの横に印刷されています。電源のピンにはつながないでください。線がなければ、とばしてください。',
  ),
};

const IN_FPGA = text(
  'It is inside the FPGA, so soldering will not mend it: show your teacher.',
  'FPGA の中の回路なので、はんだ付けでは直せません。先生に見せてください。',
);

export const fault = {
  ram: (faults: ReadonlyMap<number, number>): Text => {
    const listed = [...faults]
      .slice(0, MOST_ADDRESSES)
      .map(([address, bits]) => `${hex(address)}H (${bitNames('bit ', bits)})`);
    const places = `${listed.join(', ')}${faults.size > MOST_ADDRESSES ? ', …' : ''}`;
    return text(
      `The RAM does not keep what is written at ${places}. ${IN_FPGA.en}`,
      `${places.replaceAll('bit', 'ビット')} に書いた値が正しく残りません。${IN_FPGA.ja}`,
    );
  },
  timer: (detail: Text): Text => compose((language) => `${detail[language]} ${IN_FPGA[language]}`),
  switches: (bits: number): Text =>
    text(
      `${bitNames('D', bits)} did not read as set. Look at the soldering of that switch's legs, and for solder bridging them.`,
      `${bitNames('D', bits)} が、合わせたとおりに読めません。そのスイッチの足のはんだ付けと、隣の足とつながっていないかを見てください。`,
    ),
  lamps: text(
    'Look at the green LED that was wrong: which way round it is, and its soldering. If several were, look at the resistor networks RA1 to RA4, which also go only one way round.',
    '表示が違った緑の LED の向きと、はんだ付けを見てください。いくつも違ったなら、集合抵抗器 RA1〜RA4 の向きとはんだ付けも見てください。',
  ),
  console: text(
    'The press was not seen. Look at the soldering of the WRITE button.',
    '押したことが伝わりませんでした。WRITE スイッチのはんだ付けを見てください。',
  ),
  sound: text(
    'Look at the soldering of the piezo speaker BZ1.',
    '圧電スピーカ BZ1 のはんだ付けを見てください。',
  ),
  drivenPins: (bits: number): Text =>
    text(
      `${bitNames('I', bits)} did not follow. Look for solder bridging the pins of CN5.`,
      `${bitNames('I', bits)} が出力どおりになりません。CN5 のピンどうしが、はんだでつながっていないか見てください。`,
    ),
  wiredPins: (bits: number): Text => {
    const [outputs, inputs, viaConverter] = [bitNames('O', bits), bitNames('I', bits), (bits & 0x0f) !== 0];
    return text(
      `${inputs} did not follow ${outputs}. Look at the wires and the soldering of CN5.${viaConverter ? ' I3 to I0 also go through the comparator U6 and the resistor ladder RA5.' : ''}`,
      `${outputs} の出力が ${inputs} に届きません。線と、CN5 のはんだ付けを見てください。${viaConverter ? 'I3〜I0 は、電圧比較 IC の U6 とラダー抵抗器 RA5 も見てください。' : ''}`,
    );
  },
};

export const NEEDS_RAM = text('This needs RAM that works.', '主記憶が正しく動かないと調べられません。');
