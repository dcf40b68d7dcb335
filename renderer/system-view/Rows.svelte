<!-- The timeline's marks, bars and axis. -->
<script lang="ts">
  import { prefersReducedMotion } from 'svelte/motion';
  import { LEAD_IN, type Mark, type MarkKind } from '../../core/tools/system-view/activity';
  import { MODES, ROW_HEIGHT, type Plot, type Row } from './plot';
  import { markName, moment } from './words';

  interface Props {
    plot: Plot;
    rows: readonly Row[];
    hertz: number;
    /** Time is passing, and the timeline follows it. */
    scrolls: boolean;
  }
  const { plot, rows, hertz, scrolls }: Props = $props();

  /** A little longer than from one view to the next. */
  const SCROLL_MS = 90;
  const LETTER_PIXELS = 7;

  const ticks = $derived(plot.ticks(hertz));
  const height = $derived(rows.length * ROW_HEIGHT);
  const leadIn = $derived(Math.ceil(LEAD_IN * plot.width));
  let previous: { plot: Plot; shift: number; animation?: Animation } | undefined;

  /** Views come 15 times a second. Between them the compositor moves the picture, at every frame. */
  function scroll(picture: SVGElement): void {
    const left = previous?.animation?.effect?.getComputedTiming().progress ?? 1;
    const isSameScale = previous?.plot.statesPerPixel === plot.statesPerPixel;
    const shift = previous ? plot.width - plot.x(previous.plot.stretch.to) + previous.shift * (1 - left) : 0;
    previous?.animation?.cancel();
    previous = { plot, shift };
    if (scrolls && isSameScale && shift > 0 && shift <= leadIn && !prefersReducedMotion.current)
      previous.animation = picture.animate({ transform: [`translateX(${shift}px)`, 'none'] }, SCROLL_MS);
  }

  /** Of the marks that have room for theirs. */
  function labelsOf(kind: MarkKind, marks: readonly Mark[]): { x: number; name: string }[] {
    return marks.flatMap((mark, i) => {
      const x = plot.x(mark.at) + LETTER_PIXELS;
      const room = (i + 1 < marks.length ? plot.x(marks[i + 1].at) : plot.width) - x;
      if (room < 4 * LETTER_PIXELS || (kind !== 'call' && marks.length > plot.width / 100)) return [];
      const name = markName(kind, mark);
      // Japanese letters are twice as wide.
      const letters = name.length + name.replace(/[ -~]/g, '').length;
      return room > (letters + 1) * LETTER_PIXELS ? { x, name } : [];
    });
  }
</script>

<svg
  aria-hidden="true"
  style:margin-left="{-leadIn}px"
  width={leadIn + plot.width + ROW_HEIGHT}
  height={height + ROW_HEIGHT}
  {@attach scroll}
>
  <g transform="translate({leadIn})">
    <path class="grid" d={ticks.seconds.map((tick) => `M${plot.x(tick * hertz)} 0v${height + 4}`).join('')} />
    {#each ticks.seconds.filter((tick) => plot.x(tick * hertz) > -3) as tick, i (i)}
      <text x={plot.x(tick * hertz) + 3} y={height + ROW_HEIGHT / 2}>{moment(tick, ticks.step)}</text>
    {/each}
    {#each rows as row, index (row.key)}
      <g transform="translate(0 {index * ROW_HEIGHT})">
        {#if 'marks' in row}
          <path class="mark {row.kind}" d={plot.markPath(row.marks, row.kind)} />
          {#each labelsOf(row.kind, row.marks) as { x, name }, i (i)}
            <text {x} y={ROW_HEIGHT / 2}>{name}</text>
          {/each}
        {:else}
          <!-- A process's user mode is on top of its kernel mode. -->
          {#each MODES.toReversed() as mode (mode)}
            <path fill="var(--{mode})" d={plot.barPath(row.lane.bars[mode], mode)} />
          {/each}
        {/if}
      </g>
    {/each}
  </g>
</svg>

<style>
  svg {
    position: absolute;
    will-change: transform;
    pointer-events: none;
  }
  .grid {
    stroke: var(--line);
  }
  .mark {
    fill: var(--ink);
  }
  .interrupt {
    fill: var(--muted);
  }
  .fault {
    fill: var(--danger);
  }
  text {
    fill: var(--muted);
    font-size: 11px;
    dominant-baseline: central;
  }
</style>
