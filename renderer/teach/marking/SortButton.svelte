<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    /** None unless the table is sorted by this column. */
    direction?: 'ascending' | 'descending';
    title?: string;
    onclick: () => void;
    children: Snippet;
  }
  const { direction, children, ...rest }: Props = $props();
</script>

<button class="quiet" class:sorted={direction} {...rest}>
  {@render children()}
  {#if direction}<span class="arrow" aria-hidden="true">{direction === 'ascending' ? '▲' : '▼'}</span>{/if}
</button>

<style>
  button.quiet {
    justify-content: var(--justify, center);
    width: 100%;
    min-height: 2.5rem;
    padding: 0 var(--space-1);
    line-height: 1.25;
    outline-offset: -2px;
  }
  .sorted {
    color: var(--accent);
  }
  .arrow {
    font-size: 0.625rem;
  }
</style>
