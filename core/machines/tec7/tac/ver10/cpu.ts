import { LONGEST_BURST, type StopReason } from '../../../../parts/machine/cpu';
import { TacCpu, type TacWiring } from '../common/cpu';
import { TacRegisters } from '../common/registers';
import { FIRST_VECTOR, type Request } from '../devices/interrupts';
import { Flag, Reg } from '../isa/instructions';
import { ENTRY_STATES } from '../isa/ver10';
import { Divider } from './units/alu';
import type { StopPoints } from '../../../../parts/machine/stop-points';
import { Translator } from './translation/translator';
import { Ver10Bus } from './bus';
import { Executor } from './executor';
import type { Mmu } from './units/mmu';

/** The state of an entry, counted from 0, whose requests decide the vector. */
const CHOICE_STATE = 5;
/** An entry with an odd SSP faults again for ever. After this many the step is called finished. */
const MOST_ENTRIES = 16;
/** The states of a division with an operand in memory. */
const LONGEST_INSTRUCTION = 23;

/**
 * Told just after whatever may change the mode. No burst does any of it, so unlike a `Tracer` this leaves
 * the CPU at full speed. `uncounted` is the states that the runner has yet to add to its work.
 */
export interface ModeObserver {
  /** `pc` is where the handler will return to. */
  entered(request: Request, pc: number, uncounted: number): void;
  /** By RETI, or by another instruction that changed E or P. */
  flagsLoaded(uncounted: number): void;
  wasReset(): void;
}

/** The Ver.10 TaC's sequencer: instructions, the check before each fetch, entries, and stopping. */
export class Ver10Cpu extends TacCpu {
  readonly registers = new TacRegisters(0xff);
  private readonly divider = new Divider();
  readonly state = {
    registers: this.registers.values,
    divider: this.divider.state,
    running: false,
    stopReason: null as StopReason | null,
  };
  readonly midStep = false;
  readonly translator: Translator;
  modeObserver: ModeObserver | undefined;
  protected readonly bus: Ver10Bus;
  private readonly executor: Executor;
  private readonly markedDivider = { ...this.divider.state };
  private executionStart = 0;
  private instructionStart = 0;

  constructor(
    wiring: TacWiring,
    readonly mmu: Mmu,
  ) {
    super(wiring, mmu);
    const { memory, ports, interrupts } = wiring;
    const { registers, divider } = this;
    this.bus = new Ver10Bus(memory, mmu, registers);
    this.translator = new Translator({ registers: registers.values, memory, mmu, ports, divider });
    const reach = (state: number): boolean => this.reach(this.instructionStart + state);
    this.executor = new Executor({ registers, bus: this.bus, ports, interrupts, divider, reach });
  }

  execute(limit: number): void {
    const stepping = this.beginStep();
    const { bus } = this;
    this.executor.halting = false;
    this.executionStart = this.wiring.clock.now;

    // A step that begins with a request to take is the entry alone.
    if (!this.enterInterrupts()) {
      const { clock } = this.wiring;
      const start = clock.now;
      const end = Math.min(limit, clock.next);
      if (!stepping && !bus.watched) this.executeBurst(end);
      // A burst that ends early has met something that it cannot do.
      if (clock.now === start || clock.now < end) this.executeOne();
      this.enterInterrupts();
    }

    if (this.wasReset) return;
    if (this.executor.halting) this.state.stopReason = 'halt';
    if (this.executor.halting || stepping || bus.breakHit) this.stop();
  }

  resume(points: StopPoints): void {
    this.wiring.memory.guards.suspectAll();
    this.translator.stopAt(points);
  }

  runUpTo(limit: number): boolean {
    const { stepping, breakAddress } = this.wiring.console();
    if (stepping || breakAddress !== undefined || this.bus.journal) return false;
    return this.executeBurst(Math.min(limit, this.wiring.clock.next - LONGEST_INSTRUCTION));
  }

  override reset(): void {
    super.reset();
    this.modeObserver?.wasReset();
  }

  override mark(): void {
    super.mark();
    Object.assign(this.markedDivider, this.divider.state);
  }

  override isAtMark(): boolean {
    const [then, now] = [this.markedDivider, this.divider.state];
    return then.quotient === now.quotient && then.remainder === now.remainder && super.isAtMark();
  }

  /** No alarm may be due before `end`. */
  private executeBurst(end: number): boolean {
    const { clock, interrupts } = this.wiring;
    // A request on its way to being seen must be looked for after the very next instruction.
    if (!this.usesBursts || interrupts.eligible(this.enabled) !== 0) return false;
    const budget = Math.min(end - clock.now, LONGEST_BURST);
    const spent = this.translator.run(this.mmu.pageMap(this.registers.privileged), budget | 0);
    if (spent > 0) clock.advanceTo(clock.now + spent);
    return spent > 0;
  }

  private executeOne(): void {
    this.instructionStart = this.wiring.clock.now;
    this.tracer?.instruction();
    const { flags } = this.registers;
    const states = this.executor.execute();
    if (this.wasReset || !this.reach(this.instructionStart + states) || !this.modeObserver) return;
    if (this.executor.returned || (flags ^ this.registers.flags) & (Flag.E | Flag.P))
      this.modeObserver.flagsLoaded(this.wiring.clock.now - this.executionStart);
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
    const { pc } = this;
    const start = clock.now;
    this.entries++;
    this.tracer?.entering();
    registers.flags = (flags & ~Flag.E) | Flag.P;
    bus.begin();
    const datapath = this.tracer?.datapath;
    bus.write((values[Reg.SP] -= 2), pc);
    datapath?.push('SSP', 'PC', bus.last);
    bus.write((values[Reg.SP] -= 2), flags);
    datapath?.push('SSP', 'FLAG', bus.last);
    datapath?.set('FLAG', registers.flags);

    // A more urgent request that arrives during the entry overtakes the one that began it.
    if (!this.reach(start + CHOICE_STATE)) return;
    const request = interrupts.acknowledge(interrupts.seen(enabled, clock.now));
    values[Reg.PC] = bus.read(FIRST_VECTOR + 2 * request);
    datapath?.vector(bus.last);
    this.tracer?.entered(request);
    if (this.reach(start + ENTRY_STATES))
      this.modeObserver?.entered(request, pc, clock.now - this.executionStart);
  }
}
