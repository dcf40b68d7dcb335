// Where the parts of the timeline are drawn, in pixels.
import type { Activity, Bar, Lane, Mark, MarkKind, Stretch } from '../../core/tools/system-view/activity';
import type { Mode } from '../../core/tools/system-view/mode-recorder';

export const ROW_HEIGHT = 18;
export const MODES: readonly Mode[] = ['user', 'kernel', 'handler'];
/** So that a mode is not told by its colour alone. */
const BAR_HEIGHTS: Readonly<Record<Mode, number>> = { user: 12, kernel: 5, handler: 9 };
/** Each is drawn from the middle of its row. */
export const MARK_SHAPES: Readonly<Record<MarkKind, string>> = {
  interrupt: 'm-.5 -5h1v10h-1z',
  call: 'm0 -4l4 4l-4 4l-4 -4z',
  miss: 'm-3.5 -3.5h7l-3.5 7z',
  fault: 'm-4 -4h8v8h-8z',
};
/** How far from a mark or a thin bar the pointer may be. */
const REACH = 5;
const LEAST_TICK_GAP = 90;

export type Row =
  | { readonly key: string; readonly kind: MarkKind; readonly marks: readonly Mark[]; readonly count: number }
  | { readonly key: string; readonly lane: Lane };

/** A moment that can be gone back to, and what is drawn there. */
export interface Target {
  readonly at: number;
  readonly row: Row;
  readonly mark?: Mark;
  readonly bar?: Bar & { readonly mode: Mode };
}

export function rowsOf({ marks, counts, lanes }: Activity): Row[] {
  const kinds: MarkKind[] = ['interrupt', 'call', 'miss'];
  if (marks.fault.length > 0) kinds.push('fault');
  return [
    ...kinds.map((kind) => ({ key: kind, kind, marks: marks[kind], count: counts[kind] })),
    ...lanes.map((lane) => ({ key: lane.key, lane })),
  ];
}

/** In the order of time. A bar stands for its start. */
export function targetsIn(row: Row): Target[] {
  if ('marks' in row) return row.marks.map((mark) => ({ at: mark.at, row, mark }));
  return MODES.flatMap((mode) =>
    row.lane.bars[mode].map((bar) => ({ at: bar.from, row, bar: { ...bar, mode } })),
  ).sort((a, b) => a.at - b.at);
}

export class Plot {
  readonly statesPerPixel: number;

  constructor(
    readonly stretch: Stretch,
    readonly width: number,
  ) {
    this.statesPerPixel = (stretch.to - stretch.from) / Math.max(1, width);
  }

  x(at: number): number {
    return (at - this.stretch.from) / this.statesPerPixel;
  }

  at(x: number): number {
    return Math.round(this.stretch.from + Math.min(Math.max(0, x), this.width) * this.statesPerPixel);
  }

  /** Several turns are drawn as wide as they are together, or a handler that runs often would seem never to end. */
  barPath(bars: readonly Bar[], mode: Mode): string {
    const height = BAR_HEIGHTS[mode];
    const top = (ROW_HEIGHT - height) / 2;
    return bars
      .map(({ to, states }) => {
        const left = Math.max(-this.width, this.x(to - states));
        const right = Math.max(left + 1, Math.min(this.x(to), 2 * this.width));
        return `M${left.toFixed(1)} ${top}H${right.toFixed(1)}v${height}H${left.toFixed(1)}z`;
      })
      .join('');
  }

  markPath(marks: readonly Mark[], kind: MarkKind): string {
    return marks.map(({ at }) => `M${this.x(at).toFixed(1)} ${ROW_HEIGHT / 2}${MARK_SHAPES[kind]}`).join('');
  }

  /** The mark or bar that is nearest, or else only the moment. */
  targetAt(row: Row, x: number): Target {
    const at = this.at(x);
    const distance = ({ at: from, bar }: Target): number => Math.max(from - at, at - (bar?.to ?? from), 0);
    const near = targetsIn(row).filter((target) => distance(target) <= REACH * this.statesPerPixel);
    const nearest = near.sort((a, b) => distance(a) - distance(b)).at(0);
    if (!nearest) return { at, row };
    // Well inside a long bar, it is the very moment that is meant.
    return nearest.bar && x - this.x(nearest.at) > REACH
      ? { ...nearest, at: Math.min(at, nearest.bar.to) }
      : nearest;
  }

  /** At round numbers of seconds. */
  ticks(hertz: number): { readonly step: number; readonly seconds: readonly number[] } {
    const least = (LEAST_TICK_GAP * this.statesPerPixel) / hertz;
    const power = 10 ** Math.floor(Math.log10(least));
    const step = power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
    const first = Math.max(0, Math.floor(this.stretch.from / hertz / step));
    const length = Math.max(0, Math.floor(this.stretch.to / hertz / step) - first + 1);
    return { step, seconds: Array.from({ length }, (_, i) => (first + i) * step) };
  }
}
