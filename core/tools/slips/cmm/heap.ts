// What is known of one process's heap. The layout is that of assets/cmm/lib/malloc.cmm.
import type { Position } from '../../../machines/tec7/tac/cmm/syntax/position';
import type { AddressSpace } from '../../source-debug/system';

const HEADER_BYTES = 4;
const SEAL = 0x5a5b;
/** Going back over more calls of malloc and free than this, the headers are read again. */
const MOST_CHANGES = 100_000;

/** A block of the heap, or a static array, struct or string. */
export interface Block {
  readonly address: number;
  /** As it was asked for. A header tells only what was given, which may be a few bytes more. */
  readonly size: number;
  readonly isFreed?: boolean;
  readonly allocatedAt?: Position;
  readonly freedAt?: Position;
  /** Of the global that starts out referring to it. */
  readonly name?: string;
}

interface Change {
  readonly time: number;
  readonly index: number;
  /** What the block at `index` took the place of. */
  readonly replaced: readonly Block[];
}

/** The index of the last block that begins at or below an address, or -1. They are in the order of addresses. */
export function lastUpTo(blocks: readonly Block[], address: number): number {
  let [low, high] = [0, blocks.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (blocks[middle].address <= address) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** Telling it the same thing twice does no harm, since an instruction may be begun again. */
export class Heap {
  private readonly blocks: Block[] = [];
  private readonly changes: Change[] = [];

  /** Reads the headers, so the process must not be halfway through malloc or free. */
  constructor(
    space: AddressSpace,
    /** It knows nothing of earlier times. */
    private since: number,
  ) {
    const variable = (label: string): number =>
      space.word(space.image?.info.globalLabels.get(label) ?? 0) ?? 0;
    const top = variable('__alcAddr');
    for (let header = variable('__heapStart'); header < top;) {
      const size = space.word(header) ?? 0;
      const next = space.word(header + 2) ?? 0;
      const isFreed = next !== (header ^ SEAL);
      const isLink = next === 0 || (next % 2 === 0 && next > header && next < top);
      // The program has written over this header, and so hidden the rest.
      if (size < HEADER_BYTES || size % 2 !== 0 || header + size > top || (isFreed && !isLink)) break;
      this.blocks.push({ address: header + HEADER_BYTES, size: size - HEADER_BYTES, isFreed });
      header += size;
    }
  }

  /** A reference may point into a block, or just past it. */
  blockOf(reference: number): Block | undefined {
    const index = lastUpTo(this.blocks, reference);
    const block = index < 0 ? undefined : this.blocks[index];
    return block && reference <= block.address + block.size ? block : undefined;
  }

  noteAllocated(block: Block, time: number): void {
    const { blocks } = this;
    const header = block.address - HEADER_BYTES;
    const below = lastUpTo(blocks, header);
    const first = below >= 0 && blocks[below].address + blocks[below].size > header ? below : below + 1;
    this.replace(first, lastUpTo(blocks, block.address + block.size) + 1 - first, block, time);
  }

  noteFreed(address: number, freedAt: Position | undefined, time: number): void {
    const block = this.blockOf(address);
    if (block?.address === address)
      this.replace(lastUpTo(this.blocks, address), 1, { ...block, isFreed: true, freedAt }, time);
  }

  /** False if it cannot, and is then of no more use. */
  goBackTo(time: number): boolean {
    const { blocks, changes } = this;
    if (time <= this.since) return false;
    const undone = changes.splice(changes.findLastIndex((change) => change.time < time) + 1);
    for (const { index, replaced } of undone.reverse()) blocks.splice(index, 1, ...replaced);
    return true;
  }

  private replace(index: number, count: number, block: Block, time: number): void {
    const { changes } = this;
    changes.push({ time, index, replaced: this.blocks.splice(index, count, block) });
    if (changes.length < 2 * MOST_CHANGES) return;
    this.since = changes[MOST_CHANGES].time;
    changes.splice(0, MOST_CHANGES);
  }
}
