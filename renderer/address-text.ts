import type { MachineName } from '../core/machines/names';
import { assemblerFor } from '../core/machines/toolchains';
import { hex } from '../core/parts/text/hex';

export function addressText(machine: MachineName, address: number): string {
  return hex(address, assemblerFor(machine).addressDigits);
}
