import type { Alarm, Clock } from '../../../../parts/devices/clock';

/** One millisecond. The tick runs free from power-on; nothing restarts it. */
export const TICK = 49_152;

/** One of the two interval timers. It matches every period + 1 ticks. */
export class TacTimer {
  readonly state = { count: 0, period: 1, on: false, matched: false, interruptEnabled: false };
  private readonly nextTick: Alarm;

  constructor(
    private readonly clock: Clock,
    private readonly cpuRunning: () => boolean,
    private readonly interrupt: () => void,
  ) {
    this.nextTick = clock.alarm(() => this.tick());
  }

  /** Reading either of the timer's ports does this. Returns what the flag was. */
  clearFlag(): boolean {
    const { matched } = this.state;
    this.state.matched = false;
    return matched;
  }

  writePeriod(period: number): void {
    this.state.period = period;
    this.state.on = false;
    this.schedule();
  }

  writeControl(bits: number): void {
    this.state.count = 0;
    this.state.interruptEnabled = (bits & 0x8000) !== 0;
    this.state.on = (bits & 1) !== 0;
    this.schedule();
  }

  reset(): void {
    this.writeControl(0);
    this.writePeriod(1);
    this.clearFlag();
  }

  private tick(): void {
    const { state } = this;
    // The comparison never rests: a timer matches even while it, or the CPU, is stopped.
    if (state.count === state.period) {
      state.count = 0;
      state.matched = true;
      if (state.interruptEnabled) this.interrupt();
    } else if (state.on && this.cpuRunning()) {
      state.count = (state.count + 1) & 0xffff;
    }
    this.schedule();
  }

  private schedule(): void {
    const { on, count, period } = this.state;
    if (on || count === period) this.nextTick.at(this.clock.nextMultipleOf(TICK));
    else this.nextTick.cancel();
  }
}
