// A stretch of the changes of mode, reduced to what a timeline of some width can show.
import { Request } from '../../machines/tec7/tac/devices/interrupts';
import type { Mode, ModeChange, Owner } from './mode-recorder';

/** Of the width, what is also sent from before the start, so that the page can scroll there smoothly. */
export const LEAD_IN = 0.25;
/** The narrowest stretch: a few dozen instructions. */
export const FEWEST_STATES = 200;
const MOST_OWNERS = 16;

export type MarkKind = 'interrupt' | 'call' | 'miss' | 'fault';

export interface OwnerName {
  readonly id?: number;
  readonly name?: string;
}

/** Turns that begin in the same column are one bar. */
export interface Bar {
  readonly from: number;
  to: number;
  turns: number;
  /** Without the gaps. */
  states: number;
}

export interface Lane {
  readonly key: string;
  /** `others` has the owners for which there is no room. */
  readonly kind: 'handler' | 'kernel' | 'owner' | 'others';
  readonly owner?: OwnerName;
  /** Within the stretch. */
  states: number;
  readonly bars: Readonly<Record<Mode, Bar[]>>;
}

/** The first of its kind in a column. */
export interface Mark {
  readonly at: number;
  readonly request: Request;
  readonly pc: number;
  readonly detail: number;
  readonly callName?: string;
  /** What was running. */
  readonly owner?: OwnerName;
  count: number;
}

export interface Stretch {
  readonly from: number;
  readonly to: number;
}

export interface Activity extends Stretch {
  readonly lanes: readonly Lane[];
  readonly marks: Readonly<Record<MarkKind, readonly Mark[]>>;
  /** Within the stretch. */
  readonly counts: Readonly<Record<MarkKind, number>>;
}

export function activityOf(
  changes: readonly ModeChange[],
  { from, to }: Stretch,
  now: number,
  columns: number,
): Activity {
  const column = (to - from) / columns;
  // Counted from 0, so that nothing flickers as the stretch moves.
  const isSameColumn = (a: number, b: number): boolean => Math.floor(a / column) === Math.floor(b / column);
  const start = Math.floor(from - LEAD_IN * (to - from));
  const lanes = new Lanes();
  const marks: Record<MarkKind, Mark[]> = { interrupt: [], call: [], miss: [], fault: [] };
  const counts = { interrupt: 0, call: 0, miss: 0, fault: 0 };

  for (let i = indexAt(changes, start); i < changes.length && changes[i].at <= to; i++) {
    const { at, mode, entry } = changes[i];
    const end = i + 1 < changes.length ? changes[i + 1].at : now;
    const lane = lanes.of(changes[i]);
    lane.states += Math.max(0, Math.min(end, to) - Math.max(at, from));
    const bar = lane.bars[mode].at(-1);
    const goesOn = at === bar?.to && !entry;
    if (bar && (goesOn || isSameColumn(bar.from, at))) {
      if (!goesOn) bar.turns++;
      bar.to = end;
      bar.states += end - at;
    } else {
      lane.bars[mode].push({ from: at, to: end, turns: 1, states: end - at });
    }

    if (!entry || at < start) continue;
    const kind = kindOf(entry.request);
    if (at >= from) counts[kind]++;
    const last = marks[kind].at(-1);
    if (last && isSameColumn(last.at, at)) {
      last.count++;
    } else {
      const { request, pc, detail, callName } = entry;
      const owner = i > 0 ? changes[i - 1].owner : undefined;
      marks[kind].push({ at, request, pc, detail, callName, owner: owner && nameOf(owner), count: 1 });
    }
  }
  return { from, to, lanes: lanes.list(), marks, counts };
}

/** Of the change that is in force at a moment, or else the first. */
export function indexAt(changes: readonly ModeChange[], at: number): number {
  let [low, high] = [0, changes.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (changes[middle].at < at) low = middle;
    else high = middle - 1;
  }
  return low;
}

function kindOf(request: Request): MarkKind {
  if (request === Request.SVC) return 'call';
  if (request === Request.TLB_MISS) return 'miss';
  return request < Request.TLB_MISS ? 'interrupt' : 'fault';
}

function nameOf({ id, name }: Owner): OwnerName {
  return { id, name };
}

class Lanes {
  private readonly handler = emptyLane('handler');
  private readonly kernel = emptyLane('kernel');
  private readonly others = emptyLane('others');
  private readonly byKey = new Map<string, Lane>();
  /** Saves making a key for each change. */
  private readonly byOwner = new Map<Owner, Lane>();

  of({ mode, owner }: ModeChange): Lane {
    if (mode === 'handler') return this.handler;
    if (!owner) return this.kernel;
    let lane = this.byOwner.get(owner);
    if (!lane) this.byOwner.set(owner, (lane = this.named(owner)));
    return lane;
  }

  /** The kernel has no lane of its own while all its time belongs to processes. */
  list(): Lane[] {
    const owners = [...this.byKey.values()].sort(
      (a, b) => (a.owner?.id ?? 0) - (b.owner?.id ?? 0) || (a.key < b.key ? -1 : 1),
    );
    const used = [this.kernel, ...owners, this.others].filter(
      ({ bars }) => bars.user.length + bars.kernel.length > 0,
    );
    return [this.handler, ...used];
  }

  private named(owner: Owner): Lane {
    const key = `${owner.id ?? ''} ${owner.name ?? ''}`;
    if (!this.byKey.has(key) && this.byKey.size < MOST_OWNERS)
      this.byKey.set(key, { ...emptyLane('owner'), key, owner: nameOf(owner) });
    return this.byKey.get(key) ?? this.others;
  }
}

function emptyLane(kind: Lane['kind']): Lane {
  return { key: kind, kind, states: 0, bars: { user: [], kernel: [], handler: [] } };
}
