<!-- What toggles and push buttons share: the printed frame, the steel body, the collar and the key hint. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { SVGAttributes } from 'svelte/elements';
  import type { ButtonName, ToggleName } from '../../core/parts/board/controls';
  import { t } from '../language';
  import { workbench } from '../workbench.svelte';
  import { CONTROL_GUIDE, keyLabel } from './control-guide';
  import type { Point } from './layout';
  import { isMarked } from './marks.svelte';

  interface Props extends Point, Omit<SVGAttributes<SVGGElement>, 'x' | 'y'> {
    name: ToggleName | ButtonName;
    children: Snippet;
  }
  const { name, x, y, children, ...attributes }: Props = $props();
  const { key, purpose } = $derived(CONTROL_GUIDE[name]);
</script>

<g
  class="control"
  transform="translate({x} {y})"
  aria-label="{name} {t(purpose)}"
  aria-keyshortcuts={key.replace(/^(Key|Digit)/, '')}
  {...attributes}
>
  <title>{name}: {t(purpose)} [{keyLabel(key)}]</title>
  <rect class="reach" x="-2.6" y="-3.6" width="5.2" height="7.2" rx="0.6" />
  <rect
    x="-2.25"
    y="-3.25"
    width="4.5"
    height="6.5"
    fill="none"
    stroke="#fff"
    stroke-opacity="0.8"
    stroke-width="0.13"
  />
  <path d="M-1.25 -3.05v6.1M0 -3.05v6.1M1.25 -3.05v6.1" stroke="#9aa3a3" stroke-width="0.45" />
  <rect x="-1.8" y="-2.35" width="4.1" height="5.5" rx="0.4" opacity="0.35" />
  <rect
    x="-2"
    y="-2.7"
    width="4"
    height="5.4"
    rx="0.3"
    fill="url(#steel)"
    stroke="#6f7878"
    stroke-width="0.06"
  />
  <path
    d="M-1.55 -2.25h0.5M1.05 -2.25h0.5M-1.55 2.25h0.5M1.05 2.25h0.5"
    stroke="#828b8b"
    stroke-width="0.2"
  />
  <circle r="1.55" fill="url(#resin)" />
  {@render children()}
  {#if isMarked(name)}
    <rect
      data-marked={name}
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
  {#if workbench.settings.showKeys}
    <g class="key" transform="translate(1.55 -2.9)">
      <rect x="-1" y="-1" width="2" height="2" rx="0.4" />
      <text y="0.5">{keyLabel(key)}</text>
    </g>
  {/if}
</g>

<style>
  .control {
    cursor: pointer;
    outline: none;
    touch-action: none;
  }
  .reach {
    fill: transparent;
  }
  .control:hover .reach {
    fill: #ffffff26;
  }
  .control:focus-visible .reach {
    stroke: #fff3a8;
    stroke-width: 0.3;
  }
  .key rect {
    fill: #16202a;
    stroke: #fff;
    stroke-width: 0.1;
  }
  .key text {
    fill: #fff;
    font: 700 1.4px var(--mono);
    text-anchor: middle;
  }
</style>
