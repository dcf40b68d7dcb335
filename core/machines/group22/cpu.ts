import type { Clock } from '../../parts/devices/clock';
import { LONGEST_BURST, type Fault } from '../../parts/machine/cpu';
import { ProcessorCpu, STOPPED } from '../../parts/machine/processor';
import { causeOf, Ending } from './in-flight';
import { BUBBLE, type Pipeline } from './pipeline';

/** The pipeline as a CPU like any other: a step is the clocks up to the next completed instruction. */
export class Group22Cpu extends ProcessorCpu {
  readonly state = { ...STOPPED, partway: false };

  constructor(
    readonly pipeline: Pipeline,
    private readonly clock: Clock,
  ) {
    super();
  }

  get pc(): number {
    return this.pipeline.pc;
  }

  get partway(): boolean {
    return this.state.partway;
  }

  get waiting(): boolean {
    return this.running && this.pipeline.starved;
  }

  get fault(): Fault | undefined {
    const { writing, lastWritten } = this.pipeline.state;
    if (this.stopReason !== 'error' || writing === BUBBLE) return undefined;
    const flight = this.pipeline.flights[writing];
    return { cause: causeOf(flight), addresses: [flight.address, lastWritten] };
  }

  readRegister(name: string): number {
    const { state } = this.pipeline;
    return name === 'PC'
      ? this.pc
      : name === 'FLAG'
        ? state.flags
        : state.registers.values[Number(name.slice(1))];
  }

  /** Instructions that are past ID keep the operands that they have. */
  writeRegister(name: string, value: number): void {
    const { pipeline } = this;
    if (name === 'PC') {
      pipeline.restart(value);
      this.state.partway = false;
    } else if (name === 'FLAG') pipeline.state.earlyFlags = pipeline.state.flags = value & 15;
    else pipeline.registers.write(Number(name.slice(1)), value);
    pipeline.readAgain();
  }

  reset(): void {
    Object.assign(this.state, STOPPED, { partway: false });
    this.pipeline.reset();
  }

  execute(limit: number): void {
    const { state, pipeline, clock, tracer } = this;
    const { byPhase } = state;
    const budget = byPhase || tracer ? 0 : Math.min(limit - clock.now, LONGEST_BURST) | 0;
    clock.advanceTo(clock.now + pipeline.run(budget, !byPhase, tracer));
    const { writing } = pipeline.state;
    const { ending } = pipeline.flights[writing];
    state.partway = writing === BUBBLE;
    if (ending !== Ending.NONE) this.stopFor(ending === Ending.HALT ? 'halt' : 'error');
  }
}
