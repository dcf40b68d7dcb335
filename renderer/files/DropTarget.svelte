<!-- A file may be dropped anywhere on the window. -->
<script lang="ts">
  import { tr } from '../language';
  import { later } from '../shell/later.svelte';
  import { droppedIn } from './browser-files';

  /** Entering a child comes before leaving its parent, so a count tells when the window is left. */
  let depth = $state(0);

  const hasFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false;

  function ondrop(event: DragEvent): void {
    depth = 0;
    const dropped = droppedIn(event).at(0);
    if (!dropped || event.defaultPrevented) return;
    event.preventDefault();
    later.drops.push(dropped);
  }
</script>

<svelte:window
  ondragenter={(event) => hasFiles(event) && depth++}
  ondragleave={(event) => hasFiles(event) && depth--}
  ondragover={(event) => hasFiles(event) && event.preventDefault()}
  {ondrop}
/>

{#if depth > 0}
  <div>
    <p>
      {tr('Drop a program, a card image or a folder', 'プログラム、カードのイメージ、フォルダをドロップ')}
    </p>
  </div>
{/if}

<style>
  div {
    position: fixed;
    z-index: 3;
    inset: var(--space-2);
    display: grid;
    place-items: center;
    border: 3px dashed var(--accent);
    border-radius: var(--radius);
    pointer-events: none;
  }
  p {
    padding: var(--space-3) var(--space-5);
    border-radius: var(--radius);
    background: var(--accent);
    color: var(--on-accent);
    font-size: 1.25rem;
  }
</style>
