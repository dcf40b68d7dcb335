import type { Stop } from '../../core/tools/debug/stops';
import { program } from '../program/program.svelte';
import { workbench } from '../workbench.svelte';

/** The stops that are not tied to a line, for the computer that has the panel. Reactive. */
export function ownStops(): Stop[] {
  return program.draft.stops.flatMap(({ machine, stop }) =>
    machine === workbench.board?.machine ? stop : [],
  );
}

function setOwnStops(stops: readonly Stop[]): void {
  const machine = workbench.board?.machine ?? 'tec';
  program.change({
    stops: [
      ...program.draft.stops.filter((entry) => entry.machine !== machine),
      ...stops.map((stop) => ({ machine, stop })),
    ],
  });
}

function isSamePlace(a: Stop, b: Stop): boolean {
  return a.kind === b.kind && ('address' in a && a.address) === ('address' in b && b.address);
}

export function hasStop(stop: Stop): boolean {
  return ownStops().some((other) => isSamePlace(stop, other));
}

/** Replaces any stop of the same kind at the same place. */
export function putStop(stop: Stop): void {
  const stops = ownStops();
  setOwnStops(
    hasStop(stop) ? stops.map((other) => (isSamePlace(stop, other) ? stop : other)) : [...stops, stop],
  );
}

export function toggleStop(stop: Stop): void {
  if (hasStop(stop)) setOwnStops(ownStops().filter((other) => !isSamePlace(stop, other)));
  else putStop(stop);
}
