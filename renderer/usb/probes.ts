import { compose, text, type Text } from '../../core/parts/text/language';
import type { BoardKind } from '../../core/protocol/events';
import { overwrites } from '../../core/tools/probes/messages';
import { type ProbeName, READ_OVERWRITES } from '../../core/tools/usb/probe-view';
import { ask } from '../shell/ask.svelte';
import { workbench } from '../workbench.svelte';

export const PROBE_TITLES: Readonly<Record<ProbeName, Text>> = {
  read: text('Read my board', 'ボードから読み出す'),
  identify: text('Which board is this?', 'ボードの種類を調べる'),
  check: text('Check my board', 'ボードを点検する'),
  compare: text('Compare with the emulator', 'エミュレータと比べる'),
};

/** Says first what of the board's memory will be lost. */
export async function startProbe(name: ProbeName, target: BoardKind): Promise<void> {
  const loss =
    name === 'read'
      ? overwrites(READ_OVERWRITES)
      : text(
          "A test program is sent, and may overwrite anything in the board's memory. Read your board first if you want to keep it.",
          '調べるためのプログラムを送るので、ボードの主記憶の内容は消えることがあります。残したいときは、先に読み出してください。',
        );
  const setup = text(
    'The jumper must be at TeC, with STEP and BREAK down.',
    'ジャンパは TeC、STEP と BREAK は下げておきます。',
  );
  const detail = compose((language) => `${loss[language]} ${setup[language]}`);
  if (await ask({ title: PROBE_TITLES[name], detail, answers: { start: text('Start', '始める') } }))
    await workbench.send('usb.probe', { name, target });
}
