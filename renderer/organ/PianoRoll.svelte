<!-- The pointer's way to edit a tune. The text above it is the keyboard's and the screen reader's. -->
<script lang="ts">
  import { isSharp, nameOfKey, type Note } from '../../core/tools/organ/notation';
  import { HIGHEST_KEY, LOWEST_KEY } from '../../core/tools/organ/table';
  import { language, tr } from '../language';

  const ROW = 10;
  const BEAT = 28;
  const MARGIN = 30;
  const SPARE_BEATS = 20;
  /** A mistyped length must not make the picture enormous. */
  const WIDEST_BEATS = 16;
  const KEYS = Array.from({ length: HIGHEST_KEY - LOWEST_KEY + 1 }, (_, i) => HIGHEST_KEY - i);

  interface Props {
    notes: readonly Note[];
    sounding: number | undefined;
    /** `index` is the note above or below the click, or one past the last. */
    onpick: (index: number, key: number) => void;
  }
  const { notes, sounding, onpick }: Props = $props();

  const edges = $derived.by(() => {
    const found = [MARGIN];
    for (const { beats } of notes) found.push(found[found.length - 1] + BEAT * Math.min(beats, WIDEST_BEATS));
    return found;
  });
  let visibleWidth = $state(0);
  const width = $derived(Math.max(visibleWidth, edges[notes.length] + SPARE_BEATS * BEAT));
  const topOf = (key: number): number => ROW * Math.min(KEYS.length - 1, Math.max(0, HIGHEST_KEY - key));
  let scroller: HTMLElement;

  $effect(() => {
    if (sounding !== undefined) scroller.scrollLeft = edges[sounding] - scroller.clientWidth / 2;
  });

  function onpointerdown({
    clientX,
    clientY,
    button,
    currentTarget,
  }: PointerEvent & { currentTarget: Element }): void {
    const { left, top } = currentTarget.getBoundingClientRect();
    const [index, key] = [
      edges.findLastIndex((edge) => edge <= clientX - left),
      KEYS.at(Math.floor((clientY - top) / ROW)),
    ];
    if (button === 0 && index >= 0 && key !== undefined) onpick(index, key);
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div
  role="group"
  tabindex="0"
  aria-label={tr(
    'Piano roll. The text above has the same notes.',
    'ピアノロール。上のテキストにも同じ音があります。',
  )}
  bind:this={scroller}
  bind:clientWidth={visibleWidth}
>
  <svg {width} height={ROW * KEYS.length} aria-hidden="true" data-roll {onpointerdown}>
    {#each KEYS as key (key)}
      {#if isSharp(key)}<rect class="sharp" x={MARGIN} y={topOf(key)} {width} height={ROW} />{/if}
      {#if [0, 4, 7].includes(key % 12)}<text x="2" y={topOf(key) + ROW - 1}>
          {nameOfKey(key, language())}
        </text>{/if}
    {/each}
    <path
      d="M{MARGIN} {(ROW * KEYS.length) / 2}H{width}"
      stroke-width={ROW * KEYS.length}
      stroke-dasharray="1 {BEAT - 1}"
    />
    {#each notes as { key }, i (i)}
      <rect
        class="note"
        class:sounding={i === sounding}
        class:outside={key < LOWEST_KEY || key > HIGHEST_KEY}
        x={edges[i] + 1}
        y={topOf(key)}
        width={Math.max(1, edges[i + 1] - edges[i] - 1)}
        height={ROW}
        rx="2"
      />
    {/each}
  </svg>
</div>

<style>
  div {
    flex: none;
    overflow-x: auto;
    border: 1px solid var(--line);
    border-radius: var(--radius);
  }
  svg {
    display: block;
    cursor: crosshair;
    user-select: none;
  }
  text {
    fill: var(--muted);
    font-size: 9px;
  }
  path {
    stroke: var(--line);
  }
  .sharp {
    fill: var(--desk);
  }
  .note {
    fill: var(--accent);
  }
  .sounding {
    fill: #ff8a00;
    stroke: var(--ink);
  }
  .outside {
    fill: none;
    stroke: var(--danger);
  }
</style>
