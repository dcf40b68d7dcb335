<!-- What an operating system on the Ver.10 TaC has been doing, and what it has in memory. -->
<script lang="ts">
  import { MOST_COLUMNS } from '../../core/protocol/debugging';
  import { watch } from '../debug/watch.svelte';
  import { tr } from '../language';
  import { layout } from '../layout/layout.svelte';
  import { getPaneName } from '../layout/pane-name';
  import { workbench } from '../workbench.svelte';
  import MemoryMaps from './MemoryMaps.svelte';
  import Timeline from './Timeline.svelte';
  import { Zoom } from './zoom.svelte';

  const COLUMN_PIXELS = 3;

  const paneName = getPaneName();
  let visibilityState = $state<typeof document.visibilityState>();
  let width = $state(0);
  const view = $derived(workbench.debug?.system);
  const zoom = new Zoom(
    () => view?.activity ?? { from: 0, to: 0 },
    () => ({
      from: view && view.before !== 'replayable' ? view.recordedFrom : 0,
      to: workbench.debug?.states ?? 0,
    }),
  );
  const columns = $derived(Math.min(Math.max(1, Math.round(width / COLUMN_PIXELS)), MOST_COLUMNS));
  const isSeen = $derived(visibilityState !== 'hidden' && (layout.maximised ?? paneName()) === paneName());
  watch('system', () => (isSeen ? { columns, states: zoom.states, end: zoom.end } : undefined));

  // What was chosen belongs to a history that has ended, or to a future that has been undone.
  $effect(() => {
    void workbench.loaded;
    zoom.reset();
  });
  $effect(() => {
    if (workbench.debug && zoom.end !== undefined && zoom.end > workbench.debug.states) zoom.end = undefined;
  });
</script>

<svelte:document bind:visibilityState />

<div class="system">
  {#if view && workbench.debug}
    <Timeline {view} {zoom} hertz={workbench.debug.hertz} bind:width />
    <MemoryMaps {view} />
  {:else if !workbench.board?.powered}
    <p class="muted">{tr('The power is off.', '電源が切れています。')}</p>
  {/if}
</div>

<style>
  .system {
    display: flex;
    flex-direction: column;
    gap: var(--space-2);
    padding: 0 var(--space-3) var(--space-2);
    font-size: var(--text-tiny);
    container-type: inline-size;
  }
  p {
    padding-top: var(--space-3);
  }
</style>
