import type { SpeakerListener } from '../sound/signal';
import type { Alarm, Clock } from './clock';

export interface KeyClick {
  readonly toneHz: number;
  readonly states: number;
}

/** Mixes a steady level, the buzzer, the console beep and the key click onto the one speaker, by XOR. */
export class Speaker {
  readonly state = { level: false, buzzer: false, beeping: false, clicking: false, quiet: false };
  listener: SpeakerListener | undefined;
  private readonly clickEnds: Alarm;
  private readonly beepBegins: Alarm;
  private readonly beepEnds: Alarm;

  constructor(
    private readonly clock: Clock,
    private readonly keyClick: KeyClick,
  ) {
    this.clickEnds = clock.alarm(() => this.set('clicking', false));
    this.beepBegins = clock.alarm(() => this.set('beeping', true));
    this.beepEnds = clock.alarm(() => this.set('beeping', false));
  }

  set(part: keyof Speaker['state'], on: boolean): void {
    this.state[part] = on;
    this.announce();
  }

  /** Tells the listener what is on the wire. */
  announce(): void {
    const { level, buzzer, beeping, clicking, quiet } = this.state;
    // The click and the buzzer are the same wave, so together they cancel. A quiet click is a steady level.
    const toneOn = (buzzer || beeping) !== (clicking && !quiet);
    this.listener?.(this.clock.seconds, level !== (clicking && quiet), toneOn ? this.keyClick.toneHz : 0);
  }

  click(): void {
    this.set('clicking', true);
    this.clickEnds.after(this.keyClick.states);
  }

  beep(start: number, end: number): void {
    this.beepBegins.at(start);
    this.beepEnds.at(end);
  }

  toggleQuiet(): void {
    this.set('quiet', !this.state.quiet);
  }

  reset(): void {
    this.set('level', false);
    this.set('buzzer', false);
  }
}
