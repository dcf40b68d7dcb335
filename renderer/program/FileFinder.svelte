<!-- The files of a folder that has too many for a menu, by subfolder, narrowed down as a name is typed. -->
<script lang="ts">
  import { tr } from '../language';
  import Modal from '../shell/Modal.svelte';
  import { openDocument } from './document-actions';

  const { name, files, onclose }: { name: string; files: readonly string[]; onclose: () => void } = $props();

  let typed = $state('');
  const ownName = (path: string): string => path.slice(path.lastIndexOf('/') + 1);
  const folderOf = (path: string): string => path.slice(0, path.lastIndexOf('/') + 1);
  const words = $derived(typed.normalize('NFKC').toLowerCase().split(/\s+/).filter(Boolean));
  const found = $derived(files.filter((path) => words.every((word) => path.toLowerCase().includes(word))));
  /** What Enter opens. */
  const best = $derived(
    words.length === 0
      ? undefined
      : (found.find((path) =>
          ownName(path)
            .toLowerCase()
            .startsWith(words[words.length - 1]),
        ) ?? found.at(0)),
  );
  const folders = $derived(found.map(folderOf).filter((folder, i, all) => all.indexOf(folder) === i));

  function open(path: string | undefined): void {
    if (path === undefined) return;
    onclose();
    void openDocument({ kind: 'inFolder', name: path });
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key !== 'Enter' || event.isComposing) return;
    // Or the editor, which gets the focus back at once, would get the key too.
    event.preventDefault();
    open(best);
  }
</script>

<Modal title={tr(`Files of ${name}`, `${name} のファイル`)} {onclose}>
  <input
    type="text"
    aria-label={tr('Part of a name', '名前の一部')}
    placeholder={tr('Type part of a name, and press Enter', '名前の一部を入力して Enter')}
    spellcheck="false"
    bind:value={typed}
    {onkeydown}
  />
  <dl>
    {#each folders as folder (folder)}
      <dt class="muted">{folder || './'}</dt>
      <dd>
        {#each found.filter((path) => folderOf(path) === folder) as path (path)}
          <button class="quiet" class:best={path === best} aria-label={path} onclick={() => open(path)}>
            {ownName(path)}
          </button>
        {/each}
      </dd>
    {:else}
      <dt class="muted">{tr('No such file', '見つかりません')}</dt>
      <dd></dd>
    {/each}
  </dl>
</Modal>

<style>
  input,
  dl {
    font-family: var(--mono);
  }
  dl {
    display: grid;
    grid-template-columns: fit-content(40%) 1fr;
    align-content: start;
    /* Fixed, so that the field stays where it is while the list shrinks. */
    height: 60vh;
    margin: 0;
    overflow: auto;
    font-size: var(--text-small);
  }
  dt,
  dd {
    margin: 0;
    padding: 2px 0;
    border-top: 1px solid var(--line);
  }
  dt {
    padding-right: var(--space-3);
    line-height: 1.5rem;
  }
  button {
    min-height: 1.5rem;
    padding: 0 var(--space-2);
    font: inherit;
    outline-offset: -2px;
  }
  .best {
    background: var(--accent-wash);
    box-shadow: inset 0 0 0 1px var(--accent);
  }
</style>
