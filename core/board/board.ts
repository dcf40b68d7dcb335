import type { Machine } from '../machine/machine';
import type { SpeakerListener } from '../sound/signal';
import { Tec } from '../tec/tec';
import { Button, type Controls } from './controls';
import type { Lamps } from './panel';
import type { SerialCable } from './serial-cable';
import type { Setup } from './setup';

/** A powered TeC7, as someone sitting in front of it sees it. Switching off is dropping it. */
export class Board {
  /** The computer that has the panel. */
  readonly front: Machine;
  readonly usb: SerialCable;

  constructor(
    readonly setup: Setup,
    onSound: SpeakerListener,
  ) {
    const tec = new Tec(setup);
    tec.speaker.listener = onSound;
    tec.speaker.click();
    this.front = tec;
    this.usb = tec.serial;
  }

  get seconds(): number {
    return this.front.clock.seconds;
  }

  advanceTo(seconds: number): void {
    this.front.runner.passTime(Math.ceil(seconds * this.front.clock.hertz));
  }

  setControls(controls: Controls): void {
    this.front.panel.setControls(controls);
  }

  /** A button press that has been debounced already. */
  act(buttons: number): void {
    this.front.panel.act(buttons);
  }

  lamps(): Lamps {
    return this.front.panel.lamps();
  }

  /** Readies the front computer for a new program. */
  halt(): void {
    this.act(Button.RESET);
  }
}
