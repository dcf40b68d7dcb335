<!-- Two panes and a bar between them, moved by dragging or with the arrow keys. A double click puts it back. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { workbench } from '../workbench.svelte';
  import { layout } from './layout.svelte';

  interface Props {
    direction: 'row' | 'column';
    label: string;
    /** What its position is remembered by. */
    name: string;
    /** The second pane's size until the user moves the bar, as a CSS length. */
    initial: string;
    /** The second pane takes only what it needs, and the bar cannot be moved. */
    folded?: boolean;
    /** Side by side even in a zoomed window, where other panes follow each other down the page. */
    keepsBeside?: boolean;
    first: Snippet;
    second: Snippet;
  }
  const {
    direction,
    label,
    name,
    initial,
    folded = false,
    keepsBeside = false,
    first,
    second,
  }: Props = $props();

  const LEAST = 0.1;
  const MOST = 0.85;
  const KEY_STEPS: Record<string, number | undefined> = {
    ArrowLeft: 0.02,
    ArrowUp: 0.02,
    ArrowRight: -0.02,
    ArrowDown: -0.02,
  };

  let whole: HTMLElement;
  const sizes = $state({ whole: { row: 1, column: 1 }, second: { row: 0, column: 0 } });
  const chosen = $derived<number | undefined>(workbench.settings.splits[name]);
  const share = $derived(chosen ?? sizes.second[direction] / (sizes.whole[direction] || 1));

  const basis = $derived(chosen === undefined ? initial : `${100 * chosen}%`);

  function resize(wanted: number): void {
    workbench.change({
      splits: { ...workbench.settings.splits, [name]: Math.min(MOST, Math.max(LEAST, wanted)) },
    });
  }

  function forget(): void {
    workbench.change({
      splits: Object.fromEntries(Object.entries(workbench.settings.splits).filter(([key]) => key !== name)),
    });
  }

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

<div
  class="split"
  class:across={direction === 'row'}
  class:beside={keepsBeside}
  bind:this={whole}
  bind:clientWidth={sizes.whole.row}
  bind:clientHeight={sizes.whole.column}
>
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
    ondblclick={forget}
    hidden={folded || layout.maximised !== undefined}
  ></div>
  <div
    class="second"
    class:folded
    style:flex-basis={folded ? 'auto' : basis}
    bind:clientWidth={sizes.second.row}
    bind:clientHeight={sizes.second.column}
  >
    {@render second()}
  </div>
</div>

<style>
  .split {
    display: flex;
    flex: 1;
    flex-direction: column;
    height: 100%;
    min-height: 0;
  }
  .across {
    flex-direction: row;
  }
  .first,
  .second {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
  }
  .second {
    flex-grow: 0;
  }
  .folded {
    border-top: 1px solid var(--line);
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
      flex: none;
      height: auto;
    }
    .second {
      border-top: 1px solid var(--line);
    }
    [role='separator'] {
      display: none;
    }
  }

  /* With width to spare, the board stays beside the lesson, and each side scrolls by itself. */
  @media (min-width: 38rem) and (max-height: 36rem) {
    .beside {
      display: flex;
      height: 100%;
    }
    .beside > :is(.first, .second) {
      display: block;
      overflow: auto;
    }
    .beside > .second {
      border-top: none;
      border-left: 1px solid var(--line);
    }
  }
</style>
