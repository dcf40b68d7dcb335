import type { MachineName } from '../core/machine/catalog';
import { hex } from '../core/text/hex';

const DIGITS: Readonly<Record<MachineName, number>> = { tec: 2, tac: 4 };

export function addressText(machine: MachineName, address: number): string {
  return hex(address, DIGITS[machine]);
}
