import { setImmediate as yieldToInput, setTimeout as sleep } from 'node:timers/promises';
import type { Machine } from '../../core/machine/machine';
import { UNLIMITED } from '../../core/protocol/speed';
import { Pacer, type Paced } from '../../host/emulator/pacer';
import { interrupted } from '../interrupt';
import { print } from '../output';
import { StandardInput } from './standard-input';
import type { Subject } from './subject';
import { Typist } from './typist';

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
  private readonly machine: Machine;
  private readonly typist: Typist | undefined;
  private cancelled = false;

  constructor(
    private readonly subject: Subject,
    private readonly plan: RunPlan,
  ) {
    this.machine = subject.machine;
    this.machine.serial.onByte = (byte) => this.output.push(byte);
    this.typist = subject.booting && !process.stdin.isTTY ? new Typist() : undefined;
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
        if (this.output.length > 0) await this.show(Uint8Array.from(this.output.splice(0)));
        await (keptUp ? sleep(TICK_MS) : yieldToInput());
      }
    } finally {
      this.input.close();
    }
  }

  advanceSlice(target: number): boolean {
    const { clock, runner } = this.machine;
    this.takeInput();
    runner.passTime(
      Math.ceil(Math.min(target, this.seconds + SLICE_SECONDS, this.plan.seconds) * clock.hertz),
    );
    this.plan.afterSlice?.();
    return !this.finished;
  }

  private show(bytes: Uint8Array): Promise<void> {
    const answer = this.input.answerTo(bytes);
    if (answer) this.machine.serial.feed(answer);
    return print(bytes);
  }

  private takeInput(): void {
    const { input, typist } = this;
    const { serial } = this.machine;
    if (!typist) {
      if (serial.backlog < LOW_WATER_BYTES && input.available) serial.feed(input.take());
      return;
    }
    if (typist.hungry && input.available) typist.give(input.take());
    const cardActive = (this.subject.booting?.tac.card.secondsQuiet ?? Infinity) < SLICE_SECONDS;
    const bytes = typist.next(this.seconds, serial.receiving || serial.backlog > 0 || cardActive);
    if (bytes.length > 0) serial.feed(bytes);
  }

  private factor(): number {
    const speed = this.plan.speed ?? (this.input.ended ? 'max' : 'real');
    return speed === 'real' ? 1 : UNLIMITED;
  }
}
