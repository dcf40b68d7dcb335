import type { Clock } from '../../parts/devices/clock';
import type { Console } from '../../parts/devices/console';
import { wrap } from '../../parts/machine/cells';
import type { Fault } from '../../parts/machine/cpu';
import type { Datapath, Store } from '../../parts/machine/datapath';
import { ProcessorCpu, STOPPED } from '../../parts/machine/processor';
import type { Ram } from '../../parts/machine/ram';
import { Alu, holds } from './alu';
import { causeOf, Trouble } from './faults';
import type { CometDesign } from './isa/design';
import { instructionOf, LENGTHS, Op, OPS, Svc } from './isa/instructions';
import { Journal } from './journal';
import { reportExecution, reportFetch, stackRegisterOf } from './report';
import { Services, type Accesses } from './services';
import { stackOf, type Stack } from './stack';

/** An instruction's states: fetch, decode and execute. */
export const PHASES = 3;

/**
 * COMET II. Fetching and decoding change nothing that a program could see, so they are only counted, and
 * the whole instruction happens in its third phase.
 */
export class CometCpu extends ProcessorCpu implements Accesses {
  readonly state = {
    ...STOPPED,
    registers: new Uint32Array(16),
    pc: 0,
    flags: 0,
    phasesDone: 0,
    entry: 0,
    /** The stack may not grow below this. */
    programEnd: 0,
    trouble: Trouble.NONE,
    troubleDetail: 0,
  };
  readonly journal = new Journal();
  readonly services: Services;
  readonly stack: Stack;
  private readonly alu: Alu;
  private readonly cells: Ram['cells'];
  /** What the present instruction has written, while a datapath is being told. */
  private stores: Store[] | undefined;

  constructor(
    readonly design: CometDesign,
    private readonly clock: Clock,
    memory: Ram,
    private readonly console: Console,
  ) {
    super();
    this.alu = new Alu(design.bits);
    this.services = new Services(design, console);
    this.stack = stackOf(design, this.state.registers);
    this.cells = memory.cells;
    this.reset();
  }

  get pc(): number {
    return this.state.pc;
  }

  get partway(): boolean {
    return this.state.phasesDone > 0;
  }

  get phasesDone(): number {
    return this.state.phasesDone;
  }

  get waiting(): boolean {
    const { running, byPhase, phasesDone, pc } = this.state;
    if (!running || this.console.ready || (byPhase && phasesDone < PHASES - 1)) return false;
    return this.atSvc && this.effectiveAddress(pc) === (Svc.IN as number);
  }

  get fault(): Fault | undefined {
    const { stopReason, trouble, troubleDetail, pc } = this.state;
    if (stopReason !== 'error') return undefined;
    const earlier = this.journal.entries.slice(-1).map(({ address }) => address);
    return { cause: causeOf(trouble, troubleDetail), addresses: [pc, ...earlier] };
  }

  /** Of the two-word instruction at an address. */
  effectiveAddress(address: number): number {
    const index = this.cells[address] & 15;
    return wrap(this.cells[address + 1] + (index === 0 ? 0 : this.state.registers[index]), this.design.bits);
  }

  /** PC moves on at the fetch. */
  readRegister(name: string): number {
    const { registers, pc, flags } = this.state;
    if (name === 'PC') return wrap(pc + (this.partway ? (LENGTHS[this.cells[pc] >>> 8] ?? 1) : 0), 16);
    return name === 'SP'
      ? wrap(this.stack.pointer, 16)
      : name === 'FR'
        ? flags
        : registers[Number(name.slice(2))];
  }

  writeRegister(name: string, value: number): void {
    const { state, design } = this;
    if (name === 'PC') [state.pc, state.phasesDone] = [wrap(value, 16), 0];
    else if (name === 'SP') this.stack.pointer = Math.min(wrap(value, 16) || Infinity, design.memory);
    else if (name === 'FR') state.flags = value & 7;
    else state.registers[Number(name.slice(2))] = wrap(value, design.bits);
  }

  reset(): void {
    const { state } = this;
    Object.assign(state, STOPPED, { pc: state.entry, flags: 0, phasesDone: 0 });
    state.registers.fill(0);
    this.stack.reset();
    this.journal.state.count = 0;
    this.services.reset();
  }

  execute(limit: number): void {
    const { state, clock } = this;
    let { now } = clock;
    const datapath = this.tracer?.datapath;
    if (state.byPhase && state.phasesDone < PHASES - 1) {
      state.phasesDone++;
      if (datapath) this.reportUpTo(datapath, state.phasesDone);
      return clock.advanceTo(now + 1);
    }

    now -= state.phasesDone;
    state.phasesDone = 0;
    state.trouble = Trouble.NONE;
    this.tracer?.instruction();
    if (datapath) {
      this.executeReporting(datapath);
      return clock.advanceTo(now + PHASES);
    }
    do {
      this.executeOne();
      now += PHASES;
      // The runner must see an SVC coming, which may have to wait for input.
    } while (now < limit && state.running && !state.byPhase && !this.tracer && !this.atSvc);
    clock.advanceTo(now);
  }

  read(address: number): number {
    if (address >= this.cells.length) return this.fail(Trouble.BAD_ADDRESS, address);
    this.tracer?.memory('read', address, address, 1);
    return this.cells[address];
  }

  write(address: number, value: number): void {
    if (address >= this.cells.length) {
      this.fail(Trouble.BAD_ADDRESS, address);
      return;
    }
    this.tracer?.memory('write', address, address, 1);
    this.stores?.push([address, value]);
    this.cells[address] = value;
  }

  private get atSvc(): boolean {
    const { pc } = this.state;
    return pc < this.cells.length && OPS[(this.cells[pc] >> 8) & 0xff] === (Op.SVC as number);
  }

  /** Each phase reports the instruction from its beginning. */
  private reportUpTo(datapath: Datapath, phases: number): void {
    const { cells, pc } = this;
    reportFetch(datapath, pc, [...cells.subarray(pc, pc + (LENGTHS[cells[pc] >>> 8] ?? 1))]);
    if (phases > 1) datapath.decode();
  }

  private executeReporting(datapath: Datapath): void {
    const { design, state, stack } = this;
    const stackPointer = stack.pointer;
    const stores: Store[] = [];
    this.reportUpTo(datapath, PHASES);
    this.stores = stores;
    this.executeOne();
    this.stores = undefined;

    const { fault } = this;
    const entry = this.journal.entries.at(-1);
    const instruction = entry && instructionOf(entry.first, design.registers);
    if (fault) {
      if (stores.length > 0) datapath.service(fault.cause, stores);
      datapath.abandon();
      if (stack.pointer !== stackPointer) datapath.set(stackRegisterOf(design), stack.pointer);
    } else if (instruction) {
      const ended = state.stopReason === 'halt';
      reportExecution(datapath, design, instruction, entry, { stackPointer, stores, ended });
      if (instruction.op === Op.SVC && entry.effective === (Svc.RANDINT as number))
        datapath.set('GR0', state.registers[0]);
    }
  }

  /** An instruction that fails leaves PC on itself. */
  private executeOne(): void {
    const { state, cells, design, journal } = this;
    const { registers, pc } = state;
    if (pc >= cells.length) {
      this.fail(Trouble.PAST_THE_END);
      return;
    }
    const word = cells[pc];
    const op: Op = word > 0xffff ? Op.UNKNOWN : OPS[word >> 8];
    const r = (word >> 4) & 15;
    if (op === Op.UNKNOWN || r >= design.registers || (word & 15) >= design.registers) {
      this.fail(Trouble.UNKNOWN, word);
      return;
    }
    const isLong = LENGTHS[word >> 8] === 2;
    let next = isLong ? pc + 2 : pc + 1;
    if (next > cells.length) {
      this.fail(Trouble.PAST_THE_END);
      return;
    }

    const address = isLong ? this.effectiveAddress(pc) : 0;
    let operand = address;
    journal.begin(pc, word, isLong ? cells[pc + 1] : 0, address, registers[r]);
    if (op <= Op.SRL) {
      if (op <= Op.DIV) operand = isLong ? wrap(this.read(address), design.bits) : registers[word & 15];
      if (op === Op.DIV && operand === 0) this.fail(Trouble.ZERO_DIVISOR);
      if (!state.running) return;
      registers[r] = this.alu.calculate(op, registers[r], operand);
      state.flags = this.alu.flags;
    } else if (op === Op.ST) this.write(address, registers[r]);
    else if (op === Op.LAD) registers[r] = address;
    else if (op <= Op.JOV) next = holds(op, state.flags) ? address : next;
    else if (op === Op.PUSH) this.push(address);
    else if (op === Op.POP) this.pop(r);
    else if (op === Op.CALL) {
      this.push(next);
      if (state.running) this.stack.noteCall(1);
      next = address;
    } else if (op === Op.RET) next = this.returnAddress();
    else if (op <= Op.SETL) registers[r] = Number(holds(op, state.flags));
    else if (op === Op.SVC && !this.services.call(address, registers, this))
      this.fail(Trouble.BAD_SERVICE, address);

    if (state.trouble !== Trouble.NONE) return;
    if ((op === Op.LD || op === Op.LAD) && r !== (word & 15)) this.stack.noteLoad(r, state.programEnd);
    journal.end(operand, registers[r], state.flags, next);
    state.pc = next;
  }

  private push(value: number): void {
    const { state, stack } = this;
    if (stack.isFull(state.programEnd)) {
      this.fail(Trouble.STACK_FULL);
      return;
    }
    stack.pointer--;
    this.write(stack.pointer, value);
  }

  private pop(register: number): void {
    const { state, stack } = this;
    if (stack.isEmpty) this.fail(Trouble.STACK_EMPTY);
    else state.registers[register] = wrap(this.read(stack.pointer++), this.design.bits);
  }

  /** The RET that ends the program leaves PC on itself, so that running on does no harm. */
  private returnAddress(): number {
    const { state, stack } = this;
    if (stack.isOutermost) {
      this.stopFor('halt');
      return state.pc;
    }
    stack.noteCall(-1);
    return this.read(stack.pointer++);
  }

  /** Keeps the first trouble of an instruction. Returns 0, to stand for a word that could not be read. */
  private fail(trouble: Trouble, detail = 0): number {
    if (this.state.trouble === Trouble.NONE) Object.assign(this.state, { trouble, troubleDetail: detail });
    this.stopFor('error');
    return 0;
  }
}
