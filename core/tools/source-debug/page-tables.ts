// The TaC's MMU knows only eight pages. The rest of a process is found through its kernel's own tables.
import type { Tac } from '../../machines/tec7/tac/tac';
import type { Image } from './image';

export const PAGE_BYTES = 256;
export const PAGES = 256;
const VALID = 0x8000;
/** In a process's record in our kernel. */
const PAGE_TABLE_OFFSET = 10;

export interface PageTable {
  /** It tells one process from another. */
  readonly address: number;
  readonly bytes: number;
  frameOf(page: number): number | undefined;
}

/** That of the process that is running, or that the kernel is working for. */
export function presentPageTable(tac: Tac, kernel: Image | undefined): PageTable | undefined {
  const ours = kernel?.info.globalLabels.get('runningProcess');
  if (ours !== undefined) return ourPageTable(tac, physicalWord(tac, ours));
  const current = kernel?.info.globalLabels.get('_curProc');
  const offset = kernel && fieldOffset(kernel, 'PCB', 'pageTable');
  if (current === undefined || offset === undefined) return tableBehindTlb(tac);
  const process = physicalWord(tac, current);
  return process === 0 ? undefined : tacosPageTable(tac, physicalWord(tac, process + offset));
}

/** A byte for each page: its frame, or 0. */
export function ourPageTable(tac: Tac, process: number): PageTable | undefined {
  const address = process && physicalWord(tac, process + PAGE_TABLE_OFFSET);
  return address === 0
    ? undefined
    : { address, bytes: PAGES, frameOf: (page) => tac.memory.cells[address + page] || undefined };
}

/** A word for each page, as the TLB would have it. */
export function tacosPageTable(tac: Tac, address: number): PageTable | undefined {
  const frameOf = (page: number): number | undefined => {
    const entry = physicalWord(tac, address + 2 * page);
    return entry & VALID ? entry & 0xff : undefined;
  };
  return address === 0 ? undefined : { address, bytes: 2 * PAGES, frameOf };
}

/** For a TacOS that came without its source: the frame that agrees with all that the TLB holds. */
function tableBehindTlb(tac: Tac): PageTable | undefined {
  const details = tac.cpu.protection.details();
  const known = details.kind === 'paging' ? details.tlb.filter((entry) => entry.VALID) : [];
  for (let address = PAGE_BYTES; known.length > 0 && address < PAGES * PAGE_BYTES; address += PAGE_BYTES) {
    const table = tacosPageTable(tac, address);
    if (known.every(({ page, frame }) => table?.frameOf(page) === frame)) return table;
  }
  return undefined;
}

export function physicalWord({ memory }: Tac, address: number): number {
  return (memory.cells[address & 0xffff] << 8) | memory.cells[(address + 1) & 0xffff];
}

export function fieldOffset({ info }: Image, struct: string, field: string): number | undefined {
  for (const { program } of info.files) {
    const declared = program.globals.get(struct);
    if (declared?.kind === 'struct' && declared.fields) return declared.fields.get(field)?.offset;
  }
  return undefined;
}
