<!-- Jumper J1 and its printed key. Clicking an icon of the key moves the plug there. -->
<script lang="ts">
  import type { Jumper } from '../../core/parts/board/setup';
  import { tr } from '../language';
  import { workbench } from '../workbench.svelte';
  import { JUMPER_NAMES } from './jumper-names';
  import { isActivation } from './keyboard';

  const { jumper }: { jumper: Jumper } = $props();

  /** Degrees by which a plug is turned from the top pair of pins. */
  const PLUGS: Record<Jumper, number[]> = {
    tec: [0],
    tac: [180],
    demo1: [270],
    demo2: [90],
    reset: [0, 180],
  };
  const KEY: [Jumper, number][] = [
    ['tec', 43],
    ['tac', 45.7],
    ['demo1', 48.4],
    ['demo2', 51.1],
  ];

  const move = (to: Jumper): void => void workbench.send('board.moveJumper', { jumper: to });
</script>

<g transform="translate(41.3 46.4)" aria-hidden="true">
  <rect
    x="-1.4"
    y="-1.4"
    width="2.8"
    height="2.8"
    rx="0.2"
    fill="#0d0f10"
    stroke="#f2f6f1"
    stroke-width="0.1"
  />
  {#each [0, 90, 180, 270] as angle (angle)}
    <circle cx="0.68" cy="0.68" r="0.27" fill="#e3c56e" transform="rotate({angle})" />
  {/each}
  {#each PLUGS[jumper] as angle, i (i)}
    <g class="plug" style:transform="rotate({angle}deg)">
      <rect
        x="-1.4"
        y="-1.4"
        width="2.8"
        height="1.4"
        rx="0.2"
        fill="#33383c"
        stroke="#8b9499"
        stroke-width="0.1"
      />
      <path d="M-0.7 -0.7h1.4" stroke="#e3c56e" stroke-width="0.3" />
    </g>
  {/each}
</g>

<g class="print" role="radiogroup" aria-label={tr('Jumper J1', 'ジャンパ J1')}>
  {#each KEY as [position, y] (position)}
    <g
      class="position"
      transform="translate(44.8 {y})"
      role="radio"
      aria-checked={position === jumper}
      aria-label={JUMPER_NAMES[position]}
      tabindex="0"
      onclick={() => move(position)}
      onkeydown={(event) => isActivation(event) && move(position)}
    >
      <title>
        {tr(`Move the jumper to ${JUMPER_NAMES[position]}`, `ジャンパを ${JUMPER_NAMES[position]} に挿す`)}
      </title>
      <rect class="reach" x="-1.9" y="-1.75" width="3.8" height="2.65" rx="0.3" />
      <text y="-0.85" font-size="0.95">{JUMPER_NAMES[position]}</text>
      <path
        d="M-0.65 -0.65h1.3v1.3h-1.3zM0 -0.65v1.3M-0.65 0h1.3"
        fill="none"
        stroke="currentColor"
        stroke-width="0.1"
      />
      <rect x="-0.65" y="-0.65" width="1.3" height="0.65" transform="rotate({PLUGS[position][0]})" />
    </g>
  {/each}
</g>

<style>
  .plug {
    transition: transform 200ms ease-in-out;
  }
  .position {
    cursor: pointer;
    outline: none;
  }
  .reach {
    fill: transparent;
  }
  .position[aria-checked='true'] .reach {
    fill: #00000059;
  }
  .position:hover .reach {
    fill: #ffffff33;
  }
  .position:focus-visible .reach {
    stroke: #fff3a8;
    stroke-width: 0.25;
  }
</style>
