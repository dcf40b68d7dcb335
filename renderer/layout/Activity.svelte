<!-- Each activity in its own layout. All but the board is loaded when it is wanted, or soon after launch. -->
<script lang="ts">
  import type { BoardView } from '../../core/protocol/events';
  import { tr } from '../language';

  import { afterDrawing } from '../shell/after-drawing';
  import Welcome from '../shell/Welcome.svelte';
  import { layout } from './layout.svelte';
  import PanelLayout from './PanelLayout.svelte';

  const { view }: { view: BoardView } = $props();
  const loadOthers = (): Promise<typeof import('./OtherActivities.svelte')> =>
    import('./OtherActivities.svelte');
  let Others = $state<Awaited<ReturnType<typeof loadOthers>>['default']>();

  async function load(): Promise<void> {
    Others = (await loadOthers()).default;
  }

  $effect(() => {
    if (layout.activity !== 'learn' || layout.projecting) void load();
  });
  void afterDrawing().then(load);
</script>

{#if layout.activity === 'learn' && !layout.projecting}
  <PanelLayout {view} label={tr('Learn', '学ぶ')}>
    {#if layout.showsWelcome}<Welcome />{:else}
      {#await import('../learn/LearnPane.svelte') then loaded}<loaded.default {view} />{/await}
    {/if}
  </PanelLayout>
{:else if Others}
  <Others {view} />
{/if}
