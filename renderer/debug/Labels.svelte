<script lang="ts">
  import { tr } from '../language';
  import { program } from '../program/program.svelte';
  import { workspace } from '../program/workspace.svelte';
  import { workbench } from '../workbench.svelte';
  import { memoryCursor } from './memory-cursor.svelte';
  import { addressOf } from './numbers';

  const MOST_LISTED = 1000;

  const labels = $derived(
    program.machine === workbench.processor ? (program.assembly?.output?.symbols ?? []) : [],
  );

  /** Group22's labels are in its instruction memory, which the editor shows. */
  function show(name: string, address: number): void {
    const line = program.labelPlaces.find((label) => label.name === name)?.line;
    if (line && workspace.active) void workspace.goTo(workspace.active.id, line);
    memoryCursor.address = address;
  }
</script>

<div>
  {#each labels.slice(0, MOST_LISTED) as { name, address }, i (i)}
    <button onclick={() => show(name, address)}>
      {name}<span class="muted">{addressOf(address)}H</span>
    </button>
  {:else}
    <p class="muted">
      {tr(
        "The program's labels and their addresses appear here.",
        'プログラムのラベルと、その番地がここに出ます。',
      )}
    </p>
  {/each}
</div>

<style>
  div {
    position: absolute;
    inset: 0;
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(10rem, 1fr));
    align-content: start;
    gap: var(--space-1) var(--space-2);
    padding: var(--space-2) var(--space-3);
    overflow: auto;
    background: var(--surface);
  }
  button {
    justify-content: space-between;
    min-height: 1.625rem;
    overflow: hidden;
    font: var(--text-small) var(--mono);
  }
  p {
    grid-column: 1 / -1;
  }
</style>
