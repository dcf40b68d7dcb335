<script lang="ts">
  import type { UsbView } from '../../core/protocol/events';
  import { tr } from '../language';
  import { program } from '../program/program.svelte';
  import { workbench } from '../workbench.svelte';
  import OtherPort from './OtherPort.svelte';
  import Ports from './Ports.svelte';
  import ProbeButtons from './ProbeButtons.svelte';
  import Sending from './Sending.svelte';
  import SendOptions from './SendOptions.svelte';

  const { usb }: { usb: UsbView } = $props();
  const shared = $derived(usb.shared);
  let open = $derived(shared !== null);
  let sharePath = $derived(shared ?? '');
</script>

<div class="stack pane">
  <Ports {usb} canSend={program.canBeSent && program.assembly?.output !== undefined} />
  <Sending {usb} />
  <ProbeButtons {usb} />
  <hr />
  <SendOptions {usb} />
  <OtherPort {usb} />
  <details bind:open>
    <summary>{tr('The emulator as a board', 'エミュレータを実機の代わりにする')}</summary>
    <div class="stack">
      <p class="muted">
        {tr(
          "Puts the emulated board's USB side on a serial port, so that other tools take it for a real one.",
          'エミュレータの USB 側をシリアルポートにつなぎます。ほかのツールからは実機のように見えます。',
        )}
      </p>
      <div class="row">
        <input
          type="text"
          aria-label={tr("Path of the emulator's port", 'エミュレータ側のポートのパス')}
          placeholder="/dev/pts/3, COM4"
          spellcheck="false"
          disabled={shared !== null}
          bind:value={sharePath}
        />
        <button
          role="switch"
          aria-checked={shared !== null}
          aria-label={tr('Emulator on this port', 'このポートにエミュレータをつなぐ')}
          class:primary={shared !== null}
          disabled={sharePath.trim() === ''}
          onclick={() => workbench.send('usb.share', { path: shared === null ? sharePath.trim() : null })}
        >
          {shared === null ? tr('Switch on', 'オンにする') : tr('Switch off', 'オフにする')}
        </button>
      </div>
    </div>
  </details>
</div>

<style>
  .pane {
    gap: var(--space-2);
    padding: var(--space-2) var(--space-4);
  }
  hr {
    width: 100%;
    margin: 0;
    border: none;
    border-top: 1px solid var(--line);
  }
  .pane :global(input[type='text']) {
    flex: 1;
    width: 8rem;
    font-family: var(--mono);
  }
</style>
