import type { Clock } from '../../../../parts/devices/clock';
import type { Cpu, StopReason, Tracer } from '../../../../parts/machine/cpu';
import type { TacInterrupts } from '../devices/interrupts';
import { NOWHERE, type TacMemory } from '../devices/memory';
import { Flag, Reg } from '../isa/instructions';
import type { TacBus } from './bus';
import type { TacPorts } from './ports';
import type { Protection } from './protection';
import type { TacRegisters } from './registers';

/** What the panel asks of the CPU, and is told by it. */
export interface CpuConsole {
  readonly stepping: boolean;
  /** MA while BREAK is up. */
  readonly breakAddress: number | undefined;
  cpuStarting(): void;
  cpuStopped(): void;
}

export interface TacWiring {
  readonly clock: Clock;
  readonly memory: TacMemory;
  readonly interrupts: TacInterrupts;
  readonly ports: TacPorts;
  readonly console: () => CpuConsole;
}

/** What the CPUs of all TaCs do alike: starting, stopping, and knowing when a program is only waiting. */
export abstract class TacCpu implements Cpu {
  abstract readonly registers: TacRegisters;
  abstract readonly state: { running: boolean; stopReason: StopReason | null };
  abstract readonly midStep: boolean;
  /** Off only in tests, which hold the shortcut to the plain way. */
  usesBursts = true;
  protected abstract readonly bus: TacBus;
  protected entries = 0;
  protected wasReset = false;
  private readonly marked = {
    registers: new Uint16Array(Reg.PC + 1),
    journal: new Map<number, number>(),
    effects: 0,
  };

  constructor(
    protected readonly wiring: TacWiring,
    readonly protection: Protection,
  ) {}

  abstract execute(limit: number): void;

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
    if (!this.running) return;
    this.state.running = false;
    this.wiring.console().cpuStopped();
  }

  reset(): void {
    this.stop();
    this.registers.reset(this.wiring.memory.romStart);
    this.wasReset = true;
  }

  mark(): void {
    const { marked } = this;
    marked.registers.set(this.registers.values);
    marked.effects = this.effects;
    marked.journal.clear();
    this.bus.journal = marked.journal;
  }

  isAtMark(): boolean {
    const { registers, journal, effects } = this.marked;
    return (
      effects === this.effects &&
      registers.every((value, i) => value === this.registers.values[i]) &&
      [...journal].every(([address, byte]) => this.wiring.memory.bytes[address] === byte) &&
      this.wiring.interrupts.eligible(this.enabled) === 0
    );
  }

  unmark(): void {
    this.bus.journal = undefined;
  }

  protected get enabled(): boolean {
    return (this.registers.flags & Flag.E) !== 0;
  }

  /** Reads the panel's switches. Returns whether STEP is up. */
  protected beginStep(): boolean {
    const { stepping, breakAddress } = this.wiring.console();
    this.bus.breakAddress = breakAddress ?? NOWHERE;
    this.bus.breakHit = this.wasReset = false;
    return stepping;
  }

  /** Brings the devices up to a state within a step. False if RESET came first. */
  protected reach(time: number): boolean {
    this.wiring.clock.advanceTo(time);
    return !this.wasReset;
  }

  private get effects(): number {
    return this.wiring.ports.effects + this.protection.effects + this.entries;
  }
}
