<!-- The next thing to do at the panel. Its yellow frame is the one that marks the control on the board. -->
<script lang="ts">
  import type { Advice } from '../../core/tools/learn/advice';
  import { t } from '../language';

  const { advice }: { advice: Advice } = $props();
</script>

<p data-guidance>
  {#if advice.why}<small>{t(advice.why)}</small><br />{/if}
  <b>{t(advice.say)}</b>
</p>

<style>
  p {
    padding: var(--space-1) var(--space-3);
    border: 2px solid #e5b800;
    border-radius: var(--radius);
    background: var(--surface);
  }
  small {
    font-size: var(--text-small);
  }
</style>
