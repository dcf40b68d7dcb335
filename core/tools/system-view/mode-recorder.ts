// Notes each change between user mode, kernel mode and a handler, as the CPU tells of them.
import { Request } from '../../machines/tec7/tac/devices/interrupts';
import { Flag, Reg } from '../../machines/tec7/tac/isa/instructions';
import type { ModeObserver } from '../../machines/tec7/tac/ver10/cpu';
import type { KernelTables } from './kernel-tables';
import type { OperatingSystem } from './operating-system';

/** A program that has not been recognised after this many returns to it is not known. */
const MOST_LOOKS = 8;

export type Mode = 'user' | 'kernel' | 'handler';

/** A process, or without a kernel's tables one turn of a program. */
export interface Owner {
  readonly id: number | undefined;
  /** Found later if none of its code is in memory yet. */
  name: string | undefined;
  looks: number;
  hasLeftStart: boolean;
}

export interface Entry {
  readonly request: Request;
  /** Where it will return to. */
  readonly pc: number;
  /** A system call's number, or the page that was missed. */
  readonly detail: number;
  readonly callName: string | undefined;
  /** Of the stack, once the handler has returned. */
  readonly sp: number;
}

export interface ModeChange {
  /** In states that the CPU has worked, which leave out the time for which it stood still. */
  readonly at: number;
  /** By the clock. */
  readonly time: number;
  readonly mode: Mode;
  readonly owner: Owner | undefined;
  readonly entry: Entry | undefined;
}

export class ModeRecorder implements ModeObserver {
  /** The first is no change, but how things stood when recording began. */
  changes: ModeChange[] = [];
  /** The latest under each id. */
  readonly owners = new Map<number | undefined, Owner>();
  private tables: KernelTables | undefined;

  constructor(private readonly os: OperatingSystem) {
    this.resume();
  }

  /** Goes on from the machine's present, which may be earlier than it was. */
  resume(): void {
    const { now } = this.os.tac.clock;
    this.changes.length = this.changes.findLastIndex(({ time }) => time <= now) + 1;
    this.owners.clear();
    this.tables = undefined;
    const last = this.changes.at(-1);
    if (!last) this.add(0, this.plainMode, this.findOwner());
    else if (last.owner) this.owners.set(last.owner.id, last.owner);
  }

  entered(request: Request, pc: number, uncounted: number): void {
    const { os } = this;
    const { values } = os.tac.cpu.registers;
    const { owner } = this.last;
    if (owner && pc !== 0 && this.last.mode === 'user') owner.hasLeftStart = true;

    const isCall = request === Request.SVC;
    const tables = this.findTables();
    const detail = isCall ? values[0] : request === Request.TLB_MISS ? os.mmu.state.missedPage : 0;
    const callName = !isCall ? undefined : tables ? tables.callName(detail, pc) : os.guessCallName(detail);
    const entry = { request, pc, detail, callName, sp: (values[Reg.SP] + 4) & 0xffff };
    this.add(uncounted, isCall ? 'kernel' : 'handler', this.findOwner(), entry);
  }

  flagsLoaded(uncounted: number): void {
    const { last, plainMode } = this;
    const owner = this.findOwner();
    // Recording may have begun inside a handler, whose end must then be there when the earlier past is added.
    const isSame = this.changes.length > 1 && owner === last.owner;
    if (!isSame || (last.mode === 'handler' ? !this.isStillIn(last) : last.mode !== plainMode))
      this.add(uncounted, plainMode, owner);
  }

  wasReset(): void {
    this.owners.clear();
    this.tables = undefined;
    this.add(0, 'kernel', undefined);
  }

  private get last(): ModeChange {
    return this.changes[this.changes.length - 1];
  }

  private get plainMode(): Mode {
    return this.os.tac.cpu.registers.privileged || this.isSwitching ? 'kernel' : 'user';
  }

  /** Without tables, a switch shows only in an empty TLB. Until a miss has been served, no program can run or be named. */
  private get isSwitching(): boolean {
    const { tac, mmu } = this.os;
    return tac.inspector.translating && !this.findTables() && mmu.isEmpty;
  }

  /** A kernel uses RETI to set FLAG too. That does not end a handler unless it lets interrupts in. */
  private isStillIn({ entry }: ModeChange): boolean {
    const { flags, values } = this.os.tac.cpu.registers;
    return (flags & (Flag.E | Flag.P)) === (Flag.P as number) && values[Reg.SP] !== entry?.sp;
  }

  private add(uncounted: number, mode: Mode, owner: Owner | undefined, entry?: Entry): void {
    const { runner, clock } = this.os.tac;
    const at = Math.max(runner.state.workedStates + uncounted, this.changes.at(-1)?.at ?? 0);
    this.changes.push({ at, time: clock.now, mode, owner, entry });
  }

  private findTables(): KernelTables | undefined {
    return (this.tables ??= this.os.findTables());
  }

  private findOwner(): Owner | undefined {
    const { os, owners } = this;
    const { pc } = os.tac.cpu;
    const tables = this.findTables();
    const process = tables?.running() ?? 0;
    const isUser = this.plainMode === 'user';
    if (this.isSwitching) owners.clear();
    if (!isUser && !(tables?.switchesByReti && process !== 0)) return undefined;

    const id = tables?.idOf(process);
    let owner = owners.get(id);
    // An id may be used again.
    if (!owner || (isUser && pc === 0 && owner.hasLeftStart)) {
      owner = { id, name: tables?.nameOf(process), looks: 0, hasLeftStart: false };
      owners.set(id, owner);
    }
    if (owner.name === undefined && owner.looks < (isUser ? MOST_LOOKS : 1)) {
      owner.looks++;
      const pageTable = tables ? tables.pageTableOf(process) : os.guessPageTable();
      if (isUser || pageTable) owner.name = os.programIn(pageTable);
    }
    return owner;
  }
}
