<script lang="ts">
  import CardSim from '@lucide/svelte/icons/card-sim';
  import FileCode from '@lucide/svelte/icons/file-code';
  import GraduationCap from '@lucide/svelte/icons/graduation-cap';
  import Music from '@lucide/svelte/icons/music';
  import Power from '@lucide/svelte/icons/power';
  import Presentation from '@lucide/svelte/icons/presentation';
  import School from '@lucide/svelte/icons/school';
  import Settings from '@lucide/svelte/icons/settings';
  import Usb from '@lucide/svelte/icons/usb';
  import iconUrl from '../../assets/icon.svg';
  import type { BoardView } from '../../core/protocol/events';
  import { SPEED_NAMES, type SpeedName, SPEEDS } from '../../core/protocol/speed';
  import { openHelp } from '../help/help.svelte';
  import { tr } from '../language';
  import { layout } from '../layout/layout.svelte';
  import Volume from '../sound/Volume.svelte';
  import { workbench } from '../workbench.svelte';
  import Choice from './Choice.svelte';
  import IconButton from './IconButton.svelte';
  import MachineMenu from './MachineMenu.svelte';
  import Menu from './Menu.svelte';
  import TabList from './TabList.svelte';

  const { view }: { view: BoardView } = $props();
  const on = $derived(view.powered !== null);
  const tabs = $derived([
    { id: 'learn', name: tr('Learn', '学ぶ'), icon: GraduationCap },
    { id: 'program', name: tr('Program', 'プログラム'), icon: FileCode },
    { id: 'organ', name: tr('Organ', 'オルゴール'), icon: Music },
    { id: 'card', name: tr('Card', 'カード'), icon: CardSim },
    { id: 'usb', name: 'USB', icon: Usb },
    ...(workbench.settings.teaches
      ? ([{ id: 'teach', name: tr('Teach', '先生用'), icon: School }] as const)
      : []),
  ] as const);

  function speedName(name: SpeedName): string {
    const { stepsPerSecond, factor } = SPEEDS[name];
    if (stepsPerSecond !== null) return tr(`${stepsPerSecond} instr./s`, `毎秒 ${stepsPerSecond} 命令`);
    if (name === 'max') return tr('Unlimited', '最高速');
    return factor === 1 ? tr('Real speed', '実機の速さ') : tr(`${factor} × real`, `実機の ${factor} 倍`);
  }
</script>

<div class="toolbar">
  <h1><img src={iconUrl} alt="" /><span>TeC7 Workbench</span></h1>
  <TabList
    label={tr('Activities', '画面の切り替え')}
    {tabs}
    selected={layout.activity}
    onselect={(id) => layout.goTo(id)}
    prefix="activity"
  />
  <div class="tools">
    <MachineMenu {view} />
    {#if !workbench.processor}
      <button
        role="switch"
        aria-checked={on}
        aria-label={tr('Power', '電源')}
        class:on
        onclick={() => workbench.togglePower()}
      >
        <Power />{tr('Power', '電源')} <b>{on ? 'ON' : 'OFF'}</b>
      </button>
    {/if}
    <Choice
      compact
      label={tr('Speed', '実行の速さ')}
      value={view.speed}
      values={SPEED_NAMES}
      nameOf={speedName}
      onchange={(speed) => workbench.send('emulator.setSpeed', { speed })}
    />
    <Volume />
    <IconButton
      icon={Presentation}
      label={tr('Projector mode', 'プロジェクタ表示')}
      shortcut="Shift+F2"
      pressed={layout.projecting}
      disabled={workbench.processor !== undefined}
      onclick={() => layout.toggleProjector()}
    />
    <IconButton
      icon={Settings}
      label={tr('Settings', '設定')}
      shortcut="Ctrl+,"
      onclick={() => (layout.showsSettings = true)}
    />
    <Menu
      label={tr('Help', 'ヘルプ')}
      groups={() => [
        {
          items: [
            { name: tr('Help for this screen', 'この画面の使い方'), note: 'F1', choose: () => openHelp() },
            {
              name: tr('Your first program', 'はじめてのプログラム'),
              choose: () => openHelp('first-program'),
            },
            { name: tr('Instruction reference', '命令表'), choose: () => openHelp('reference') },
          ],
        },
        { items: [{ name: tr('Welcome', '最初の画面'), choose: () => layout.welcome() }] },
      ]}
    />
  </div>
</div>

<style>
  .toolbar {
    --bar-height: 2.625rem;
    --tab-padding: 0.625rem;
    --control-height: 1.875rem;
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 var(--space-3);
    padding: 0 var(--space-1) 0 var(--space-3);
    border-bottom: 1px solid var(--line);
    background: var(--surface);
  }
  h1,
  .tools {
    display: flex;
    align-items: center;
    gap: var(--space-2);
  }
  h1 {
    font-size: 0.9375rem;
    letter-spacing: -0.01em;
    white-space: nowrap;
  }
  img {
    width: 1.5rem;
  }
  .tools {
    flex-wrap: wrap;
    gap: var(--space-1);
  }
  [role='switch'] {
    gap: var(--space-1);
    padding: 0 var(--space-2);
  }
  b {
    width: 1.625rem;
    font-size: var(--text-tiny);
  }
  .on {
    border-color: var(--accent);
    background: var(--accent-wash);
    color: var(--accent);
  }
  @media (max-width: 83rem) {
    h1 span {
      position: absolute;
      clip-path: inset(50%);
      pointer-events: none;
    }
  }
  @media (max-width: 74rem) {
    .toolbar {
      --bar-height: 2rem;
    }
  }
</style>
