import { TacBus } from '../common/bus';
import type { TacRegisters } from '../common/registers';
import { NOWHERE, physicalOf, type TacMemory } from '../devices/memory';
import { Access, type Mmu } from './units/mmu';

const ACCESS_STATES = 2;

/** The way to memory through the MMU, one access at a time. BREAK compares virtual addresses. */
export class Ver10Bus extends TacBus {
  /** States that the present instruction's accesses have taken. */
  states = 0;
  /** An access of the present instruction has missed in the TLB. Its later ones do nothing. */
  missed = false;

  constructor(
    memory: TacMemory,
    private readonly mmu: Mmu,
    private readonly registers: TacRegisters,
  ) {
    super(memory);
  }

  begin(): void {
    this.states = 0;
    this.missed = false;
  }

  fetch(address: number): number {
    return this.load(address, this.reach(address, Access.FETCH, true), true);
  }

  /** An instruction's second word, which needs no right to execute. */
  fetchSecond(address: number): number {
    return this.load(address, this.reach(address, Access.READ, true), true);
  }

  read(address: number, isWord = true): number {
    return this.load(address, this.reachData(address, Access.READ, isWord), isWord);
  }

  write(address: number, value: number, isWord = true): void {
    const cell = this.reachData(address, Access.WRITE, isWord);
    if (this.tracer?.datapath) this.keep(address, cell, isWord, isWord ? value : value & 0xff);
    if (cell === NOWHERE) return;
    if (isWord) this.store(cell, value >> 8);
    this.store(isWord ? cell + 1 : cell, value);
  }

  private load(address: number, cell: number, isWord: boolean): number {
    const { view } = this.memory;
    const value = cell === NOWHERE ? 0 : isWord ? view.getUint16(cell) : view.getUint8(cell);
    if (this.tracer?.datapath) this.keep(address, cell, isWord, value);
    return value;
  }

  private keep(address: number, cell: number, isWord: boolean, value: number): void {
    const { mmu, registers } = this;
    const physical = cell === NOWHERE ? undefined : physicalOf(cell);
    const entry = physical === undefined ? undefined : mmu.entryFor((address >> 8) & 0xff);
    this.last = {
      address: address & 0xffff,
      physical,
      size: isWord ? 2 : 1,
      value,
      translation: mmu.enabled && !registers.privileged ? { kind: 'paging', entry } : undefined,
    };
  }

  private store(cell: number, byte: number): void {
    this.note(cell);
    this.memory.setByte(cell, byte);
  }

  private reachData(address: number, access: Access, isWord: boolean): number {
    const tracer = this.missed ? undefined : this.tracer;
    const cell = this.reach(address, access, isWord);
    const direction = access === Access.WRITE ? 'write' : 'read';
    tracer?.memory(
      direction,
      address & 0xffff,
      cell === NOWHERE ? undefined : physicalOf(cell),
      isWord ? 2 : 1,
    );
    return cell;
  }

  private reach(address: number, access: Access, isWord: boolean): number {
    if (this.missed) return NOWHERE;
    this.states += ACCESS_STATES;
    const cell = this.mmu.translate(address & 0xffff, access, isWord, this.registers.privileged);
    if (cell === NOWHERE) this.missed = true;
    else if ((address & 0xfffe) === this.breakAddress) this.breakHit = true;
    return cell;
  }
}
