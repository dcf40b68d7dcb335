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
    justify-content: center;
    gap: var(--space-3);
    min-height: 2.25rem;
    padding: 0 var(--space-3);
    color: var(--muted);
    line-height: 1.25;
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
