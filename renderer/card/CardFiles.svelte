<!-- One folder of the card. Files are dropped in, and dragged or downloaded out. -->
<script lang="ts">
  import CornerLeftUp from '@lucide/svelte/icons/corner-left-up';
  import Download from '@lucide/svelte/icons/download';
  import FileIcon from '@lucide/svelte/icons/file';
  import FilePlus from '@lucide/svelte/icons/file-plus';
  import Folder from '@lucide/svelte/icons/folder';
  import FolderPlus from '@lucide/svelte/icons/folder-plus';
  import Trash2 from '@lucide/svelte/icons/trash-2';
  import type { Entry } from '../../core/parts/card/directory';
  import { joinPath } from '../../core/parts/card/names';
  import type { CardView } from '../../core/protocol/events';
  import { download, droppedIn, pickFiles, temporaryUrl } from '../files/browser-files';
  import { t, tr } from '../language';
  import IconButton from '../shell/IconButton.svelte';
  import { workbench } from '../workbench.svelte';
  import { addFiles, addFolder, deleteEntry } from './edit';
  import { zipOf } from './save';

  /** More rows would stall the page; `tec7 card ls` lists them all. */
  const MOST_ROWS = 2000;

  const { card }: { card: CardView } = $props();
  const { path, contents, writeProtected } = $derived(card);
  const editable = $derived('entries' in contents && !writeProtected);
  let hovered = $state(false);
  /** A drag must have its data when it starts, so that is fetched when the button goes down. */
  let readyToDrag: string | undefined;

  const browse = (to: string): void => void workbench.send('card.browse', { path: to });

  async function fetchEntry({
    name,
    isFolder,
  }: Entry): Promise<{ name: string; bytes: Uint8Array } | undefined> {
    const items = (await workbench.send('card.read', { path: joinPath(path, name) }))?.result;
    return (
      items &&
      (isFolder
        ? { name: `${name}.zip`, bytes: zipOf(items) }
        : { name, bytes: items[0].bytes ?? new Uint8Array() })
    );
  }

  async function save(entry: Entry): Promise<void> {
    const file = await fetchEntry(entry);
    if (file) download(file.name, [file.bytes]);
  }

  async function prepareDrag(entry: Entry): Promise<void> {
    readyToDrag = undefined;
    const file = await fetchEntry(entry);
    readyToDrag = file && `application/octet-stream:${file.name}:${temporaryUrl([file.bytes])}`;
  }

  function ondragstart(event: DragEvent): void {
    if (readyToDrag) event.dataTransfer?.setData('DownloadURL', readyToDrag);
    else event.preventDefault();
  }

  function ondrop(event: DragEvent): void {
    hovered = false;
    const dropped = droppedIn(event);
    if (!editable || dropped.length === 0) return;
    event.preventDefault();
    void addFiles(card, dropped);
  }

  async function chooseFiles(): Promise<void> {
    const files = await pickFiles({ multiple: true });
    await addFiles(
      card,
      files.map((file) => ({ file })),
    );
  }
</script>

<section
  aria-label={tr('Files on the card', 'カードのファイル')}
  class:hovered
  ondragover={() => (hovered = editable)}
  ondragleave={() => (hovered = false)}
  {ondrop}
>
  <header>
    <IconButton
      icon={CornerLeftUp}
      label={tr('Up one folder', '上のフォルダへ')}
      disabled={path === ''}
      onclick={() => browse(path.replace(/\/?[^/]*$/, ''))}
    />
    <code>/{path}</code>
    <IconButton
      icon={FilePlus}
      label={tr('Add files', 'ファイルを追加')}
      disabled={!editable}
      onclick={chooseFiles}
    />
    <IconButton
      icon={FolderPlus}
      label={tr('New folder', '新しいフォルダ')}
      disabled={!editable}
      onclick={() => addFolder(card)}
    />
  </header>
  {#if 'trouble' in contents}
    <p role="alert">{t(contents.trouble)}</p>
  {:else}
    <ul>
      {#each contents.entries.slice(0, MOST_ROWS) as entry (entry.name)}
        {@const { name } = entry}
        <li>
          {#if entry.isFolder}
            <button class="name" onclick={() => browse(joinPath(path, name))}><Folder />{name}/</button>
          {:else}
            <span
              class="name"
              role="presentation"
              draggable="true"
              onpointerdown={() => prepareDrag(entry)}
              {ondragstart}
            >
              <FileIcon />{name}
            </span>
            <code class="muted">{entry.size.toLocaleString('en')}</code>
          {/if}
          <IconButton
            icon={Download}
            label={tr(`Save ${name} to this computer`, `${name} をパソコンに保存`)}
            onclick={() => save(entry)}
          />
          <IconButton
            icon={Trash2}
            label={tr(`Delete ${name}`, `${name} を削除`)}
            disabled={!editable}
            onclick={() => deleteEntry(card, name)}
          />
        </li>
      {/each}
    </ul>
    <p class="muted">
      {tr(
        'Drag files in and out. Names are 8.3, like HELLO.EXE.',
        'ファイルはドラッグで出し入れできます。名前は 8.3 形式（例: HELLO.EXE）です。',
      )}
      {tr(
        `${(contents.freeBytes / 2 ** 20).toFixed(1)} MiB free.`,
        `空き ${(contents.freeBytes / 2 ** 20).toFixed(1)} MiB。`,
      )}
    </p>
  {/if}
</section>

<style>
  section {
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--sunken);
  }
  .hovered {
    border-color: var(--accent);
    background: var(--accent-wash);
  }
  header,
  li {
    display: flex;
    align-items: center;
    padding: 0 var(--space-1);
  }
  header {
    border-bottom: 1px solid var(--line);
  }
  header code {
    flex: 1;
    overflow-wrap: anywhere;
  }
  ul {
    max-height: max(12rem, 30vh);
    padding: 0;
    overflow: auto;
  }
  li:hover {
    background: var(--accent-wash);
  }
  li code {
    margin-right: var(--space-2);
    font-size: var(--text-small);
  }
  .name {
    display: flex;
    flex: 1;
    align-items: center;
    justify-content: start;
    gap: var(--space-2);
    padding: 0 var(--space-2);
    border: none;
    background: none;
    font-family: var(--mono);
  }
  span.name {
    cursor: grab;
  }
  p {
    padding: var(--space-2) var(--space-3);
    font-size: var(--text-small);
  }
  [role='alert'] {
    color: var(--danger);
  }
</style>
