import type { Alarm, Clock } from '../../../parts/devices/clock';

/** 75 Hz, from a counter that no write or reset restarts, so a first period is up to a tick short. */
export const TIMER_TICK = 32_768;
const ONE_SECOND = 74;

/** The interval timer at ports 4 and 5. It matches every limit + 1 ticks. */
export class TecTimer {
  readonly state = { count: 0, limit: ONE_SECOND, matched: false, interruptEnabled: false };
  private readonly nextTick: Alarm;

  constructor(
    private readonly clock: Clock,
    private readonly cpuRunning: () => boolean,
    private readonly interrupt: () => void,
  ) {
    this.nextTick = clock.alarm(() => this.tick());
  }

  /** Reading does not clear it, whatever the textbook says. */
  get status(): number {
    return this.state.matched ? 0x80 : 0;
  }

  writeLimit(limit: number): void {
    this.state.limit = limit;
    this.nextTick.cancel();
  }

  writeControl(bits: number): void {
    this.state.count = 0;
    this.state.matched = false;
    this.state.interruptEnabled = (bits & 0x80) !== 0;
    if (bits & 0x01) this.nextTick.at(this.clock.nextMultipleOf(TIMER_TICK));
    else this.nextTick.cancel();
  }

  reset(): void {
    this.writeControl(0);
    this.writeLimit(ONE_SECOND);
  }

  private tick(): void {
    const { state } = this;
    // Only counting waits for the CPU: a timer left at its limit still matches after a halt.
    if (state.count === state.limit) {
      state.count = 0;
      state.matched = true;
      if (state.interruptEnabled) this.interrupt();
    } else if (this.cpuRunning()) {
      state.count = (state.count + 1) & 0xff;
    }
    this.nextTick.after(TIMER_TICK);
  }
}
