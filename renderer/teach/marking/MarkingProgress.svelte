<script lang="ts">
  import { tr } from '../../language';
  import { workbench } from '../../workbench.svelte';
  import { marking } from './marking.svelte';

  const progress = $derived(workbench.marking);
  const label = $derived(tr('Marking', '採点中'));
</script>

<div class="stack">
  <h2>{label}</h2>
  {#if progress}
    {@const { done, total } = progress}
    <progress aria-label={label} value={done} max={total}></progress>
    <p>{tr(`${done} of ${total} students`, `${total} 人中 ${done} 人`)}</p>
  {:else}
    <progress aria-label={label}></progress>
    <p>{tr('Reading the files…', 'ファイルを読んでいます…')}</p>
  {/if}
  <button onclick={() => marking.cancel()}>{tr('Cancel', 'キャンセル')}</button>
</div>

<style>
  div {
    flex: 1;
    align-items: center;
    justify-content: center;
    font-variant-numeric: tabular-nums;
  }
  progress {
    width: min(24rem, 80%);
    accent-color: var(--accent);
  }
</style>
