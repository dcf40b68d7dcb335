// The processes, their pages, and what each frame of physical memory is used for.
import { PAGE_BYTES, PAGES, physicalWord, type PageTable } from '../source-debug/page-tables';
import type { KernelTables, ProcessState } from './kernel-tables';
import type { OperatingSystem } from './operating-system';

const VECTOR_FRAME = PAGES - 1;
/** In an entry of the TLB, or of TacOS's page tables. */
const EXECUTABLE = 0x0100;

export type PageUse = 'code' | 'data' | 'stack';
/** A frame is `taken` when the kernel has handed it out, and no process has it yet. */
export type FrameUse = PageUse | 'kernel' | 'heap' | 'table' | 'taken' | 'free' | 'unknown';

export interface PageView {
  readonly page: number;
  readonly frame: number;
  readonly use: PageUse;
  readonly inTlb: boolean;
}

export interface ProcessView {
  /** Of its record. This and the rest that is optional come from the kernel's tables. */
  readonly address?: number;
  readonly id?: number;
  readonly name?: string;
  readonly state?: ProcessState;
  readonly parentId?: number;
  readonly isDamaged?: boolean;
  readonly pages: readonly PageView[];
}

export interface FrameView {
  readonly use: FrameUse;
  /** Its place in `processes`. */
  readonly process?: number;
  readonly page?: number;
}

export interface MemoryUse {
  /** What it was learned from: a kernel's tables, the page table of a TacOS without source, or the TLB alone. */
  readonly source: 'tables' | 'pageTable' | 'tlb';
  readonly processes: readonly ProcessView[];
  readonly frames: readonly FrameView[];
}

interface Layout {
  frameOf(page: number): number | undefined;
  isCode(page: number): boolean;
  readonly usp: number;
}

export function memoryUseOf(os: OperatingSystem): MemoryUse {
  const tables = os.findTables();
  return tables ? byTables(os, tables) : byTlb(os);
}

function byTables(os: OperatingSystem, tables: KernelTables): MemoryUse {
  const { tac } = os;
  const heapEnd = tables.heapEnd();
  const frames = Array.from({ length: PAGES }, (_, frame): FrameView => {
    if (frame * PAGE_BYTES < tables.imageEnd || frame === VECTOR_FRAME) return { use: 'kernel' };
    return { use: frame * PAGE_BYTES < heapEnd ? 'heap' : tables.isTaken(frame) ? 'taken' : 'free' };
  });

  const processes = tables.processes().map((record, index): ProcessView => {
    const { address, state, parent, isDamaged } = record;
    // One that has ended has given its frames back, though its record may still point at them.
    const pageTable = state === 'ended' ? undefined : tables.pageTableOf(address);
    const isCurrent = address === tables.running();
    const usp = isCurrent ? tac.cpu.readRegister('USP') : physicalWord(tac, record.savedSp);
    const isCode = (page: number): boolean => page < record.codePages;
    const layout = { frameOf: (page: number) => pageTable?.frameOf(page), isCode, usp };
    const pages = pagesOf(os, { ...layout, usp: state === 'starting' ? 0 : usp });
    claim(frames, index, pages, pageTable);
    const name = tables.nameOf(address) ?? (pageTable && os.programIn(pageTable));
    const parentId = parent === 0 ? undefined : tables.idOf(parent);
    return { address, id: tables.idOf(address), name, state, parentId, isDamaged, pages };
  });
  return { source: 'tables', processes, frames };
}

function byTlb(os: OperatingSystem): MemoryUse {
  const { tac, mmu, tacosBytes } = os;
  const frames = Array.from({ length: PAGES }, (_, frame): FrameView => {
    const isKernel = tacosBytes !== undefined && (frame * PAGE_BYTES < tacosBytes || frame === VECTOR_FRAME);
    return { use: isKernel ? 'kernel' : 'unknown' };
  });
  const source = tacosBytes === undefined ? 'tlb' : 'pageTable';
  if (!mmu.enabled || mmu.isEmpty) return { source, processes: [], frames };

  const pageTable = os.guessPageTable();
  const entryOf = (page: number): number =>
    pageTable ? physicalWord(tac, pageTable.address + 2 * page) : mmu.state.entries[mmu.entryFor(page)];
  const pages = pagesOf(os, {
    frameOf: (page) => (pageTable ? pageTable.frameOf(page) : frameInTlb(os, page)),
    isCode: (page) => (entryOf(page) & EXECUTABLE) !== 0,
    usp: tac.cpu.readRegister('USP'),
  });
  claim(frames, 0, pages, pageTable);
  return { source, processes: [{ name: os.programIn(pageTable), pages }], frames };
}

function pagesOf(os: OperatingSystem, layout: Layout): PageView[] {
  // The stack keeps the pages that it has once reached.
  let stackPage = layout.usp === 0 ? PAGES : Math.floor(layout.usp / PAGE_BYTES);
  while (stackPage > 0 && layout.frameOf(stackPage - 1) !== undefined) stackPage--;

  const pages: PageView[] = [];
  for (let page = 0; page < PAGES; page++) {
    const frame = layout.frameOf(page);
    if (frame === undefined) continue;
    const use = layout.isCode(page) ? 'code' : page >= stackPage ? 'stack' : 'data';
    pages.push({ page, frame, use, inTlb: frameInTlb(os, page) === frame });
  }
  return pages;
}

function frameInTlb({ mmu }: OperatingSystem, page: number): number | undefined {
  const index = mmu.entryFor(page);
  return index < 0 ? undefined : mmu.state.entries[index] & 0xff;
}

function claim(frames: FrameView[], process: number, pages: readonly PageView[], table?: PageTable): void {
  for (const { page, frame, use } of pages) frames[frame] = { use, process, page };
  for (let offset = 0; table && offset < table.bytes; offset += PAGE_BYTES)
    frames[((table.address + offset) >> 8) % PAGES] = { use: 'table', process };
}
