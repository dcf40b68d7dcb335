// Which code the TaC is running. A kernel and all its programs begin at address 0, so an address alone does not say.
import { NOWHERE, physicalOf } from '../../machines/tec7/tac/devices/memory';
import type { Tac } from '../../machines/tec7/tac/tac';
import type { Source } from '../../parts/asm/assembly';
import type { Image } from './image';
import { PAGE_BYTES, presentPageTable, type PageTable } from './page-tables';

/** What is known to be on a TaC. */
export interface Software {
  readonly kernel?: Image;
  readonly programs: readonly Image[];
}

/** Memory as the kernel or one process sees it. */
export class AddressSpace {
  constructor(
    private readonly tac: Tac,
    readonly image: Image | undefined,
    /** A process's, where it could be found. */
    readonly pageTable: PageTable | undefined,
    readonly isUser: boolean,
  ) {}

  get id(): number {
    return this.isUser ? (this.pageTable?.address ?? -1) : 0;
  }

  physical(address: number): number | undefined {
    if (!this.isUser) return address;
    if (!this.pageTable) {
      const cell = this.tac.cpu.protection.locate(address, false);
      return cell === NOWHERE ? undefined : physicalOf(cell);
    }
    const frame = this.pageTable.frameOf(address >> 8);
    return frame === undefined ? undefined : frame * PAGE_BYTES + (address & 0xff);
  }

  /** A page that the process has yet to touch will be as its file has it. */
  byte(address: number): number | undefined {
    const physical = this.physical(address & 0xffff);
    if (physical !== undefined) return this.tac.memory.cells[physical];
    return this.pageTable && (this.image?.info.program.bytes.at(address & 0xffff) ?? 0);
  }

  word(address: number): number | undefined {
    const [high, low] = [this.byte(address), this.byte(address + 1)];
    return high === undefined || low === undefined ? undefined : (high << 8) | low;
  }
}

/** Enough of a kernel's code to tell it from what was in memory before. */
const KERNEL_SAMPLE_BYTES = 64;

export class System {
  /** Likeliest to be the answer next time too. */
  private latest: Image | undefined;

  constructor(
    readonly tac: Tac,
    readonly software: Software,
  ) {}

  get images(): readonly Image[] {
    const { kernel, programs } = this.software;
    return kernel ? [kernel, ...programs] : programs;
  }

  sourceNamed(file: string): Source | undefined {
    return this.images.find(({ info }) => info.sources.has(file))?.info.sources.get(file);
  }

  /** That of the next instruction. */
  get present(): AddressSpace {
    return this.tac.inspector.translating ? this.userSpace : this.kernelSpace;
  }

  get kernelSpace(): AddressSpace {
    return new AddressSpace(this.tac, this.loadedKernel, undefined, false);
  }

  /** Of the process that is running, or that the kernel is working for. */
  get userSpace(): AddressSpace {
    return this.spaceOf(presentPageTable(this.tac, this.loadedKernel));
  }

  spaceOf(pageTable: PageTable | undefined): AddressSpace {
    const unnamed = new AddressSpace(this.tac, undefined, pageTable, true);
    const isRunning = (image: Image): boolean => this.holdsCodeOf(unnamed, image);
    const image =
      this.latest && isRunning(this.latest) ? this.latest : this.software.programs.find(isRunning);
    this.latest = image ?? this.latest;
    return new AddressSpace(this.tac, image, pageTable, true);
  }

  private get loadedKernel(): Image | undefined {
    const { kernel } = this.software;
    if (!kernel) return undefined;
    // The IPL loads it from its start, so its last bytes come last.
    const { program, codeBytes } = kernel.info;
    const from = Math.max(0, codeBytes - KERNEL_SAMPLE_BYTES);
    return this.holds(program.address + from, program.bytes.subarray(from, codeBytes)) ? kernel : undefined;
  }

  /** In every page of its code that is in memory, and there is one. */
  private holdsCodeOf(space: AddressSpace, { info }: Image): boolean {
    let pages = 0;
    for (let address = 0; address < info.codeBytes; address += PAGE_BYTES) {
      const physical = space.physical(address);
      if (physical === undefined) continue;
      if (
        !this.holds(
          physical,
          info.program.bytes.subarray(address, Math.min(address + PAGE_BYTES, info.codeBytes)),
        )
      )
        return false;
      pages++;
    }
    return pages > 0;
  }

  private holds(physical: number, bytes: Uint8Array): boolean {
    const { cells } = this.tac.memory;
    for (let i = 0; i < bytes.length; i++) if (cells[physical + i] !== bytes[i]) return false;
    return true;
  }
}
