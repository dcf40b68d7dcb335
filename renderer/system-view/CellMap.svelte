<!-- 256 frames or pages, sixteen to a row as in the memory view. -->
<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import { hex } from '../../core/parts/text/hex';
  import Cell from './Cell.svelte';

  interface Props {
    title: string;
    /** For a screen reader. */
    summary: string;
    cells: readonly ComponentProps<typeof Cell>[];
  }
  const { title, summary, cells }: Props = $props();
</script>

<div>
  <p>{title}</p>
  <div class="map" role="img" aria-label="{title}: {summary}">
    {#each cells as { use, label, tip }, i (i)}
      {#if i % 16 === 0}<span class="muted">{hex(i)}</span>{/if}
      <Cell {use} {label} {tip} />
    {/each}
  </div>
</div>

<style>
  p {
    width: 0;
    min-width: 100%;
    margin-bottom: var(--space-1);
    overflow: hidden;
    font-weight: 600;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .map {
    display: grid;
    grid-template-columns: 1rem repeat(16, var(--cell));
    gap: 1px;
  }
  .muted {
    font: 0.625rem / var(--cell) var(--mono);
  }
</style>
