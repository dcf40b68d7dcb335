<!-- All of the help that is loaded at launch: its key. -->
<script lang="ts">
  import { text } from '../../core/parts/text/language';
  import { workbench } from '../workbench.svelte';
  import { closeHelp, help, openHelp } from './help.svelte';
  import type ManualComponent from './Manual.svelte';

  let Manual = $state<typeof ManualComponent>();

  async function load(): Promise<void> {
    try {
      Manual = (await import('./Manual.svelte')).default;
    } catch {
      closeHelp();
      const message = text('The manual could not be loaded.', 'マニュアルを読み込めませんでした。');
      workbench.notify({ severity: 'error', message });
    }
  }

  $effect(() => {
    if (help.request && !Manual) void load();
  });

  function onkeydown(event: KeyboardEvent): void {
    if (event.key !== 'F1' || event.ctrlKey || event.metaKey || event.altKey || event.shiftKey) return;
    event.preventDefault();
    event.stopPropagation();
    // A native modal dialog would lie over the manual, and make it inert.
    if (!help.request && !document.querySelector(':modal')) openHelp();
  }
</script>

<!-- Captured, since the terminal would send the key to the board. -->
<svelte:window onkeydowncapture={onkeydown} />

{#if Manual}<Manual />{/if}
