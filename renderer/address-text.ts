import { TOOLCHAINS } from '../core/asm/toolchains';
import type { MachineName } from '../core/machine/names';
import { hex } from '../core/text/hex';

export function addressText(machine: MachineName, address: number): string {
  return hex(address, TOOLCHAINS[machine].addressDigits);
}
