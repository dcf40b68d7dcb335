<script lang="ts">
  import FilePlus from '@lucide/svelte/icons/file-plus';
  import { PROGRAM_EXTENSIONS } from '../../core/machines/languages';
  import { MACHINE_TITLES } from '../../core/machines/names';
  import DebugViews from '../debug/DebugViews.svelte';
  import { t, tr } from '../language';
  import { MACHINE_VIEWS } from '../machines/catalog';
  import Split from '../shell/Split.svelte';
  import { workbench } from '../workbench.svelte';
  import DebugBar from './DebugBar.svelte';
  import { newDocument, reloadDocument } from './document-actions';
  import DocumentTabs from './DocumentTabs.svelte';
  import Editor from './Editor.svelte';
  import { exampleNamed } from './examples';
  import FileBar from './FileBar.svelte';
  import Status from './Status.svelte';
  import { workspace } from './workspace.svelte';

  const machine = $derived(workbench.processor ?? 'tec');
  const firstExamples = $derived(
    MACHINE_VIEWS[machine].firstExamples.flatMap((name) => exampleNamed(name) ?? []),
  );
</script>

<Split
  direction="column"
  label={tr('Height of the debugger', 'デバッガの高さ')}
  share={workbench.settings.debugShare}
  onchange={(debugShare) => workbench.change({ debugShare })}
>
  {#snippet first()}
    <div class="source">
      <FileBar />
      <DebugBar />
      {#if workspace.active}
        {@const { active, editor } = workspace}
        <DocumentTabs />
        {#if active.conflict !== null}
          <div class="row callout" role="alert">
            {tr('Another program has changed this file.', 'ほかのプログラムがこのファイルを変更しました。')}
            <button onclick={() => reloadDocument(active)}>{tr('Reload…', '読み直す…')}</button>
          </div>
        {/if}
        {#if editor}
          <Editor {editor} />
          <Status />
        {/if}
      {:else}
        <div class="stack empty">
          <p>
            {tr(
              `Write a program, try an example, or drop a file (${PROGRAM_EXTENSIONS.join(', ')}) on this window.`,
              `プログラムを書くか、サンプルを試すか、ファイル（${PROGRAM_EXTENSIONS.join('、')}）をこのウィンドウにドロップしてください。`,
            )}
          </p>
          <button class="primary" onclick={() => newDocument(machine)}>
            <FilePlus />{tr(
              `Write a ${MACHINE_TITLES[machine]} program`,
              `${MACHINE_TITLES[machine]} のプログラムを書く`,
            )}
          </button>
          {#each firstExamples as { name, title, open } (name)}
            <button onclick={open}><code>{name}</code><span class="muted">{t(title)}</span></button>
          {/each}
        </div>
      {/if}
    </div>
  {/snippet}
  {#snippet second()}<DebugViews />{/snippet}
</Split>

<style>
  .source {
    display: flex;
    flex-direction: column;
    height: 100%;
  }
  .source :global(.bar) {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: var(--space-1);
    padding: var(--space-1) var(--space-2) var(--space-1) var(--space-3);
  }
  .empty {
    align-items: start;
    gap: var(--space-2);
    padding: var(--space-3);
    overflow: auto;
    border-top: 1px solid var(--line);
  }
</style>
