<!-- One line that says what state the board is in, and what to do about it. -->
<script lang="ts">
  import RotateCw from '@lucide/svelte/icons/rotate-cw';
  import type { BoardView } from '../../core/protocol/events';
  import { tr } from '../language';
  import { workbench } from '../workbench.svelte';
  import { adviceFor } from './advice-text';

  const { view }: { view: BoardView } = $props();
  const { needsPowerCycle, lamps } = $derived(view);

  /** A step through C-- runs the CPU for a moment, which is not worth a change of words. */
  const BRIEF_RUN_MS = 400;
  const isRunningHosted = $derived(view.running && workbench.loaded?.runsOn !== undefined);
  let hasRunLong = $state(false);
  let shown: string | undefined;
  const advice = $derived.by(() => {
    if (shown === undefined || !isRunningHosted || hasRunLong) shown = adviceFor(view);
    return shown;
  });

  $effect(() => {
    if (!isRunningHosted) return;
    const timer = setTimeout(() => (hasRunLong = true), BRIEF_RUN_MS);
    return () => {
      clearTimeout(timer);
      hasRunLong = false;
    };
  });
</script>

<div class="advice" class:attention={needsPowerCycle || lamps.run === 'blink' || view.puzzle}>
  <p role="status">{advice}</p>
  {#if needsPowerCycle}
    <button class="primary" onclick={() => workbench.powerCycle()}>
      <RotateCw />{tr('Power cycle now', '電源を入れ直す')}
    </button>
  {/if}
</div>

<style>
  .advice {
    display: flex;
    align-items: center;
    flex: 1;
    justify-content: space-between;
    gap: var(--space-2);
    min-height: var(--bar-height);
    padding: 0 var(--space-2);
    border-radius: var(--radius);
    color: var(--muted);
    font-size: var(--text-small);
    line-height: 1.15;
  }
  .attention {
    background: var(--caution-wash);
    color: var(--ink);
  }
  button {
    flex: none;
    min-height: 1.75rem;
  }
</style>
