<script lang="ts">
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import Moon from '@lucide/svelte/icons/moon';
  import Power from '@lucide/svelte/icons/power';
  import Sun from '@lucide/svelte/icons/sun';
  import { MACHINE_TITLES, PROCESSORS } from '../../core/machines/names';
  import { JUMPERS, REVISIONS } from '../../core/parts/board/setup';
  import { LANGUAGES } from '../../core/parts/text/language';
  import type { BoardView } from '../../core/protocol/events';
  import { SPEED_NAMES, SPEEDS, type SpeedName } from '../../core/protocol/speed';
  import { JUMPER_NAMES } from '../board/jumper-names';
  import { language, tr } from '../language';
  import { chooseMachine } from '../processor/actions';
  import { chooseProgram } from '../program/file-actions';
  import Volume from '../sound/Volume.svelte';
  import { workbench } from '../workbench.svelte';
  import Choice from './Choice.svelte';
  import IconButton from './IconButton.svelte';
  import { isDark } from './theme';

  const { view }: { view: BoardView } = $props();
  const on = $derived(view.powered !== null);

  function speedName(name: SpeedName): string {
    const { stepsPerSecond, factor } = SPEEDS[name];
    if (stepsPerSecond !== null) return tr(`${stepsPerSecond} instr./s`, `${stepsPerSecond} 命令/秒`);
    if (name === 'max') return tr('Unlimited', '無制限');
    return factor === 1 ? tr('Real time', '実機と同じ') : tr(`${factor} × real`, `実機の ${factor} 倍`);
  }
</script>

<header>
  <h1 class="unseen">TeC7 Workbench</h1>
  <span class="machine">
    <Choice
      compact
      label={tr('Machine', 'マシン')}
      value={workbench.processor ?? 'board'}
      values={['board', ...PROCESSORS] as const}
      nameOf={(name) => (name === 'board' ? 'TeC7' : MACHINE_TITLES[name])}
      onchange={(name) => chooseMachine(name === 'board' ? null : name)}
    />
  </span>
  {#if !workbench.processor}
    <button
      role="switch"
      aria-checked={on}
      aria-label={tr('Power', '電源')}
      class:on
      onclick={() => workbench.setPower(!on)}
    >
      <Power />{tr('Power', '電源')} <b>{on ? 'ON' : 'OFF'}</b>
    </button>
    <Choice
      label={tr('Jumper', 'ジャンパ')}
      hint={tr(
        'Read at power-on: the 8-bit TeC, the 16-bit TaC, or the organ (DEMO)',
        '電源を入れたときのモード: 8 ビットの TeC、16 ビットの TaC、オルゴール（DEMO）',
      )}
      value={view.setup.jumper}
      values={JUMPERS}
      nameOf={(jumper) => JUMPER_NAMES[jumper]}
      onchange={(jumper) => workbench.send('board.moveJumper', { jumper })}
    />
    <Choice
      label={tr('Revision', 'リビジョン')}
      hint={tr(
        "The version of the board's design. If in doubt, v2.",
        'ボードの設計データの版です。分からなければ v2 のままにします。',
      )}
      value={workbench.settings.revision}
      values={REVISIONS}
      nameOf={(revision) => revision}
      onchange={(revision) => workbench.change({ revision })}
    />
  {/if}
  <Choice
    label={tr('Speed', '速さ')}
    value={view.speed}
    values={SPEED_NAMES}
    nameOf={speedName}
    onchange={(speed) => workbench.send('emulator.setSpeed', { speed })}
  />
  <div class:unseen={workbench.processor} inert={workbench.processor !== undefined}><Volume /></div>
  <div class="row end">
    <button onclick={chooseProgram}><FolderOpen />{tr('Open', '開く')}</button>
    <Choice
      compact
      label={tr('Language', '言語 (Language)')}
      value={language()}
      values={LANGUAGES}
      nameOf={(code) => ({ en: 'English', ja: '日本語' })[code]}
      onchange={(chosen) => workbench.change({ language: chosen })}
    />
    <IconButton
      icon={isDark() ? Sun : Moon}
      label={isDark() ? tr('Light theme', 'ライトテーマにする') : tr('Dark theme', 'ダークテーマにする')}
      onclick={() => workbench.change({ theme: isDark() ? 'light' : 'dark' })}
    />
  </div>
</header>

<style>
  header {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: var(--space-2) var(--space-3);
    padding: var(--space-2) var(--space-2) var(--space-2) var(--space-4);
    border-bottom: 1px solid var(--line);
    background: var(--surface);
  }
  .machine {
    font-size: 1rem;
    font-weight: 700;
  }
  b {
    width: 1.75rem;
    font-size: 0.75rem;
  }
  .on {
    border-color: var(--accent);
    background: var(--accent-wash);
    color: var(--accent);
  }
  .end {
    margin-left: auto;
  }
  @media (max-width: 66rem) {
    header {
      gap: var(--space-1) var(--space-2);
      padding: var(--space-1) var(--space-2);
    }
  }
</style>
