// Going back to where some memory was last changed.
import type { Tracer } from '../../parts/machine/cpu';
import type { Machine } from '../../parts/machine/machine';
import { NO_STOP_POINTS } from '../../parts/machine/stop-points';
import { text, type Text } from '../../parts/text/language';
import type { Search, Searching, Timeline } from './timeline';

/** In physical memory. */
export interface Cells {
  readonly address: number;
  readonly count?: number;
  /** Of their variable. */
  readonly name?: string;
}

const noEarlierWrite = (name?: string): Text =>
  text(
    `No instruction in the remembered past changed ${name ?? 'that address'}.`,
    `記録をさかのぼりましたが、${name ? `${name} ` : 'その番地'}を書き換えた命令はありませんでした。`,
  );
const beforeWrite = (name?: string): Text =>
  text(
    `The next instruction is the one that last changed ${name ?? 'that address'}.`,
    `次に実行する命令が、${name ? `${name} ` : 'その番地'}を最後に書き換えた命令です。`,
  );
const afterEntry = ({ en, ja }: Text): Text =>
  text(
    `That address was last changed just now, when the CPU pushed PC and the flags to enter this handler (${en}).`,
    `その番地を最後に書き換えたのは、このハンドラ（${ja}）に入るときの PC とフラグの退避です。`,
  );
const beforeEntry = ({ en, ja }: Text): Text =>
  text(
    `The next step enters a handler (${en}), and that is what last changed that address.`,
    `次のステップでハンドラ（${ja}）に入ります。その番地を最後に書き換えたのは、そのときの退避です。`,
  );

/**
 * Goes to just before the step that last changed them, and says what it found. If that was the entry to an
 * interrupt, no instruction is to blame, and it goes to the start of the handler.
 */
export function* goToLastWrite(
  machine: Machine,
  timeline: Timeline,
  { address, count = 1, name }: Cells,
): Searching<Text> {
  const { cells } = machine.memory;
  const writes = Array.from({ length: count }, (_, i) => address + i);
  const before = writes.map(() => 0);
  const hasChanged = (): boolean => before.some((cell, i) => cells[address + i] !== cell);
  const [present, changed] = [machine.runner.state.workedUntil, { at: 0 }];
  const search: Search = {
    points: { ...NO_STOP_POINTS, writes },
    beforeStep: (): void => {
      for (let i = 0; i < count; i++) before[i] = cells[address + i];
    },
    afterStep: (): boolean => {
      if (hasChanged()) changed.at = machine.runner.state.workedUntil;
      return hasChanged();
    },
  };
  const time = yield* timeline.find(search);
  if (time === undefined) return noEarlierWrite(name);

  const isLatest = changed.at === present;
  if (!isLatest) timeline.goTo(changed.at);
  const source = entryThatChanged(timeline, search, hasChanged);
  const handler = source === undefined ? undefined : machine.inspector.interrupts[source].name;
  // From the handler's start it must still be possible to go further back.
  if (handler && !isLatest) return afterEntry(handler);
  timeline.goTo(time);
  return handler ? beforeEntry(handler) : beforeWrite(name);
}

/** The interrupt that the last step entered, if the change came only with that. */
function entryThatChanged(timeline: Timeline, search: Search, hasChanged: () => boolean): number | undefined {
  let wasChanged = false;
  let found: number | undefined;
  const ignore = (): void => undefined;
  const tracer: Tracer = {
    instruction: ignore,
    memory: ignore,
    port: ignore,
    entering: (): void => {
      wasChanged = hasChanged();
    },
    entered: (source): void => {
      if (!wasChanged && hasChanged()) found = source;
    },
  };
  timeline.reviewLastStep({ tracer, beforeStep: () => search.beforeStep(), afterStep: () => true });
  return found;
}
