// All that can be known of the system on a TaC, from its debug information and its card.
import { hasTacos } from '../../machines/tec7/kernel/tacos';
import type { Mmu } from '../../machines/tec7/tac/ver10/units/mmu';
import type { Tac } from '../../machines/tec7/tac/tac';
import { Volume } from '../../parts/card/volume';
import { ourKernel, programsOn } from '../source-debug/known-software';
import { presentPageTable, type PageTable } from '../source-debug/page-tables';
import { System, type Software } from '../source-debug/system';
import { SYSTEM_CALLS, type KernelTables } from './kernel-tables';
import { ourTables } from './our-tables';
import { tacosTables } from './tacos-tables';

/** Its address and its length come before a .bin file's contents. */
const BIN_HEADER_BYTES = 4;
/** Enough of a kernel's start to show that no program has been loaded over it. */
const START_BYTES = 16;

interface Candidate {
  readonly tables: KernelTables | undefined;
  isInMemory(): boolean;
}

export class OperatingSystem {
  private readonly kernels: readonly Candidate[];
  private readonly programs: System;
  /** Of the TacOS on the card, if there is one. */
  private readonly cardKernelBytes: number | undefined;

  constructor(
    readonly tac: Tac,
    readonly mmu: Mmu,
    software: Software | undefined,
  ) {
    const card = tac.card.disk;
    this.programs = new System(tac, { programs: [...(software?.programs ?? []), ...programsOn(card)] });
    this.kernels = [...new Set([software?.kernel ?? ourKernel(), ourKernel()])].map((kernel) => {
      const system = new System(tac, { kernel, programs: [] });
      // One that was given is known to have been started, even if it has since written through null.
      const start = kernel.info.program.bytes.subarray(0, kernel === software?.kernel ? 0 : START_BYTES);
      return {
        tables: ourTables(tac, kernel) ?? tacosTables(tac, kernel),
        isInMemory: () =>
          start.every((byte, i) => tac.memory.cells[i] === byte) && system.kernelSpace.image !== undefined,
      };
    });
    const file = card && hasTacos(card) ? new Volume(card).find('KERNEL.BIN') : undefined;
    this.cardKernelBytes = file && file.size - BIN_HEADER_BYTES;
  }

  /** While the ROM is attached the IPL is at work, and any kernel in memory is only left over. */
  findTables(): KernelTables | undefined {
    if (this.mmu.state.romAttached) return undefined;
    return this.kernels.find((kernel) => kernel.isInMemory())?.tables;
  }

  /** The size of the card's TacOS, if it seems to be running. */
  get tacosBytes(): number | undefined {
    return this.mmu.enabled ? this.cardKernelBytes : undefined;
  }

  /** For when there are no tables: that of the process whose pages are in the TLB. */
  guessPageTable(): PageTable | undefined {
    return this.tacosBytes === undefined ? undefined : presentPageTable(this.tac, undefined);
  }

  guessCallName(number: number): string | undefined {
    return this.tacosBytes === undefined ? undefined : SYSTEM_CALLS.at(number);
  }

  /** By its code. Without a page table, by those of its pages that are in the TLB. */
  programIn(pageTable: PageTable | undefined): string | undefined {
    return this.mmu.enabled ? this.programs.spaceOf(pageTable).image?.name : undefined;
  }
}
