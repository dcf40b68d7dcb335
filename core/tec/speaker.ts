import type { Alarm, Clock } from '../machine/clock';
import type { SpeakerListener } from '../sound/signal';
import { TIMER_TICK } from './timer';

const TONE_HZ = 2400;
const CLICK_STATES = 65_536;
const BEEP_STATES = 16_384;

/** Mixes port 1, the buzzer, the console beep and the key click onto the one speaker, by XOR. */
export class TecSpeaker {
  readonly state = { level: false, buzzer: false, beeping: false, clicking: false, quiet: false };
  listener: SpeakerListener | undefined;
  private readonly clickEnds: Alarm;
  private readonly beepBegins: Alarm;
  private readonly beepEnds: Alarm;

  constructor(private readonly clock: Clock) {
    this.clickEnds = clock.alarm(() => this.set('clicking', false));
    this.beepBegins = clock.alarm(() => {
      this.set('beeping', true);
      this.beepEnds.after(BEEP_STATES);
    });
    this.beepEnds = clock.alarm(() => this.set('beeping', false));
  }

  set(part: keyof TecSpeaker['state'], on: boolean): void {
    this.state[part] = on;
    const { level, buzzer, beeping, clicking, quiet } = this.state;
    // The click and the buzzer are the same wave, so together they cancel. A quiet click is a steady level.
    const toneOn = (buzzer || beeping) !== (clicking && !quiet);
    this.listener?.(this.clock.seconds, level !== (clicking && quiet), toneOn ? TONE_HZ : 0);
  }

  click(): void {
    this.set('clicking', true);
    this.clickEnds.after(CLICK_STATES);
  }

  /** Marks a console interrupt. The beep ends on a timer tick. */
  beep(): void {
    const end = Math.ceil((this.clock.now + BEEP_STATES) / TIMER_TICK) * TIMER_TICK;
    this.beepBegins.at(end - BEEP_STATES);
  }

  reset(): void {
    this.set('level', false);
    this.set('buzzer', false);
  }
}
