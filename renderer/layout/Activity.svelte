<!-- Each activity in its own layout. All but the board is loaded when it is wanted, or soon after launch. -->
<script lang="ts">
  import type { BoardView } from '../../core/protocol/events';
  import { tr } from '../language';

  import { later } from '../shell/later.svelte';
  import Welcome from '../shell/Welcome.svelte';
  import { layout } from './layout.svelte';
  import PanelLayout from './PanelLayout.svelte';

  const { view }: { view: BoardView } = $props();
  $effect(() => {
    if (layout.activity !== 'learn' || layout.projecting) void later.load();
  });
</script>

{#if layout.activity === 'learn' && !layout.projecting}
  <PanelLayout {view} label={tr('Learn', '学ぶ')}>
    {#if layout.showsWelcome}<Welcome />{:else}
      {#await import('../learn/LearnPane.svelte') then loaded}<loaded.default {view} />{/await}
    {/if}
  </PanelLayout>
{:else if later.parts}
  <later.parts.OtherActivities {view} />
{/if}
