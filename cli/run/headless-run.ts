import { setImmediate as yieldToInput, setTimeout as sleep } from 'node:timers/promises';
import type { Machine } from '../core/machine/machine';
import { UNLIMITED } from '../core/protocol/speed';
import { Pacer, type Paced } from '../host/emulator/pacer';
import { interrupted } from './interrupt';
import { print } from './output';
import { StandardInput } from './standard-input';

const SLICE_SECONDS = 0.01;
const TICK_MS = 4;
/** Input is taken in when less than this much is waiting for the line. */
const LOW_WATER_BYTES = 4096;

export interface RunPlan {
  /** Board time at which to stop. */
  readonly seconds: number;
  /** Left out: real time while input may still come, then as fast as possible. */
  readonly speed: 'real' | 'max' | undefined;
  /** Called after each slice of board time. */
  readonly afterSlice?: () => void;
}

/** Runs a started machine with standard input and output on its serial line. */
export class HeadlessRun implements Paced {
  private readonly input = new StandardInput();
  private readonly output: number[] = [];
  private cancelled = false;

  constructor(
    private readonly machine: Machine,
    private readonly plan: RunPlan,
  ) {
    machine.serial.onByte = (byte) => this.output.push(byte);
  }

  get seconds(): number {
    return this.machine.clock.seconds;
  }

  private get finished(): boolean {
    const { cpu, serial } = this.machine;
    return this.cancelled || this.seconds >= this.plan.seconds || (!cpu.running && !serial.receiving);
  }

  async untilFinished(): Promise<void> {
    void interrupted().then(() => (this.cancelled = true));
    try {
      await this.input.settle();
      const pacer = new Pacer(this);
      while (!this.finished) {
        const keptUp = pacer.tick(this.factor());
        if (this.output.length > 0) await print(Uint8Array.from(this.output.splice(0)));
        await (keptUp ? sleep(TICK_MS) : yieldToInput());
      }
    } finally {
      this.input.close();
    }
  }

  advanceSlice(target: number): boolean {
    const { clock, runner, serial } = this.machine;
    if (serial.backlog < LOW_WATER_BYTES && this.input.available) serial.feed(this.input.take());
    runner.passTime(
      Math.ceil(Math.min(target, this.seconds + SLICE_SECONDS, this.plan.seconds) * clock.hertz),
    );
    this.plan.afterSlice?.();
    return !this.finished;
  }

  private factor(): number {
    const speed = this.plan.speed ?? (this.input.ended ? 'max' : 'real');
    return speed === 'real' ? 1 : UNLIMITED;
  }
}
