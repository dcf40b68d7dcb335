import type { Tracer } from '../../../parts/machine/cpu';
import { Place, plainAccess, type Datapath, type MemoryAccess } from '../../../parts/machine/datapath';
import { CONDITION_CODES, operate, OPERATORS } from './alu';
import type { Decoder } from './decoder';
import { Flag, Mode, Op } from './isa/instructions';
import type { TecDesign } from './isa/revisions';
import type { TecMemory } from './memory';
import { FLAG_BITS, Reg, TEC_REGISTERS } from './registers';

/** As a mask of `Decoder.takenWhen`. */
const ALWAYS = 0xff;

/**
 * Executes one instruction that concerns only registers and memory, an access at a time, and tells a tracer of
 * each. `TecCpu.compute` is the shortcut for the commonest of them, and a property test holds it to this.
 */
export class TecExecutor {
  tracer: Tracer | undefined;
  private first = 0;
  private second = 0;
  /** The place that has the operand's address. */
  private via: string = Place.SECOND;

  constructor(
    private readonly design: TecDesign,
    private readonly decoder: Decoder,
    private readonly registers: Uint8Array,
    private readonly memory: TecMemory,
  ) {}

  private get datapath(): Datapath | undefined {
    return this.tracer?.datapath;
  }

  /** PC is already past the instruction. Returns its states. */
  perform(first: number, second: number): number {
    const { registers, decoder } = this;
    this.first = first;
    this.second = second;
    const op: Op = decoder.ops[first];
    const r = (first >> 2) & 3;
    switch (op) {
      case Op.NO:
        break;
      case Op.LD:
        registers[r] = this.operand(TEC_REGISTERS[r]);
        break;
      case Op.ST: {
        const address = this.address();
        const stored = this.write(address, registers[r]);
        this.datapath?.write(this.via, TEC_REGISTERS[r], writeAccess(address, registers[r], stored));
        break;
      }
      case Op.JUMP:
        return this.jump() ? decoder.states[first] : this.design.untakenJumpStates;
      case Op.CALL: {
        const target = this.address();
        this.push(Reg.PC);
        this.goTo(target);
        break;
      }
      case Op.PUSH:
      case Op.PUSHF:
        this.push(op === Op.PUSH ? r : Reg.FLAG);
        break;
      case Op.POP:
      case Op.POPF:
        this.pop(op === Op.POP ? r : Reg.FLAG);
        break;
      case Op.EI:
      case Op.DI:
        this.enableInterrupts(op === Op.EI);
        break;
      case Op.RET:
        this.pop(Reg.PC);
        break;
      case Op.RETI:
        if (this.design.entrySavesFlags) this.pop(Reg.FLAG);
        else this.enableInterrupts(true);
        this.pop(Reg.PC);
        break;
      default:
        this.calculate(op, r);
    }
    return decoder.states[first];
  }

  push(register: Reg): void {
    const value = this.registers[register];
    const address = --this.registers[Reg.SP] & 0xff;
    const stored = this.write(address, value);
    this.datapath?.push('SP', TEC_REGISTERS[register], writeAccess(address, value, stored));
  }

  enableInterrupts(enabled: boolean): void {
    const { registers } = this;
    registers[Reg.FLAG] = (registers[Reg.FLAG] & ~Flag.E) | (enabled ? Flag.E : 0);
    this.datapath?.set('FLAG', registers[Reg.FLAG]);
  }

  private pop(register: Reg): void {
    const { registers } = this;
    const address = registers[Reg.SP]++;
    const pointer = registers[Reg.SP];
    const value = this.read(address);
    registers[register] = register === Reg.FLAG ? value & FLAG_BITS : value;
    this.datapath?.pop(
      { place: 'SP', value: pointer },
      TEC_REGISTERS[register],
      plainAccess(address, value),
      registers[register],
    );
  }

  private calculate(op: Op, r: number): void {
    const { registers } = this;
    const a = registers[r];
    const b = op >= Op.SHL ? 1 : this.operand(Place.RIGHT);
    const result = operate(op, a, b);
    if (op !== Op.CMP) registers[r] = result;
    registers[Reg.FLAG] = (registers[Reg.FLAG] & Flag.E) | CONDITION_CODES[result];

    const { datapath } = this;
    if (!datapath) return;
    datapath.calculate(OPERATORS[op] ?? '+', { place: TEC_REGISTERS[r], value: a }, b, result & 0xff);
    if (op !== Op.CMP) datapath.copy(Place.RESULT, TEC_REGISTERS[r], registers[r]);
    datapath.flags(registers[Reg.FLAG]);
  }

  private jump(): boolean {
    const flags = this.registers[Reg.FLAG];
    const takenWhen = this.decoder.takenWhen[this.first];
    const taken = ((takenWhen >> (flags & ~Flag.E)) & 1) === 1;
    if (takenWhen !== ALWAYS) this.datapath?.condition(flags, taken);
    if (taken) this.goTo(this.address());
    return taken;
  }

  private goTo(target: number): void {
    this.registers[Reg.PC] = target;
    this.datapath?.copy(this.via, 'PC', target);
  }

  private operand(destination: string): number {
    const mode: Mode = this.first & 3;
    if (mode === Mode.IMMEDIATE) {
      this.datapath?.copy(Place.SECOND, destination, this.second);
      return this.second;
    }
    const address = this.address();
    const value = this.read(address);
    this.datapath?.read(this.via, destination, plainAccess(address, value));
    return value;
  }

  private address(): number {
    const { second } = this;
    const mode: Mode = this.first & 3;
    const indexed = mode === Mode.INDEX_G1 || mode === Mode.INDEX_G2;
    this.via = indexed ? Place.ADDRESS : Place.SECOND;
    if (!indexed) return second;

    const index = this.registers[mode];
    const sum = (second + index) & 0xff;
    this.datapath?.address(
      sum,
      { place: Place.SECOND, value: second },
      { place: TEC_REGISTERS[mode], value: index },
    );
    return sum;
  }

  private read(address: number): number {
    this.tracer?.memory('read', address, address, 1);
    return this.memory.bytes[address];
  }

  /** False if the address is in ROM. */
  private write(address: number, value: number): boolean {
    this.tracer?.memory('write', address, address, 1);
    return this.memory.write(address, value);
  }
}

function writeAccess(address: number, value: number, stored: boolean): MemoryAccess {
  return { ...plainAccess(address, value), ignored: !stored };
}
