<script lang="ts">
  import FileArchive from '@lucide/svelte/icons/file-archive';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import type { ExerciseSet } from '../../../core/tools/exercises/exercise-set';
  import { pickFiles } from '../../files/browser-files';
  import { tr } from '../../language';
  import { markChosen } from './marking.svelte';

  const { set, quiet = false }: { set: ExerciseSet; quiet?: boolean } = $props();

  async function choose(options: Parameters<typeof pickFiles>[0]): Promise<void> {
    await markChosen(set, await pickFiles(options));
  }
</script>

<button class:quiet class:primary={!quiet} onclick={() => choose({ multiple: true })}>
  <FileArchive />{tr('Zips or files…', 'zip・ファイル…')}
</button>
<button class:quiet onclick={() => choose({ webkitdirectory: true })}>
  <FolderOpen />{tr('Folder…', 'フォルダ…')}
</button>
