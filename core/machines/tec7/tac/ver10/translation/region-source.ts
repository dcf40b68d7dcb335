import { MapRow } from '../units/mmu';
import type { AddressSpace } from './address-space';
import { slotOf, type CodePage } from './code-page';

/** Code joins a region if it has this share of the heat that began one. What has none may be data. */
const LEAST_HEAT = { inPage: 1 / 50, elsewhere: 1 / 2 };

/** Memory, as far as the region that begins at `start` may rely on it. Each word that it gives is guarded. */
export class RegionSource {
  /** Those that words have been taken from, by number. */
  readonly pages = new Map<number, CodePage>();

  constructor(
    private readonly space: AddressSpace,
    private readonly start: number,
    private readonly breakpoints: ReadonlySet<number>,
    private readonly startingHeat: number,
  ) {}

  /** Nothing if the instruction is to be left out. */
  firstWord(address: number): number | undefined {
    const page = this.pageOf(address);
    const slot = slotOf(address);
    if (!page || address % 2 !== 0) return undefined;
    if (address !== this.start) {
      const share = this.isInFirstPage(address) ? LEAST_HEAT.inPage : LEAST_HEAT.elsewhere;
      const isWarm = page.translated[slot] === 1 || page.heat[slot] >= share * this.startingHeat;
      if (!isWarm || page.volatile.has(slot) || this.breakpoints.has(address)) return undefined;
    }
    this.pages.set(address >> 8, page);
    return page.read(slot);
  }

  /** Of the instruction at `address`. Nothing if it must be read each time. */
  secondWord(address: number): number | undefined {
    const page = this.pages.get(address >> 8);
    const slot = slotOf(address + 2);
    return slot === 0 || page?.volatile.has(slot) ? undefined : page?.read(slot);
  }

  /** Whether an access here may miss in the TLB, and the region be entered again for a second try. */
  mayRestart(address: number): boolean {
    return this.space.isPaged && this.isInFirstPage(address);
  }

  private isInFirstPage(address: number): boolean {
    return address >> 8 === this.start >> 8;
  }

  private pageOf(address: number): CodePage | undefined {
    const frame = this.space.map[MapRow.FETCH + (address >> 8)];
    return frame < 0 ? undefined : this.space.pageAt(address >> 8, frame);
  }
}
