// Which block a reference belongs to. C-- keeps no length, and a reference is only an address.
import type { DebugInfo } from '../../../machines/tec7/tac/cmm/debug-info';
import { isReference } from '../../../machines/tec7/tac/cmm/semantics/types';
import { lastUpTo, type Block, type Heap } from './heap';

export function contains({ address, size }: Block, start: number, bytes: number): boolean {
  return start >= address && start + bytes <= address + size;
}

export class Blocks {
  private readonly statics: readonly Block[];
  /** References that `_addrAdd` led out of a block. They only ever excuse, so an old one is never wrong. */
  private readonly strays = new Map<number, Block>();

  constructor({ storage, files, program: { bytes } }: DebugInfo) {
    const names = new Map<number, string>();
    for (const [declared, at] of files.flatMap(({ addresses }) => [...addresses]))
      if (declared.kind === 'global' && isReference(declared.type))
        names.set((bytes[at] << 8) | bytes[at + 1], declared.name);
    this.statics = storage
      .map((block) => ({ ...block, name: names.get(block.address) }))
      .sort((a, b) => a.address - b.address);
  }

  /** Nothing for the stack, which may have grown over what was freed, or for any other address. */
  blockOf(reference: number, heap: Heap, stackPointer: number): Block | undefined {
    if (reference >= stackPointer) return undefined;
    const index = lastUpTo(this.statics, reference);
    return index >= 0 && contains(this.statics[index], reference, 1)
      ? this.statics[index]
      : heap.blockOf(reference);
  }

  noteDerived(reference: number, from: Block): void {
    if (!contains(from, reference, 1)) this.strays.set(reference, from);
  }

  /** The end of one array is often the start of the next, and an index may lead back from there. */
  leadsBack(reference: number, start: number, bytes: number): boolean {
    const from = this.strays.get(reference);
    return from !== undefined && contains(from, start, bytes);
  }
}
