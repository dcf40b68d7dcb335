<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import { tr } from '../../language';

  const { positions, selected }: { positions: readonly string[]; selected: string } = $props();

  /** As many as there are yellow lamps. Only some TeCs have a seventh position, which is left out until it is chosen. */
  const PER_ROW = 6;
  const shown = $derived(
    positions.filter((name, i) => name === selected || i < positions.length - (positions.length % PER_ROW)),
  );
</script>

<div>
  <ArrowLeft />
  <ol aria-label={tr('Rotary switch', 'ロータリースイッチ')}>
    {#each shown as name (name)}<li aria-current={name === selected}>{name}</li>{/each}
  </ol>
  <ArrowRight />
</div>

<style>
  div {
    display: flex;
    align-items: center;
    justify-content: center;
    gap: var(--space-2);
    color: var(--muted);
  }
  ol {
    display: grid;
    grid-template-columns: repeat(6, minmax(0, 3.25rem));
    gap: var(--space-1);
    padding: 0;
    font: var(--text-small) / 1.75 var(--mono);
    list-style: none;
    text-align: center;
  }
  li {
    border: 1px solid var(--line);
    border-radius: 1rem;
  }
  [aria-current='true'] {
    border-color: #8a6d00;
    background: #ffd84d;
    color: #1b2420;
    font-weight: 700;
  }
</style>
