import { Button, type ButtonName } from '../../parts/board/controls';
import type { Panel } from '../../parts/board/panel';
import type { BoardMachine } from '../../parts/machine/machine';
import { hex } from '../../parts/text/hex';
import { text, type Text } from '../../parts/text/language';

/** Why a press that is about to happen will not do what a beginner expects, if it will not. */
export function puzzleOf(
  { io: { panel }, cpu, memory, wordBits }: BoardMachine,
  button: ButtonName,
): Text | undefined {
  if (button === 'RUN' && !cpu.running && panel.controls.step) {
    return text(
      'STEP is up, so each RUN executes one instruction. Put it down to run on.',
      'STEP が上がっているので、RUN のたびに 1 命令だけ実行します。続けて実行するには、STEP を下げてください。',
    );
  }
  if (button === 'LEFT' && panel.selected === 'G0') {
    return text(
      'G0 is the left end, and the rotary switch does not go round. The others are to the →.',
      'G0 が左の端です。ロータリースイッチは一周しないので、ほかを選ぶには → を押します。',
    );
  }
  const movesAddress = button === 'SETA' || button === 'INCA' || button === 'DECA';
  if (wordBits > 8)
    return movesAddress || button === 'WRITE' ? tacPuzzle(panel, cpu.running, button) : undefined;
  if (movesAddress && panel.selected !== 'MM') {
    return text(
      `${button} works only while MM is lit. To store in ${panel.selected}, press WRITE; for memory, choose MM with →.`,
      `${button} は MM のときだけ働きます。${panel.selected} に書き込むなら WRITE、主記憶を使うなら → で MM を選びます。`,
    );
  }
  if (button !== 'WRITE' || panel.selected !== 'MM') return undefined;
  if (cpu.running) {
    return text(
      'Nothing was stored: while a program runs, WRITE is only its interrupt button. Press STOP first.',
      '実行中は WRITE が割込みのボタンになるので、書き込まれませんでした。先に STOP を押してください。',
    );
  }
  // Writing a byte over itself changes nothing, and tells RAM from ROM.
  if (memory.write(panel.address, memory.cells[panel.address])) return undefined;
  const place = hex(panel.address);
  return text(
    `Nothing was stored: ${place}H is in ROM, which can only be read.`,
    `${place}H 番地は ROM（読み出し専用）なので、書き込まれませんでした。`,
  );
}

function tacPuzzle(panel: Panel, running: boolean, button: ButtonName): Text | undefined {
  if (!panel.ignores?.(Button[button])) return undefined;
  return running
    ? text(
        `A running TaC ignores ${button}. Press STOP first.`,
        `TaC は実行中には ${button} を受け付けません。先に STOP を押してください。`,
      )
    : text(
        `On this revision ${button} works only at MD and MA. Choose one with ← and →.`,
        `このリビジョンでは、${button} は MD か MA を選んでいるときだけ働きます。← と → でロータリースイッチを合わせてください。`,
      );
}
