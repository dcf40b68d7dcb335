import type { Text } from '../text/language';
import type { AluOperator, Operand, Store } from './datapath';

export type Phase = 'fetch' | 'decode' | 'execute' | 'interrupt';

/** `inner` is any wire within the CPU, and `request` a device's interrupt line. */
export type Bus = 'address' | 'data' | 'inner' | 'request';

/** One value going from one place to another. Where something only happens, `from` and `to` are the same. */
export interface Transfer {
  readonly phase: Phase;
  readonly bus: Bus;
  /** Each is a register's name or a `Place`. */
  readonly from: string;
  readonly to: string;
  readonly value?: number;
  readonly bits?: number;
  /** A second value that goes to the same place, to be added to the first. */
  readonly addend?: Operand;
  /** The physical address, where memory takes part. */
  readonly cell?: number;
  /** Its place in the machine's list of devices. */
  readonly device?: number;
  readonly tlbEntry?: number;
  readonly operator?: AluOperator;
  /** What the registers and places hold afterwards, and the cells of memory. */
  readonly sets: Readonly<Record<string, number>>;
  readonly stores: readonly Store[];
  readonly caption: Text;
}

/** What a machine holds, as far as it is known. */
export interface Contents {
  readonly registers: Readonly<Record<string, number>>;
  /** By physical address. */
  readonly cells: Readonly<Record<number, number>>;
}

export function applyTransfers(before: Contents, transfers: readonly Transfer[]): Contents {
  const [registers, cells] = [{ ...before.registers }, { ...before.cells }];
  for (const { sets, stores } of transfers) {
    Object.assign(registers, sets);
    for (const [address, value] of stores) cells[address] = value;
  }
  return { registers, cells };
}
