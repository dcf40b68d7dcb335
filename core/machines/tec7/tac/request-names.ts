import { text } from '../../../parts/text/language';
import { Request } from './devices/interrupts';

const ver10 = [
  text('timer 0', 'タイマ 0'),
  text('timer 1', 'タイマ 1'),
  text('Bluetooth receive', 'Bluetooth 受信'),
  text('Bluetooth send', 'Bluetooth 送信'),
  text('USB receive', 'USB 受信'),
  text('USB send', 'USB 送信'),
  text('TeC receive', 'TeC 受信'),
  text('TeC send', 'TeC 送信'),
  text('card', 'カード'),
  text('pins', '入力ピン'),
  text('TLB miss', 'TLB ミス'),
  text('memory violation', 'メモリ保護違反'),
  text('division by zero', 'ゼロ除算'),
  text('privilege violation', '特権違反'),
  text('undefined instruction', '未定義命令'),
  text('SVC', 'SVC'),
];
const v1 = ver10
  .with(Request.TLB_MISS, text('odd address', '奇数番地'))
  .with(Request.MEMORY_VIOLATION, text('past the limit', 'リミット違反'));
const vga = v1
  .with(Request.TEC_RECEIVE, text('keyboard receive', 'キーボード受信'))
  .with(Request.TEC_SEND, text('keyboard send', 'キーボード送信'));

/** By the request's number. */
export const REQUEST_NAMES = { ver10, v1, vga };
