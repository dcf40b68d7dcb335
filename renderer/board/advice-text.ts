import type { Jumper } from '../../core/parts/board/setup';
import type { BoardView } from '../../core/protocol/events';
import { SPEEDS } from '../../core/protocol/speed';
import { addressText } from '../address-text';
import { t, tr } from '../language';
import { layout } from '../layout/layout.svelte';
import { workbench } from '../workbench.svelte';
import { panelInput } from './panel-input.svelte';

/** One line on the state that the board is in, and what to do about it. */
export function adviceFor(view: BoardView): string {
  if (!view.powered)
    return tr(
      'The power is off. Switch it on with Power, at the top.',
      '電源が切れています。上の「電源」ボタンで入れてください。',
    );
  if (view.needsPowerCycle) {
    return tr(
      'This change takes effect at power-on, which clears memory.',
      'この変更は電源を入れ直すと反映されます（主記憶の内容は消えます）。',
    );
  }
  if (view.driven) {
    return tr(
      'The TaC is keying a program in. The panel is yours again when it has finished.',
      'TaC がプログラムを打ち込んでいます。終わるまでコンソールパネルは操作できません。',
    );
  }
  if (panelInput.latched.size > 0) {
    const names = [...panelInput.latched].join(', ');
    return tr(
      `${names} is being held down. Press another button, or click it to let go.`,
      `${names} を押したままにしています。ほかのボタンを押すか、もう一度クリックすると離します。`,
    );
  }
  if (view.lamps.run === 'blink') {
    return tr(
      'RUN is blinking: the CPU met a byte that is no instruction. Check the program, then press RESET.',
      '命令ではないデータを実行したため、RUN ランプが点滅しています。プログラムを確かめて、RESET を押してください。',
    );
  }
  if (view.puzzle) return t(view.puzzle);
  if (workbench.debug?.exitStatus !== undefined)
    return tr('The program has ended.', 'プログラムは終了しました。');
  if (workbench.debug?.hasSource && !view.running && !view.halted)
    return tr('Paused. RUN continues.', '一時停止中です。RUN を押すと続きを実行します。');
  if (view.halted && view.powered.jumper === 'tec') {
    return tr(
      'The program has ended, at its HALT. To run it again, press RESET and then RUN.',
      'HALT 命令でプログラムが終わりました。もう一度実行するには、RESET、RUN の順に押します。',
    );
  }
  const stopper = view.controls.step ? 'STEP' : view.controls.break ? 'BREAK' : undefined;
  if (stopper && view.lamps.run === 'off' && layout.activity === 'program') {
    return tr(
      `The ${stopper} switch is up, and stops the program. Put it down to run to the end.`,
      `${stopper} スイッチが上がっているので、途中で止まります。最後まで実行するには下げてください。`,
    );
  }
  return view.lamps.run === 'on'
    ? whileRunning(view)
    : whileStopped(view.powered.jumper, addressText(view.machine, view.pc ?? 0));
}

function whileRunning({ speed, awaitsInput }: BoardView): string {
  if (SPEEDS[speed].factor > 1)
    return tr(
      'Running faster than the real board, so without sound.',
      '実機より速く実行しているので、音は出ません。',
    );
  if (awaitsInput)
    return tr(
      'Running, and waiting for you to type in the terminal.',
      '実行中です。ターミナルからの入力を待っています。',
    );
  return tr('Running. Press STOP to stop.', '実行中です。STOP を押すと止まります。');
}

function whileStopped(jumper: Jumper, pc: string): string {
  switch (jumper) {
    case 'demo1':
      return tr(
        'DEMO1: key in a tune from address 00H, then press RESET and RUN.',
        'DEMO1 モードです。00H 番地から曲データを打ち込み、RESET、RUN の順に押します。',
      );
    case 'demo2':
      return tr(
        'DEMO2: press RESET, then RUN, to hear the tune.',
        'DEMO2 モードです。RESET、RUN の順に押すと演奏が始まります。',
      );
    case 'reset':
      return tr(
        'This jumper setting only resets the Bluetooth module. The panel does nothing.',
        'このジャンパ設定は Bluetooth モジュールの初期化用です。パネルは使えません。',
      );
    case 'tac':
      return tr(
        `The TaC has stopped at PC = ${pc}H. RUN continues; RESET boots from the card.`,
        `TaC は PC = ${pc}H で止まっています。RUN を押すと続きを実行し、RESET を押すとカードから起動します。`,
      );
    case 'tec':
      return pc === '00'
        ? tr('Stopped. RUN starts at address 00H.', '止まっています。RUN を押すと 00H 番地から実行します。')
        : tr(
            `Stopped at PC = ${pc}H. RUN continues from there; RESET goes back to 00H.`,
            `PC = ${pc}H で止まっています。RUN を押すと続きを実行し、RESET を押すと 00H 番地に戻ります。`,
          );
  }
}
