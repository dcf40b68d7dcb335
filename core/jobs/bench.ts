import type { Controls } from '../board/controls';
import type { Lamps } from '../board/panel';
import { LIMITS } from '../limits';
import type { Machine } from '../machine/machine';
import { tooLarge } from '../text/problem';

/** A machine under a script's control, and what the script has gathered from it. */
export class Bench {
  /** States spent in `step` and `run`. */
  states = 0;
  readonly serial: number[] = [];
  readonly seen: (number | Lamps)[] = [];
  /** How far the last wait overran to finish a step. The next one makes it good. */
  private overrun = 0;

  constructor(readonly machine: Machine) {
    machine.serial.onByte = (byte) => {
      if (this.serial.push(byte) > LIMITS.jobSerialBytes) throw tooLarge(LIMITS.jobSerialBytes).at('serial');
    };
  }

  /** Counts the states that `work` takes. */
  counted(work: () => void): void {
    const start = this.machine.clock.now;
    work();
    this.states += this.machine.clock.now - start;
    this.overrun = 0;
  }

  wait(milliseconds: number): void {
    const { clock, runner } = this.machine;
    const end = clock.now - this.overrun + Math.round((milliseconds * clock.hertz) / 1000);
    runner.passTime(end);
    this.overrun = clock.now - end;
  }

  adjust(change: (controls: Controls) => Controls): void {
    this.machine.panel.setControls(change(this.machine.panel.controls));
  }
}
