import type { Alarm, Clock } from '../devices/clock';
import type { Panel } from './panel';

/**
 * Debounce and auto-repeat. A button acts at the sample after the first that found it down, even if it
 * has been released by then. All buttons share one repeat counter, and a repeat fires every one held.
 */
export class ButtonSampler {
  readonly state = { latest: 0, previous: 0, samplesHeld: 0 };
  private readonly nextSample: Alarm;

  constructor(
    private readonly clock: Clock,
    private readonly panel: Panel,
  ) {
    this.nextSample = clock.alarm(() => this.sample());
  }

  /** To be called when the controls change. Sampling sleeps while it could find nothing. */
  wake(): void {
    const { state, panel } = this;
    if (!this.nextSample.armed && (panel.controls.sampled | state.latest | state.previous) !== 0) {
      this.nextSample.at(this.clock.nextMultipleOf(panel.timing.samplePeriod));
    }
  }

  private sample(): void {
    const { state, panel } = this;
    const { repeatDelay, repeatInterval } = panel.timing;
    state.samplesHeld = state.latest & panel.repeating ? state.samplesHeld + 1 : 0;
    const sinceFirstRepeat = state.samplesHeld - 1 - repeatDelay;
    const repeats = sinceFirstRepeat >= 0 && sinceFirstRepeat % repeatInterval === 0;
    const acting = repeats ? state.latest : state.latest & ~state.previous;

    state.previous = state.latest;
    state.latest = panel.controls.sampled;
    if (acting !== 0) panel.act(acting);
    this.wake();
  }
}
