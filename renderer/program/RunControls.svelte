<!-- The same for every machine. C-- has more moves, which take a row of their own. -->
<script lang="ts">
  import ArrowDownToDot from '@lucide/svelte/icons/arrow-down-to-dot';
  import ArrowUpFromDot from '@lucide/svelte/icons/arrow-up-from-dot';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import FastForward from '@lucide/svelte/icons/fast-forward';
  import Pause from '@lucide/svelte/icons/pause';
  import Play from '@lucide/svelte/icons/play';
  import RedoDot from '@lucide/svelte/icons/redo-dot';
  import Rewind from '@lucide/svelte/icons/rewind';
  import RotateCcw from '@lucide/svelte/icons/rotate-ccw';
  import StepBack from '@lucide/svelte/icons/step-back';
  import StepForward from '@lucide/svelte/icons/step-forward';
  import { sourceDebugger } from '../debug/source/source-debugger.svelte';
  import { t, tr } from '../language';
  import { MACHINE_VIEWS } from '../machines/catalog';
  import IconButton from '../shell/IconButton.svelte';
  import { workbench } from '../workbench.svelte';
  import Arguments from './Arguments.svelte';
  import {
    assembleAndLoad,
    pauseOrContinue,
    runBack,
    runToCursor,
    step,
    stepBack,
    stepLeast,
  } from './debug-actions';
  import { program } from './program.svelte';
  import { project } from './project.svelte';
  import StatementControls from './StatementControls.svelte';

  const off = $derived(!workbench.debug);
  const busy = $derived(workbench.debug?.running === true || workbench.debug?.searched !== undefined);
  const noPast = $derived(!workbench.debug?.hasPast);
  const noFile = $derived(program.name === '');
  const phaseName = $derived(workbench.processor && MACHINE_VIEWS[workbench.processor].pane?.phaseName);
</script>

<div class="bar" role="toolbar" aria-label={tr('Run controls', '実行の操作')}>
  <button
    class="primary"
    disabled={noFile}
    data-tip={project.view
      ? tr('Build the project and boot it', 'プロジェクトをビルドして起動する')
      : program.hosted
        ? tr('Compile and run', 'コンパイルして実行する')
        : tr('Assemble, load and run', 'アセンブルして主記憶に書き込み、実行する')}
    aria-keyshortcuts="F5"
    onclick={() => assembleAndLoad(true)}
  >
    <Play />{tr('Run', '実行')}
  </button>
  {#if program.hosted && !project.view}<Arguments />{/if}
  <IconButton
    icon={RotateCcw}
    label={tr('Load, and wait at the start', '主記憶に書き込み、先頭で待つ')}
    shortcut="Shift+F5"
    disabled={noFile}
    onclick={() => assembleAndLoad(false)}
  />
  {#if sourceDebugger.isOn}
    <label>
      <input type="checkbox" bind:checked={sourceDebugger.everywhere} />
      {tr('Step into the library and the kernel', 'ライブラリとカーネルにも入る')}
    </label>
    <StatementControls />
  {:else}
    <span class="gap"></span>
    <IconButton
      icon={Rewind}
      label={tr('Back to the previous breakpoint', '前のブレークポイントまで戻る')}
      shortcut="Shift+F6"
      disabled={noPast}
      onclick={() => runBack()}
    />
    <button
      disabled={noPast}
      data-tip={tr('Undo one step', '1 つ前の状態に戻る')}
      aria-keyshortcuts="Shift+F7"
      onclick={() => stepBack('into')}
    >
      <StepBack />{tr('Back', '戻る')}
    </button>
    {#if phaseName}
      <button
        data-tip={tr('The smallest step of this machine', 'このマシンのいちばん小さな単位で 1 つ進む')}
        aria-keyshortcuts="Ctrl+F7"
        onclick={() => stepLeast(false)}
      >
        {t(phaseName)}<ChevronRight />
      </button>
    {/if}
    <button
      disabled={off}
      data-tip={tr('Execute one instruction', '命令を 1 つ実行する')}
      aria-keyshortcuts="F7"
      onclick={() => step('into')}
    >
      {tr('Step', '1 命令')}<StepForward />
    </button>
    <IconButton
      icon={busy ? Pause : FastForward}
      label={busy ? tr('Pause', '一時停止') : tr('Continue', '続きを実行')}
      shortcut="F6"
      disabled={off}
      onclick={pauseOrContinue}
    />
    <span class="gap"></span>
    <IconButton
      icon={RedoDot}
      label={tr('Step over a call', 'CALL から戻るところまで進む')}
      shortcut="F8"
      disabled={off}
      onclick={() => step('over')}
    />
    <IconButton
      icon={ArrowUpFromDot}
      label={tr('Step out of this subroutine', 'サブルーチンを出るまで進む')}
      shortcut="Shift+F8"
      disabled={off}
      onclick={() => step('out')}
    />
    <IconButton
      icon={ArrowDownToDot}
      label={tr('Run to the cursor', 'カーソルの行まで進む')}
      shortcut="F4"
      disabled={off || !program.loaded}
      onclick={runToCursor}
    />
  {/if}
</div>

<style>
  .bar {
    min-height: 2.25rem;
  }
  button {
    gap: var(--space-1);
    padding: 0 var(--space-2);
    white-space: nowrap;
  }
  label {
    display: flex;
    align-items: center;
    gap: 2px;
    min-height: 2.25rem;
    margin-left: auto;
    padding-right: var(--space-2);
    font-size: var(--text-small);
  }
</style>
