<!-- The one tooltip, for whatever has `data-tip`: at a pause of the pointer, and at once for the keyboard. -->
<script lang="ts">
  const DELAY_MS = 350;
  const MARGIN = 6;

  let target = $state.raw<HTMLElement>();
  let timer: number | undefined;

  function aimAt(element: EventTarget | null, delay: number): void {
    const found = (element instanceof Element && element.closest<HTMLElement>('[data-tip]')) || undefined;
    if (found && found === target) return;
    clearTimeout(timer);
    target = undefined;
    if (found) timer = window.setTimeout(() => (target = found.isConnected ? found : undefined), delay);
  }

  function place(tip: HTMLElement): void {
    if (!target) return;
    const { left, width, top, bottom } = target.getBoundingClientRect();
    const centred = left + (width - tip.offsetWidth) / 2;
    const fitsBelow = bottom + tip.offsetHeight + MARGIN < innerHeight;
    tip.style.left = `${Math.max(MARGIN, Math.min(centred, innerWidth - tip.offsetWidth - MARGIN))}px`;
    tip.style.top = `${fitsBelow ? bottom + MARGIN : top - tip.offsetHeight - MARGIN}px`;
  }
</script>

<svelte:window
  onpointerover={({ target: over }) => aimAt(over, DELAY_MS)}
  onfocusin={({ target: focused }) =>
    aimAt(focused instanceof Element && focused.matches(':focus-visible') ? focused : null, 0)}
  onpointerdown={() => aimAt(null, 0)}
  onkeydown={() => aimAt(null, 0)}
/>

{#if target}
  {@const shortcut = target.getAttribute('aria-keyshortcuts')}
  <!-- The control's own name says the same to a screen reader. -->
  <div data-tooltip aria-hidden="true" {@attach place}>
    {target.dataset.tip}{#if shortcut}<kbd>{shortcut}</kbd>{/if}
  </div>
{/if}

<style>
  div {
    position: fixed;
    z-index: 20;
    top: 0;
    left: 0;
    width: max-content;
    max-width: min(22rem, 90vw);
    padding: var(--space-1) var(--space-2);
    border-radius: var(--space-1);
    background: var(--ink);
    color: var(--surface);
    font-size: var(--text-tiny);
    pointer-events: none;
  }
  kbd {
    margin-left: var(--space-2);
    padding: 0 var(--space-1);
    border: 1px solid;
    border-radius: 3px;
  }
</style>
