<script lang="ts">
  import type { WorkspaceView } from '../../core/protocol/workspace';
  import { tr } from '../language';
  import Menu from '../shell/Menu.svelte';
  import { workbench } from '../workbench.svelte';
  import { openDocument } from './document-actions';
  import { finder, showFinder } from './finder.svelte';
  import { workspace } from './workspace.svelte';

  /** More would not fit on a small screen. */
  const MOST_LISTED = 16;

  const { folder }: { folder: NonNullable<WorkspaceView['folder']> } = $props();
  const { name, files } = $derived(folder);
  const shownFolder = $derived(
    (workspace.active?.inProject ?? workspace.active?.name)?.replace(/[^/]*$/, ''),
  );
  /** Of a large folder, those beside the file that is shown. */
  const listed = $derived(
    files.length <= MOST_LISTED ? files : files.filter((path) => path.replace(/[^/]*$/, '') === shownFolder),
  );
</script>

<Menu
  label={tr('Folder', 'フォルダ')}
  onopen={() => workbench.send('workspace.refreshFolder', {})}
  groups={() => [
    { items: [{ name: tr('Find a file…', 'ファイルを探す…'), note: 'Ctrl+P', choose: showFinder }] },
    {
      title: listed === files ? name : `${name}/${shownFolder ?? ''}`,
      items: listed.map((path) => ({
        name: path,
        choose: () => openDocument({ kind: 'inFolder', name: path }),
      })),
    },
    {
      items: [
        {
          name: tr('Close the folder', 'フォルダを閉じる'),
          choose: () => workbench.send('workspace.closeFolder', {}),
        },
      ],
    },
  ]}
/>
{#if finder.isOpen}
  {#await import('./FileFinder.svelte') then { default: FileFinder }}
    <FileFinder {name} {files} onclose={() => (finder.isOpen = false)} />
  {/await}
{/if}
