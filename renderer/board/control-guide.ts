import type { ButtonName, ToggleName } from '../../core/parts/board/controls';
import { text, type Text } from '../../core/parts/text/language';

interface Guide {
  /** A `KeyboardEvent.code`, which neither a layout nor an input method changes. */
  readonly key: string;
  readonly purpose: Text;
}

function dataSwitch(bit: number): Guide {
  const weight = 2 ** bit;
  return {
    key: `Digit${8 - bit}`,
    purpose: text(`data switch, worth ${weight}`, `データスイッチ（${weight} の位）`),
  };
}

/** Each control's key, and what it is for. */
export const CONTROL_GUIDE: Readonly<Record<ToggleName | ButtonName, Guide>> = {
  D7: dataSwitch(7),
  D6: dataSwitch(6),
  D5: dataSwitch(5),
  D4: dataSwitch(4),
  D3: dataSwitch(3),
  D2: dataSwitch(2),
  D1: dataSwitch(1),
  D0: dataSwitch(0),
  BREAK: { key: 'KeyB', purpose: text('stop at a breakpoint', 'ブレークポイントで止める') },
  STEP: { key: 'KeyT', purpose: text('one instruction at a time', '1 命令ずつ実行する') },
  RUN: { key: 'KeyR', purpose: text('start the program at PC', 'PC の番地から実行する') },
  STOP: { key: 'KeyS', purpose: text('stop the program', '実行を止める') },
  SETA: {
    key: 'KeyA',
    purpose: text('set the address from the data switches', 'データスイッチの値をアドレスにする'),
  },
  INCA: { key: 'KeyI', purpose: text('next address', 'アドレスを進める') },
  DECA: { key: 'KeyD', purpose: text('previous address', 'アドレスを戻す') },
  WRITE: { key: 'KeyW', purpose: text('write the data switches', 'データスイッチの値を書き込む') },
  LEFT: { key: 'ArrowLeft', purpose: text('rotary switch to the left', 'ロータリースイッチを左へ') },
  RIGHT: { key: 'ArrowRight', purpose: text('rotary switch to the right', 'ロータリースイッチを右へ') },
  RESET: {
    key: 'KeyX',
    purpose: text('clear the registers and devices', 'レジスタと入出力装置を初期化する'),
  },
};

/** Puts all eight data switches down. */
export const CLEAR_KEY = 'Digit0';

export function keyLabel(code: string): string {
  return code
    .replace(/^(Key|Digit)/, '')
    .replace('ArrowLeft', '←')
    .replace('ArrowRight', '→');
}
