import type { Controls } from '../../parts/board/controls';
import type { Lamps } from '../../parts/board/panel';
import { boardIoOf, type Machine } from '../../parts/machine/machine';
import { LIMITS } from '../../parts/text/limits';
import { tooLarge } from '../../parts/text/problem';
import type { RewindableDisk } from '../debug/rewindable-disk';
import { Timeline } from '../debug/timeline';

/** A machine under a script's control, and what the script has gathered from it. */
export class ScriptedMachine {
  readonly serial: number[] = [];
  readonly seen: (number | Lamps)[] = [];
  /** Rewound with the machine. `since` is when the present `step` or `run` began. */
  private readonly count = { states: 0, since: undefined as number | undefined };
  private readonly timeline: Timeline | undefined;
  /** How far the last wait overran to finish a step. The next one makes it good. */
  private overrun = 0;

  /** Only with `history` can it go back. */
  constructor(
    readonly machine: Machine,
    history?: { readonly card?: RewindableDisk },
  ) {
    machine.serial.onByte = (byte) => {
      if (this.timeline?.replaying) return;
      if (this.serial.push(byte) > LIMITS.jobSerialBytes) throw tooLarge(LIMITS.jobSerialBytes).at('serial');
    };
    const state = { machine: machine.state, count: this.count };
    this.timeline =
      history &&
      new Timeline(
        { machine, state, card: history.card, passTime: (end) => machine.runner.passTime(end) },
        true,
      );
  }

  /** States spent in `step` and `run`. */
  get states(): number {
    return this.count.states;
  }

  input<T>(apply: (machine: Machine) => T, startsCpu = false): T {
    this.timeline?.note();
    return this.timeline ? this.timeline.input(() => apply(this.machine), startsCpu) : apply(this.machine);
  }

  /** Counts the states that `work` takes. It starts the CPU and leaves it stopped. */
  counted(work: () => void): void {
    this.input(({ cpu, clock, serial }) => {
      serial.finish?.(false);
      cpu.start();
      this.count.since = clock.now;
    }, true);
    work();
    this.endCount();
  }

  back(steps: number): void {
    if (!this.timeline?.back(steps)) return;
    this.serial.length = this.machine.serial.state.heard;
    this.overrun = 0;
    if (this.count.since !== undefined) this.endCount();
  }

  wait(milliseconds: number): void {
    const { clock, runner } = this.machine;
    const end = clock.now - this.overrun + Math.round((milliseconds * clock.hertz) / 1000);
    runner.passTime(end);
    this.overrun = clock.now - end;
  }

  adjust(change: (controls: Controls) => Controls): void {
    const { panel } = boardIoOf(this.machine);
    this.input(() => panel.setControls(change(panel.controls)));
  }

  private endCount(): void {
    this.overrun = 0;
    this.input(({ cpu, clock }) => {
      cpu.stop();
      this.count.states += clock.now - (this.count.since ?? clock.now);
      this.count.since = undefined;
    });
  }
}
