<!-- The console as the student's own board should look now. It is a picture: nothing on it can be pressed. -->
<script lang="ts">
  import { isButton } from '../../core/parts/board/controls';
  import type { Prompt } from '../../core/tools/usb/probe-view';
  import {
    ARROW_PLACES,
    CONSOLE_ALONE,
    FUNCTION_PLACES,
    LAMPS,
    RUN_LAMP,
    TOGGLE_PLACES,
  } from '../board/layout';
  import Paints from '../board/Paints.svelte';
  import Silkscreen from '../board/Silkscreen.svelte';
  import Substrate from '../board/Substrate.svelte';
  import { tr } from '../language';

  const { prompt }: { prompt: Prompt } = $props();

  const { controls, switches, lamps } = $derived(prompt);
  const { left, reset } = CONSOLE_ALONE;
  const buttons = [...ARROW_PLACES, ...FUNCTION_PLACES, { name: 'RESET', ...reset } as const];
  const isSet = (byte: number, name: string): boolean =>
    /^D\d$/.test(name) && ((byte >> Number(name[1])) & 1) === 1;
  // The check shows its patterns in G2, and a beginner knows the rotary switch only by its lamp.
  const isLit = (name: string): boolean => lamps !== undefined && (name === 'G2' || isSet(lamps, name));
</script>

<svg
  viewBox="{left - 1} -0.5 {102 - left} 56.5"
  role="img"
  aria-label={tr('The panel of your board', 'ボードのパネルの図')}
>
  <Paints />
  <Substrate framing={CONSOLE_ALONE} />
  <Silkscreen {reset} />
  {#each [...LAMPS, { name: 'RUN', colour: 'red', ...RUN_LAMP }] as { name, x, y, colour } (name)}
    {#if isLit(name)}<circle cx={x} cy={y} r="3.6" fill="url(#halo-{colour})" />{/if}
    <circle cx={x} cy={y} r="1.55" fill="url(#{isLit(name) ? 'lit' : 'dark'}-{colour})" />
  {/each}
  {#each [...TOGGLE_PLACES, ...buttons] as { name, x, y } (name)}
    <g transform="translate({x} {y})">
      <rect x="-2" y="-2.7" width="4" height="5.4" rx="0.3" fill="url(#steel)" />
      <circle r="1.55" fill="url(#resin)" />
      {#if isButton(name)}
        <circle r="1.3" fill="url(#cap)" />
      {:else}
        <!-- A data switch whose position does not matter is drawn head on. -->
        {@const tip = isSet(switches ?? 0, name)
          ? -2.2
          : switches === undefined && name.length === 2
            ? 0
            : 2.2}
        <path d="M0 0V{tip}" stroke="#c9d0d3" stroke-width="1.1" />
        <circle cy={tip} r="0.9" fill="url(#chrome-ball)" stroke="#15181a" stroke-width="0.16" />
      {/if}
      {#if controls.includes(name)}
        <rect
          data-prompted={name}
          x="-2.6"
          y="-3.6"
          width="5.2"
          height="7.2"
          rx="0.8"
          fill="none"
          stroke="#ffd21f"
          stroke-width="0.55"
        />
      {/if}
    </g>
  {/each}
</svg>

<style>
  svg {
    width: 100%;
    max-height: 26rem;
  }
</style>
