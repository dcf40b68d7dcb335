import type { MachineName } from '../core/machines/names';
import { TOOLCHAINS } from '../core/machines/toolchains';
import { hex } from '../core/parts/text/hex';

export function addressText(machine: MachineName, address: number): string {
  return hex(address, TOOLCHAINS[machine].addressDigits);
}
