<script lang="ts">
  import type { BoardView } from '../../core/protocol/events';
  import type { BoardSize } from '../../core/protocol/settings';
  import { tr } from '../language';
  import { workbench } from '../workbench.svelte';
  import JumperBlock from './JumperBlock.svelte';
  import { onKeyDown, onKeyUp } from './keyboard';
  import Lamp from './Lamp.svelte';
  import {
    ARROW_PLACES,
    CONSOLE_ALONE,
    FUNCTION_PLACES,
    LAMPS,
    RUN_LAMP,
    TOGGLE_PLACES,
    WHOLE_BOARD,
  } from './layout';
  import Paints from './Paints.svelte';
  import { panelInput } from './panel-input.svelte';
  import Parts from './Parts.svelte';
  import PushButton from './PushButton.svelte';
  import Silkscreen from './Silkscreen.svelte';
  import Strip from './Strip.svelte';
  import Substrate from './Substrate.svelte';
  import Toggle from './Toggle.svelte';

  /** Half of 1,048,576 states. Timed here, so that it looks right at any speed. */
  const BLINK_MS = 213;

  const { view, size }: { view: BoardView; size: BoardSize } = $props();
  const whole = $derived(size === 'whole');
  const framing = $derived(whole ? WHOLE_BOARD : CONSOLE_ALONE);
  const viewBox = $derived(`${framing.left - 1} -0.5 ${102 - framing.left} 56.5`);

  const run = $derived(view.lamps.run);
  let blinkPhase = $state(true);
  $effect(() => {
    if (run !== 'blink') return undefined;
    const timer = setInterval(() => (blinkPhase = !blinkPhase), BLINK_MS);
    return (): void => clearInterval(timer);
  });
  const runDuty = $derived(Number(run === 'on' || (run === 'blink' && blinkPhase)));
</script>

<svelte:window onkeydown={onKeyDown} onkeyup={onKeyUp} onblur={() => panelInput.releaseAll()} />

<!-- Two layers, so that a flickering lamp does not repaint the whole picture. -->
<div
  class="board"
  data-panel
  role="group"
  aria-label={tr('TeC7 board', 'TeC7 ボード')}
  oncontextmenu={(event) => event.preventDefault()}
>
  {#if size === 'strip'}
    <Strip {view} {runDuty} />
  {:else}
    <svg {viewBox} aria-hidden="true">
      <Paints />
      <Substrate {framing} />
      {#if whole}<Parts hasCard={workbench.card !== null} />{/if}
      <Silkscreen reset={framing.reset} />
    </svg>
    <svg {viewBox} class="live">
      {#each LAMPS as lamp, i (lamp.name)}<Lamp {...lamp} duty={view.duties[i]} />{/each}
      <Lamp name="RUN" {...RUN_LAMP} colour="red" duty={runDuty} />
      {#each ARROW_PLACES as place (place.name)}<PushButton {...place} />{/each}
      {#each TOGGLE_PLACES as place (place.name)}<Toggle {...place} />{/each}
      {#each FUNCTION_PLACES as place (place.name)}<PushButton {...place} />{/each}
      <PushButton name="RESET" {...framing.reset} />
      {#if whole}
        <Lamp name="POWER" x={8.8} y={3.1} colour="red" duty={Number(view.powered !== null)} />
        <Lamp name="CARD" x={22.4} y={3} colour="emerald" duty={Number(view.cardLamp)} />
        <JumperBlock jumper={view.setup.jumper} />
      {/if}
    </svg>
  {/if}
</div>

<style>
  .board {
    position: relative;
    flex: 1 1 auto;
    min-height: 0;
    user-select: none;
    -webkit-tap-highlight-color: transparent;
  }
  svg {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    text-rendering: geometricPrecision;
  }
  .live {
    will-change: transform;
  }
</style>
