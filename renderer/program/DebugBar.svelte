<script lang="ts">
  import ArrowDownToDot from '@lucide/svelte/icons/arrow-down-to-dot';
  import ArrowUpFromDot from '@lucide/svelte/icons/arrow-up-from-dot';
  import FastForward from '@lucide/svelte/icons/fast-forward';
  import Pause from '@lucide/svelte/icons/pause';
  import Play from '@lucide/svelte/icons/play';
  import RedoDot from '@lucide/svelte/icons/redo-dot';
  import Rewind from '@lucide/svelte/icons/rewind';
  import RotateCcw from '@lucide/svelte/icons/rotate-ccw';
  import StepBack from '@lucide/svelte/icons/step-back';
  import StepForward from '@lucide/svelte/icons/step-forward';
  import { tr } from '../language';
  import IconButton from '../shell/IconButton.svelte';
  import { workbench } from '../workbench.svelte';
  import { assembleAndLoad, move, pauseOrContinue, runBack, runToCursor } from './debug-actions';
  import { program } from './program.svelte';

  const off = $derived(!workbench.debug);
  const busy = $derived((workbench.debug?.running || workbench.debug?.searching) ?? false);
  const noPast = $derived(!workbench.debug?.hasPast);
  const noFile = $derived(program.name === '');
</script>

<div class="bar" role="toolbar" aria-label={tr('Debugger', 'デバッガ')}>
  <button
    class="primary"
    disabled={noFile}
    title={tr('Assemble, load and run (F5)', 'アセンブルして読み込み、実行する (F5)')}
    onclick={() => assembleAndLoad(true)}
  >
    <Play />{tr('Run', '実行')}
  </button>
  <IconButton
    icon={RotateCcw}
    label={tr('Load, and wait at the start (Shift+F5)', '読み込んで先頭で待つ (Shift+F5)')}
    disabled={noFile}
    onclick={() => assembleAndLoad(false)}
  />
  <span></span>
  <IconButton
    icon={Rewind}
    label={tr('Back to the previous breakpoint (Shift+F6)', '前のブレークポイントまで戻る (Shift+F6)')}
    disabled={noPast}
    onclick={() => runBack()}
  />
  <button
    disabled={noPast}
    title={tr('Undo one instruction (Shift+F7)', '1 命令戻る (Shift+F7)')}
    onclick={() => move('back')}
  >
    <StepBack />{tr('Back', '戻る')}
  </button>
  <button
    disabled={off}
    title={tr('Execute one instruction (F7)', '1 命令進む (F7)')}
    onclick={() => move('step')}
  >
    {tr('Step', '進む')}<StepForward />
  </button>
  <IconButton
    icon={busy ? Pause : FastForward}
    label={busy ? tr('Pause (F6)', '一時停止 (F6)') : tr('Continue (F6)', '続ける (F6)')}
    disabled={off}
    onclick={pauseOrContinue}
  />
  <span></span>
  <IconButton
    icon={RedoDot}
    label={tr('Step over a call (F8)', 'CALL の先まで進む (F8)')}
    disabled={off}
    onclick={() => move('over')}
  />
  <IconButton
    icon={ArrowUpFromDot}
    label={tr('Step out of this subroutine (Shift+F8)', 'サブルーチンを出るまで進む (Shift+F8)')}
    disabled={off}
    onclick={() => move('out')}
  />
  <IconButton
    icon={ArrowDownToDot}
    label={tr('Run to the cursor (F4)', 'カーソルの行まで進む (F4)')}
    disabled={off || !program.loaded}
    onclick={runToCursor}
  />
</div>

<style>
  span {
    flex: 1;
  }
  button {
    gap: var(--space-1);
    padding: 0 var(--space-2);
    white-space: nowrap;
  }
</style>
