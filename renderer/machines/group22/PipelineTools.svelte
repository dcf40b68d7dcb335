<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import FileInput from '@lucide/svelte/icons/file-input';
  import X from '@lucide/svelte/icons/x';
  import { MIF_EXTENSION } from '../../../core/machines/languages';
  import { download, pickFiles } from '../../files/browser-files';
  import { tr } from '../../language';
  import { program } from '../../program/program.svelte';
  import IconButton from '../../shell/IconButton.svelte';
  import { workbench } from '../../workbench.svelte';
  import { loadData } from '../../processor/actions';

  const dataName = $derived(workbench.board?.dataName);
  const mif = $derived(program.assembly?.output?.binary);

  const chooseData = (): Promise<void> =>
    workbench.attempt(async () => loadData((await pickFiles({ accept: MIF_EXTENSION }))[0]));
</script>

<button
  title={tr(
    'Clears the registers and the pipeline. Both memories stay.',
    'レジスタとパイプラインを消去します。メモリはそのままです。',
  )}
  onclick={() => workbench.send('debugger.reset', {})}
>
  {tr('Reset', 'リセット')}
</button>
<button
  title={tr('Load a .mif file into the data memory', '.mif ファイルを開いてデータメモリに書き込む')}
  onclick={chooseData}
>
  <FileInput /><span>{dataName ?? tr('Data…', 'データ…')}</span>
</button>
{#if dataName}
  <IconButton
    icon={X}
    label={tr(`Forget ${dataName}`, `${dataName} を外す`)}
    onclick={() => workbench.send('processor.useData', { file: null })}
  />
{/if}
<IconButton
  icon={Download}
  label={tr('Save the program as .mif', 'プログラムを .mif で保存')}
  disabled={!mif}
  onclick={() => mif && download(program.name.replace(/\.\w+$/, MIF_EXTENSION), [mif])}
/>

<style>
  span {
    max-width: 5rem;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
</style>
