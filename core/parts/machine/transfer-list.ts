import type { Text } from '../text/language';
import { wrap } from './cells';
import type { Direction } from './cpu';
import {
  Place,
  type AluOperator,
  type Datapath,
  type MemoryAccess,
  type Operand,
  type Store,
} from './datapath';
import type { DecodedInstruction, InterruptSource } from './inspector';
import type { Bus, Phase, Transfer } from './transfer';
import { Captions, type Notation } from './transfer-captions';

/** What a list must know of a machine. */
export interface TransferFormat extends Notation {
  readonly wordBits: number;
  readonly cellBits: number;
  readonly addressBits: number;
  deviceAt?(direction: Direction, port: number): { index: number; name: Text } | undefined;
}

type Details = Partial<Omit<Transfer, 'phase' | 'bus' | 'from' | 'to' | 'caption'>>;

/** Makes what any CPU reports into a list of transfers. It decodes nothing and calculates nothing. */
export class TransferList implements Datapath {
  readonly transfers: Transfer[] = [];
  private readonly captions: Captions;
  private readonly registers: Record<string, number>;
  private atFetch: Readonly<Record<string, number>> = {};
  private instruction: Pick<DecodedInstruction, 'text' | 'summary'> | undefined;
  private phase: Phase = 'fetch';
  private wordsFetched = 0;
  private missed = false;
  private entryStart = 0;

  constructor(
    private readonly format: TransferFormat,
    registers: Readonly<Record<string, number>>,
  ) {
    this.captions = new Captions(format);
    this.registers = { ...registers };
  }

  beginInstruction(instruction: Pick<DecodedInstruction, 'text' | 'summary'>): void {
    this.instruction = instruction;
    this.atFetch = { ...this.registers };
    this.phase = 'fetch';
    this.wordsFetched = 0;
  }

  /** So that every whole instruction has all three phases. */
  endInstruction(): void {
    this.decode();
    if (this.transfers.at(-1)?.phase === 'decode') this.happen(Place.CONTROL, this.captions.nothing);
  }

  beginEntry(): void {
    this.decode();
    this.phase = 'interrupt';
    this.entryStart = this.transfers.length;
  }

  /** Which request it was is settled only during the entry, but is told first. */
  endEntry(source: InterruptSource, device: number | undefined): void {
    this.transfers.splice(this.entryStart, 0, {
      phase: 'interrupt',
      bus: 'request',
      from: device === undefined ? Place.CONTROL : Place.DEVICE,
      to: Place.CONTROL,
      device,
      sets: {},
      stores: [],
      caption: this.captions.request(source),
    });
  }

  stop(cause = this.captions.halt): void {
    this.happen(Place.CONTROL, cause);
  }

  fetch(access: MemoryAccess, pc: number): void {
    const isFirst = this.wordsFetched++ === 0;
    const to = isFirst ? Place.FIRST : Place.SECOND;
    this.select('PC', access, this.captions.fetchAddress(access.address, isFirst));
    this.receive(to, access, this.captions.fetch(access.value, pc), { [to]: access.value, PC: pc });
  }

  decode(): void {
    const { instruction } = this;
    if (this.phase !== 'fetch' || !instruction || this.wordsFetched === 0 || this.missed) return;
    this.phase = 'decode';
    const caption = this.captions.decode(instruction.text, instruction.summary);
    this.add('inner', Place.FIRST, Place.CONTROL, caption, { value: this.registers[Place.FIRST] });
    this.phase = 'execute';
  }

  address(sum: number, base: Operand, index?: Operand): void {
    this.decode();
    this.add('inner', base.place, Place.ADDRESS, this.captions.effectiveAddress(sum, base, index), {
      value: base.value,
      addend: index,
      sets: { [Place.ADDRESS]: sum },
    });
  }

  read(via: string, to: string, access: MemoryAccess, becomes = access.value): void {
    this.decode();
    this.select(via, access, this.captions.memoryAddress(via, access.address, false));
    this.receive(to, access, this.captions.read(to, access), { [to]: becomes });
  }

  write(via: string, from: string, access: MemoryAccess): void {
    this.send(via, from, access, this.captions.write(from, access));
  }

  push(stackPointer: string, from: string, access: MemoryAccess): void {
    const { captions } = this;
    const caption = access.ignored ? captions.write(from, access) : captions.push(from, access.value);
    const pointer = { place: stackPointer, value: access.address };
    if (from !== stackPointer) {
      this.moveStack(pointer, true);
      this.send(stackPointer, from, access, caption);
      return;
    }
    // It is the old value that is pushed, so the pointer cannot be shown moving first.
    const distance = { place: Place.CONTROL, value: wrap(-access.size, this.format.wordBits) };
    this.address(access.address, distance, { place: from, value: access.value });
    this.send(Place.ADDRESS, from, access, caption);
    this.moveStack(pointer, true);
  }

  pop(pointer: Operand, to: string, access: MemoryAccess, becomes = access.value): void {
    this.decode();
    this.select(pointer.place, access, this.captions.memoryAddress(pointer.place, access.address, false));
    this.receive(to, access, this.captions.pop(to, access.value), { [to]: becomes });
    if (to !== pointer.place) this.moveStack(pointer, false);
  }

  input(via: string, to: string, port: number, value: number, becomes = value): void {
    const device = this.selectPort(via, 'read', port);
    const caption = this.captions.input(to, value);
    this.add('data', Place.DEVICE, to, caption, { value, device, sets: { [to]: becomes } });
  }

  output(via: string, from: string, port: number, value: number): void {
    const device = this.selectPort(via, 'write', port);
    this.add('data', from, Place.DEVICE, this.captions.output(from, value), { value, device });
  }

  copy(from: string, to: string, value: number, becomes = value): void {
    this.decode();
    this.add('inner', from, to, this.captions.copy(from, to, value), { value, sets: { [to]: becomes } });
  }

  calculate(operator: AluOperator, left: Operand, right: number, result: number): void {
    this.decode();
    this.add('inner', left.place, Place.LEFT, this.captions.calculate(operator, left, right, result), {
      value: left.value,
      operator,
      sets: { [Place.LEFT]: left.value, [Place.RIGHT]: right, [Place.RESULT]: result },
    });
  }

  flags(value: number): void {
    const { flagRegister } = this.format;
    this.add('inner', Place.RESULT, flagRegister, this.captions.flags(value), {
      sets: { [flagRegister]: value },
    });
  }

  condition(flags: number, holds: boolean): void {
    this.decode();
    this.add('inner', this.format.flagRegister, Place.CONTROL, this.captions.condition(flags, holds));
  }

  set(register: string, value: number): void {
    this.decode();
    const caption = this.captions.set(register, this.registers[register], value);
    this.add('inner', Place.CONTROL, register, caption, { sets: { [register]: value } });
  }

  vector(access: MemoryAccess): void {
    this.select(Place.CONTROL, access, this.captions.vectorAddress(access.address));
    this.receive('PC', access, this.captions.vector(access.value), { PC: access.value });
  }

  abandon(): void {
    this.decode();
    this.missed = false;
    const changed = Object.entries(this.atFetch).filter(([name, value]) => this.registers[name] !== value);
    this.add('inner', Place.CONTROL, 'PC', this.captions.abandon, {
      value: this.atFetch.PC,
      sets: Object.fromEntries(changed),
    });
    this.instruction = undefined;
  }

  service(caption: Text, stores: readonly Store[]): void {
    if (stores.length === 0) return this.happen(Place.CONTROL, caption);
    this.decode();
    this.add('data', Place.CONTROL, Place.MEMORY, caption, { stores, cell: stores[0][0] });
  }

  /** The address goes out, through the MMU if that is on. */
  private select(via: string, access: MemoryAccess, caption: Text): void {
    const { address, physical, translation } = access;
    const bits = this.format.addressBits;
    if (!translation)
      return this.add('address', via, Place.MEMORY, caption, { value: address, bits, cell: physical });

    this.add('address', via, Place.MMU, caption, { value: address, bits });
    const to = physical === undefined ? Place.MMU : Place.MEMORY;
    const tlbEntry = translation.kind === 'paging' ? translation.entry : undefined;
    const outcome = this.captions.translation(access, translation);
    this.add('address', Place.MMU, to, outcome, { value: physical, bits, cell: physical, tlbEntry });
    if (translation.kind === 'paging' && physical === undefined) this.missed = true;
  }

  private receive(to: string, access: MemoryAccess, caption: Text, sets: Transfer['sets']): void {
    const { value, physical: cell, size } = access;
    if (cell === undefined) this.add('inner', to, to, this.captions.refusedRead(to), { sets });
    else
      this.add('data', Place.MEMORY, to, caption, { value, bits: size * this.format.cellBits, cell, sets });
  }

  private send(via: string, from: string, access: MemoryAccess, caption: Text): void {
    const { value, physical: cell, size, ignored } = access;
    const { cellBits } = this.format;
    this.decode();
    this.select(via, access, this.captions.memoryAddress(via, access.address, true));
    if (cell === undefined) return;
    const cells = size === 2 ? [value >> cellBits, wrap(value, cellBits)] : [value];
    const stores = ignored ? [] : (access.stores ?? cells.map((part, i): Store => [cell + i, part]));
    this.add('data', from, Place.MEMORY, caption, { value, bits: size * cellBits, cell, stores });
  }

  private selectPort(via: string, direction: Direction, port: number): number | undefined {
    const device = this.format.deviceAt?.(direction, port);
    this.decode();
    const caption = this.captions.portAddress(port, device?.name);
    this.add('address', via, Place.DEVICE, caption, { value: port, device: device?.index });
    return device?.index;
  }

  private moveStack(pointer: Operand, grows: boolean): void {
    this.happen(pointer.place, this.captions.moveStack(pointer, grows), { [pointer.place]: pointer.value });
  }

  private happen(place: string, caption: Text, sets: Transfer['sets'] = {}): void {
    this.decode();
    this.add('inner', place, place, caption, { sets });
  }

  private add(bus: Bus, from: string, to: string, caption: Text, details: Details = {}): void {
    if (this.missed) return;
    const { phase, format } = this;
    this.transfers.push({
      phase,
      bus,
      from,
      to,
      caption,
      bits: format.wordBits,
      sets: {},
      stores: [],
      ...details,
    });
    Object.assign(this.registers, details.sets);
  }
}
