<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import FastForward from '@lucide/svelte/icons/fast-forward';
  import Pause from '@lucide/svelte/icons/pause';
  import Play from '@lucide/svelte/icons/play';
  import { tr } from '../language';
  import IconButton from '../shell/IconButton.svelte';
  import Phases from './Phases.svelte';
  import { player } from './player.svelte';

  const isMoving = $derived(player.running || player.playing !== undefined);
</script>

<div class="controls">
  <!-- Not `disabled`, which would drop the focus at the start of the program. -->
  <button aria-disabled={!player.canGoBack} onclick={() => player.back()}>
    <ChevronLeft />{tr('Back', '戻る')}
  </button>
  <button class="primary" onclick={() => player.forward()}>{tr('Next', '次へ')}<ChevronRight /></button>
  <button class="play" onclick={() => player.playOrPause()}>
    {#if isMoving}<Pause />{tr('Stop', '止める')}{:else}<Play />{tr('Play', '再生')}{/if}
  </button>
  <IconButton
    icon={FastForward}
    label={tr('Faster', '速くする')}
    pressed={player.fast}
    onclick={() => (player.fast = !player.fast)}
  />
  <Phases
    current={player.transfer?.phase}
    hasInterrupt={player.transfers.some(({ phase }) => phase === 'interrupt')}
  />
</div>

<style>
  .controls {
    --control-height: 2.2em;
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.3em;
  }
  button {
    gap: 0.2em;
    padding: 0 0.6em;
    white-space: nowrap;
  }
  .play {
    min-width: 5.8em;
  }
  [aria-disabled='true'] {
    opacity: 0.5;
    cursor: default;
  }
  .controls :global(.lucide) {
    width: 1.2em;
    height: 1.2em;
  }
</style>
