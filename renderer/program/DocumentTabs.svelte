<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import X from '@lucide/svelte/icons/x';
  import { tick } from 'svelte';
  import { tr } from '../language';
  import Link from '@lucide/svelte/icons/link';
  import Lock from '@lucide/svelte/icons/lock';
  import { isLibraryFile } from '../../core/machines/tec7/tac/cmm/library-files';
  import { closeDocument } from './document-actions';
  import { program } from './program.svelte';
  import { workspace } from './workspace.svelte';

  const active = $derived(workspace.active?.id);
  const faulty = $derived(
    program.assembly?.diagnostics.flatMap(({ file, severity }) => (severity === 'error' ? file : [])) ?? [],
  );

  async function onkeydown(
    { key, currentTarget }: KeyboardEvent & { currentTarget: HTMLElement },
    index: number,
  ): Promise<void> {
    const { documents } = workspace;
    const list = currentTarget.parentElement;
    if (key === 'Delete') await closeDocument(documents[index].id);
    else if (key === 'ArrowLeft') workspace.select(documents[(index || documents.length) - 1].id);
    else if (key === 'ArrowRight') workspace.select(documents[(index + 1) % documents.length].id);
    else return;
    await tick();
    list?.querySelector<HTMLElement>('[aria-selected=true]')?.focus();
  }

  function onclick({ target }: MouseEvent, id: string): void {
    if (target instanceof Element && target.closest('.close')) void closeDocument(id);
    else workspace.select(id);
  }
</script>

<div role="tablist" aria-label={tr('Open files', '開いているファイル')}>
  {#each workspace.documents as document, index (document.id)}
    {@const { id, name, edited, encoding } = document}
    <button
      role="tab"
      aria-selected={id === active}
      aria-keyshortcuts="Delete"
      tabindex={id === active ? 0 : -1}
      title="{name} ({encoding})"
      onclick={(event) => onclick(event, id)}
      onauxclick={({ button }) => button === 1 && closeDocument(id)}
      onkeydown={(event) => onkeydown(event, index)}
      {@attach (tab) => {
        if (id === active && tab.parentElement)
          tab.parentElement.scrollLeft = tab.offsetLeft - tab.parentElement.clientWidth / 2;
      }}
    >
      {#if program.files.length > 1 && program.files.some((file) => file.id === id)}
        <Link role="img" aria-label={tr('linked', 'リンク')} />
      {/if}
      {#if isLibraryFile(name)}<Lock role="img" aria-label={tr('read-only', '読み取り専用')} />{/if}
      <span class="name">{isLibraryFile(name) ? name.slice(name.indexOf('/') + 1) : name}</span>
      {#if faulty.includes(program.nameOf(document) ?? '')}<CircleAlert
          class="fault"
          role="img"
          aria-label={tr('has errors', 'エラーあり')}
        />{/if}
      {#if edited}<span role="img" aria-label={tr('not saved', '未保存')} title={tr('Not saved', '未保存')}>
          ●
        </span>{/if}
      <span class="close" aria-hidden="true" title={tr('Close', '閉じる')}><X /></span>
    </button>
  {/each}
</div>

<style>
  div {
    position: relative;
    display: flex;
    flex: none;
    overflow-x: auto;
    border-top: 1px solid var(--line);
    background: var(--sunken);
    font-size: var(--text-small);
  }
  div::-webkit-scrollbar {
    height: 4px;
  }
  div::-webkit-scrollbar-thumb {
    background: var(--line);
  }
  button {
    flex: none;
    gap: var(--space-1);
    min-height: 1.75rem;
    padding: 0 2px 0 var(--space-3);
    border-width: 0 1px 0 0;
    border-radius: 0;
    background: none;
    color: var(--muted);
    outline-offset: -2px;
  }
  button[aria-selected='true'] {
    background: var(--surface);
    box-shadow: inset 0 2px var(--accent);
    color: var(--ink);
    font-weight: 600;
  }
  button :global(.lucide) {
    width: 0.875rem;
    height: 0.875rem;
  }
  button :global(.fault) {
    color: var(--danger);
  }
  .name {
    max-width: 14rem;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .close {
    display: flex;
    padding: var(--space-1);
    border-radius: var(--space-1);
  }
  .close:hover {
    background: var(--line);
  }
</style>
