<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import Scale from '@lucide/svelte/icons/scale';
  import Stethoscope from '@lucide/svelte/icons/stethoscope';
  import Tag from '@lucide/svelte/icons/tag';
  import type { UsbView } from '../../core/protocol/events';
  import { t, tr } from '../language';
  import { isBusy } from './busy';
  import { PROBE_TITLES, startProbe } from './probes';

  const { usb }: { usb: UsbView } = $props();

  const hasBoard = $derived(usb.connected !== null || usb.suggested !== null);
  const probes = $derived([
    { name: 'read', icon: Download, note: tr('What you keyed in', '打ち込んだ内容を取り込む') },
    { name: 'identify', icon: Tag, note: tr('Its revision', 'リビジョンが分かる') },
    { name: 'check', icon: Stethoscope, note: tr('After building it', '組み立てのあとに') },
    { name: 'compare', icon: Scale, note: tr('Every instruction', '全命令を試す') },
  ] as const);
</script>

<div role="group" aria-label={tr('Ask the board', 'ボードに問い合わせる')}>
  {#each probes as { name, icon: Icon, note } (name)}
    <button disabled={!hasBoard || isBusy(usb)} onclick={() => startProbe(name, 'board')}>
      <Icon /><span>{t(PROBE_TITLES[name])}<br /><small class="muted">{note}</small></span>
    </button>
  {/each}
</div>

<style>
  div {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(13rem, 100%), 1fr));
    gap: var(--space-2);
  }
  button {
    justify-content: start;
    padding: var(--space-1) var(--space-3);
    line-height: 1.3;
    text-align: left;
  }
</style>
