<script lang="ts">
  import { isUp, type ToggleName } from '../../core/parts/board/controls';
  import { panelInput } from './panel-input.svelte';
  import { isActivation } from './keyboard';
  import type { Point } from './layout';
  import SwitchBody from './SwitchBody.svelte';

  const { name, x, y }: Point & { name: ToggleName } = $props();
  const up = $derived(isUp(panelInput.shown, name));
</script>

<!-- A click with no `detail` comes from a screen reader, which sends no pointer events. -->
<SwitchBody
  {name}
  {x}
  {y}
  role="switch"
  tabindex={0}
  aria-checked={up}
  onpointerdown={({ button }) => button === 0 && panelInput.flip(name)}
  onclick={({ detail }) => detail === 0 && panelInput.flip(name)}
  onkeydown={(event) => isActivation(event) && panelInput.flip(name)}
>
  <circle r="0.85" fill="#050606" stroke="#555c60" stroke-width="0.08" />
  <g class:up>
    <g transform="translate(0.35 0.3)" opacity="0.35">
      <path class="lever" d="M0 0.6v1.6" stroke="#000" stroke-width="1.3" stroke-linecap="round" />
    </g>
    <path
      class="lever"
      d="M-0.42 0a0.42 0.42 0 0 1 0.84 0L0.68 2.2h-1.36z"
      fill="url(#chrome)"
      stroke="#23282b"
      stroke-width="0.1"
    />
    <circle class="tip" r="0.84" fill="url(#chrome-ball)" stroke="#15181a" stroke-width="0.16" />
  </g>
</SwitchBody>

<style>
  .lever,
  .tip {
    transition: transform 80ms cubic-bezier(0.6, 0, 0.4, 1.3);
  }
  .tip {
    transform: translateY(2.2px);
  }
  .up .lever {
    transform: scaleY(-1);
  }
  .up .tip {
    transform: translateY(-2.2px);
  }
</style>
