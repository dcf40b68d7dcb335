import type { PageTable } from '../source-debug/page-tables';

export type ProcessState = 'starting' | 'running' | 'ready' | 'waiting' | 'ended';

export interface ProcessRecord {
  readonly address: number;
  readonly state: ProcessState;
  /** The address of its record, or 0. */
  readonly parent: number;
  readonly codePages: number;
  /** Its kernel stack's pointer when it last gave way. USP is the word there. */
  readonly savedSp: number;
  /** Its kernel stack has run into the record. */
  readonly isDamaged: boolean;
}

/** What a kernel's own variables say. A process is known by the address of its record. */
export interface KernelTables {
  /** If not, a switch goes unseen until the next RETI, so time in the kernel cannot be given to a process. */
  readonly switchesByReti: boolean;
  /** Where its code and variables end. */
  readonly imageEnd: number;
  heapEnd(): number;
  /** Whether a frame has been handed out, if the kernel says so apart from its page tables. */
  isTaken(frame: number): boolean;
  /** 0 before there is one. */
  running(): number;
  processes(): ProcessRecord[];
  idOf(process: number): number;
  /** Of one that is part of the kernel. */
  nameOf(process: number): string | undefined;
  pageTableOf(process: number): PageTable | undefined;
  /** Of the SVC that has just been entered, and will return to `pc`. */
  callName(number: number, pc: number): string | undefined;
}

/** TacOS's, by number. */
// prettier-ignore
export const SYSTEM_CALLS: readonly string[] = [
  'exec', 'exit', 'wait', 'sleep', 'creat', 'remove', 'mkDir', 'rmDir', 'open', 'close', 'read', 'write', 'seek',
  'stat', 'ttyRead', 'ttyWrite', 'ttyCtl',
];
