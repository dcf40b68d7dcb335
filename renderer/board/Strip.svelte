<!-- The console in two rows, for when the work needs the room: every lamp above, every switch below. -->
<script lang="ts">
  import type { BoardView } from '../../core/protocol/events';
  import Lamp from './Lamp.svelte';
  import { ARROW_PLACES, FUNCTION_PLACES, LAMPS, TOGGLE_PLACES } from './layout';
  import Paints from './Paints.svelte';
  import PushButton from './PushButton.svelte';
  import Toggle from './Toggle.svelte';

  const { view, runDuty }: { view: BoardView; runDuty: number } = $props();

  const [WIDTH, HEIGHT] = [124, 16.6];
  const [LAMP_ROW, SWITCH_ROW] = [2.6, 10.3];
  const [LAMP_PITCH, SWITCH_PITCH] = [4.2, 5.9];

  /** Places a row of parts, with a wider gap before each index in `groups`. */
  function columns(
    count: number,
    first: number,
    pitch: number,
    groups: Readonly<Record<number, number>>,
  ): number[] {
    const places = [first];
    for (let i = 1; i < count; i++) places.push(places[i - 1] + pitch + (groups[i] ?? 0));
    return places;
  }

  const lampColumns = columns(LAMPS.length + 1, 3.2, LAMP_PITCH, {
    4: 0.9,
    8: 2.6,
    12: 0.9,
    16: 2.6,
    22: 2.6,
    25: 2.6,
  });
  const TOGGLE_NAMES = TOGGLE_PLACES.map(({ name }) => name);
  const BUTTON_NAMES = [...FUNCTION_PLACES, ...ARROW_PLACES].map(({ name }) => name).concat('RESET');
  const switchColumns = columns(TOGGLE_NAMES.length + BUTTON_NAMES.length, 3.6, SWITCH_PITCH, {
    4: 0.9,
    8: 2.2,
    10: 1.8,
    12: 1.4,
    16: 2,
    18: 1.8,
  });
  const PRINTED: Readonly<Record<string, string | undefined>> = { LEFT: '←', RIGHT: '→' };
  const lampNames = [...LAMPS.map(({ name }) => name), 'RUN'];
</script>

<svg viewBox="0 0 {WIDTH} {HEIGHT}">
  <g aria-hidden="true">
    <Paints />
    <rect width={WIDTH} height={HEIGHT} rx="1" fill="#1b5238" />
    <g class="print" font-size="1.7">
      {#each lampNames as name, i (name)}<text x={lampColumns[i]} y={LAMP_ROW + 3.5}>{name}</text>{/each}
      {#each [...TOGGLE_NAMES, ...BUTTON_NAMES] as name, i (name)}
        <text x={switchColumns[i]} y={SWITCH_ROW + 5.2}>{PRINTED[name] ?? name}</text>
      {/each}
    </g>
  </g>
  {#each LAMPS as lamp, i (lamp.name)}<Lamp
      {...lamp}
      x={lampColumns[i]}
      y={LAMP_ROW}
      duty={view.duties[i]}
    />{/each}
  <Lamp name="RUN" x={lampColumns[LAMPS.length]} y={LAMP_ROW} colour="red" duty={runDuty} />
  {#each TOGGLE_NAMES as name, i (name)}<Toggle {name} x={switchColumns[i]} y={SWITCH_ROW} />{/each}
  {#each BUTTON_NAMES as name, i (name)}<PushButton
      {name}
      x={switchColumns[TOGGLE_NAMES.length + i]}
      y={SWITCH_ROW}
    />{/each}
</svg>

<style>
  svg {
    display: block;
    width: 100%;
    max-height: 9rem;
    padding: 0 var(--space-1) var(--space-1);
    text-rendering: geometricPrecision;
    will-change: transform;
  }
</style>
