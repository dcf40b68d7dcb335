import type { PortRow } from '../../../parts/machine/port-table';
import { text } from '../../../parts/text/language';

const DATA_SWITCHES = text('Data switches', 'データスイッチ');

/** `ports.ts` in words. A test holds the two together. */
export const TEC_PORT_TABLE: readonly PortRow[] = [
  { first: 0x0, read: DATA_SWITCHES, write: text('Bit 0: buzzer', 'ビット 0：ブザー') },
  { first: 0x1, read: DATA_SWITCHES, write: text('Bit 0: speaker', 'ビット 0：スピーカ') },
  {
    first: 0x2,
    read: text('Serial: the byte received', 'SIO の受信データ'),
    write: text('Serial: a byte to send', 'SIO の送信データ'),
  },
  {
    first: 0x3,
    read: text(
      'Bit 7: ready to send. Bit 6: a byte is waiting',
      'ビット 7：送信できる、ビット 6：受信データあり',
    ),
    write: text(
      'Enables interrupts. Bit 7: send. Bit 6: receive',
      '割込み許可（ビット 7：送信、ビット 6：受信）',
    ),
  },
  {
    first: 0x4,
    read: text('Timer count, in 1/75 s', 'タイマの現在値（1/75 秒単位）'),
    write: text('Timer limit; stops the timer', 'タイマの周期（書くとタイマは止まる）'),
  },
  {
    first: 0x5,
    read: text('Bit 7: the timer has reached its limit', 'ビット 7：タイマが周期に達した'),
    write: text(
      'Clears the timer. Bit 7: interrupt. Bit 0: run',
      'タイマをクリア（ビット 7：割込み許可、ビット 0：スタート）',
    ),
  },
  { first: 0x6, write: text('Bit 0: enables the console interrupt', 'ビット 0：コンソール割込み許可') },
  { first: 0x7, read: text('Input pins', '入力ポート'), write: text('Output pins', '出力ポート') },
  { first: 0x8, last: 0xb, read: text('Voltage at inputs 0 to 3', '入力 0〜3 の電圧（A/D 変換の結果）') },
  {
    first: 0xc,
    write: text(
      'Bit 7: drives inputs 7–4 with bits 3–0',
      'ビット 7 が 1 なら、ビット 3〜0 を入力 7〜4 のピンに出力',
    ),
  },
];
