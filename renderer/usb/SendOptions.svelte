<script lang="ts">
  import FileUp from '@lucide/svelte/icons/file-up';
  import { BOARD_KINDS, type UsbView } from '../../core/protocol/events';
  import { ROUTES } from '../../core/tools/usb/program-transfer';
  import { shortNameFor } from '../card/edit';
  import { bytesOf, pickFiles } from '../files/browser-files';
  import { tr } from '../language';
  import Choice from '../shell/Choice.svelte';
  import { workbench } from '../workbench.svelte';
  import { isBusy } from './busy';

  const { usb }: { usb: UsbView } = $props();

  const { target } = $derived(usb);

  function copyFile(): Promise<void> {
    return workbench.attempt(async () => {
      const [file] = await pickFiles({});
      const name = await shortNameFor(file);
      if (name !== undefined)
        await workbench.send('usb.copy', { target, name, bytes: await bytesOf(file, file.name) });
    });
  }
</script>

<details>
  <summary>{tr('Other ways to send', 'ほかの送り方')}</summary>
  <div class="row">
    <Choice
      label={tr('Send to', '送り先')}
      value={target}
      values={BOARD_KINDS}
      nameOf={(which) => (which === 'board' ? tr('Real board', '実機') : tr('Emulator', 'エミュレータ'))}
      onchange={(which) => workbench.send('usb.aim', { target: which })}
    />
    <Choice
      label={tr('By', '方法')}
      value={workbench.settings.route}
      values={ROUTES}
      nameOf={(which) => (which === 'twrite' ? 'TWRITE' : tr('ROM loader', 'ROM ローダ'))}
      onchange={(route) => workbench.change({ route })}
    />
    <button disabled={isBusy(usb)} onclick={copyFile}>
      <FileUp />{target === 'board'
        ? tr('Copy a file to TacOS on the real board…', '実機の TacOS へファイルをコピー…')
        : tr('Copy a file to TacOS on the emulator…', 'エミュレータの TacOS へコピー…')}
    </button>
  </div>
</details>
