import type { MachineName } from '../../../core/machines/names';
import type { PlacedLine } from '../../../core/parts/asm/assembly';
import type { Machine } from '../../../core/parts/machine/machine';
import type { DebugView, Watched } from '../../../core/protocol/debugging';
import type { Speed } from '../../../core/protocol/speed';
import type { Timeline } from '../../../core/tools/debug/timeline';

/** A machine that keeps up with the wall clock and remembers its past: the board, or a bare processor. */
export interface LiveMachine {
  readonly name: MachineName;
  readonly machine: Machine;
  /** Everything done to the machine must go through its `input`. */
  readonly timeline: Timeline;
  readonly running: boolean;
  /** The source of the program that was last loaded. */
  lines: readonly PlacedLine[];
  start(): void;
  /** Returns false if it could not keep up. */
  catchUp(speed: Speed): boolean;
  /** To be called when the machine has jumped in time. */
  rewound(): void;
  /** Those of the watched views that only this kind of machine has. */
  ownViews(watched: Watched): Partial<DebugView>;
}
