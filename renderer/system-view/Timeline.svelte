<!-- What the CPU has been doing. Pointing tells of a moment, a click goes back to it, and a drag zooms. -->
<script lang="ts">
  import type { SystemView } from '../../core/tools/system-view/system-watch';
  import { t, tr } from '../language';
  import { workbench } from '../workbench.svelte';
  import { describe } from './describe';
  import { Plot, ROW_HEIGHT, rowsOf, targetsIn, type Target } from './plot';
  import Rows from './Rows.svelte';
  import TimelineBar from './TimelineBar.svelte';
  import { laneName, MARK_NAMES } from './words';
  import type { Zoom } from './zoom.svelte';

  interface Props {
    view: SystemView;
    zoom: Zoom;
    hertz: number;
    width: number;
  }
  let { view, zoom, hertz, width = $bindable() }: Props = $props();

  /** Room for the whole of a mark at the present, where going back leaves one. */
  const END_MARGIN = 8;
  const LEAST_DRAG = 6;
  const WHEEL_PIXELS_TO_DOUBLE = 150;

  const { from, to } = $derived(view.activity);
  const plot = $derived(new Plot({ from, to }, Math.max(1, width - END_MARGIN)));
  const rows = $derived(rowsOf(view.activity));
  const running = $derived(workbench.debug?.running ?? false);

  let pointer = $state.raw<{ x: number; y: number }>();
  let dragFrom = $state.raw<{ x: number; at: number }>();
  /** Where the keyboard is. */
  let cursor = $state.raw<Target>();
  const isDragging = $derived(dragFrom && pointer && Math.abs(pointer.x - dragFrom.x) >= LEAST_DRAG);
  const target = $derived.by(() => {
    if (!pointer) return cursor && cursor.at >= from && cursor.at <= to ? cursor : undefined;
    const row = rows[Math.max(0, Math.min(Math.floor(pointer.y / ROW_HEIGHT), rows.length - 1))];
    const found = plot.targetAt(row, pointer.x);
    return isDragging || found.at < view.recordedFrom ? undefined : found;
  });
  const rowIndex = $derived(rows.findIndex(({ key }) => key === target?.row.key));
  const told = $derived(target ? describe(target, hertz, plot.statesPerPixel) : []);
  const unrecorded = $derived(
    {
      replayable: tr('Replaying the past…', '過去を再生しています…'),
      dropped: tr('Too much happened to keep it all', '記録が多すぎるため、残っていません'),
      nothing: tr('Before the history began', '記録が始まる前'),
    }[view.before],
  );

  function goBack(): void {
    if (!target) return;
    void workbench.send('debugger.goBackTo', { states: target.at });
    zoom.end = cursor = pointer = undefined;
  }

  function point({ clientX, clientY, currentTarget }: MouseEvent & { currentTarget: HTMLElement }): number {
    const { left, top } = currentTarget.getBoundingClientRect();
    pointer = { x: clientX - left, y: clientY - top };
    return pointer.x;
  }

  function press(event: PointerEvent & { currentTarget: HTMLElement }): void {
    if (event.button !== 0) return;
    const x = point(event);
    dragFrom = { x, at: plot.at(x) };
    event.currentTarget.setPointerCapture(event.pointerId);
  }

  function release(): void {
    if (!dragFrom || !pointer) return;
    const ends = [dragFrom.at, plot.at(pointer.x)];
    if (isDragging) zoom.show({ from: Math.min(...ends), to: Math.max(...ends) });
    else goBack();
    dragFrom = undefined;
  }

  /** A plain turn of the wheel is left to scroll the pane. */
  function onwheel(event: WheelEvent & { currentTarget: HTMLElement }): void {
    const sideways = event.shiftKey ? event.deltaX + event.deltaY : event.deltaX;
    if (event.ctrlKey) zoom.scale(2 ** (event.deltaY / WHEEL_PIXELS_TO_DOUBLE), plot.at(point(event)));
    else if (event.shiftKey || Math.abs(sideways) > Math.abs(event.deltaY)) zoom.move(sideways / width);
    else return;
    event.preventDefault();
  }

  /** To the next mark or bar of the cursor's row, turning the page if there is none in view. */
  function moveAlong(direction: 1 | -1): void {
    const row = rows.find(({ key }) => key === cursor?.row.key) ?? rows[0];
    const start = cursor?.at ?? (direction > 0 ? from - 1 : to + 1);
    const ahead = targetsIn(row).filter(({ at }) => at >= from && at <= to && (at - start) * direction > 0);
    const next = ahead.at(direction > 0 ? 0 : -1);
    if (!next) zoom.move(direction / 2);
    cursor = next ?? { at: direction > 0 ? to : Math.max(from, view.recordedFrom), row };
  }

  function moveAcross(direction: 1 | -1): void {
    const index = rows.findIndex(({ key }) => key === cursor?.row.key) + direction;
    const row = rows[Math.max(0, Math.min(index, rows.length - 1))];
    cursor = plot.targetAt(row, plot.x(cursor?.at ?? to));
  }

  const KEYS: Readonly<Record<string, (() => void) | undefined>> = {
    ArrowLeft: () => moveAlong(-1),
    ArrowRight: () => moveAlong(1),
    ArrowUp: () => moveAcross(-1),
    ArrowDown: () => moveAcross(1),
    PageUp: () => zoom.move(-0.5),
    PageDown: () => zoom.move(0.5),
    '+': () => zoom.scale(1 / 3, target?.at),
    '=': () => zoom.scale(1 / 3, target?.at),
    '-': () => zoom.scale(3, target?.at),
    End: () => zoom.reset(),
    Enter: goBack,
    Escape: () => (cursor = dragFrom = undefined),
  };

  function onkeydown(event: KeyboardEvent): void {
    const action = KEYS[event.key];
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    if (event.key.startsWith('Arrow')) {
      pointer = undefined;
      // Or what the cursor is on would scroll away.
      if (running && zoom.end === undefined) [zoom.states, zoom.end] = [to - from, to];
    }
    action();
  }

  function share(states: number): string {
    const percent = (100 * states) / (to - from);
    return percent > 0 && percent < 1 ? '<1%' : `${Math.round(percent)}%`;
  }
</script>

<section aria-label={tr('Timeline', 'タイムライン')} style:--row="{ROW_HEIGHT}px">
  <TimelineBar {zoom} {running} seconds={(to - from) / hertz} />
  <div class="chart">
    <dl>
      {#each rows as row (row.key)}
        <div>
          <dt>{'marks' in row ? t(MARK_NAMES[row.kind]) : laneName(row.lane)}</dt>
          <dd class="muted">{'marks' in row ? row.count : share(row.lane.states)}</dd>
        </div>
      {/each}
    </dl>
    <!-- svelte-ignore a11y_no_noninteractive_element_interactions, a11y_no_noninteractive_tabindex -->
    <div
      class="plot"
      role="application"
      tabindex="0"
      aria-label={tr(
        'Timeline. The arrow keys choose a moment, and Enter goes back to it.',
        'タイムライン。矢印キーで時点を選び、Enter でそこへ戻ります。',
      )}
      style:height="{(rows.length + 1) * ROW_HEIGHT}px"
      bind:clientWidth={width}
      onpointerdown={press}
      onpointermove={point}
      onpointerup={release}
      onpointercancel={() => (dragFrom = pointer = undefined)}
      onpointerleave={() => (pointer = undefined)}
      onblur={() => (cursor = undefined)}
      {onwheel}
      {onkeydown}
    >
      <div class="clipped">
        <Rows {plot} {rows} {hertz} scrolls={running && zoom.end === undefined} />
        {#if view.recordedFrom > from}
          <p class="unrecorded muted" style:width="{Math.min(width, plot.x(view.recordedFrom))}px">
            {unrecorded}
          </p>
        {/if}
        {#if isDragging && dragFrom && pointer}
          {@const start = plot.x(dragFrom.at)}
          <div
            class="dragged"
            style:left="{Math.min(start, pointer.x)}px"
            style:width="{Math.abs(pointer.x - start)}px"
          ></div>
        {/if}
      </div>
      {#if target}
        {@const x = plot.x(target.at)}
        <div class="cursor" style:left="{Math.max(0, x)}px" style:--index={rowIndex}></div>
        <div
          class="tip"
          aria-hidden="true"
          style:top="{(rowIndex + 1) * ROW_HEIGHT + 4}px"
          style:left={x < width / 2 ? `${x + 8}px` : undefined}
          style:right={x < width / 2 ? undefined : `${width - x + 8}px`}
        >
          {#each told as line, i (i)}<p>{line}</p>{/each}
          <p class="hint">
            {pointer
              ? tr('Click to go back here. Drag to zoom.', 'クリックでここへ戻ります。ドラッグで拡大します。')
              : tr('Enter goes back here.', 'Enter でここへ戻ります。')}
          </p>
        </div>
      {/if}
    </div>
  </div>
  <p class="unseen" aria-live="polite">{pointer ? '' : told.join(', ')}</p>
</section>

<style>
  section {
    --user: var(--accent);
    --kernel: var(--code-register);
    --handler: var(--code-value);
  }
  .chart {
    display: grid;
    grid-template-columns: 9.5rem 1fr;
    gap: var(--space-2);
  }
  dl div {
    display: flex;
    gap: var(--space-1);
    height: var(--row);
    line-height: var(--row);
    white-space: nowrap;
  }
  dt {
    flex: 1;
    overflow: hidden;
    text-overflow: ellipsis;
  }
  dd {
    font-variant-numeric: tabular-nums;
  }
  .plot {
    position: relative;
    background: repeating-linear-gradient(var(--sunken) 0 var(--row), transparent 0 calc(2 * var(--row)))
      top / 100% calc(100% - var(--row)) no-repeat;
    cursor: crosshair;
    touch-action: pan-y;
    user-select: none;
  }
  .clipped {
    position: absolute;
    inset: 0;
    overflow: hidden;
  }
  .unrecorded,
  .dragged,
  .cursor {
    position: absolute;
    top: 0;
    bottom: var(--row);
    pointer-events: none;
  }
  .unrecorded {
    display: flex;
    align-items: center;
    justify-content: safe center;
    overflow: hidden;
    background: var(--desk);
    white-space: nowrap;
  }
  .dragged {
    border-inline: 1px solid var(--accent);
    background: color-mix(in srgb, var(--accent) 20%, transparent);
  }
  .cursor {
    border-left: 1px solid var(--ink);
  }
  .cursor::after {
    position: absolute;
    top: calc(var(--index) * var(--row));
    left: calc(var(--row) / -2 - 0.5px);
    width: var(--row);
    height: var(--row);
    border: 1px solid var(--ink);
    border-radius: 50%;
    content: '';
  }
  .tip {
    position: absolute;
    z-index: 1;
    width: max-content;
    padding: var(--space-1) var(--space-2);
    border-radius: var(--space-1);
    background: var(--ink);
    color: var(--surface);
    pointer-events: none;
  }
  .tip p:first-child {
    font-weight: 600;
  }
  .hint {
    opacity: 0.75;
  }
</style>
