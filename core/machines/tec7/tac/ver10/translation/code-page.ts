import { Guard } from '../../../../../parts/machine/stop-points';
import { TacMemory } from '../../devices/memory';
import type { Block } from './decode';

const PAGE_WORDS = 128;

export function slotOf(address: number): number {
  return (address & 0xff) >> 1;
}

/** Runs from the block with this number while there are states `left`, and returns how many remain. */
export type Region = (block: number, left: number) => number;

export interface Entry {
  readonly region: Region;
  readonly block: number;
}

/**
 * The translations of one page of the address space, for one content of it. They depend on the words
 * that they were made from, but not on the frame that holds those, so they outlive a program's reloading.
 * Everything is by slot: a word's place in the page.
 */
export class CodePage {
  readonly entries = new Array<Entry | undefined>(PAGE_WORDS).fill(undefined);
  /** For an instruction at a breakpoint: a region that is entered only when it may be passed. */
  readonly passes = new Array<Entry | undefined>(PAGE_WORDS).fill(undefined);
  /** For a volatile first word, an entry for each value that it has had: by `slot << 16 | word`. */
  readonly variants = new Map<number, Entry>();
  /** How often the `Executor` has had to run each instruction. */
  readonly heat = new Uint16Array(PAGE_WORDS);
  /** 1 for an instruction that is part of some translation. */
  readonly translated = new Uint8Array(PAGE_WORDS);
  /** The frame in which the page was last found to be intact, and that frame's stamp at the time. */
  frame = -1;
  stamp = 0;
  /** The slots that have been executed or translated, and what each held. The page is known by these. */
  private readonly fixed: number[] = [];
  private readonly words = new Uint16Array(PAGE_WORDS);

  constructor(
    private readonly memory: TacMemory,
    /** Stands for the breakpoints and watchpoints that its code stops for. */
    readonly stops: string,
    /** The words that the program rewrites, which are therefore read each time. */
    readonly volatile: ReadonlySet<number> = new Set(),
  ) {}

  /** How many words it depends on. */
  get size(): number {
    return this.fixed.length;
  }

  /** The word in a slot of its frame. Unless that is volatile, the page depends on it from now on. */
  read(slot: number): number {
    const word = this.memory.view.getUint16(this.frame + 2 * slot);
    if (this.volatile.has(slot) || this.fixed.includes(slot)) return word;
    this.fixed.push(slot);
    this.words[slot] = word;
    this.memory.guards.bits[(this.frame >> 1) + slot] |= Guard.CODE;
    return word;
  }

  /** Takes those of a region's blocks that are in this page, which has that number. */
  add(blocks: readonly Block[], number: number, region: Region): void {
    blocks.forEach((instructions, block) => {
      const [{ address }] = instructions;
      if (address >> 8 !== number) return;
      this.entries[slotOf(address)] = { region, block };
      for (const instruction of instructions) this.translated[slotOf(instruction.address)] = 1;
    });
  }

  matches(frame: number): boolean {
    const { view } = this.memory;
    for (const slot of this.fixed) if (view.getUint16(frame + 2 * slot) !== this.words[slot]) return false;
    return true;
  }

  /** The frame must match. From now on a change to any of the page's words in it is noticed. */
  settleIn(frame: number): void {
    const { bits, stamps } = this.memory.guards;
    for (const slot of this.fixed) bits[(frame >> 1) + slot] |= Guard.CODE;
    this.frame = frame;
    this.stamp = stamps[frame >> 8];
  }

  /** If its frame holds this code with a few words changed, and not another program, a page that expects such changes. */
  patched(): CodePage | undefined {
    const { frame } = this;
    const { view } = this.memory;
    const changed = this.fixed.filter((slot) => view.getUint16(frame + 2 * slot) !== this.words[slot]);
    if (2 * changed.length > this.fixed.length) return undefined;
    return new CodePage(this.memory, this.stops, new Set([...this.volatile, ...changed]));
  }
}
