import { LONGEST_BURST, type StopReason } from '../../../../parts/machine/cpu';
import { Place } from '../../../../parts/machine/datapath';
import { TacCpu, type TacWiring } from '../common/cpu';
import { TacRegisters } from '../common/registers';
import { FIRST_VECTOR, Request } from '../devices/interrupts';
import { CONDITION_CODES, Flag, Mode, Op, Reg } from '../isa/instructions';
import { OPERAND_COST, OPS, STATES } from '../isa/v1';
import type { BaseLimit } from './base-limit';
import { LATE, Purpose, V1Bus } from './bus';
import type { V1Design } from './design';
import { Interpreter, NOTHING_LEFT, slotsFor } from './interpreter';
import { InstructionReport } from './report';

/** Each includes its entry. A division by zero has also paid for its operand. */
// prettier-ignore
const enum States { INTERRUPT = 10, UNDEFINED = 13, ZERO_DIVISOR = 14, PRIVILEGE = 15 }

const MEMORY_FAULTS = [Request.TLB_MISS, Request.MEMORY_VIOLATION];

/**
 * The older TaC's sequencer: system instructions, exceptions, interrupts and stopping. No instruction is
 * restartable here, so an exception is simply the end of its instruction.
 */
export class V1Cpu extends TacCpu {
  readonly registers = new TacRegisters(0xef);
  readonly state = {
    registers: this.registers.values,
    running: false,
    stopReason: null as StopReason | null,
    midStep: false,
  };
  protected readonly bus: V1Bus;
  private readonly interpreter: Interpreter;

  constructor(
    wiring: TacWiring,
    readonly unit: BaseLimit,
    private readonly design: V1Design,
  ) {
    super(wiring, unit);
    this.bus = new V1Bus(wiring.memory, unit, design);
    this.interpreter = new Interpreter(this.registers.values, wiring.memory.view, this.bus);
  }

  get midStep(): boolean {
    return this.state.midStep;
  }

  execute(limit: number): void {
    const stepping = this.beginStep();
    // An interrupt that was due when the CPU stopped belongs to the step that follows it.
    const entered = this.enterInterrupt();
    this.state.midStep = entered && this.running && !this.wasReset;
    if (entered) return;

    this.executeInstructions(stepping ? 0 : limit);
    if (this.wasReset) return;
    if (stepping || this.bus.breakHit) this.stop();
    if (this.running) this.enterInterrupt();
  }

  private executeInstructions(limit: number): void {
    const { bus, interpreter } = this;
    const { clock, interrupts } = this.wiring;
    const shortcuts = this.usesBursts && !bus.watched;
    // A request on its way to being seen must be looked for after the very next instruction.
    const mayGoOn = shortcuts && interrupts.eligible(this.enabled) === 0;
    const budget = mayGoOn ? Math.min(Math.min(limit, clock.next) - clock.now, LONGEST_BURST) : 0;

    bus.configure(this.registers.privileged, shortcuts);
    this.tracer?.instruction();
    const datapath = this.tracer?.datapath;
    const report = datapath && new InstructionReport(datapath, this.registers, bus);
    let end = clock.now + interpreter.run(Math.max(0, budget) | 0);
    report?.send(interpreter.unfinished === NOTHING_LEFT);
    if (interpreter.unfinished !== NOTHING_LEFT) end += this.finish(interpreter.unfinished, end);
    if (!this.wasReset && this.reach(end)) this.requestFaults();
    bus.faults = 0;
  }

  private requestFaults(): void {
    const { interrupts } = this.wiring;
    const { faults } = this.bus;
    for (const request of MEMORY_FAULTS) {
      if ((faults >> request) & 1) interrupts.trap(request);
      else if ((faults >> (request + LATE)) & 1) interrupts.pulse(request);
    }
  }

  /** The rest of an instruction that began at `start`. Returns its states. */
  private finish(word: number, start: number): number {
    const { registers } = this;
    const datapath = this.tracer?.datapath;
    const op: Op = OPS[word >> 8];
    const states = STATES[word >> 8];
    switch (op) {
      case Op.UNDEFINED:
        return this.enter(Request.UNDEFINED, States.UNDEFINED);
      case Op.SVC:
        return this.enter(Request.SVC, states);
      case Op.DIV:
      case Op.MOD:
      case Op.DIVL:
        registers.setConditionCodes(Flag.Z);
        datapath?.set('FLAG', registers.flags);
        return this.enter(Request.DIVISION_BY_ZERO, OPERAND_COST[(word >> 8) & 7] + States.ZERO_DIVISOR);
    }

    const hasPortWord = (op === Op.IN || op === Op.OUT) && (word & 0x700) === 0;
    // Read even if the instruction is refused, though PC is then not moved past it.
    const portWord = hasPortWord ? this.bus.read(this.pc, Purpose.SECOND_WORD) : undefined;
    if (!this.mayExecute(op)) {
      if (hasPortWord) datapath?.set('PC', this.pc);
      return this.enter(Request.PRIVILEGE, States.PRIVILEGE);
    }
    if (hasPortWord) registers.values[Reg.PC] += 2;
    if (op === Op.IN || op === Op.OUT) this.transfer(op, word, portWord, start + states - 1);
    else if (op === Op.RETI) this.returnFromInterrupt();
    else if (op === Op.HALT) this.halt();
    else {
      registers.flags = op === Op.EI ? registers.flags | Flag.E : registers.flags & ~Flag.E;
      datapath?.set('FLAG', registers.flags);
    }
    return states;
  }

  private mayExecute(op: Op): boolean {
    const { flags } = this.registers;
    if (op === Op.IN || op === Op.OUT) return (flags & (Flag.P | Flag.I)) !== 0;
    return (flags & Flag.P) !== 0 || (op === Op.RETI && !this.design.retiIsPrivileged);
  }

  /** The port is reached in the last state, too late for an edge that it causes to follow this instruction. */
  private transfer(op: Op, word: number, portWord: number | undefined, lastState: number): void {
    const { registers } = this;
    const { values, flags } = registers;
    const { ports } = this.wiring;
    const slots = slotsFor(flags);
    const rx = slots[word & 15];
    const address = portWord ?? values[rx];
    const port = address & 0xff;
    if (!this.reach(lastState)) return;

    const rd = slots[(word >> 4) & 15];
    const mode: Mode = (word >> 8) & 7;
    const isByte = mode === Mode.BYTE_INDIRECT;
    const value = op === Op.IN ? ports.read(port) : isByte ? (values[rd] & 0xff) * 0x0101 : values[rd];
    if (op === Op.OUT) ports.write(port, value);
    else values[rd] = !isByte ? value : port & 1 ? value & 0xff : value >> 8;
    this.tracer?.port(op === Op.OUT ? 'write' : 'read', port & 0xfe, value);

    const datapath = this.tracer?.datapath;
    if (!datapath) return;
    const via = portWord === undefined ? Place.ADDRESS : Place.SECOND;
    if (portWord === undefined) datapath.address(address, { place: registers.nameOf(rx), value: address });
    if (op === Op.OUT) datapath.output(via, registers.nameOf(rd), address, value);
    else datapath.input(via, registers.nameOf(rd), address, value, values[rd]);
  }

  private returnFromInterrupt(): void {
    const { registers, bus } = this;
    const { values } = registers;
    const [place, sp] = [registers.nameOf(Reg.SP), values[Reg.SP]];
    const flags = bus.read(sp);
    const first = bus.last;
    values[Reg.PC] = bus.read((values[Reg.SP] + 2) & 0xffff);
    values[Reg.SP] += 4;
    if (registers.privileged) registers.flags = flags;
    else registers.setConditionCodes(flags & CONDITION_CODES);
    const datapath = this.tracer?.datapath;
    datapath?.pop({ place, value: (sp + 2) & 0xffff }, 'FLAG', first, registers.flags);
    datapath?.pop({ place, value: (sp + 4) & 0xffff }, 'PC', bus.last);
  }

  private halt(): void {
    this.state.stopReason = 'halt';
    this.stop();
  }

  /** A late request cannot begin an entry, but takes part in the choice if another does. */
  private enterInterrupt(): boolean {
    const { clock, interrupts } = this.wiring;
    if (interrupts.seen(this.enabled, clock.now) === 0) return false;
    const request = interrupts.acknowledge(interrupts.eligible(true));
    this.reach(clock.now + this.enter(request, States.INTERRUPT));
    if (this.bus.breakHit) this.stop();
    return true;
  }

  /** Returns `states`. */
  private enter(request: Request, states: number): number {
    const { registers, bus } = this;
    const { flags, values } = registers;
    this.entries++;
    this.tracer?.entering();
    registers.flags = (flags & ~Flag.E) | Flag.P;
    bus.configure(true, false);
    const datapath = this.tracer?.datapath;
    values[Reg.SP] -= 2;
    bus.write(values[Reg.SP], this.pc);
    datapath?.push('SSP', 'PC', bus.last);
    values[Reg.SP] -= 2;
    bus.write(values[Reg.SP], flags);
    datapath?.push('SSP', 'FLAG', bus.last);
    datapath?.set('FLAG', registers.flags);
    values[Reg.PC] = bus.read(FIRST_VECTOR + 2 * request);
    datapath?.vector(bus.last);
    this.tracer?.entered(request);
    return states;
  }
}
