<!-- One line that says what state the board is in, and what to do about it. -->
<script lang="ts">
  import RotateCw from '@lucide/svelte/icons/rotate-cw';
  import type { BoardView } from '../../core/protocol/events';
  import { tr } from '../language';
  import { workbench } from '../workbench.svelte';
  import { adviceFor } from './advice-text';

  const { view }: { view: BoardView } = $props();
  const { needsPowerCycle, lamps } = $derived(view);
</script>

<div class="advice" class:attention={needsPowerCycle || lamps.run === 'blink' || view.puzzle}>
  <p role="status">{adviceFor(view)}</p>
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
