import type { MachineName } from '../../../core/machines/names';
import type { Machine } from '../../../core/parts/machine/machine';
import type { DebugView, Watched } from '../../../core/protocol/debugging';
import type { Speed } from '../../../core/protocol/speed';
import type { LoadedProgram } from '../../../core/protocol/workspace';
import type { Timeline } from '../../../core/tools/debug/timeline';

/** A machine that keeps up with the wall clock and remembers its past: the board, or a bare processor. */
export interface LiveMachine {
  readonly name: MachineName;
  readonly machine: Machine;
  /** Everything done to the machine must go through its `input`. */
  readonly timeline: Timeline;
  readonly running: boolean;
  program: LoadedProgram | null;
  start(): void;
  /** Returns false if it could not keep up. */
  catchUp(speed: Speed): boolean;
  /** To be called when the machine has jumped in time. */
  rewound(): void;
  /** Told what all the pages watch, for whatever must be recorded as the machine runs. */
  record?(watched: readonly Watched[]): void;
  /** Those of the watched views that only this kind of machine has. */
  ownViews(watched: Watched): Partial<DebugView>;
}
