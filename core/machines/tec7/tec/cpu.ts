import type { Controls } from '../../../parts/board/controls';
import type { Clock } from '../../../parts/devices/clock';
import {
  LONGEST_BURST,
  type Cpu,
  type Fault,
  type StopReason,
  type Tracer,
} from '../../../parts/machine/cpu';
import { Guard, NO_STOP_POINTS, type StopPoints } from '../../../parts/machine/stop-points';
import { Place, plainAccess, type Datapath } from '../../../parts/machine/datapath';
import { hex } from '../../../parts/text/hex';
import { text } from '../../../parts/text/language';
import { CONDITION_CODES } from './alu';
import { Decoder } from './decoder';
import { TecExecutor } from './executor';
import { FIRST_VECTOR, type TecInterrupts } from './interrupts';
import { Flag, Mode, Op } from './isa/instructions';
import type { TecDesign } from './isa/revisions';
import type { TecMemory } from './memory';
import type { TecPorts } from './ports';
import { FLAG_BITS, Reg, TEC_REGISTERS } from './registers';

/** More states than any instruction takes. */
const LONGEST_INSTRUCTION = 16;

/** Beside the `Guard` bits: with SP here, a push writes to a watched byte. */
const GUARD_PUSH = 0x80;

export interface TecBus {
  readonly clock: Clock;
  readonly memory: TecMemory;
  readonly ports: TecPorts;
  readonly interrupts: TecInterrupts;
  readonly controls: () => Controls;
}

/**
 * The TeC's processor. Most instructions touch only registers and memory, so nobody can tell in which
 * of their states they do it; `compute` runs those in bulk. The rest meet devices at the exact state.
 *
 * Known departure: RESET cuts short only IN, OUT and an entry. Any other instruction is finished first.
 */
export class TecCpu implements Cpu {
  readonly state = {
    registers: new Uint8Array(TEC_REGISTERS.length),
    running: false,
    stopReason: null as StopReason | null,
    /** The RUN lamp blinks. Unlike `stopReason`, RESET clears it. */
    faulted: false,
    midStep: false,
  };
  private readonly decoder: Decoder;
  private readonly executor: TecExecutor;
  private readonly marked = {
    registers: new Uint8Array(TEC_REGISTERS.length),
    memory: new Uint8Array(256),
    effects: 0,
  };
  private resets = 0;
  private points = NO_STOP_POINTS;
  /** `points` as `Guard` bits by address. */
  private readonly guards = new Uint8Array(256);

  constructor(
    private readonly design: TecDesign,
    private readonly bus: TecBus,
  ) {
    this.decoder = Decoder.for(design);
    this.executor = new TecExecutor(design, this.decoder, this.state.registers, bus.memory);
  }

  get tracer(): Tracer | undefined {
    return this.executor.tracer;
  }

  set tracer(tracer: Tracer | undefined) {
    this.executor.tracer = tracer;
  }

  get running(): boolean {
    return this.state.running;
  }

  get fault(): Fault | undefined {
    if (this.stopReason !== 'error') return undefined;
    const address = (this.pc - 1) & 0xff;
    const byte = hex(this.bus.memory.bytes[address]);
    return {
      cause: text(`${byte}H is not an instruction`, `${byte}H という命令はありません`),
      addresses: [address],
    };
  }

  get stopReason(): StopReason | null {
    return this.state.stopReason;
  }

  get pc(): number {
    return this.state.registers[Reg.PC];
  }

  get midStep(): boolean {
    return this.state.midStep;
  }

  get flags(): number {
    return this.state.registers[Reg.FLAG];
  }

  readRegister(name: string): number {
    return this.state.registers[TEC_REGISTERS.indexOf(name)];
  }

  writeRegister(name: string, value: number): void {
    this.state.registers[TEC_REGISTERS.indexOf(name)] = name === 'FLAG' ? value & FLAG_BITS : value;
  }

  start(): void {
    this.state.running = true;
    this.state.stopReason = null;
    this.state.faulted = false;
    this.bus.interrupts.holdLatchesClear(false);
  }

  stop(): void {
    this.state.running = this.state.midStep = false;
    this.bus.interrupts.holdLatchesClear(this.design.stopClearsLatches);
  }

  reset(pc: number): void {
    this.stop();
    this.state.faulted = false;
    this.state.registers.fill(0);
    this.state.registers[Reg.PC] = pc;
    this.resets++;
  }

  execute(limit: number): void {
    const { clock, controls } = this.bus;
    const entered = this.enterInterruptIfDue();
    this.state.midStep = entered && this.running;
    if (entered) return;

    const { tracer } = this;
    tracer?.instruction();
    const { step, break: breakUp } = controls();
    const stopsAfter = this.switchesStopFetch();
    const budget = step || breakUp ? 1 : Math.min(limit, clock.next) - clock.now;
    const spent = tracer ? 0 : this.compute(Math.max(1, Math.min(budget, LONGEST_BURST)), false);
    if (spent > 0) clock.advanceTo(clock.now + spent);
    else this.executeOne();

    if (stopsAfter) this.stop();
    this.enterInterruptIfDue();
  }

  resume(points: StopPoints): void {
    if (points === this.points) return;
    this.points = points;
    const { guards } = this;
    guards.fill(0);
    for (const address of points.breakpoints) guards[address] |= Guard.BREAKPOINT;
    for (const address of points.reads) guards[address] |= Guard.READ;
    for (const address of points.writes) {
      guards[address] |= Guard.WRITE;
      guards[(address + 1) & 0xff] |= GUARD_PUSH;
    }
  }

  runUpTo(limit: number): boolean {
    const { clock, controls, interrupts } = this.bus;
    const { step, break: breakUp } = controls();
    if (step || breakUp || this.midStep || (interrupts.requests !== 0 && this.flags & Flag.E)) return false;
    const budget = Math.min(limit, clock.next - LONGEST_INSTRUCTION) - clock.now;
    const spent = this.compute(Math.min(budget, LONGEST_BURST), true);
    clock.advanceTo(clock.now + spent);
    return spent > 0;
  }

  mark(): void {
    this.marked.registers.set(this.state.registers);
    this.marked.memory.set(this.bus.memory.bytes);
    this.marked.effects = this.bus.ports.effects;
  }

  isAtMark(): boolean {
    const { registers, memory, effects } = this.marked;
    return (
      effects === this.bus.ports.effects &&
      registers.every((value, i) => value === this.state.registers[i]) &&
      memory.every((value, i) => value === this.bus.memory.bytes[i])
    );
  }

  /**
   * The hot loop. Runs until `budget` states are spent, or up to an instruction that concerns a device,
   * the interrupts or the CPU's own running, or if `isGuarded` a stop point. Returns the states spent.
   */
  private compute(budget: number, isGuarded: boolean): number {
    const { packed } = this.decoder;
    const { guards } = this;
    const { untakenJumpStates } = this.design;
    const { memory } = this.bus;
    const { bytes } = memory;
    const { registers } = this.state;
    const enabled = registers[Reg.FLAG] & Flag.E;
    let codes = registers[Reg.FLAG] & ~Flag.E;
    let pc = registers[Reg.PC];
    let spent = 0;

    burst: while (spent < budget) {
      const first = bytes[pc];
      const second = bytes[(pc + 1) & 0xff];
      const r = (first >> 2) & 3;
      const mode: Mode = first & 3;
      const indexed = mode === Mode.INDEX_G1 || mode === Mode.INDEX_G2;
      const address = indexed ? (second + registers[mode]) & 0xff : second;
      const operand = mode === Mode.IMMEDIATE ? second : bytes[address];
      const decoded = packed[first];
      const op: Op = decoded & 0xff;
      let next = (pc + (decoded >> 8)) & 0xff;
      let cost = (decoded >> 16) & 0xff;
      if (isGuarded) {
        if ((guards[pc] | guards[address]) !== 0 && this.meetsGuard(pc, address)) break;
        if (op >= Op.CALL && guards[registers[Reg.SP]] !== 0 && this.meetsGuard(pc, address)) break;
      }

      switch (op) {
        case Op.NO:
          break;
        case Op.LD:
          registers[r] = operand;
          break;
        case Op.ST:
          memory.write(address, registers[r]);
          break;
        case Op.ADD:
          codes = CONDITION_CODES[(registers[r] += operand)];
          break;
        case Op.SUB:
          codes = CONDITION_CODES[(registers[r] -= operand) & 0x1ff];
          break;
        case Op.CMP:
          codes = CONDITION_CODES[(registers[r] - operand) & 0x1ff];
          break;
        case Op.AND:
          codes = CONDITION_CODES[(registers[r] &= operand)];
          break;
        case Op.OR:
          codes = CONDITION_CODES[(registers[r] |= operand)];
          break;
        case Op.XOR:
          codes = CONDITION_CODES[(registers[r] ^= operand)];
          break;
        case Op.SHL:
          codes = CONDITION_CODES[(registers[r] <<= 1)];
          break;
        case Op.SHRA:
        case Op.SHRL: {
          const value = registers[r];
          registers[r] = (value >> 1) | (op === Op.SHRA ? value & 0x80 : 0);
          codes = CONDITION_CODES[((value & 1) << 8) | registers[r]];
          break;
        }
        case Op.JUMP:
          if ((decoded >> (24 + codes)) & 1) next = address;
          else cost = untakenJumpStates;
          break;
        case Op.CALL:
          this.push(next);
          next = address;
          break;
        case Op.RET:
          next = this.pop();
          break;
        case Op.PUSH:
          this.push(registers[r]);
          break;
        case Op.POP:
          registers[r] = this.pop();
          break;
        case Op.PUSHF:
          this.push(enabled | codes);
          break;
        default:
          break burst;
      }
      pc = next;
      spent += cost;
    }

    registers[Reg.PC] = pc;
    registers[Reg.FLAG] = enabled | codes;
    return spent;
  }

  private meetsGuard(pc: number, address: number): boolean {
    const { guards, decoder } = this;
    const first = this.bus.memory.bytes[pc];
    const op: Op = decoder.ops[first];
    const stackGuard = op === Op.POP || op === Op.RET ? Guard.READ : op >= Op.CALL ? GUARD_PUSH : 0;
    const onStack = guards[this.state.registers[Reg.SP]] & stackGuard;
    return (
      ((guards[pc] & Guard.BREAKPOINT) | (guards[address] & decoder.operandGuards[first]) | onStack) !== 0
    );
  }

  /** Any instruction: one that `compute` leaves alone, or one that is traced. */
  private executeOne(): void {
    const { clock, memory, ports } = this.bus;
    const { design, decoder, executor, tracer } = this;
    const { registers } = this.state;
    const start = clock.now;
    const first = memory.bytes[this.pc];
    const second = memory.bytes[(this.pc + 1) & 0xff];
    const port = second;
    const r = (first >> 2) & 3;
    const op: Op = decoder.ops[first];
    const end = start + decoder.states[first];
    registers[Reg.PC] += decoder.sizes[first];
    if (tracer?.datapath) this.reportFetch(tracer.datapath, first, second);

    switch (op) {
      case Op.IN:
        if (!this.reach(start + design.readStrobeState - 1)) return;
        ports.strobe(port);
        if (!this.reach(start + design.portState - 1)) return;
        registers[r] = ports.peek(port);
        tracer?.port('read', port & 0x0f, registers[r]);
        tracer?.datapath?.input(Place.SECOND, TEC_REGISTERS[r], port, registers[r]);
        break;
      case Op.OUT:
        // What is written in one state is first visible in the next.
        if (!this.reach(start + design.portState)) return;
        ports.write(port, registers[r]);
        tracer?.port('write', port & 0x0f, registers[r]);
        tracer?.datapath?.output(Place.SECOND, TEC_REGISTERS[r], port, registers[r]);
        break;
      case Op.HALT:
      case Op.ILLEGAL:
        if (!this.reach(end)) return;
        this.stop();
        this.state.stopReason = op === Op.HALT ? 'halt' : 'error';
        this.state.faulted = op !== Op.HALT;
        break;
      default:
        return clock.advanceTo(start + executor.perform(first, second));
    }
    clock.advanceTo(end);
  }

  /** PC is already past the instruction. */
  private reportFetch(datapath: Datapath, first: number, second: number): void {
    const bytes = [first, second].slice(0, this.decoder.sizes[first]);
    bytes.forEach((byte, i) => {
      const address = (this.pc - bytes.length + i) & 0xff;
      datapath.fetch(plainAccess(address, byte), (address + 1) & 0xff);
    });
  }

  private enterInterruptIfDue(): boolean {
    const { clock, memory, ports, interrupts } = this.bus;
    const { design, executor } = this;
    const { registers } = this.state;
    const requests = interrupts.requests;
    if (requests === 0 || !(this.flags & Flag.E) || !this.running) return false;

    this.tracer?.entering();
    const start = clock.now;
    const stopsAfter = design.entryIsFetch && this.switchesStopFetch();
    executor.push(Reg.PC);
    if (design.entrySavesFlags) executor.push(Reg.FLAG);
    executor.enableInterrupts(false);

    // A more urgent request that arrives during the entry overtakes the one that began it.
    if (!this.reach(start + design.entryChoiceState - 1)) return true;
    const source = interrupts.acknowledge(requests | interrupts.requests);
    registers[Reg.PC] = memory.bytes[FIRST_VECTOR + source];
    this.tracer?.datapath?.vector(plainAccess(FIRST_VECTOR + source, this.pc));
    this.tracer?.entered(source);
    if (design.entryReadsPort) ports.strobe(registers[Reg.SP]);
    clock.advanceTo(start + design.entryStates);
    if (stopsAfter) this.stop();
    return true;
  }

  /** STEP and BREAK act on a fetch, but let the fetched instruction finish. */
  private switchesStopFetch(): boolean {
    const controls = this.bus.controls();
    return controls.step || (controls.break && controls.data === this.pc);
  }

  /** Brings the devices up to a state within an instruction. False if RESET came first. */
  private reach(time: number): boolean {
    const { resets } = this;
    this.bus.clock.advanceTo(time);
    return resets === this.resets;
  }

  private push(byte: number): void {
    this.bus.memory.write(--this.state.registers[Reg.SP] & 0xff, byte);
  }

  private pop(): number {
    return this.bus.memory.bytes[this.state.registers[Reg.SP]++];
  }
}
