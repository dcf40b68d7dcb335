import { hex } from '../text/hex';
import type { Text } from '../text/language';

/** A line of an I/O map, for people. A direction that does nothing is left out. */
export interface PortRow {
  readonly first: number;
  /** Given where the line stands for a run of ports. */
  readonly last?: number;
  readonly read?: Text;
  readonly write?: Text;
}

/** Such as `8–B`. */
export function portNumbers({ first, last }: PortRow, digits: number): string {
  return last === undefined ? hex(first, digits) : `${hex(first, digits)}–${hex(last, digits)}`;
}
