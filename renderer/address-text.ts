import { ADDRESS_DIGITS, type MachineName } from '../core/machines/names';
import { hex } from '../core/parts/text/hex';

export function addressText(machine: MachineName, address: number): string {
  return hex(address, ADDRESS_DIGITS[machine]);
}
