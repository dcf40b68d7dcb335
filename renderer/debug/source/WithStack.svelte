<!-- A view of the selected frame, with the call stack beside it, always in the same place. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { tr } from '../../language';
  import CallStack from './CallStack.svelte';
  import Column from './Column.svelte';

  const { children }: { children: Snippet } = $props();
</script>

<div>
  {@render children()}
  <Column title={tr('Call stack', '呼び出し履歴')} basis="31%"><CallStack /></Column>
</div>

<style>
  div {
    display: flex;
    flex: 1;
    height: 100%;
    min-height: 0;
    font-size: var(--text-small);
  }
  @media (max-width: 38rem) {
    div {
      display: block;
      overflow: auto;
    }
  }
</style>
