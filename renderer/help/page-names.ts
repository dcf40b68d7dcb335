import type { MachineName } from '../../core/machines/names';

/** Shown when no other page fits. */
export const FIRST_PAGE = 'window';

export function referenceName(machine: MachineName): string {
  return `reference-${machine}`;
}
