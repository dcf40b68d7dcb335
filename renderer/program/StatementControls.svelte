<!-- The moves through C--. Those that go back mirror those that go forwards. -->
<script lang="ts">
  import ArrowDownToDot from '@lucide/svelte/icons/arrow-down-to-dot';
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import CornerUpLeft from '@lucide/svelte/icons/corner-up-left';
  import CornerUpRight from '@lucide/svelte/icons/corner-up-right';
  import FastForward from '@lucide/svelte/icons/fast-forward';
  import Pause from '@lucide/svelte/icons/pause';
  import RedoDot from '@lucide/svelte/icons/redo-dot';
  import Rewind from '@lucide/svelte/icons/rewind';
  import StepBack from '@lucide/svelte/icons/step-back';
  import StepForward from '@lucide/svelte/icons/step-forward';
  import UndoDot from '@lucide/svelte/icons/undo-dot';
  import { sourceDebugger } from '../debug/source/source-debugger.svelte';
  import { tr } from '../language';
  import IconButton from '../shell/IconButton.svelte';
  import { workbench } from '../workbench.svelte';
  import { pauseOrContinue, runBack, runToCursor, step, stepBack, stepLeast } from './debug-actions';

  const off = $derived(!workbench.debug);
  const noPast = $derived(!workbench.debug?.hasPast || !workbench.debug.hasSource);
  const { isBusy } = $derived(sourceDebugger);
</script>

<div>
  <IconButton
    icon={Rewind}
    label={tr('Back to the previous breakpoint', '前のブレークポイントまで戻る')}
    shortcut="Shift+F6"
    disabled={noPast}
    onclick={() => runBack()}
  />
  <IconButton
    icon={CornerUpLeft}
    label={tr('Back to before this function was called', 'この関数を呼び出す前まで戻る')}
    shortcut="Ctrl+Shift+F8"
    disabled={noPast}
    onclick={() => stepBack('out')}
  />
  <IconButton
    icon={UndoDot}
    label={tr('Back over a statement', '関数に入らずに 1 文戻る')}
    shortcut="Ctrl+F8"
    disabled={noPast}
    onclick={() => stepBack('over')}
  />
  <button
    disabled={noPast}
    data-tip={tr('Undo one statement', '1 文戻る')}
    aria-keyshortcuts="Shift+F7"
    onclick={() => stepBack('into')}
  >
    <StepBack />{tr('Back', '戻る')}
  </button>
  <button
    disabled={off}
    data-tip={tr('Execute one statement, going into a call', '文を 1 つ実行する（関数の中にも入る）')}
    aria-keyshortcuts="F7"
    onclick={() => step('into')}
  >
    {tr('Step', '1 文')}<StepForward />
  </button>
  <IconButton
    icon={RedoDot}
    label={tr('Step over a statement', '関数に入らずに 1 文進む')}
    shortcut="F8"
    disabled={off}
    onclick={() => step('over')}
  />
  <IconButton
    icon={CornerUpRight}
    label={tr('Step out of this function', 'この関数を出るまで進む')}
    shortcut="Shift+F8"
    disabled={off}
    onclick={() => step('out')}
  />
  <IconButton
    icon={isBusy ? Pause : FastForward}
    label={isBusy ? tr('Pause', '一時停止') : tr('Continue', '続きを実行')}
    shortcut="F6"
    disabled={off}
    onclick={pauseOrContinue}
  />
  <IconButton
    icon={ArrowDownToDot}
    label={tr('Run to the cursor', 'カーソルの行まで進む')}
    shortcut="F4"
    disabled={off}
    onclick={runToCursor}
  />
  <span class="gap"></span>
  <IconButton
    icon={ChevronLeft}
    label={tr('Undo one instruction', '1 命令戻る')}
    shortcut="Ctrl+Shift+F7"
    disabled={noPast}
    onclick={() => stepLeast(true)}
  />
  <span class="muted unit" aria-hidden="true">{tr('Instruction', '1 命令')}</span>
  <IconButton
    icon={ChevronRight}
    label={tr('Execute one instruction', '命令を 1 つ実行する')}
    shortcut="Ctrl+F7"
    disabled={off}
    onclick={() => stepLeast(false)}
  />
</div>

<style>
  div {
    display: flex;
    flex: 1 0 100%;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 var(--space-1);
    padding-bottom: var(--space-1);
  }
  button {
    gap: var(--space-1);
    padding: 0 var(--space-2);
    white-space: nowrap;
  }
  .unit {
    margin-inline: calc(-1 * var(--space-1));
    font-size: var(--text-tiny);
  }
</style>
