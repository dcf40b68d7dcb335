import type { Console } from '../machine/console';
import type { Tracer } from '../machine/cpu';
import type { Ram } from '../machine/ram';
import { calculate, isTaken } from './alu';
import { Decoder } from './decoder';
import { Ending, Flight, Source } from './flight';
import { displacementOf, MEMORY_WORDS, Op } from './instructions';
import { DEEPEST_CALL, RegisterFile } from './register-file';

/** Flights are used again in turn, so this many instructions are remembered. A power of two. */
export const FLIGHTS = 32;
export const BUBBLE = -1;

/**
 * The five stages. After `tick` they show one clock as it settles: WB has written its register, which it
 * does in the first half; EX has its result and has decided its branch; IF has gone by that decision.
 * Only MA's access waits for the next edge. So all up to the instruction in WB is done, and no later one
 * has changed a register or memory.
 */
export class Pipeline {
  readonly registers = new RegisterFile();
  readonly flights = Array.from({ length: FLIGHTS }, () => new Flight());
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
    /** As a tree, so that a snapshot copies each. */
    flights: Object.fromEntries(this.flights.entries()),
    registers: this.registers.state,
  };
  private readonly decoder = Decoder.shared;

  constructor(
    private readonly code: Ram['cells'],
    private readonly data: Ram['cells'],
    private readonly console: Console,
  ) {}

  /** The next clock needs a number that has not been given. */
  get starved(): boolean {
    const { decoding } = this.state;
    if (decoding === BUBBLE) return false;
    const { op, flushedAt } = this.flights[decoding];
    return op === Op.IN && flushedAt === 0 && !this.console.ready;
  }

  /** The oldest instruction that has yet to be completed. */
  get pc(): number {
    const { accessing, executing, decoding, fetching, nextFetch } = this.state;
    const stages = [accessing, executing, decoding, fetching];
    const oldest = stages.find((stage) => stage !== BUBBLE && this.flights[stage].flushedAt === 0);
    return oldest === undefined ? nextFetch : this.flights[oldest].address;
  }

  /** One clock. Returns the instruction that it completed, if any. */
  tick(tracer: Tracer | undefined): Flight | undefined {
    const { state, flights } = this;
    const now = ++state.cycles;
    const completed = state.accessing === BUBBLE ? undefined : flights[state.accessing];
    if (completed) this.complete(completed, tracer);
    state.writing = state.accessing;
    state.accessing = state.executing;

    const { stalled, decoding } = state;
    state.executing = stalled || decoding === BUBBLE || flights[decoding].flushedAt !== 0 ? BUBBLE : decoding;
    if (!stalled) {
      state.decoding = state.fetching;
      state.fetching = BUBBLE;
      if (state.decoding !== BUBBLE) flights[state.decoding].decodedAt = now;
    }
    const redirects = state.executing !== BUBBLE && this.execute(flights[state.executing]);
    state.stalled = false;
    if (state.decoding !== BUBBLE) this.decode(flights[state.decoding], redirects);
    if (!stalled && !state.draining) this.fetch();
    if (completed && completed.ending !== Ending.NONE) state.draining = false;
    return completed;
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
    if (this.state.decoding !== BUBBLE) this.readRegisters(this.flights[this.state.decoding]);
  }

  reset(): void {
    const { state } = this;
    state.cycles = state.flags = state.output = state.stalls = state.flushes = state.completed = 0;
    this.restart(0);
    this.registers.reset();
    for (const flight of this.flights) flight.fetchedAt = 0;
  }

  private fetch(): void {
    const { state } = this;
    const address = state.nextFetch;
    const flight = this.flights[(state.fetching = state.newest = (state.newest + 1) & (FLIGHTS - 1))];
    flight.address = address;
    flight.word = address < MEMORY_WORDS ? this.code[address] : 0;
    flight.op = this.decoder.ops[flight.word >> 4];
    flight.ending = address < MEMORY_WORDS ? Ending.NONE : Ending.PAST_THE_END;
    flight.fetchedAt = state.cycles;
    flight.decodedAt = flight.executedAt = flight.flushedAt = 0;
    state.nextFetch = flight.next = (address + 1) & 0xffff;
  }

  private decode(flight: Flight, isWrongPath: boolean): void {
    const { state, decoder } = this;
    this.readRegisters(flight);
    if (isWrongPath) {
      flight.flushedAt = state.cycles;
      if (!state.draining) state.flushes++;
    } else if (state.executing !== BUBBLE) {
      const { op, written } = this.flights[state.executing];
      const row = flight.word >> 4;
      state.stalled =
        op === Op.LD && written !== 0 && (written === decoder.high[row] || written === decoder.low[row]);
      if (state.stalled) state.stalls++;
    }
  }

  private readRegisters(flight: Flight): void {
    const { values } = this.registers.state;
    const row = flight.word >> 4;
    flight.high = values[this.decoder.high[row]];
    flight.low = values[this.decoder.low[row]];
  }

  /** Returns whether the instruction behind it is not the one that should follow. */
  private execute(flight: Flight): boolean {
    const { state, decoder } = this;
    const { op, word } = flight;
    flight.executedAt = state.cycles;
    flight.written = decoder.written[word >> 4];
    flight.highSource = this.sourceOf(decoder.high[word >> 4]);
    flight.lowSource = this.sourceOf(decoder.low[word >> 4]);
    if (flight.highSource !== Source.REGISTERS) flight.high = this.forwarded(flight.highSource);
    if (flight.lowSource !== Source.REGISTERS) flight.low = this.forwarded(flight.lowSource);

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
  private executeRare(flight: Flight): boolean {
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

  private readNumber(flight: Flight): number {
    const word = this.console.read()?.normalize('NFKC');
    const number = /^([-+]?\d+|0x[\da-f]+)$/i.test(word ?? '') ? Number(word) : NaN;
    if (!(number >= -0x8000 && number <= 0xffff))
      flight.ending = word === undefined ? Ending.NO_INPUT : Ending.BAD_INPUT;
    return number & 0xffff;
  }

  /** The forwarding unit: the nearest instruction ahead that writes this register has its newest value. */
  private sourceOf(register: number): Source {
    const { accessing, writing } = this.state;
    if (register === 0) return Source.REGISTERS;
    if (accessing !== BUBBLE && this.flights[accessing].written === register) return Source.MA;
    return writing !== BUBBLE && this.flights[writing].written === register ? Source.WB : Source.REGISTERS;
  }

  private forwarded(source: Source): number {
    const flight = this.flights[source === Source.MA ? this.state.accessing : this.state.writing];
    return flight.op === Op.LD ? flight.loaded : flight.result;
  }

  /** The edge that ends MA, and the first half of WB. */
  private complete(flight: Flight, tracer: Tracer | undefined): void {
    const { state, registers } = this;
    const { op, result } = flight;
    tracer?.instruction();
    if (flight.ending > Ending.HALT) return;
    if (op === Op.LD || op === Op.ST) tracer?.memory(op === Op.LD ? 'read' : 'write', result, result, 1);
    if (op === Op.LD) flight.loaded = this.data[result];
    else if (op === Op.ST) this.data[result] = flight.high;
    else if (op === Op.JAL) registers.save(flight.address + 1);
    else if (op === Op.JR) {
      registers.restore();
      this.readAgain();
    }
    registers.write(flight.written, op === Op.LD ? flight.loaded : result);
    state.flags = flight.flags;
    state.completed++;
  }
}
