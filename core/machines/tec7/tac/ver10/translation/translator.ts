import { Guard, NO_STOP_POINTS, type StopPoints } from '../../../../../parts/machine/stop-points';
import { NOWHERE, ROM_BYTES, ROM_START, type TacMemory } from '../../devices/memory';
import { Reg } from '../../isa/instructions';
import { isFlat, MapRow, Mmu, type PageMap } from '../units/mmu';
import { AddressSpace } from './address-space';
import { type CodePage, type Entry, slotOf } from './code-page';
import { isTranslatable, sizeOf } from './decode';
import { emitRegion } from './emit-region';
import { findRegion, type RegionLimits } from './find-region';
import { fromLazy, toLazy } from './lazy-flags';
import { type CpuParts, RegionCompiler } from './region-compiler';
import { RegionSource } from './region-source';

export interface Tuning extends RegionLimits {
  /** How often an instruction is executed plainly before it is worth translating. */
  readonly heat: number;
  /** Fewer states than this are left to the `Executor`. */
  readonly leastBudget: number;
  /** All translations are dropped when they come to more instructions than this. */
  readonly mostInstructions: number;
}

/** The values of a page's volatile first words that get a translation each. */
const MOST_VARIANTS = 256;

/** After an interrupt the `Executor` finishes a block. That is seldom worth a translation of its own. */
const MID_BLOCK_PATIENCE = 16;

/**
 * The Ver.10 TaC's fast path. It turns each hot region of code into a JavaScript function, and runs
 * one after another. It stops before anything unusual, and leaves that to the `Executor`.
 */
export class Translator {
  /** Only tests change it, to translate everything. */
  static tuning: Tuning = {
    heat: 1000,
    longestBlock: 24,
    largestRegion: 48,
    leastBudget: 8,
    mostInstructions: 100_000,
  };

  private readonly tuning = Translator.tuning;
  private readonly lazy = new Int32Array(new ArrayBuffer(8));
  private spaces: AddressSpace[] = [];
  private points = NO_STOP_POINTS;
  private breakpoints: ReadonlySet<number> = new Set();
  private translatedInstructions = 0;
  /** The address after the last instruction that was left untranslated for want of heat. */
  private afterCold = NOWHERE;
  private readonly compiler: RegionCompiler;
  private readonly registers: Uint16Array;
  private readonly memory: TacMemory;
  private readonly mmu: Mmu;

  constructor(parts: CpuParts) {
    this.registers = parts.registers;
    this.memory = parts.memory;
    this.mmu = parts.mmu;
    this.compiler = new RegionCompiler(parts, this.lazy);
  }

  /** Instructions that have a translation, or had one since the cache was last emptied. */
  get size(): number {
    return this.translatedInstructions;
  }

  /** Executes instructions that begin within `budget` states, and returns the states spent. */
  run(map: PageMap, budget: number): number {
    const { registers, lazy } = this;
    if (budget < this.tuning.leastBudget || this.compiler.isRefused || !toLazy(registers[Reg.FLAG], lazy))
      return 0;
    const space = this.spaceOf(map);
    let left = budget;
    while (left > 0) {
      const pc = registers[Reg.PC];
      const known = map[MapRow.FETCH + (pc >> 8)];
      const frame = known < 0 ? this.learnPage(pc) : known;
      if (frame < 0 || pc & 1) break;
      const page = space.pageAt(pc >> 8, frame);
      const entry = page.entries[slotOf(pc)] ?? this.pass(page, pc) ?? this.warm(space, page, pc);
      const before = left;
      if (entry) left = entry.region(entry.block, left);
      if (left === before) break;
    }
    registers[Reg.FLAG] = fromLazy(registers[Reg.FLAG], lazy);
    return budget - left;
  }

  /** From now on translated code stops short of these. */
  stopAt(points: StopPoints): void {
    if (points === this.points) return;
    const { guards } = this.memory;
    for (const word of this.watchedWords([...this.points.reads, ...this.points.writes]))
      guards.bits[word] &= ~(Guard.READ | Guard.WRITE);
    for (const word of this.watchedWords(points.reads)) guards.bits[word] |= Guard.READ;
    for (const word of this.watchedWords(points.writes)) guards.bits[word] |= Guard.WRITE;
    this.points = points;
    this.breakpoints = new Set(points.breakpoints);
    guards.suspectAll();
  }

  /** The fetch leaves its mark on the TLB, so it must be sure to happen. */
  private learnPage(pc: number): number {
    return this.breakpoints.has(pc) ? NOWHERE : this.mmu.learn(MapRow.FETCH, pc >> 8);
  }

  private watchedWords(addresses: readonly number[]): number[] {
    return addresses.flatMap((at) => (at < ROM_START ? [at >> 1] : [at >> 1, (at + ROM_BYTES) >> 1]));
  }

  private spaceOf(map: PageMap): AddressSpace {
    for (const space of this.spaces) if (space.map === map) return space;
    const stopsIn = (pageNumber: number): string => {
      const { breakpoints, reads, watchesPorts } = this.points;
      if (this.points === NO_STOP_POINTS) return '';
      return `${reads.length > 0} ${watchesPorts} ${breakpoints.filter((at) => at >> 8 === pageNumber).join()}`;
    };
    this.spaces.push(new AddressSpace(map, map === this.mmu.state.known, this.memory, stopsIn));
    return this.spaces[this.spaces.length - 1];
  }

  private pass(page: CodePage, pc: number): Entry | undefined {
    const entry = page.passes[slotOf(pc)];
    return entry && this.points.mayPass?.(pc) ? entry : undefined;
  }

  /** For an instruction without an entry of its own: counts it, and translates from it once it is hot. */
  private warm(space: AddressSpace, page: CodePage, pc: number): Entry | undefined {
    const slot = slotOf(pc);
    const isMidBlock = page.translated[slot] === 1 && !page.volatile.has(slot);
    const isHot = page.heat[slot] >= this.tuning.heat * (isMidBlock ? MID_BLOCK_PATIENCE : 1);
    if (!isHot && page.heat[slot]++ === 0) page.read(slot);
    const word = this.memory.view.getUint16(page.frame + 2 * slot);
    if (!isTranslatable(word)) return undefined;
    // A region that began in the middle of a straight run would soon be made again from its start.
    const followsCold = pc === this.afterCold;
    this.afterCold = !isHot || followsCold ? pc + sizeOf(word) : NOWHERE;
    if (!isHot || followsCold) return undefined;
    const variant = page.variants.get((slot << 16) | word);
    if (variant) return variant;
    if (this.breakpoints.has(pc)) {
      if (this.points.mayPass && !page.volatile.has(slot))
        page.passes[slot] ??= this.translate(space, page, pc, word);
      return undefined;
    }
    if (page.volatile.has(slot) && page.variants.size === MOST_VARIANTS) return undefined;
    return this.translate(space, page, pc, word);
  }

  private translate(
    space: AddressSpace,
    page: CodePage,
    start: number,
    firstWord: number,
  ): Entry | undefined {
    const { tuning, points } = this;
    const source = new RegionSource(space, start, this.breakpoints, tuning.heat);
    const blocks = findRegion(start, source, tuning);
    const isBreakpoint = this.breakpoints.has(start);
    const isVariant = page.volatile.has(slotOf(start));
    const options = {
      isFlat: isFlat(space.map),
      guardsReads: points.reads.length > 0,
      watchesPorts: points.watchesPorts,
    };
    const region = this.compiler.compile(
      emitRegion(blocks, start, isVariant || isBreakpoint, options),
      space.map,
      source.pages,
    );
    if (!region) return undefined;

    const entry = { region, block: blocks.findIndex(([{ address }]) => address === start) };
    if (isVariant) page.variants.set((slotOf(start) << 16) | firstWord, entry);
    else if (!isBreakpoint) page.add(blocks, start >> 8, region);
    this.translatedInstructions += blocks.flat().length;
    if (this.translatedInstructions > tuning.mostInstructions) {
      this.spaces = [];
      this.translatedInstructions = 0;
    }
    return entry;
  }
}
