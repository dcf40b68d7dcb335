import type { Label } from '../../core/parts/asm/assembly';
import type { Args } from '../../core/protocol/commands';
import { isSameStop, labelsOf, withoutStop, withStop, type MachineStop } from '../../core/protocol/debugging';
import type { Stop } from '../../core/tools/debug/stops';
import { workbench } from '../workbench.svelte';

function entryOf(stop: Stop): MachineStop {
  return { machine: workbench.board?.machine ?? 'tec', stop };
}

/** The stops that are not tied to a line, for the machine that is running. Reactive. */
export function ownStops(): Stop[] {
  return workbench.stops.value.stops.flatMap(({ machine, stop }) =>
    machine === workbench.board?.machine ? stop : [],
  );
}

/** Reactive. */
export function knownLabels(): readonly Label[] {
  return labelsOf(workbench.board?.machine ?? 'tec', workbench.stops.value, workbench.loaded);
}

export function hasStop(stop: Stop): boolean {
  return workbench.stops.value.stops.some((other) => isSameStop(entryOf(stop), other));
}

/** Replaces any stop of the same kind at the same place. */
export function putStop(stop: Stop): void {
  const entry = entryOf(stop);
  workbench.stops.change((list) => withStop(list, entry), workbench.deliver('stops.put', entry));
}

export function toggleStop(stop: Stop): void {
  if (!hasStop(stop)) return putStop(stop);
  const entry = entryOf(stop);
  workbench.stops.change((list) => withoutStop(list, entry), workbench.deliver('stops.remove', entry));
}

/** Their addresses hold only for one run of a program. */
export function forgetWatchedVariables(): void {
  for (const stop of ownStops()) if (stop.kind === 'memory' && stop.variable) toggleStop(stop);
}

export function changeStops(changes: Args<'stops.change'>): void {
  workbench.stops.change((list) => ({ ...list, ...changes }), workbench.deliver('stops.change', changes));
}
