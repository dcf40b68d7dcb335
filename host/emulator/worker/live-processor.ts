import type { ProcessorName } from '../../../core/machines/names';
import type { Processor } from '../../../core/parts/machine/processor';
import type { DebugView, Watched } from '../../../core/protocol/debugging';
import type { Speed } from '../../../core/protocol/speed';
import type { LoadedProgram } from '../../../core/protocol/workspace';
import { Timeline } from '../../../core/tools/debug/timeline';
import type { LiveMachine } from './live-machine';
import { Pacer, type Paced } from './pacer';

/** A few milliseconds of work. */
const SLICE_STATES = 100_000;

export class LiveProcessor implements LiveMachine, Paced {
  readonly timeline: Timeline;
  program: LoadedProgram | null = null;
  private readonly pacer: Pacer;

  constructor(
    readonly name: ProcessorName,
    readonly machine: Processor,
    now: () => number,
    /** Told after a rewind, which brings back an old speed too. */
    private readonly onRewound: () => void,
  ) {
    this.timeline = new Timeline({
      machine,
      state: machine.state,
      passTime: (end) => machine.runner.passTime(end),
    });
    this.pacer = new Pacer(this, now);
  }

  get seconds(): number {
    return this.machine.clock.seconds;
  }

  get running(): boolean {
    return this.machine.cpu.running;
  }

  private get isWorking(): boolean {
    return this.running && !this.machine.cpu.waiting;
  }

  start(): void {
    this.machine.cpu.start();
  }

  /** A host may be slower than the real thing, so the work is boxed in time at any speed. */
  catchUp({ factor }: Speed): boolean {
    return this.pacer.tick(this.isWorking ? factor : 1, true);
  }

  advanceSlice(target: number): boolean {
    const { clock, runner } = this.machine;
    const { isWorking } = this;
    const end = clock.stateAt(target);
    runner.passTime(isWorking && runner.state.pace === 0 ? Math.min(end, clock.now + SLICE_STATES) : end);
    this.timeline.note();
    return !isWorking || this.isWorking;
  }

  rewound(): void {
    this.pacer.restart();
    this.onRewound();
  }

  ownViews({ picture }: Watched): Partial<DebugView> {
    const { serial, cpu } = this.machine;
    return { console: picture ? { ...serial.shown, waiting: cpu.waiting === true } : undefined };
  }
}
