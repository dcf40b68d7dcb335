<!-- What stands in the board's place for a bare processor. -->
<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import FastForward from '@lucide/svelte/icons/fast-forward';
  import Pause from '@lucide/svelte/icons/pause';
  import Play from '@lucide/svelte/icons/play';
  import StepForward from '@lucide/svelte/icons/step-forward';
  import { MACHINE_TITLES, type ProcessorName } from '../../core/machines/names';
  import { watch } from '../debug/watch.svelte';
  import { t, tr } from '../language';
  import { MACHINE_VIEWS } from '../machines/catalog';
  import { move } from '../program/debug-actions';
  import { newDocument } from '../program/document-actions';
  import { exampleNamed } from '../program/examples';
  import { program } from '../program/program.svelte';
  import { workbench } from '../workbench.svelte';
  import { advance } from './actions';
  import Console from './Console.svelte';

  const { name }: { name: ProcessorName } = $props();
  watch('picture', () => true);

  const title = $derived(MACHINE_TITLES[name]);
  const { pane, firstExamples } = $derived(MACHINE_VIEWS[name]);
  const hasProgram = $derived(program.name !== '' && program.machine === name);
  const disabled = $derived(!hasProgram || !program.assembly?.output);
  const example = $derived(exampleNamed(firstExamples[0]));
</script>

<section aria-label={title}>
  {#if hasProgram}
    <div class="row" role="toolbar" aria-label={tr(`Running ${title}`, `${title} の実行`)}>
      <button {disabled} onclick={() => advance('continue', 'max')}>
        <FastForward />{tr('At once', '一気に')}
      </button>
      {#if workbench.board?.running}
        <button class="slow" onclick={() => move('pause')}><Pause />{tr('Pause', '一時停止')}</button>
      {:else}
        <button class="slow" {disabled} onclick={() => advance('byPhases', '3')}>
          <Play />{tr('Slowly', 'ゆっくり')}
        </button>
      {/if}
      <button {disabled} onclick={() => advance('step')}><StepForward />{tr('Instruction', '1 命令')}</button>
      <button class="primary" {disabled} onclick={() => advance('phase')}>
        <ChevronRight />{pane && t(pane.phaseName)}
      </button>
      <span class="gap"></span>
      {#if pane}<pane.Tools />{/if}
    </div>
  {:else}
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

<style>
  section {
    display: flex;
    flex-direction: column;
    gap: var(--space-2);
    height: 100%;
    padding: var(--space-2) var(--space-3);
    overflow: auto;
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
  .slow {
    min-width: 6.25rem;
  }
  .gap {
    flex: 1;
  }
</style>
