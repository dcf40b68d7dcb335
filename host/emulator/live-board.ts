import { Board } from '../../core/board/board';
import { LampMeter } from '../../core/board/lamp-meter';
import { frontName, type Setup } from '../../core/board/setup';
import type { Speed } from '../../core/protocol/speed';
import { Synthesizer } from '../../core/sound/synthesizer';
import { Pacer, type Paced } from './pacer';

/**
 * Board time between looks at the lamps of a running program. The TeC's show registers, which change
 * with every instruction; the TaC's change only when a program writes to them.
 */
const LOOK_SECONDS = { tec: 1 / 8000, tac: 1 / 1000 };
/** Looks grow sparser with the speed up to this factor, so that they never dominate. */
const SPARSEST_LOOKS = 64;
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

/** A powered board that keeps up with the wall clock, and gathers its light, sound and serial output. */
export class LiveBoard implements Paced {
  readonly board: Board;
  readonly meter = new LampMeter();
  private readonly synthesizer = new Synthesizer();
  private readonly pacer: Pacer;
  private serial: number[] = [];
  private factor = 1;
  private looks = 0;
  private wasSounding = false;

  constructor(
    setup: Setup,
    readonly rom: Uint8Array | undefined,
    now: () => number,
  ) {
    this.board = new Board(setup, { rom });
    const { front, tac } = this.board;
    front.speaker.listener = this.synthesizer.listener;
    tac.serial.onByte = (byte) => this.serial.push(byte);
    this.board.boot();
    if (front === this.board.tec) this.board.tec.speaker.click();
    this.pacer = new Pacer(this, now);
  }

  get seconds(): number {
    return this.board.seconds;
  }

  get running(): boolean {
    return this.board.front.cpu.running;
  }

  /** Returns false if the board could not keep up. */
  catchUp(speed: Speed): boolean {
    // A stopped CPU has nothing to hurry for, and its key clicks should sound as usual.
    this.factor = this.running ? speed.factor : 1;
    if (this.factor === 1) this.synthesizer.resume(this.seconds);
    else this.synthesizer.suspend();
    return this.pacer.tick(this.factor);
  }

  advanceSlice(target: number): boolean {
    const { board } = this;
    if (!this.running) {
      if (this.factor === 1) board.advanceTo(target);
      return this.factor === 1;
    }
    // Even slices could fall in step with a loop, and always catch a lamp in the same phase.
    const unevenness = 0.5 + ((++this.looks * GOLDEN_RATIO) % 1);
    const slice =
      LOOK_SECONDS[frontName(board.setup.jumper)] * Math.min(this.factor, SPARSEST_LOOKS) * unevenness;
    board.advanceTo(Math.min(target, board.seconds + slice));
    this.meter.sample(board.lamps());
    return true;
  }

  /** The samples since the last call. Nothing during silence, but for the zeros that end a sound. */
  takeSound(): Float32Array | undefined {
    const samples = this.factor === 1 ? this.synthesizer.render(this.seconds) : new Float32Array(2);
    if (samples.length === 0) return undefined;
    const { wasSounding } = this;
    this.wasSounding = samples.some((sample) => sample !== 0);
    return wasSounding || this.wasSounding ? samples : undefined;
  }

  takeSerial(): Uint8Array {
    const bytes = Uint8Array.from(this.serial);
    this.serial = [];
    return bytes;
  }
}
