import { text, type Text } from '../../../../../parts/text/language';
import type { MmuDetails, Protection } from '../../common/protection';
import { Request, type TacInterrupts } from '../../devices/interrupts';
import { NOWHERE, RAM_BYTES, ROM_START } from '../../devices/memory';

const TLB_ENTRIES = 8;
/** The TLB has the first of them, two for each entry. */
export const MMU_PORTS = { first: 0x80, tlbEnd: 0xa0, end: 0xaa } as const;
const TlbBit = {
  VALID: 0x8000,
  REFERENCED: 0x1000,
  DIRTY: 0x0800,
  R: 0x0400,
  W: 0x0200,
  X: 0x0100,
} as const;

/** The rights that an access needs. Only an instruction's first word is a fetch. */
// prettier-ignore
export const enum Access { READ = 0x0400, WRITE = 0x0200, FETCH = 0x0500 }

const PAGES = 256;
/** Where each kind of access starts in a page map. */
// prettier-ignore
export const enum MapRow { READ = 0, WRITE = 256, FETCH = 512 }

const ACCESSES = [Access.READ, Access.WRITE, Access.FETCH];

// prettier-ignore
const enum Cause { RIGHTS = 1, ODD_ADDRESS = 2 }

/** By page, its place in `TacMemory.view`, or `NOWHERE` if an access needs the MMU's attention. */
export type PageMap = Int32Array;

function physicalMap(romAttached: boolean): PageMap {
  return Int32Array.from({ length: 3 * PAGES }, (_, index) => {
    const address = (index % PAGES) << 8;
    const writes = index - (index % PAGES) === (MapRow.WRITE as number);
    return romAttached && !writes ? throughRom(address) : address;
  });
}

function throughRom(address: number): number {
  return address >= ROM_START ? address - ROM_START + RAM_BYTES : address;
}

const WITH_ROM = physicalMap(true);
const WITHOUT_ROM = physicalMap(false);

/** Whether the map takes every address to itself, and always will. */
export function isFlat(map: PageMap): boolean {
  return map === WITHOUT_ROM;
}

/** Paging through an eight-entry TLB, the checks on every access, and the ROM switch: ports 80H to A8H. */
export class Mmu implements Protection {
  readonly ports = Array.from(
    { length: (MMU_PORTS.end - MMU_PORTS.first) / 2 },
    (_, i) => MMU_PORTS.first + 2 * i,
  );
  readonly state = {
    pages: new Uint8Array(TLB_ENTRIES),
    entries: new Uint16Array(TLB_ENTRIES),
    enabled: false,
    romAttached: true,
    faultAddress: 0,
    faultCauses: 0,
    missedPage: 0,
    /** Translations that have been made already, and so have left their Referenced and Dirty marks. */
    known: new Int32Array(3 * PAGES).fill(NOWHERE),
  };
  /** Counts changes that the accesses themselves made. See `TacPorts.effects`. */
  effects = 0;

  constructor(private readonly interrupts: TacInterrupts) {}

  pageMap(privileged: boolean): PageMap {
    const { enabled, known, romAttached } = this.state;
    return enabled && !privileged ? known : romAttached ? WITH_ROM : WITHOUT_ROM;
  }

  /**
   * The place of an access in `TacMemory.view`, or `NOWHERE` after a miss. A violation only raises its
   * exception: the access is still made, so even a read-only page is overwritten.
   */
  translate(address: number, access: Access, isWord: boolean, privileged: boolean): number {
    const { state } = this;
    if (isWord && address & 1) this.fault(address, Cause.ODD_ADDRESS);
    const offset = address & (isWord ? 0xfe : 0xff);
    const page = address >> 8;
    const row = access === Access.READ ? MapRow.READ : access === Access.WRITE ? MapRow.WRITE : MapRow.FETCH;
    const known = this.pageMap(privileged)[row + page];
    if (known !== NOWHERE) return known + offset;

    this.effects++;
    const index = this.entryFor(page);
    if (index < 0) {
      state.missedPage = page;
      this.interrupts.trap(Request.TLB_MISS);
      return NOWHERE;
    }

    const frame = this.use(index, row);
    if (~state.entries[index] & access) this.fault(address, Cause.RIGHTS);
    return frame + offset;
  }

  /** Like `translate` for a page that is not yet in the user's map, but does nothing if that would raise an exception. */
  learn(row: MapRow, page: number): number {
    const index = this.entryFor(page);
    if (index < 0 || ~this.state.entries[index] & ACCESSES[row / PAGES]) return NOWHERE;
    this.effects++;
    return this.use(index, row);
  }

  get enabled(): boolean {
    return this.state.enabled;
  }

  get isEmpty(): boolean {
    return this.state.entries.every((entry) => !(entry & TlbBit.VALID));
  }

  explainRefusal(place: string): Text {
    return text(
      `${place} is not in the TLB, so the instruction was abandoned.`,
      `${place} 番地が TLB にないため、命令を中断しました。`,
    );
  }

  details(): MmuDetails {
    const { pages, entries, enabled, romAttached, missedPage } = this.state;
    const tlb = Array.from(entries, (entry, i) => {
      const [VALID, REFERENCED, DIRTY, R, W, X] = Object.values(TlbBit).map((bit) => (entry & bit) !== 0);
      return { page: pages[i], frame: entry & 0xff, VALID, REFERENCED, DIRTY, R, W, X };
    });
    return { kind: 'paging', enabled, romAttached, tlb, missedPage };
  }

  detachRom(): void {
    this.writePort(0xa0, 1);
  }

  locate(address: number, privileged: boolean): number {
    const translates = this.state.enabled && !privileged;
    const index = translates ? this.entryFor(address >> 8) : 0;
    const frame = translates ? this.state.entries[index] & 0xff : address >> 8;
    return index < 0 ? NOWHERE : this.pageMap(true)[MapRow.READ + frame] + (address & 0xff);
  }

  /** The lowest-numbered valid entry for the page, or -1. */
  entryFor(page: number): number {
    const { entries, pages } = this.state;
    for (let i = 0; i < TLB_ENTRIES; i++) if (entries[i] & TlbBit.VALID && pages[i] === page) return i;
    return -1;
  }

  readPort(port: number): number {
    const { state } = this;
    const index = (port >> 2) & (TLB_ENTRIES - 1);
    if (port < MMU_PORTS.tlbEnd) return port & 2 ? state.entries[index] : state.pages[index];
    if (port === 0xa6) return state.missedPage;
    if (port !== 0xa4) return state.faultAddress;

    const causes = state.faultCauses;
    if (causes !== 0) this.effects++;
    state.faultCauses = 0;
    return causes;
  }

  writePort(port: number, value: number): void {
    const { state } = this;
    const index = (port >> 2) & (TLB_ENTRIES - 1);
    if (port < MMU_PORTS.tlbEnd) {
      this.forget(state.pages[index]);
      (port & 2 ? state.entries : state.pages)[index] = value;
      this.forget(state.pages[index]);
      return;
    }
    if (port === 0xa0) state.romAttached = !(value & 1);
    else if (port === 0xa2) state.enabled = (value & 1) !== 0;
    state.known.fill(NOWHERE);
  }

  /** The TLB, and the addresses of the latest fault and miss, outlive a reset. */
  reset(): void {
    this.writePort(0xa0, 0);
    this.writePort(0xa2, 0);
    this.state.faultCauses = 0;
  }

  /** Leaves the marks of an access on a TLB entry, and returns the place of its frame. */
  private use(index: number, row: MapRow): number {
    const { entries, pages, known } = this.state;
    const entry = (entries[index] |= TlbBit.REFERENCED | (row === MapRow.WRITE ? TlbBit.DIRTY : 0));
    const frame = this.pageMap(true)[row + (entry & 0xff)];
    if (~entry & ACCESSES[row / PAGES]) return frame;
    known[row + pages[index]] = frame;
    // A fetch has all the rights of a read and leaves the same mark, so second words need no look of their own.
    if (row === MapRow.FETCH) known[MapRow.READ + pages[index]] = frame;
    return frame;
  }

  private forget(page: number): void {
    const { known } = this.state;
    known[MapRow.READ + page] = known[MapRow.WRITE + page] = known[MapRow.FETCH + page] = NOWHERE;
  }

  private fault(address: number, cause: Cause): void {
    this.effects++;
    this.state.faultAddress = address;
    this.state.faultCauses |= cause;
    this.interrupts.trap(Request.MEMORY_VIOLATION);
  }
}
