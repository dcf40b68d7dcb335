<script lang="ts">
  import type { ButtonName } from '../../core/parts/board/controls';
  import { panelInput } from './panel-input.svelte';
  import { isActivation } from './keyboard';
  import type { Point } from './layout';
  import SwitchBody from './SwitchBody.svelte';

  const RIGHT_BUTTON = 2;

  const { name, x, y }: Point & { name: ButtonName } = $props();
  const down = $derived(panelInput.isDown(name));
  let heldByKey = false;

  function onpointerdown(event: PointerEvent & { currentTarget: Element }): void {
    if (event.button === RIGHT_BUTTON || event.shiftKey) return panelInput.latch(name);
    if (event.button !== 0) return;
    panelInput.press(name);
    // So that the release is seen even if the pointer has slid off.
    if (event.isTrusted) event.currentTarget.setPointerCapture(event.pointerId);
  }

  function onkeydown(event: KeyboardEvent): void {
    if (!isActivation(event)) return;
    if (event.shiftKey) return panelInput.latch(name);
    panelInput.press(name);
    heldByKey = true;
  }

  /** Also when the focus moves on, since the key's release would then go elsewhere. */
  function releaseKey(): void {
    if (heldByKey) release();
    heldByKey = false;
  }

  const release = (): void => panelInput.release(name);
</script>

<SwitchBody
  {name}
  {x}
  {y}
  role="button"
  tabindex={0}
  data-down={down}
  {onpointerdown}
  onpointerup={release}
  onpointercancel={release}
  onclick={({ detail }) => detail === 0 && panelInput.click(name)}
  {onkeydown}
  onkeyup={(event) => isActivation(event) && releaseKey()}
  onfocusout={releaseKey}
>
  <g class:down>
    <circle class="shade" cx="0.3" cy="0.5" r="1.65" fill="url(#shadow)" />
    <g class="cap">
      <circle r="1.3" fill="url(#cap)" />
      <circle class="dim" r="1.3" />
    </g>
  </g>
  {#if panelInput.latched.has(name)}
    <circle r="1.85" fill="none" stroke="#ff8a00" stroke-width="0.35" stroke-dasharray="0.9 0.4" />
  {/if}
</SwitchBody>

<style>
  /* Down at once and up slowly, so that even the briefest click is seen to travel. */
  .cap,
  .shade,
  .dim {
    transition:
      transform 140ms ease-out,
      opacity 140ms ease-out;
  }
  .cap {
    transform: translate(-0.06px, -0.14px);
  }
  .dim {
    opacity: 0;
  }
  .down * {
    transition: none;
  }
  .down .cap {
    transform: scale(0.86);
  }
  .down .dim {
    opacity: 0.28;
  }
  .down .shade {
    opacity: 0;
  }
</style>
