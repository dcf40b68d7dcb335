<!-- Marking a class against a problem set. -->
<script lang="ts">
  import type { ExerciseSet } from '../../core/tools/exercises/exercise-set';
  import { summaryOfClass } from '../../core/tools/marking/class-reports';
  import { droppedIn } from '../files/browser-files';
  import { t, tr } from '../language';
  import DropZone from './marking/DropZone.svelte';
  import Findings from './marking/Findings.svelte';
  import { markDropped, marking } from './marking/marking.svelte';
  import MarkingBar from './marking/MarkingBar.svelte';
  import MarkingProgress from './marking/MarkingProgress.svelte';
  import MarksTable from './marking/MarksTable.svelte';

  const { set }: { set: ExerciseSet } = $props();

  const marked = $derived(marking.classes.get(set.id));
  const isRunning = $derived(marking.running?.setId === set.id);
  /** Entering a child comes before leaving its parent, so a count tells when the view is left. */
  let depth = $state(0);

  function countCrossing(event: DragEvent, step: 1 | -1): void {
    if (!event.dataTransfer?.types.includes('Files')) return;
    // The window would offer to open the files.
    event.stopPropagation();
    depth = Math.max(0, depth + step);
  }

  function ondrop(event: DragEvent): void {
    depth = 0;
    const dropped = droppedIn(event);
    if (dropped.length === 0) return;
    event.preventDefault();
    void markDropped(set, dropped);
  }
</script>

<div
  class="marking"
  class:over={depth > 0}
  role="presentation"
  data-marking
  ondragenter={(event) => countCrossing(event, 1)}
  ondragleave={(event) => countCrossing(event, -1)}
  {ondrop}
>
  <p class="unseen" role="status">
    {#if isRunning}{tr('Marking', '採点中')}{:else if marked}{t(summaryOfClass(marked.marks))}{/if}
  </p>
  {#if isRunning}
    <MarkingProgress />
  {:else if marked}
    <MarkingBar {set} {marked} />
    {#key marked}
      <div class="results">
        <MarksTable {marked} />
        <Findings {marked} />
      </div>
    {/key}
  {:else}
    <DropZone {set} />
  {/if}
</div>

<style>
  .marking {
    position: relative;
    display: flex;
    flex-direction: column;
    height: 100%;
    min-height: 0;
  }
  .over::after {
    content: '';
    position: absolute;
    z-index: 3;
    inset: var(--space-1);
    border: 3px dashed var(--accent);
    border-radius: var(--radius);
    pointer-events: none;
  }
  .results {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr) clamp(14rem, 28%, 24rem);
    min-height: 0;
    border-top: 1px solid var(--line);
  }
</style>
