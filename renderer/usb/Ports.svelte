<script lang="ts">
  import Usb from '@lucide/svelte/icons/usb';
  import { onMount } from 'svelte';
  import type { UsbView } from '../../core/protocol/events';
  import { t, tr } from '../language';
  import { workbench } from '../workbench.svelte';

  /** No system tells a program of a new serial port, so the list is read again while it is in view. */
  const LOOK_MS = 1500;

  const { usb }: { usb: UsbView } = $props();
  const { ports, connected, listTrouble, transfer } = $derived(usb);
  const boards = $derived(ports.filter(({ isBoard }) => isBoard));
  const others = $derived(ports.filter(({ isBoard }) => !isBoard));
  let typed = $state('');

  onMount(() => {
    let shown = true;
    let timer: number | undefined;
    const look = async (): Promise<void> => {
      await workbench.send('usb.refresh', {});
      if (shown) timer = window.setTimeout(look, LOOK_MS);
    };
    void look();
    return (): void => {
      shown = false;
      clearTimeout(timer);
    };
  });

  const connect = (path: string | null): void => void workbench.send('usb.connect', { path });
</script>

{#snippet port(path: string, note: string)}
  <div class="port" class:connected={path === connected}>
    <Usb />
    <div><code>{path}</code><br /><span class="muted">{note}</span></div>
    <button disabled={transfer !== null} onclick={() => connect(path === connected ? null : path)}>
      {path === connected ? tr('Disconnect', '切断') : tr('Connect', '接続')}
    </button>
  </div>
{/snippet}

<section class="stack" aria-label={tr('Ports', 'ポート')}>
  {#each boards as { path, serialNumber } (path)}
    {@const known = serialNumber === workbench.settings.boardSerialNumber}
    {@render port(path, `${known ? tr('Your board', 'いつものボード') : 'TeC7'} (FT232RL ${serialNumber})`)}
  {/each}
  {#if connected && !boards.some(({ path }) => path === connected)}
    {@render port(connected, tr('Connected', '接続中'))}
  {:else if boards.length === 0}
    <p class="muted">
      {listTrouble
        ? t(listTrouble)
        : tr(
            'Plug a TeC7 in with its USB cable, and it appears here.',
            'TeC7 を USB ケーブルでつなぐと、ここに表示されます。',
          )}
    </p>
  {/if}

  <details>
    <summary>{tr('Another port', 'ほかのポート')}</summary>
    <div class="stack">
      <form
        class="row"
        onsubmit={(event) => {
          event.preventDefault();
          connect(typed.trim());
        }}
      >
        <input
          type="text"
          aria-label={tr('Path of the port', 'ポートのパス')}
          placeholder="/dev/ttyUSB0, COM3"
          spellcheck="false"
          bind:value={typed}
        />
        <button disabled={typed.trim() === '' || transfer !== null}>{tr('Open port', 'ポートを開く')}</button>
      </form>
      {#each others.filter(({ path }) => path !== connected) as { path, maker } (path)}{@render port(
          path,
          maker,
        )}{/each}
    </div>
  </details>
</section>

<style>
  section {
    gap: var(--space-2);
  }
  .port {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    padding: var(--space-2);
    border: 1px solid var(--line);
    border-radius: var(--radius);
    line-height: 1.3;
  }
  .port div {
    flex: 1;
    font-size: var(--text-small);
    overflow-wrap: anywhere;
  }
  .connected {
    border-color: var(--real);
    background: var(--real-wash);
  }
</style>
