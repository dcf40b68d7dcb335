import type { Console } from '../../parts/devices/console';
import type { Tracer } from '../../parts/machine/cpu';
import type { Ram } from '../../parts/machine/ram';
import { calculate, isTaken } from './alu';
import { decode, decodings } from './decoder';
import { Ending, InFlight, OperandSource } from './in-flight';
import { displacementOf, MEMORY_WORDS, Op } from './isa/instructions';
import { DEEPEST_CALL, RegisterFile } from './register-file';

/** Flights are used again in turn, so this many instructions are remembered. A power of two. */
export const FLIGHTS = 32;
/** An empty stage has one more flight, which reads nothing, writes nothing and never changes. */
export const BUBBLE = FLIGHTS;

/**
 * The five stages. Between runs they show one clock as it settles: WB has written its register, which it
 * does in the first half; EX has its result and has decided its branch; IF has gone by that decision.
 * Only MA's access waits for the next edge. So all up to the instruction in WB is done, and no later one
 * has changed a register or memory.
 */
export class Pipeline {
  readonly registers = new RegisterFile();
  readonly flights = Array.from({ length: FLIGHTS + 1 }, (_, slot) => new InFlight(slot));
  readonly state = {
    cycles: 0,
    /** Which flight is in each stage. */
    fetching: BUBBLE,
    decoding: BUBBLE,
    executing: BUBBLE,
    accessing: BUBBLE,
    writing: BUBBLE,
    newest: 0,
    nextFetch: 0,
    /** The instruction in ID wants what the load in EX has not got yet. */
    stalled: false,
    /** An instruction that will stop the processor is on its way, so nothing is fetched behind it. */
    draining: false,
    /** As the instructions in EX and in WB have left them. */
    earlyFlags: 0,
    flags: 0,
    output: 0,
    stalls: 0,
    flushes: 0,
    completed: 0,
    /** The last instruction that was not a word 0. Running off the end goes through many that are. */
    lastWritten: 0,
    /** As a tree, so that a snapshot copies each. */
    flights: Object.fromEntries(this.flights.entries()),
    registers: this.registers.state,
  };
  private readonly decodings = decodings();

  constructor(
    private readonly code: Ram['cells'],
    private readonly data: Ram['cells'],
    private readonly console: Console,
  ) {}

  /** The next clock needs a number that has not been given. */
  get starved(): boolean {
    return this.lacksInput(this.flights[this.state.decoding]);
  }

  /** The oldest instruction that has yet to be completed. */
  get pc(): number {
    const { accessing, executing, decoding, fetching, nextFetch } = this.state;
    const stages = [accessing, executing, decoding, fetching];
    const oldest = stages.find((stage) => stage !== BUBBLE && this.flights[stage].flushedAt === 0);
    return oldest === undefined ? nextFetch : this.flights[oldest].address;
  }

  /**
   * At least one clock, and then on to `budget` and, with `finishes`, to a completed instruction. It ends
   * sooner for want of input, or when an instruction that stops the processor reaches WB. Returns the clocks.
   */
  run(budget: number, finishes: boolean, tracer: Tracer | undefined): number {
    const { state, flights } = this;
    const bubble = flights[BUBBLE];
    let fetching = flights[state.fetching];
    let decoding = flights[state.decoding];
    let executing = flights[state.executing];
    let accessing = flights[state.accessing];
    let writing: InFlight;
    let { stalled } = state;
    let clocks = 0;
    do {
      const now = state.cycles + ++clocks;
      // The edge. A stall holds IF and ID, and sends a bubble on.
      writing = accessing;
      accessing = executing;
      executing = stalled || decoding.flushedAt !== 0 ? bubble : decoding;
      if (!stalled) {
        decoding = fetching;
        if (decoding !== bubble) decoding.decodedAt = now;
      }

      if (writing !== bubble) this.complete(writing, tracer);
      let redirects = false;
      if (executing !== bubble) {
        // JR gives the registers back only now, after this instruction has read them.
        if (writing.op === Op.JR) this.readRegisters(executing);
        executing.executedAt = now;
        forward(executing, accessing, writing);
        redirects = this.execute(executing);
      }
      this.readRegisters(decoding);
      if (redirects && decoding !== bubble) {
        decoding.flushedAt = now;
        if (!state.draining) state.flushes++;
      }
      if (!stalled) fetching = state.draining ? bubble : this.fetch(now);
      stalled = executing.op === Op.LD && !redirects && usesResultOf(decoding, executing);
      if (stalled) state.stalls++;
    } while (
      (clocks < budget || (finishes && writing === bubble)) &&
      writing.ending === Ending.NONE &&
      !this.lacksInput(decoding)
    );

    state.cycles += clocks;
    state.stalled = stalled;
    state.draining &&= writing.ending === Ending.NONE;
    state.fetching = fetching.slot;
    state.decoding = decoding.slot;
    state.executing = executing.slot;
    state.accessing = accessing.slot;
    state.writing = writing.slot;
    return clocks;
  }

  /** Empties the stages, and goes on from an address. */
  restart(address: number): void {
    const { state } = this;
    for (const stage of [state.fetching, state.decoding, state.executing, state.accessing])
      if (stage !== BUBBLE) this.flights[stage].flushedAt ||= state.cycles;
    state.fetching = state.decoding = state.executing = state.accessing = state.writing = BUBBLE;
    state.stalled = state.draining = false;
    state.earlyFlags = state.flags;
    state.nextFetch = address;
  }

  /** For the instruction in ID, when the registers have changed under it. */
  readAgain(): void {
    this.readRegisters(this.flights[this.state.decoding]);
  }

  reset(): void {
    const { state } = this;
    state.cycles = state.flags = state.output = state.stalls = state.flushes = state.completed = 0;
    state.lastWritten = 0;
    this.restart(0);
    this.registers.reset();
    for (const flight of this.flights) flight.fetchedAt = 0;
  }

  private lacksInput({ op, flushedAt }: InFlight): boolean {
    return op === Op.IN && flushedAt === 0 && !this.console.ready;
  }

  private fetch(now: number): InFlight {
    const { state } = this;
    const address = state.nextFetch;
    const flight = this.flights[(state.newest = (state.newest + 1) & (FLIGHTS - 1))];
    flight.address = address;
    flight.word = address < MEMORY_WORDS ? this.code[address] : 0;
    decode(flight, this.decodings);
    flight.ending = address < MEMORY_WORDS ? Ending.NONE : Ending.PAST_THE_END;
    flight.fetchedAt = now;
    flight.decodedAt = flight.executedAt = flight.flushedAt = 0;
    state.nextFetch = flight.next = (address + 1) & 0xffff;
    return flight;
  }

  private readRegisters(flight: InFlight): void {
    const { values } = this.registers.state;
    flight.high = values[flight.highRegister];
    flight.low = values[flight.lowRegister];
  }

  /** Returns whether the instruction behind it is not the one that should follow. */
  private execute(flight: InFlight): boolean {
    const { state } = this;
    const { op, word } = flight;
    let branches = false;
    flight.result = 0;
    if (op === Op.UNKNOWN) flight.ending = Ending.UNKNOWN;
    else if (op <= Op.ADDI) {
      const outcome = calculate(op, flight.low, flight.high, word);
      flight.result = outcome & 0xffff;
      state.earlyFlags = outcome >> 16;
    } else if (op <= Op.ST) {
      flight.result = (flight.low + displacementOf(word)) & 0xffff;
      if (op !== Op.LI && flight.result >= MEMORY_WORDS) flight.ending = Ending.BAD_ADDRESS;
    } else if (op >= Op.BE && op <= Op.B) {
      branches = isTaken(op, state.earlyFlags);
      if (branches) flight.next = (flight.next + displacementOf(word)) & 0xffff;
    } else branches = this.executeRare(flight);
    flight.flags = state.earlyFlags;

    if (flight.ending !== Ending.NONE) {
      state.draining = true;
      // A fault leaves PC on the instruction at fault, and HLT just after itself.
      if (flight.ending !== Ending.HALT) flight.next = flight.address;
    } else if (!branches) return false;
    state.nextFetch = flight.next;
    return true;
  }

  /** IN, OUT, JAL, JR and HLT. Returns whether it branches. */
  private executeRare(flight: InFlight): boolean {
    const { state, registers } = this;
    const { op } = flight;
    if (op === Op.IN) flight.result = this.readNumber(flight);
    else if (op === Op.OUT) this.console.writeLine(String(((state.output = flight.high) << 16) >> 16));
    else if (op === Op.HLT) flight.ending = Ending.HALT;
    else if (op === Op.JAL && registers.state.depth === DEEPEST_CALL) flight.ending = Ending.TOO_DEEP;
    else if (op === Op.JR && registers.state.depth === 0) flight.ending = Ending.NO_CALL;
    else flight.next = op === Op.JAL ? flight.word & 0xff : registers.returnAddress;
    return op === Op.JAL || op === Op.JR;
  }

  private readNumber(flight: InFlight): number {
    const word = this.console.read()?.normalize('NFKC');
    const number = /^([-+]?\d+|0x[\da-f]+)$/i.test(word ?? '') ? Number(word) : NaN;
    if (!(number >= -0x8000 && number <= 0xffff))
      flight.ending = word === undefined ? Ending.NO_INPUT : Ending.BAD_INPUT;
    return number & 0xffff;
  }

  /** The edge that ends MA, and the first half of WB. */
  private complete(flight: InFlight, tracer: Tracer | undefined): void {
    const { state, registers } = this;
    const { op, result } = flight;
    tracer?.instruction();
    if (flight.ending > Ending.HALT) return;
    if (op === Op.LD || op === Op.ST) tracer?.memory(op === Op.LD ? 'read' : 'write', result, result, 1);
    if (op === Op.LD) flight.loaded = this.data[result];
    else if (op === Op.ST) this.data[result] = flight.high;
    else if (op === Op.JAL) registers.save(flight.address + 1);
    else if (op === Op.JR) registers.restore();
    registers.write(flight.written, op === Op.LD ? flight.loaded : result);
    state.flags = flight.flags;
    state.completed++;
    if (flight.word !== 0) state.lastWritten = flight.address;
  }
}

/** The hazard detection unit. */
function usesResultOf(flight: InFlight, { written }: InFlight): boolean {
  return written !== 0 && (written === flight.highRegister || written === flight.lowRegister);
}

/** The forwarding unit: the nearest instruction ahead that writes a register has its newest value. */
function forward(flight: InFlight, ma: InFlight, wb: InFlight): void {
  const { highRegister: high, lowRegister: low } = flight;
  const fromWb = wb.op === Op.LD ? wb.loaded : wb.result;
  flight.highSource = sourceOf(high, ma, wb);
  flight.lowSource = sourceOf(low, ma, wb);
  if (flight.highSource !== OperandSource.REGISTERS)
    flight.high = flight.highSource === OperandSource.MA ? ma.result : fromWb;
  if (flight.lowSource !== OperandSource.REGISTERS)
    flight.low = flight.lowSource === OperandSource.MA ? ma.result : fromWb;
}

function sourceOf(register: number, ma: InFlight, wb: InFlight): OperandSource {
  if (register === 0) return OperandSource.REGISTERS;
  return register === ma.written
    ? OperandSource.MA
    : register === wb.written
      ? OperandSource.WB
      : OperandSource.REGISTERS;
}
