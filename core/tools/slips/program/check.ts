import type { Tracer } from '../../../parts/machine/cpu';
import type { Machine } from '../../../parts/machine/machine';
import type { Monitor } from '../../../parts/machine/runner';

/** Notices slips in a running program, and changes nothing. */
export interface Check extends Monitor {
  readonly tracer?: Tracer;
  /** While this is false, it may be left out. */
  readonly watching: boolean;
  /** The machine has been reset: a new run begins, and its slips are reported afresh. */
  restart(): void;
  /** The machine is at an earlier time. */
  wentBack(): void;
  /** The machine has been changed from outside, or is going to run unwatched. */
  forget(): void;
}

/** For a machine that nothing else watches: call this before each slice of its time. */
export function attachWhileWatching(check: Check, { runner, cpu }: Machine): void {
  const attached = check.watching ? check : undefined;
  runner.monitor = attached;
  cpu.tracer = attached?.tracer;
}
