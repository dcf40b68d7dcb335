<script lang="ts">
  import type { UsbView } from '../../core/protocol/events';
  import { tr } from '../language';
  import { workbench } from '../workbench.svelte';
  import { isBusy } from './busy';
  import Port from './Port.svelte';

  const { usb }: { usb: UsbView } = $props();

  const others = $derived(usb.ports.filter(({ isBoard, path }) => !isBoard && path !== usb.connected));
  let typed = $state('');

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault();
    void workbench.send('usb.connect', { path: typed.trim() });
  }
</script>

<details>
  <summary>{tr('Another port', 'ほかのポート')}</summary>
  <div class="stack">
    <form class="row" {onsubmit}>
      <input
        type="text"
        aria-label={tr('Path of the port', 'ポートのパス')}
        placeholder="/dev/ttyUSB0, COM3"
        spellcheck="false"
        bind:value={typed}
      />
      <button disabled={typed.trim() === '' || isBusy(usb)}>{tr('Open port', 'ポートを開く')}</button>
    </form>
    {#each others as { path, maker } (path)}<Port {usb} {path} note={maker} />{/each}
  </div>
</details>
