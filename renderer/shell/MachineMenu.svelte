<script lang="ts">
  import Cpu from '@lucide/svelte/icons/cpu';
  import { MACHINE_TITLES, PROCESSORS } from '../../core/machines/names';
  import { JUMPERS, type Jumper } from '../../core/parts/board/setup';
  import { text, type Text } from '../../core/parts/text/language';
  import type { BoardView } from '../../core/protocol/events';
  import { JUMPER_NAMES } from '../board/jumper-names';
  import { t, tr } from '../language';
  import { layout } from '../layout/layout.svelte';
  import { chooseMachine } from '../processor/actions';
  import { workbench } from '../workbench.svelte';
  import Menu from './Menu.svelte';

  const { view }: { view: BoardView } = $props();

  const PURPOSES: Readonly<Record<Jumper, Text>> = {
    tec: text('the 8-bit computer', '8 ビットのコンピュータ'),
    tac: text('the 16-bit computer', '16 ビットのコンピュータ'),
    demo1: text('the organ, with your tune', '電子オルゴール（曲を自分で入力）'),
    demo2: text('the organ, with its own tune', '電子オルゴール（内蔵の曲）'),
    reset: text('resets the Bluetooth module', 'Bluetooth モジュールの初期化'),
  };

  /** The jumper is read at power-on, so the board then offers a power cycle. */
  function moveJumper(jumper: Jumper): void {
    chooseMachine(null);
    void workbench.send('board.moveJumper', { jumper });
    // An operating system needs the full terminal.
    if (jumper === 'tac' && layout.activity === 'learn' && workbench.settings.lesson === null)
      layout.goTo('card');
  }
</script>

<Menu
  label={tr('Machine', 'マシン')}
  groups={() => [
    {
      title: tr("The TeC7's jumper", 'TeC7 のモード（ジャンパの位置）'),
      items: JUMPERS.map((jumper) => ({
        name: JUMPER_NAMES[jumper],
        note: t(PURPOSES[jumper]),
        checked: !workbench.processor && jumper === view.setup.jumper,
        choose: () => moveJumper(jumper),
      })),
    },
    {
      title: tr('Other machines', 'ほかのマシン'),
      items: PROCESSORS.map((name) => ({
        name: MACHINE_TITLES[name],
        checked: name === workbench.processor,
        choose: () => chooseMachine(name),
      })),
    },
  ]}
>
  <Cpu /><b>{workbench.processor ? MACHINE_TITLES[workbench.processor] : JUMPER_NAMES[view.setup.jumper]}</b>
</Menu>
