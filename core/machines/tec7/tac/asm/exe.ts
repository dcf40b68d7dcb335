// TacOS's program files, as objexe-- writes them.
import type { Revision } from '../../../../parts/board/setup';
import { text, type Text } from '../../../../parts/text/language';
import { Problem } from '../../../../parts/text/problem';
import { words } from './binary';
import type { LinkedProgram } from './link';
import { say } from './messages';

export const PAGE = 256;
export const DEFAULT_STACK_BYTES = 1024;

export interface ExeOptions {
  /** The program may use IN and OUT. */
  readonly io: boolean;
  /** Only the older format says how much stack a program gets. */
  readonly stackBytes?: number;
}

export interface ExeFormat {
  dataAddress(textBytes: number): number;
  /** The memory that the header asks for. */
  size(program: LinkedProgram, options: ExeOptions): number;
  warning?(program: LinkedProgram): Text | undefined;
  write(program: LinkedProgram, options: ExeOptions): Uint8Array;
}

export const EXE_FORMATS: Readonly<Record<ExeKind, ExeFormat>> = {
  paged: {
    dataAddress: roundUpToPage,
    size: (program) =>
      roundUpToPage(program.text.length) + roundUpToPage(program.data.length) + pagedBssSize(program),
    warning: ({ bssSize, data }) => (bssSize > 0 && losesBss(data.length) ? say.shortBss : undefined),
    write: writePaged,
  },
  relocatable: {
    dataAddress: (textBytes) => textBytes,
    size: ({ text, data, bssSize }, { stackBytes = DEFAULT_STACK_BYTES }) =>
      text.length + data.length + bssSize + stackBytes,
    write: writeRelocatable,
  },
};

function magicOf(io: boolean): number {
  return io ? 0x0109 : 0x0108;
}

export function roundUpToPage(size: number): number {
  return Math.ceil(size / PAGE) * PAGE;
}

/**
 * The BSS beyond the data's last page, as objexe-- reckons it. When the data fills its last page, or
 * there is none, this is up to a page too small; identical files need the same mistake.
 */
function pagedBssSize({ data, bssSize }: LinkedProgram): number {
  return Math.max(0, bssSize - (PAGE - (data.length % PAGE)));
}

/** Does a program with so much data meet that mistake? */
export function losesBss(dataBytes: number): boolean {
  return dataBytes % PAGE === 0;
}

/** A page of header, the text, and from the next page boundary the data. */
function writePaged(program: LinkedProgram, { io }: ExeOptions): Uint8Array {
  const { text: code, data } = program;
  const [textSize, dataSize] = [roundUpToPage(code.length), roundUpToPage(data.length)];
  const header = words(magicOf(io), textSize, dataSize, pagedBssSize(program));
  const body = data.length > 0 ? textSize + dataSize : code.length;
  const file = new Uint8Array(body > 0 ? PAGE + body : header.length);
  file.set(header);
  if (code.length > 0) file.set(code, PAGE);
  if (data.length > 0) file.set(data, PAGE + textSize);
  return file;
}

const NOT_AN_EXE = text(
  'this is not an .exe file for TacOS 4: its header is wrong, or it is cut short',
  'TacOS 4 の .exe ファイルではありません。ヘッダが正しくないか、途中で切れています',
);

/** The sizes that a paged file's header gives. Throws a `Problem` if it is not such a file. */
export function readPagedHeader(file: Uint8Array): { readonly loaded: number; readonly bss: number } {
  const [magic, code, data, bss] = [0, 2, 4, 6].map((at) => (file[at] << 8) | file[at + 1]);
  const loaded = code + data;
  const isWhole = data > 0 ? file.length >= PAGE + loaded : file.length > loaded;
  const isMarked = magic === magicOf(false) || magic === magicOf(true);
  if (!isMarked || code === 0 || (code | data) % PAGE !== 0 || !isWhole) throw new Problem(NOT_AN_EXE);
  return { loaded, bss };
}

/** Six words of header, the text, the data, and where the addresses are in them. */
function writeRelocatable(
  { text, data, bssSize, relocated }: LinkedProgram,
  { io, stackBytes = DEFAULT_STACK_BYTES }: ExeOptions,
): Uint8Array {
  const header = words(magicOf(io), text.length, data.length, bssSize, 2 * relocated.length, stackBytes);
  return Uint8Array.from([...header, ...text, ...data, ...relocated.flatMap((address) => words(address))]);
}

/** How TacOS wants its programs: page by page, or in one piece with a table of relocations. */
export type ExeKind = 'paged' | 'relocatable';

export function exeKindOf(revision: Revision): ExeKind {
  return revision === 'v1' || revision === 'v1-vga' ? 'relocatable' : 'paged';
}
