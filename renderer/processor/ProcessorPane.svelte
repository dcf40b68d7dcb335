<!-- What stands in the board's place for a bare processor. -->
<script lang="ts">
  import { MACHINE_TITLES, type ProcessorName } from '../../core/machines/names';
  import { watch } from '../debug/watch.svelte';
  import { t, tr } from '../language';
  import Pane from '../layout/Pane.svelte';
  import TitledPane from '../layout/TitledPane.svelte';
  import { MACHINE_VIEWS } from '../machines/catalog';
  import { newDocument } from '../program/document-actions';
  import { exampleNamed } from '../program/examples';
  import { program } from '../program/program.svelte';
  import Console from './Console.svelte';

  const { name }: { name: ProcessorName } = $props();
  watch('picture', () => true);

  const title = $derived(MACHINE_TITLES[name]);
  const { pane, firstExamples } = $derived(MACHINE_VIEWS[name]);
  const hasProgram = $derived(program.name !== '' && program.machine === name);
  const example = $derived(exampleNamed(firstExamples[0]));
</script>

<Pane name="processor" label={title}>
  <TitledPane {title}>
    {#snippet tools()}{#if pane}<div class="row"><pane.Tools /></div>{/if}{/snippet}
    <section>
      {#if !hasProgram}
        <div class="row callout">
          <span class="gap">
            {tr(
              `Open a program for ${title} to run it here.`,
              `${title} のプログラムを開くと、ここで動かせます。`,
            )}
          </span>
          {#if example}<button class="primary" onclick={example.open}>{t(example.title)}</button>{/if}
          <button onclick={() => newDocument(name)}>{tr('Write one', '新しく書く')}</button>
        </div>
      {/if}
      {#if pane}
        <pane.Picture />
        <Console takesLines={pane.takesLines} />
      {/if}
    </section>
  </TitledPane>
</Pane>

<style>
  section {
    display: flex;
    flex-direction: column;
    gap: var(--space-2);
    height: 100%;
    padding: var(--space-2);
    overflow: auto;
    background: var(--desk);
    container-type: inline-size;
  }
  section :global(.card) {
    min-width: 0;
    min-height: 0;
    overflow: auto;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--surface);
  }
  .row {
    position: relative;
    gap: var(--space-1);
  }
  .row :global(button) {
    gap: var(--space-1);
    padding: 0 var(--space-2);
  }
</style>
