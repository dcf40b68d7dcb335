import type { Revision } from '../../../../parts/board/setup';
import type { PortRow } from '../../../../parts/machine/port-table';
import { text, type Text } from '../../../../parts/text/language';

const INPUT_PINS = text('Input pins', '入力ポート');
const JUMPER = text(
  'Jumper: 0 TeC, 1 TaC, 2 DEMO1, 3 DEMO2',
  'ジャンパ（0：TeC、1：TaC、2：DEMO1、3：DEMO2）',
);
const REFERENCE = text('Reference voltage for inputs 3–0', '入力 3〜0 と比べる基準電圧');
const DRIVE = text(
  'Bit 7: drives inputs 7–4 with bits 3–0',
  'ビット 7 が 1 なら、ビット 3〜0 を入力 7〜4 のピンに出力',
);
const SPI_BUSY = text('Bit 0: SPI is busy', 'ビット 0：SPI が転送中');
const ROM_SWITCH = text('Bit 0: detaches the ROM', 'ビット 0：ROM を切り離す');
const PROTECTION_SWITCH = text('Bit 0: enables the base and limit', 'ビット 0：ベースとリミットを有効にする');
const FAULT_ADDRESS = text('Address of the latest memory violation', '最後にメモリ保護違反を起こした番地');

function register(first: number, holds: Text): PortRow {
  return { first, read: holds, write: holds };
}

function timer(first: number, number: number): PortRow[] {
  return [
    {
      first,
      read: text(`Timer ${number}: count, in ms`, `タイマ ${number} の現在値（ミリ秒単位）`),
      write: text('Its period; stops it', '周期（書くとタイマは止まる）'),
    },
    {
      first: first + 2,
      read: text(
        `Bit 15: timer ${number} has reached its period. Reading either port clears it`,
        `ビット 15：タイマ ${number} が周期に達した（どちらのポートを読んでも 0 に戻る）`,
      ),
      write: text(
        'Clears the count. Bit 15: interrupt. Bit 0: run',
        '現在値をクリア（ビット 15：割込み許可、ビット 0：スタート）',
      ),
    },
  ];
}

function serial(first: number, name: string): PortRow[] {
  return [
    {
      first,
      read: text(`${name}: the byte received`, `${name} からの受信データ`),
      write: text(`${name}: a byte to send`, `${name} への送信データ`),
    },
    {
      first: first + 2,
      read: text(
        'Bit 7: ready to send. Bit 6: a byte is waiting',
        'ビット 7：送信できる、ビット 6：受信データあり',
      ),
      write: text(
        'Enables interrupts. Bit 7: send. Bit 6: receive',
        '割込み許可（ビット 7：送信、ビット 6：受信）',
      ),
    },
  ];
}

const EVERY_BOARD: readonly PortRow[] = [
  ...timer(0x00, 0),
  ...timer(0x04, 1),
  ...serial(0x08, 'USB'),
  {
    first: 0x10,
    read: text(
      'Card. Bit 7: idle. Bit 6: error. Bit 0: no card',
      'カードの状態（ビット 7：アイドル、ビット 6：エラー、ビット 0：カードなし）',
    ),
    write: text(
      'Bit 7: interrupt. Bit 2: initialise. Bit 1: read. Bit 0: write',
      'ビット 7：割込み許可、ビット 2：初期化、ビット 1：読み出し、ビット 0：書き込み',
    ),
  },
  register(0x12, text('Card: address of the buffer', 'カード用バッファの番地')),
  register(0x14, text('Card: sector, high word', 'セクタ番号の上位')),
  register(0x16, text('Card: sector, low word', 'セクタ番号の下位')),
  { first: 0x18, read: INPUT_PINS, write: text('Output pins', '出力ポート') },
  { first: 0x30, read: text("The TeC's data lamps", 'TeC のデータランプ') },
  { first: 0x32, write: text("The TeC's data switches", 'TeC のデータスイッチ') },
  { first: 0x34, write: text("The TeC's BREAK, STEP and six buttons", 'TeC の BREAK、STEP と 6 つのボタン') },
  {
    first: 0x36,
    read: text('Bit 1: RESET is down. Bit 0: SETA is down', 'ビット 1：RESET、ビット 0：SETA が押されている'),
    write: text(
      "Bit 7: takes over the TeC's panel. Bits 2–0: →, ←, RESET",
      'ビット 7：TeC のコンソールパネルを操作する、ビット 2〜0：→、←、RESET',
    ),
  },
  {
    first: 0xf8,
    read: text('Data switches', 'データスイッチ'),
    write: text('Address and data lamps', 'アドレスランプとデータランプ'),
  },
  { first: 0xfa, read: text("The panel's MA", 'コンソールパネルの MA') },
  { first: 0xfc, read: text('Position of the rotary switch', 'ロータリースイッチの位置') },
  { first: 0xfe, read: text("The panel's function code", 'コンソールパネルの機能コード') },
];

const OLDEST_BOARD: readonly PortRow[] = [
  ...serial(0x0c, 'PS/2'),
  { first: 0x1a, read: JUMPER, write: REFERENCE },
  { first: 0x1c, read: INPUT_PINS, write: DRIVE },
  { first: 0x1e, read: JUMPER, write: DRIVE },
];

/** `leaked` is what a read of a write-only port beside the SPI gives. */
function laterBoards(leaked?: Text): PortRow[] {
  return [
    ...serial(0x0c, 'TeC'),
    { first: 0x1a, read: leaked, write: REFERENCE },
    { first: 0x1c, read: leaked, write: DRIVE },
    { first: 0x1e, read: JUMPER },
    {
      first: 0x20,
      read: text('SPI: the byte received', 'SPI の受信データ'),
      write: text('SPI: sends a byte', 'SPI の送信データ（書くと転送が始まる）'),
    },
    { first: 0x22, read: SPI_BUSY, write: text("SPI's clock divider", 'SPI クロックの分周比') },
    { first: 0x24, read: leaked, write: text('Input pins that interrupt', '割込みを起こす入力ピン') },
    {
      first: 0x26,
      read: leaked,
      write: text('Of those, the ones that do so when low', 'そのうち 0 で割込みを起こすピン'),
    },
    ...serial(0x28, 'Bluetooth'),
    register(
      0x2c,
      text("Bits 3–0: the Bluetooth module's lines", 'ビット 3〜0：Bluetooth モジュールの制御線'),
    ),
    {
      first: 0x2e,
      read: text('Bits 7–1 as written. Bit 0: connected', 'ビット 7〜1：書いた値、ビット 0：接続中'),
      write: text('Bits 7–1, which outlive a reset', 'ビット 7〜1（リセットしても残る）'),
    },
  ];
}

function baseAndLimit(atF0: Text): PortRow[] {
  return [
    { first: 0xf0, write: atF0 },
    { first: 0xf2, write: PROTECTION_SWITCH },
    { first: 0xf4, write: text('Base', 'ベース') },
    { first: 0xf6, write: text('Limit', 'リミット') },
  ];
}

const PAGING: readonly PortRow[] = [
  {
    ...register(
      0x80,
      text(
        'TLB: eight entries, each a page number and then its flags and frame',
        'TLB の 8 エントリ（ページ番号、フラグとフレーム番号の順）',
      ),
    ),
    last: 0x9e,
  },
  { first: 0xa0, read: FAULT_ADDRESS, write: ROM_SWITCH },
  { first: 0xa2, read: FAULT_ADDRESS, write: text('Bit 0: enables the MMU', 'ビット 0：MMU を有効にする') },
  {
    first: 0xa4,
    read: text(
      'Its cause. Bit 1: odd address. Bit 0: rights. Reading clears it',
      '違反の原因（ビット 1：奇数番地、ビット 0：アクセス権）。読むと 0 に戻る',
    ),
  },
  { first: 0xa6, read: text('Page of the latest TLB miss', '最後に TLB ミスを起こしたページ') },
  { first: 0xa8, read: FAULT_ADDRESS },
];

const VER10 = [...laterBoards(text('As port 22', '22 と同じ')), ...PAGING];

const OWN_PORTS: Readonly<Record<Revision, readonly PortRow[]>> = {
  'v1-vga': [...OLDEST_BOARD, ...baseAndLimit(PROTECTION_SWITCH)],
  v1: [...laterBoards(), ...baseAndLimit(ROM_SWITCH)],
  v2: VER10,
  v3: VER10,
};

/** `ports.ts` in words. A test holds the two together. */
export function tacPortTable(revision: Revision): PortRow[] {
  return [...EVERY_BOARD, ...OWN_PORTS[revision]].sort((a, b) => a.first - b.first);
}
