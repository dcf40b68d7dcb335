import type { Text } from '../../../../parts/text/language';

export interface BaseLimitDetails {
  readonly kind: 'base/limit';
  readonly enabled: boolean;
  readonly romAttached: boolean;
  readonly base: number;
  readonly limit: number;
}

export interface MmuDetails {
  readonly kind: 'paging';
  readonly enabled: boolean;
  readonly romAttached: boolean;
  readonly tlb: readonly (Readonly<Record<'page' | 'frame', number>> &
    Readonly<Record<'VALID' | 'REFERENCED' | 'DIRTY' | 'R' | 'W' | 'X', boolean>>)[];
  readonly missedPage: number;
}

/** What stands between a user program and memory, and switches the ROM: the MMU, or the base/limit unit. */
export interface Protection {
  readonly state: object;
  readonly enabled: boolean;
  /** Counts the changes that memory accesses have made to it. See `TacPorts.effects`. */
  readonly effects: number;
  /** The even numbers that it answers to. */
  readonly ports: readonly number[];
  readPort(port: number): number;
  writePort(port: number, value: number): void;
  /** Where in `TacMemory.view` a read would go, or `NOWHERE`. It leaves no mark. */
  locate(address: number, privileged: boolean): number;
  /** What became of an access that went nowhere. */
  explainRefusal(place: string): Text;
  details(): MmuDetails | BaseLimitDetails;
  /** As an IPL does before it enters a kernel, where the board can. */
  detachRom(): void;
  reset(): void;
}
