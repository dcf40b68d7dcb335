<script lang="ts">
  import Volume2 from '@lucide/svelte/icons/volume-2';
  import VolumeX from '@lucide/svelte/icons/volume-x';
  import { tr } from '../language';
  import IconButton from '../shell/IconButton.svelte';
  import { workbench } from '../workbench.svelte';
  import { Player } from './player.svelte';

  const player = new Player(workbench.link);
  const { volume, muted } = $derived(workbench.settings);
  $effect(() => player.setVolume(muted ? 0 : volume));
</script>

<div class="volume" class:silent={!player.available}>
  <IconButton
    icon={muted || !player.available ? VolumeX : Volume2}
    label={player.available
      ? tr('Mute', '消音')
      : tr(
          'Mute (there is no audio device, so nothing is heard)',
          '消音（音声デバイスがないため、音は出ません）',
        )}
    pressed={muted}
    onclick={() => workbench.change({ muted: !muted })}
  />
  <input
    type="range"
    min="0"
    max="1"
    step="0.05"
    value={volume}
    aria-label={tr('Volume', '音量')}
    oninput={({ currentTarget }) => workbench.change({ volume: currentTarget.valueAsNumber, muted: false })}
  />
  {#if !player.available}
    <span role="status" class="unseen">{tr('No audio device', '音声デバイスがありません')}</span>
  {/if}
</div>

<style>
  .volume {
    display: flex;
    align-items: center;
    gap: var(--space-1);
  }
  input {
    width: 3.75rem;
  }
  .silent {
    color: var(--caution);
  }
</style>
