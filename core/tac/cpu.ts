import type { Clock } from '../machine/clock';
import type { Cpu, StopReason, Tracer } from '../machine/cpu';
import { Divider } from './alu';
import { runBurst } from './burst';
import { TacBus } from './bus';
import { Executor } from './executor';
import { Flag, Reg } from './instructions';
import { FIRST_VECTOR, type TacInterrupts } from './interrupts';
import { ROM_START, type TacMemory } from './memory';
import { NOWHERE, type Mmu } from './mmu';
import type { TacPorts } from './ports';
import { TacRegisters } from './registers';

const ENTRY_STATES = 8;
/** The state of an entry, counted from 0, whose requests decide the vector. */
const CHOICE_STATE = 5;
/** An entry with an odd SSP faults again for ever. After this many the step is called finished. */
const MOST_ENTRIES = 16;
/** Keeps the hot loop's count of states a small integer. */
const LONGEST_BURST = 1 << 28;

/** What the panel asks of the CPU, and is told by it. */
export interface CpuConsole {
  readonly stepping: boolean;
  /** MA while BREAK is up. */
  readonly breakAddress: number | undefined;
  cpuStarting(): void;
}

export interface TacWiring {
  readonly clock: Clock;
  readonly memory: TacMemory;
  readonly mmu: Mmu;
  readonly interrupts: TacInterrupts;
  readonly ports: TacPorts;
  readonly console: () => CpuConsole;
}

/** The Ver.10 TaC's sequencer: instructions, the check before each fetch, entries, and stopping. */
export class TacCpu implements Cpu {
  readonly registers = new TacRegisters();
  private readonly divider = new Divider();
  readonly state = {
    registers: this.registers.values,
    divider: this.divider.state,
    running: false,
    stopReason: null as StopReason | null,
  };
  /** Off only in tests, which hold the shortcut to the plain way. */
  usesBursts = true;
  readonly midStep = false;
  private readonly bus: TacBus;
  private readonly executor: Executor;
  private readonly marked = {
    registers: this.registers.values.slice(),
    journal: new Map<number, number>(),
    effects: 0,
    quotient: 0,
    remainder: 0,
  };
  private instructionStart = 0;
  private entries = 0;
  private wasReset = false;

  constructor(private readonly wiring: TacWiring) {
    const { memory, mmu, ports, interrupts } = wiring;
    const { registers, divider } = this;
    this.bus = new TacBus(memory, mmu, registers);
    const reach = (state: number): boolean => this.reach(this.instructionStart + state);
    this.executor = new Executor({ registers, bus: this.bus, ports, interrupts, divider, reach });
  }

  get running(): boolean {
    return this.state.running;
  }

  get stopReason(): StopReason | null {
    return this.state.stopReason;
  }

  get tracer(): Tracer | undefined {
    return this.bus.tracer;
  }

  set tracer(tracer: Tracer | undefined) {
    this.bus.tracer = tracer;
  }

  get pc(): number {
    return this.registers.values[Reg.PC];
  }

  readRegister(name: string): number {
    return this.registers.readNamed(name);
  }

  writeRegister(name: string, value: number): void {
    this.registers.writeNamed(name, value);
  }

  start(): void {
    if (!this.running) this.wiring.console().cpuStarting();
    this.state.running = true;
    this.state.stopReason = null;
  }

  stop(): void {
    this.state.running = false;
  }

  reset(): void {
    this.stop();
    this.registers.reset(ROM_START);
    this.wasReset = true;
  }

  execute(limit: number): void {
    const { stepping, breakAddress } = this.wiring.console();
    const { bus } = this;
    bus.breakAddress = breakAddress ?? NOWHERE;
    bus.breakHit = this.wasReset = this.executor.halting = false;

    // A step that begins with a request to take is the entry alone.
    if (!this.enterInterrupts()) {
      const watched =
        stepping || breakAddress !== undefined || bus.journal !== undefined || bus.tracer !== undefined;
      if (watched || !this.executeBurst(limit)) this.executeOne();
      this.enterInterrupts();
    }

    if (this.wasReset) return;
    if (this.executor.halting) this.state.stopReason = 'halt';
    if (this.executor.halting || stepping || bus.breakHit) this.stop();
  }

  mark(): void {
    const { marked } = this;
    marked.registers.set(this.registers.values);
    marked.effects = this.effects;
    Object.assign(marked, this.divider.state);
    marked.journal.clear();
    this.bus.journal = marked.journal;
  }

  isAtMark(): boolean {
    const { registers, journal, effects, quotient, remainder } = this.marked;
    const divider = this.divider.state;
    return (
      effects === this.effects &&
      quotient === divider.quotient &&
      remainder === divider.remainder &&
      registers.every((value, i) => value === this.registers.values[i]) &&
      [...journal].every(([address, byte]) => this.wiring.memory.bytes[address] === byte) &&
      this.wiring.interrupts.eligible(this.enabled) === 0
    );
  }

  unmark(): void {
    this.bus.journal = undefined;
  }

  private get effects(): number {
    return this.wiring.ports.effects + this.wiring.mmu.effects + this.entries;
  }

  private get enabled(): boolean {
    return (this.registers.flags & Flag.E) !== 0;
  }

  private executeBurst(limit: number): boolean {
    const { clock, memory, mmu, interrupts } = this.wiring;
    // A request on its way to being seen must be looked for after the very next instruction.
    if (!this.usesBursts || interrupts.eligible(this.enabled) !== 0) return false;
    const budget = Math.max(1, Math.min(Math.min(limit, clock.next) - clock.now, LONGEST_BURST));
    const spent = runBurst(
      this.registers.values,
      memory.cells,
      mmu.pageMap(this.registers.privileged),
      budget | 0,
    );
    clock.advanceTo(clock.now + spent);
    return spent > 0;
  }

  private executeOne(): void {
    this.instructionStart = this.wiring.clock.now;
    this.tracer?.instruction();
    const states = this.executor.execute();
    if (!this.wasReset) this.reach(this.instructionStart + states);
  }

  /** The check before a fetch, made again after each entry. Returns whether anything was entered. */
  private enterInterrupts(): boolean {
    const { clock, interrupts } = this.wiring;
    let count = 0;
    for (
      ;
      count < MOST_ENTRIES && !this.wasReset && interrupts.seen(this.enabled, clock.now + 1) !== 0;
      count++
    ) {
      if (interrupts.seen(this.enabled, clock.now) === 0) {
        // Seen a state too late: the fetch has begun, and has been to the TLB, when it is called off.
        this.bus.begin();
        this.bus.fetch(this.pc);
        if (!this.reach(clock.now + 1)) return true;
      }
      this.enter();
    }
    return count > 0;
  }

  private enter(): void {
    const { clock, interrupts } = this.wiring;
    const { registers, bus, enabled } = this;
    const { flags, values } = registers;
    const start = clock.now;
    this.entries++;
    this.tracer?.entering();
    registers.flags = (flags & ~Flag.E) | Flag.P;
    bus.begin();
    bus.write((values[Reg.SP] -= 2), this.pc);
    bus.write((values[Reg.SP] -= 2), flags);

    // A more urgent request that arrives during the entry overtakes the one that began it.
    if (!this.reach(start + CHOICE_STATE)) return;
    const request = interrupts.acknowledge(interrupts.seen(enabled, clock.now));
    values[Reg.PC] = bus.read(FIRST_VECTOR + 2 * request);
    this.tracer?.entered(request);
    this.reach(start + ENTRY_STATES);
  }

  /** Brings the devices up to a state within a step. False if RESET came first. */
  private reach(time: number): boolean {
    this.wiring.clock.advanceTo(time);
    return !this.wasReset;
  }
}
