<!-- The inside of a pane that has a title where others have tabs. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import MaximiseButton from './MaximiseButton.svelte';

  const { title, tools, children }: { title: string; tools?: Snippet; children: Snippet } = $props();
</script>

<div class="bar">
  <b class="gap">{title}</b>
  {@render tools?.()}
  <MaximiseButton />
</div>
<div class="contents">{@render children()}</div>

<style>
  .bar {
    padding-left: var(--space-3);
    box-shadow: inset 0 -1px var(--line);
    font-size: var(--text-small);
  }
  b {
    font-weight: 600;
    white-space: nowrap;
  }
  .contents {
    position: relative;
    flex: 1;
    min-height: 0;
    overflow: auto;
  }
</style>
