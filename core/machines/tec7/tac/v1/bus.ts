import type { Direction } from '../../../../parts/machine/cpu';
import type { Datapath, Store } from '../../../../parts/machine/datapath';
import { TacBus } from '../common/bus';
import { NOWHERE, RAM_BYTES, type TacMemory } from '../devices/memory';
import type { BaseLimit } from './base-limit';
import type { V1Design } from './design';

/** As masks of requests. On this CPU they are ordinary interrupts, and the instruction carries on. */
// prettier-ignore
const enum Fault { ODD_ADDRESS = 0x400, PAST_LIMIT = 0x800 }

/** What a word is read for. A jump that is not taken reads its second word in its last state. */
// prettier-ignore
export const enum Purpose { DATA, OPCODE, SECOND_WORD, LAST_WORD }

/** How far up `V1Bus.faults` has those that came in their instruction's last state. */
export const LATE = 8;

/** The way to memory through the base/limit unit. BREAK compares physical addresses. */
export class V1Bus extends TacBus {
  /** Raised since the CPU last cleared them. */
  faults = 0;
  /** Addresses below `span` are plain RAM at `base`, which the interpreter may reach by itself. */
  span = 0;
  base = 0;
  /** The present instruction's words. Like `last`, they are kept only for a datapath. */
  fetched: number[] = [];
  private privileged = true;

  constructor(
    memory: TacMemory,
    private readonly unit: BaseLimit,
    private readonly design: V1Design,
  ) {
    super(memory);
  }

  /** Holds until the mode or the unit changes. */
  configure(privileged: boolean, shortcuts: boolean): void {
    const { enabled, base, limit } = this.unit.state;
    const relocates = enabled && !privileged;
    this.privileged = privileged;
    this.base = relocates ? base : 0;
    const span = Math.min(this.unit.plainEnd - this.base, relocates ? limit : RAM_BYTES);
    this.span = shortcuts && this.base % 2 === 0 ? span | 0 : 0;
  }

  read(address: number, purpose = Purpose.DATA, isWord = true): number {
    const physical = this.reach(address, isWord, purpose === Purpose.LAST_WORD, purpose === Purpose.OPCODE);
    if (purpose === Purpose.DATA) this.trace('read', address, physical, isWord);
    const value = physical === NOWHERE ? 0 : this.load(physical, isWord);
    if (this.tracer?.datapath)
      this.reportRead(this.tracer.datapath, purpose, address, physical, isWord, value);
    return value;
  }

  /** A write is always its instruction's last state. */
  write(address: number, value: number, isWord = true): void {
    const physical = this.reach(address, isWord, true, false);
    this.trace('write', address, physical, isWord);
    if (this.tracer?.datapath) this.keep(address, physical, isWord, isWord ? value : value & 0xff);
    if (physical === NOWHERE) return;
    this.note(physical & ~1);
    this.note(physical | 1);
    if (this.tracer?.datapath) this.storeAndKeep(physical, value, isWord);
    else this.memory.store(physical, value, isWord);
  }

  /** The screen's cells and the vectors of the oldest board are not plain RAM. */
  private storeAndKeep(physical: number, value: number, isWord: boolean): void {
    const word = (): Store[] => [physical & ~1, physical | 1].map((cell) => [cell, this.memory.bytes[cell]]);
    const before = word();
    this.memory.store(physical, value, isWord);
    this.last = { ...this.last, stores: word().filter(([, byte], i) => byte !== before[i][1]) };
  }

  private load(physical: number, isWord: boolean): number {
    const cell = this.unit.locate(physical, true);
    return isWord ? this.memory.view.getUint16(cell) : this.memory.view.getUint8(cell);
  }

  private reportRead(
    datapath: Datapath,
    purpose: Purpose,
    address: number,
    physical: number,
    isWord: boolean,
    value: number,
  ): void {
    this.keep(address, physical, isWord, value);
    if (purpose === Purpose.DATA) return;
    this.fetched = purpose === Purpose.OPCODE ? [value] : [...this.fetched, value];
    datapath.fetch(this.last, (address + 2) & 0xffff);
  }

  private keep(address: number, physical: number, isWord: boolean, value: number): void {
    const { enabled, base, limit } = this.unit.state;
    this.last = {
      address,
      physical: physical === NOWHERE ? undefined : physical,
      size: isWord ? 2 : 1,
      value,
      translation: enabled && !this.privileged ? { kind: 'base/limit', base, limit } : undefined,
    };
  }

  private reach(address: number, isWord: boolean, isLate: boolean, isOpcode: boolean): number {
    const { unit, design, privileged } = this;
    const physical = unit.relocate(address, privileged);
    const isOdd = isWord && address & 1 && design.faultsOnOddAddress && unit.enabled && !privileged;
    const faults = (isOdd ? Fault.ODD_ADDRESS : 0) | (physical === NOWHERE ? Fault.PAST_LIMIT : 0);
    this.faults |= isLate ? faults << LATE : faults;
    if (physical === NOWHERE) return NOWHERE;
    if ((physical & ~1) === this.breakAddress && (isOpcode || design.breaksOnAnyAccess)) this.breakHit = true;
    return isWord ? physical & ~1 : physical;
  }

  private trace(direction: Direction, address: number, physical: number, isWord: boolean): void {
    this.tracer?.memory(direction, address, physical === NOWHERE ? undefined : physical, isWord ? 2 : 1);
  }
}
