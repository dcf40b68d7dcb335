import { setImmediate as yieldToInput, setTimeout as sleep } from 'node:timers/promises';
import type { Machine } from '../../core/parts/machine/machine';
import { UNLIMITED } from '../../core/protocol/speed';
import { Pacer, type Paced } from '../../host/emulator/worker/pacer';
import { interrupted } from '../interrupt';
import type { SerialPeer } from './serial-peer';

const SLICE_SECONDS = 0.01;
const TICK_MS = 4;

export interface RunPlan {
  /** Board time at which to stop. */
  readonly seconds: number;
  /** Left out: real time while input may still come, then as fast as possible. */
  readonly speed: 'real' | 'max' | undefined;
  /** Whether to go on when the CPU has stopped, as a board on a cable does. */
  readonly outlastsCpu: boolean;
  /** Called before and after each slice of board time. */
  readonly beforeSlice?: () => void;
  readonly afterSlice?: () => void;
}

/** Runs a started machine without a window, until it stops or its time is up. */
export class HeadlessRun implements Paced {
  private readonly output: number[] = [];
  private cancelled = false;

  constructor(
    private readonly machine: Machine,
    private readonly peer: SerialPeer,
    private readonly plan: RunPlan,
  ) {
    machine.serial.onByte = (byte) => this.output.push(byte);
  }

  get seconds(): number {
    return this.machine.clock.seconds;
  }

  private get finished(): boolean {
    const { cpu, serial } = this.machine;
    return (
      this.cancelled ||
      this.seconds >= this.plan.seconds ||
      (!this.plan.outlastsCpu && !cpu.running && !serial.receiving)
    );
  }

  private get isStarved(): boolean {
    return this.machine.cpu.waiting === true && !this.peer.hasInput;
  }

  async untilFinished(): Promise<void> {
    void interrupted().then(() => (this.cancelled = true));
    try {
      await this.peer.ready();
      const pacer = new Pacer(this);
      while (!this.finished) {
        const keptUp = pacer.tick(this.factor());
        if (this.output.length > 0) await this.peer.show(Uint8Array.from(this.output.splice(0)));
        await (keptUp || this.isStarved ? sleep(TICK_MS) : yieldToInput());
      }
    } finally {
      this.peer.close();
    }
  }

  advanceSlice(target: number): boolean {
    const { clock, runner } = this.machine;
    this.peer.supply();
    this.plan.beforeSlice?.();
    runner.passTime(clock.stateAt(Math.min(target, this.seconds + SLICE_SECONDS, this.plan.seconds)));
    this.plan.afterSlice?.();
    return !this.finished && !this.machine.cpu.waiting;
  }

  private factor(): number {
    const { cpu, serial } = this.machine;
    // A machine with a console waits for its input, and so cannot outrun it.
    const canHurry = this.peer.ended || (serial.finish && !cpu.waiting);
    const speed = this.plan.speed ?? (canHurry ? 'max' : 'real');
    return speed === 'real' ? 1 : UNLIMITED;
  }
}
