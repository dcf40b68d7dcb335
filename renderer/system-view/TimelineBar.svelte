<!-- The timeline's legend, and its zoom. -->
<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import Pause from '@lucide/svelte/icons/pause';
  import Play from '@lucide/svelte/icons/play';
  import ZoomIn from '@lucide/svelte/icons/zoom-in';
  import ZoomOut from '@lucide/svelte/icons/zoom-out';
  import { t, tr } from '../language';
  import IconButton from '../shell/IconButton.svelte';
  import { workbench } from '../workbench.svelte';
  import { MODES, Plot, ROW_HEIGHT } from './plot';
  import { duration, MODE_NAMES } from './words';
  import type { Zoom } from './zoom.svelte';

  const { zoom, seconds, running }: { zoom: Zoom; seconds: number; running: boolean } = $props();
  const SAMPLE = new Plot({ from: 0, to: 1 }, 16);
  const WHOLE = [{ from: 0, to: 1, turns: 1, states: 1 }];
</script>

<div class="bar">
  <!-- The run controls are out of sight in Card, and when this view has the whole window. -->
  <IconButton
    icon={running ? Pause : Play}
    label={running ? tr('Stop the TaC', 'TaC を止める') : tr('Let the TaC go on', 'TaC の実行を続ける')}
    onclick={() => workbench.send('debugger.move', { move: running ? 'pause' : 'continue' })}
  />
  <ul class="row" aria-label={tr('Legend of the timeline', 'タイムラインの凡例')}>
    {#each MODES as mode (mode)}
      <li>
        <svg width={SAMPLE.width} height={ROW_HEIGHT} aria-hidden="true">
          <path fill="var(--{mode})" d={SAMPLE.barPath(WHOLE, mode)} />
        </svg>
        {t(MODE_NAMES[mode])}
      </li>
    {/each}
  </ul>
  <IconButton icon={ZoomOut} label={tr('Zoom out', '縮小')} onclick={() => zoom.scale(3)} />
  <span class="width">{duration(seconds)}</span>
  <IconButton icon={ZoomIn} label={tr('Zoom in', '拡大')} onclick={() => zoom.scale(1 / 3)} />
  <IconButton icon={ChevronLeft} label={tr('Earlier', '前へ')} onclick={() => zoom.move(-0.5)} />
  <IconButton
    icon={ChevronRight}
    label={tr('Later', '後へ')}
    disabled={zoom.end === undefined}
    onclick={() => zoom.move(0.5)}
  />
  <button class="quiet" disabled={zoom.states === undefined} onclick={() => zoom.reset()}>
    {tr('Latest', '最新')}
  </button>
</div>

<style>
  .bar {
    padding: 0;
  }
  ul {
    gap: 0 var(--space-3);
    margin: 0 auto 0 var(--space-2);
    padding: 0;
  }
  li {
    display: flex;
    align-items: center;
    gap: var(--space-1);
  }
  .width {
    min-width: 3.25rem;
    font-variant-numeric: tabular-nums;
    text-align: center;
  }
</style>
