<!-- Two panes and a bar between them, moved by dragging or with the arrow keys. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    direction: 'row' | 'column';
    label: string;
    /** The part of the whole that the second pane takes. */
    share: number;
    onchange: (share: number) => void;
    first: Snippet;
    second: Snippet;
  }
  const { direction, label, share, onchange, first, second }: Props = $props();

  const LEAST = 0.1;
  const MOST = 0.7;
  const KEY_STEPS: Record<string, number | undefined> = {
    ArrowLeft: 0.02,
    ArrowUp: 0.02,
    ArrowRight: -0.02,
    ArrowDown: -0.02,
  };

  let whole: HTMLElement;
  const resize = (wanted: number): void => onchange(Math.min(MOST, Math.max(LEAST, wanted)));

  function onpointermove({
    currentTarget,
    pointerId,
    clientX,
    clientY,
  }: PointerEvent & { currentTarget: Element }): void {
    if (!currentTarget.hasPointerCapture(pointerId)) return;
    const box = whole.getBoundingClientRect();
    resize(direction === 'row' ? (box.right - clientX) / box.width : (box.bottom - clientY) / box.height);
  }

  function onkeydown({ key }: KeyboardEvent): void {
    const step = KEY_STEPS[key];
    if (step) resize(share + step);
  }
</script>

<div class="split" class:across={direction === 'row'} style:--share={share} bind:this={whole}>
  <div class="first">{@render first()}</div>
  <!-- A focusable separator is ARIA's own pattern for a splitter. -->
  <!-- svelte-ignore a11y_no_noninteractive_tabindex, a11y_no_noninteractive_element_interactions -->
  <div
    role="separator"
    tabindex="0"
    aria-label={label}
    aria-orientation={direction === 'row' ? 'vertical' : 'horizontal'}
    aria-valuenow={Math.round(100 * share)}
    onpointerdown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
    {onpointermove}
    {onkeydown}
  ></div>
  <div class="second">{@render second()}</div>
</div>

<style>
  .split {
    display: flex;
    flex-direction: column;
    height: 100%;
  }
  .across {
    flex-direction: row;
  }
  .first,
  .second {
    flex: 1;
    min-width: 0;
    min-height: 0;
  }
  .second {
    flex: 0 0 calc(var(--share) * 100%);
  }
  [role='separator'] {
    position: relative;
    z-index: 1;
    flex: 0 0 1px;
    background: var(--line);
    cursor: row-resize;
    touch-action: none;
    user-select: none;
  }
  .across > [role='separator'] {
    cursor: col-resize;
  }
  [role='separator']::after {
    content: '';
    position: absolute;
    inset: -3px 0;
  }
  .across > [role='separator']::after {
    inset: 0 -3px;
  }
  [role='separator']:hover {
    background: var(--accent);
  }

  /* In a small or zoomed window the panes follow each other down a scrolling page. */
  @media (max-width: 52rem), (max-height: 36rem) {
    .split {
      display: block;
      height: auto;
    }
    .split:not(.across) > .first {
      height: clamp(24rem, 100vh - 5rem, 85vw);
    }
    .second {
      height: min(90vh, 28rem);
      border-top: 1px solid var(--line);
    }
    [role='separator'] {
      display: none;
    }
  }

  /* With width to spare, the board stays beside the lesson, and each side scrolls by itself. */
  @media (min-width: 38rem) and (max-height: 36rem) {
    .across {
      display: flex;
      height: 100vh;
    }
    .across > * {
      height: auto;
      overflow: auto;
    }
    .across > .second {
      border-left: 1px solid var(--line);
    }
  }
</style>
