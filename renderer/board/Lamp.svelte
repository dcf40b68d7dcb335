<script lang="ts">
  import { tr } from '../language';
  import type { LampColour, Point } from './layout';

  interface Props extends Point {
    name: string;
    colour: LampColour;
    /** The part of the time for which it is lit. */
    duty: number;
  }
  const { name, x, y, colour, duty }: Props = $props();

  /** The eye sees a lamp that is lit a quarter of the time as about half bright. */
  const brightness = $derived(duty ** 0.6);
  const lit = $derived(duty >= 0.5);
</script>

<g
  transform="translate({x} {y})"
  role="img"
  aria-label="{name} {lit ? tr('lamp, lit', 'ランプ 点灯') : tr('lamp, dark', 'ランプ 消灯')}"
  data-lamp={name}
  data-lit={lit}
>
  <circle r="1.72" fill="none" stroke="#fff" stroke-opacity="0.6" stroke-width="0.1" />
  <circle cx="0.2" cy="0.35" r="1.85" fill="url(#shadow)" />
  <circle r="1.55" fill="url(#dark-{colour})" />
  <g class="light" style:opacity={brightness}>
    <circle r="3.6" fill="url(#halo-{colour})" />
    <circle r="1.55" fill="url(#lit-{colour})" />
  </g>
  <circle r="1.28" fill="none" stroke="#000" stroke-opacity="0.14" stroke-width="0.1" />
  <ellipse cx="0" cy="-0.78" rx="0.42" ry="0.22" transform="rotate(-35)" fill="#fff" opacity="0.5" />
</g>

<style>
  g {
    pointer-events: none;
  }
  .light {
    transition: opacity 45ms linear;
  }
</style>
