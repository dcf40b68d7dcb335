import type { Tracer } from '../../../../parts/machine/cpu';
import { plainAccess, type MemoryAccess } from '../../../../parts/machine/datapath';
import { NOWHERE, type TacMemory } from '../devices/memory';

/** A CPU's way to memory, as far as those who watch it are concerned: the panel, the debugger and the runner. */
export abstract class TacBus {
  /** The word address that BREAK waits for, or `NOWHERE`. */
  breakAddress = NOWHERE;
  breakHit = false;
  /** While set, receives what each byte held before it was first written. */
  journal: Map<number, number> | undefined;
  tracer: Tracer | undefined;
  /** The latest access. It is kept only for a tracer that has a datapath. */
  last: MemoryAccess = plainAccess(0, 0);

  constructor(protected readonly memory: TacMemory) {}

  /** Whether every access must be seen, so that no shortcut may be taken. */
  get watched(): boolean {
    return this.breakAddress !== NOWHERE || this.journal !== undefined || this.tracer !== undefined;
  }

  /** To be called before a byte is written. */
  protected note(address: number): void {
    if (this.journal?.has(address) === false) this.journal.set(address, this.memory.bytes[address]);
  }
}
