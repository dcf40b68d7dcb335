<!-- The ways a file comes in: the file chooser, dropping it anywhere on the window, and from the system. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { tr } from '../language';
  import { FILE_INPUT, openFile } from '../program/file-actions';
  import { workbench } from '../workbench.svelte';
  import { droppedIn } from './browser-files';

  /** Entering a child comes before leaving its parent, so a count tells when the window is left. */
  let depth = $state(0);

  const hasFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes('Files') ?? false;

  // The file that the app was started with waits for the board.
  $effect(() => {
    if (!workbench.handed || !workbench.board) return;
    const { name, bytes, ...rest } = workbench.handed;
    workbench.handed = undefined;
    untrack(() => void openFile({ file: new File([bytes.slice()], name), ...rest }));
  });

  function ondrop(event: DragEvent): void {
    depth = 0;
    const dropped = droppedIn(event).at(0);
    if (!dropped || event.defaultPrevented) return;
    event.preventDefault();
    void openFile(dropped);
  }

  async function onchange({
    currentTarget: input,
  }: Event & { currentTarget: HTMLInputElement }): Promise<void> {
    const file = input.files?.[0];
    if (file) await openFile({ file });
    // Otherwise choosing the same file after editing it would do nothing.
    input.value = '';
  }
</script>

<svelte:window
  ondragenter={(event) => hasFiles(event) && depth++}
  ondragleave={(event) => hasFiles(event) && depth--}
  ondragover={(event) => hasFiles(event) && event.preventDefault()}
  {ondrop}
/>

<input type="file" hidden {...FILE_INPUT} {onchange} />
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
