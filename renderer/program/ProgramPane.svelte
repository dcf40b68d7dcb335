<script lang="ts">
  import BookOpen from '@lucide/svelte/icons/book-open';
  import FilePlus from '@lucide/svelte/icons/file-plus';
  import { MACHINE_TITLES } from '../../core/machines/names';
  import { isLibraryFile, LIBRARY_FILES } from '../../core/machines/tec7/tac/cmm/library-files';
  import { openHelp } from '../help/help.svelte';
  import { t, tr } from '../language';
  import Pane from '../layout/Pane.svelte';
  import { MACHINE_VIEWS } from '../machines/catalog';
  import { workbench } from '../workbench.svelte';
  import { newDocument, reloadDocument } from './document-actions';
  import DocumentTabs from './DocumentTabs.svelte';
  import Editor from './Editor.svelte';
  import { exampleNamed } from './examples';
  import FileBar from './FileBar.svelte';
  import RunControls from './RunControls.svelte';
  import Status from './Status.svelte';
  import { workspace } from './workspace.svelte';

  const machine = $derived(workbench.processor ?? 'tec');
  const firstExamples = $derived(
    MACHINE_VIEWS[machine].firstExamples.flatMap((name) => exampleNamed(name) ?? []),
  );
</script>

<Pane name="source" label={tr('Source', 'ソース')}>
  <FileBar />
  <RunControls />
  {#if workspace.active}
    {@const { active, editor } = workspace}
    <DocumentTabs />
    {#if active.conflict !== null}
      <div class="row callout" role="alert">
        {tr('Another program has changed this file.', 'ほかのプログラムがこのファイルを変更しました。')}
        <button onclick={() => reloadDocument(active)}>{tr('Reload…', '開き直す…')}</button>
      </div>
    {/if}
    {#if active.missing}
      <p class="callout" role="status">
        {tr(
          'Its file has been moved or deleted. Save writes it again.',
          'ファイルが移動または削除されました。保存すると、元の場所に作り直します。',
        )}
      </p>
    {/if}
    {#if isLibraryFile(active.name)}
      <p class="callout own" role="status">
        {LIBRARY_FILES.has(active.name)
          ? tr(
              'This file is part of the library, and cannot be changed.',
              'ライブラリのファイルです。変更はできません。',
            )
          : tr(
              'This file is part of the kernel, and cannot be changed.',
              'カーネルのファイルです。変更はできません。',
            )}
      </p>
    {/if}
    {#if editor}
      <Editor {editor} />
      <Status />
    {/if}
  {:else}
    <div class="stack empty">
      <p>
        {tr(
          'Write a program, try an example, or drop a file on this window.',
          'プログラムを書くか、サンプルを試すか、ファイルをこのウィンドウにドロップしてください。',
        )}
      </p>
      <button class="primary" onclick={() => newDocument(machine)}>
        <FilePlus />{tr(
          `Write a ${MACHINE_TITLES[machine]} program`,
          `${MACHINE_TITLES[machine]} のプログラムを書く`,
        )}
      </button>
      {#if machine === 'tec'}
        <button onclick={() => newDocument('tac', 'cmm')}>
          <FilePlus />{tr('Write a C-- program for the TaC', 'TaC 用の C-- のプログラムを書く')}
        </button>
      {/if}
      {#each firstExamples as { name, title, open } (name)}
        <button onclick={open}><code>{name}</code><span class="muted">{t(title)}</span></button>
      {/each}
      <button class="quiet" onclick={() => openHelp('first-program')}>
        <BookOpen />{tr(
          'New to this? Read "Your first program"',
          'はじめての人は「はじめてのプログラム」を読む',
        )}
      </button>
    </div>
  {/if}
</Pane>

<style>
  .own {
    padding-block: 0;
    border-radius: 0;
    font-size: var(--text-tiny);
  }
  .empty {
    align-items: start;
    gap: var(--space-2);
    padding: var(--space-3);
    overflow: auto;
    border-top: 1px solid var(--line);
  }
</style>
