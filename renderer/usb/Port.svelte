<script lang="ts">
  import Usb from '@lucide/svelte/icons/usb';
  import type { UsbView } from '../../core/protocol/events';
  import { tr } from '../language';
  import { workbench } from '../workbench.svelte';
  import { isBusy } from './busy';

  const {
    usb,
    path,
    note,
    isMain = false,
  }: { usb: UsbView; path: string; note: string; isMain?: boolean } = $props();

  const isConnected = $derived(path === usb.connected);
</script>

<div class="port" class:isConnected>
  <Usb />
  <p><b>{note}</b> <code class="muted">{path}</code></p>
  <button
    class:real={isMain && !isConnected}
    disabled={isBusy(usb)}
    onclick={() => workbench.send('usb.connect', { path: isConnected ? null : path })}
  >
    {isConnected ? tr('Disconnect', '切断') : tr('Connect', '接続')}
  </button>
</div>

<style>
  .port {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    padding: var(--space-1) var(--space-1) var(--space-1) var(--space-2);
    border: 1px solid var(--line);
    border-radius: var(--radius);
    line-height: 1.3;
  }
  p {
    flex: 1;
    font-size: var(--text-small);
    overflow-wrap: anywhere;
  }
  .isConnected {
    border-color: var(--real);
    background: var(--real-wash);
  }
</style>
