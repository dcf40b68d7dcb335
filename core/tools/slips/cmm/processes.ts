// Which process is running. `System` is too slow to be asked at every element, so its answers are kept.
import { NOWHERE, physicalOf } from '../../../machines/tec7/tac/devices/memory';
import type { Image } from '../../source-debug/image';
import type { AddressSpace, System } from '../../source-debug/system';
import { Heap } from './heap';

export interface Process {
  readonly space: AddressSpace;
  /** Where SP has been, with room to spare. */
  lowestStack: number;
  heap?: Heap;
}

/** Those that run one image. */
export class Processes {
  /** By a frame that holds some of its code. Other programs' are here too. */
  private readonly byFrame = new Map<number, Process>();
  private readonly heaps = new Map<number, Heap>();

  constructor(
    private readonly system: System,
    private readonly image: Image,
  ) {}

  /** Nothing in the kernel or another program, or if the next instruction has yet to be put in the TLB. */
  get running(): Process | undefined {
    const { cpu, inspector } = this.system.tac;
    const cell = inspector.translating ? cpu.protection.locate(cpu.pc, false) : NOWHERE;
    if (cell === NOWHERE) return undefined;
    const frame = physicalOf(cell) >> 8;
    let process = this.byFrame.get(frame);
    const pageTable = process?.space.pageTable;
    if (!process || (pageTable && pageTable.frameOf(cpu.pc >> 8) !== frame)) {
      process = { space: this.system.userSpace, lowestStack: Infinity };
      this.byFrame.set(frame, process);
    }
    // Without its page table, most of a process's memory cannot be read.
    return process.space.image === this.image && process.space.pageTable ? process : undefined;
  }

  heapOf(process: Process): Heap {
    if (process.heap) return process.heap;
    const { space } = process;
    process.heap = this.heaps.get(space.id) ?? new Heap(space, this.system.tac.clock.now);
    this.heaps.set(space.id, process.heap);
    return process.heap;
  }

  /** It may have the page table of one that has ended. */
  noteBegun({ space }: Process): void {
    this.heaps.delete(space.id);
    this.forgetFrames();
  }

  /** They may have changed hands. */
  forgetFrames(): void {
    this.byFrame.clear();
  }

  wentBack(): void {
    for (const [id, heap] of this.heaps) if (!heap.goBackTo(this.system.tac.clock.now)) this.heaps.delete(id);
    this.forgetFrames();
  }

  forget(): void {
    this.heaps.clear();
    this.forgetFrames();
  }
}
