<script lang="ts">
  import Search from '@lucide/svelte/icons/search';
  import { onMount } from 'svelte';
  import type { UsbView } from '../../core/protocol/events';
  import { t, tr } from '../language';
  import { program } from '../program/program.svelte';
  import { workbench } from '../workbench.svelte';
  import CablePicture from './CablePicture.svelte';
  import NothingAppears from './NothingAppears.svelte';
  import Port from './Port.svelte';

  /** No system tells a program of a new serial port, so the list is read again while it is in view. */
  const LOOK_MS = 1500;

  /** With `canSend`, sending is the main button, and connects by itself. */
  const { usb, canSend }: { usb: UsbView; canSend: boolean } = $props();
  const { ports, connected, listTrouble } = $derived(usb);
  const jumper = $derived(program.hosted ? 'TaC' : 'TeC');
  const boards = $derived(ports.filter(({ isBoard }) => isBoard));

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
</script>

<section class="stack" aria-label={tr('Ports', 'ポート')}>
  <!-- The picture has the jumper at TeC. -->
  {#if !connected && !program.hosted}<CablePicture />{/if}
  {#each boards as { path, serialNumber } (path)}
    {@const known = serialNumber === workbench.settings.boardSerialNumber}
    <Port
      {usb}
      {path}
      note="{known ? tr('Your board', 'いつものボード') : 'TeC7'} (FT232RL {serialNumber})"
      isMain={!canSend}
    />
  {/each}
  {#if connected && !boards.some(({ path }) => path === connected)}
    <Port {usb} path={connected} note={tr('Connected', '接続中')} />
  {:else if boards.length === 0}
    <p class="searching" role="status">
      <Search />
      {listTrouble
        ? t(listTrouble)
        : tr(
            `Looking for a board. Put its jumper at ${jumper}, and plug it in.`,
            `ボードを探しています。ジャンパを ${jumper} にして、USB ケーブルでつないでください。`,
          )}
    </p>
    <NothingAppears />
  {/if}
</section>

<style>
  section {
    gap: var(--space-2);
  }
  .searching {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    padding: var(--space-2);
    border: 1px dashed var(--muted);
    border-radius: var(--radius);
  }
</style>
