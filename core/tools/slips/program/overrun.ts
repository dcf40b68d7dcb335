import { say } from './messages';
import type { Scene } from './scene';

/** A byte given to the serial port while the one before is still waiting there. */
export class Overrun {
  /** Until this time the waiting byte is sure to stay, since no device does anything. */
  private waitsUntil = 0;

  constructor(private readonly scene: Scene) {}

  /** Before each instruction. */
  executing(): void {
    const { io, clock } = this.scene.machine;
    this.waitsUntil = io?.uart.holdingByte ? clock.next : 0;
  }

  wrote(port: number): void {
    const { scene } = this;
    if (scene.isOwn && port === scene.facts.sendPort && scene.machine.clock.now < this.waitsUntil)
      scene.report('serial-overrun', say.serialOverrun);
  }
}
