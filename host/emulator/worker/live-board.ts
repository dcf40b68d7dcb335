import type { MachineName } from '../../../core/machines/names';
import type { Board } from '../../../core/machines/tec7/board';
import { LampMeter } from '../../../core/parts/board/lamp-meter';
import { frontName } from '../../../core/parts/board/setup';
import type { Disk } from '../../../core/parts/card/disk';
import type { BoardMachine } from '../../../core/parts/machine/machine';
import { Synthesizer } from '../../../core/parts/sound/synthesizer';
import type { Text } from '../../../core/parts/text/language';
import type { DebugView, Watched } from '../../../core/protocol/debugging';
import type { Speed } from '../../../core/protocol/speed';
import type { LoadedProgram } from '../../../core/protocol/workspace';
import { Analyser } from '../../../core/tools/debug/analyser';
import { RewindableDisk } from '../../../core/tools/debug/rewindable-disk';
import { Timeline } from '../../../core/tools/debug/timeline';
import { InputWatch } from './input-watch';
import type { LiveMachine } from './live-machine';
import { Pacer, type Paced } from './pacer';
import type { PromptTypist } from './prompt-typist';

/**
 * Board time between looks at the lamps of a running program. The TeC's show registers, which change
 * with every instruction; the TaC's change only when a program writes to them.
 */
const LOOK_SECONDS = { tec: 1 / 8000, tac: 1 / 1000 };
/** Looks grow sparser with the speed, up to this, so that they never dominate. */
const LONGEST_SLICE_SECONDS = 0.008;
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

/** A powered board that keeps up with the wall clock and remembers its past, and its light, sound and text. */
export class LiveBoard implements LiveMachine, Paced {
  readonly meter = new LampMeter();
  readonly input: InputWatch;
  /** Everything done to the board must go through its `input`. */
  timeline: Timeline;
  program: LoadedProgram | null = null;
  /** A command that waits to be typed. It belongs to the present history, and goes with it. */
  typist: PromptTypist | undefined;
  private analyser: Analyser | undefined;
  onCardTrouble: (message: Text) => void = () => undefined;
  /** Told after a rewind, when the board's own switches may have moved. */
  onRewound: () => void = () => undefined;
  private readonly synthesizer = new Synthesizer();
  private readonly pacer: Pacer;
  private serial: number[] = [];
  /** How many of the board's bytes have been taken, and how many of those a rewind has since undone. */
  private serialTaken: number;
  private serialUndone = 0;
  private factor = 1;
  private looks = 0;
  private wasSounding = false;

  constructor(
    readonly board: Board,
    now: () => number,
  ) {
    const { front, tac } = board;
    this.timeline = timelineOf(board);
    this.input = new InputWatch(front);
    front.speaker.listener = (...change): void => {
      if (this.timeline.replaying) return;
      this.synthesizer.listener(...change);
      this.analyser?.onSpeaker(...change);
    };
    tac.serial.onByte = (byte): void => {
      if (this.timeline.replaying) return;
      this.serial.push(byte);
      this.typist?.hear(byte);
    };
    tac.card.onTrouble = (message): void => {
      if (!this.timeline.replaying) this.onCardTrouble(message);
    };
    this.serialTaken = tac.serial.state.heard;
    this.pacer = new Pacer(this, now);
    this.restartSound();
  }

  get name(): MachineName {
    return frontName(this.board.setup.jumper);
  }

  get machine(): BoardMachine {
    return this.board.front;
  }

  get seconds(): number {
    return this.board.seconds;
  }

  get running(): boolean {
    return this.board.front.cpu.running;
  }

  /** Ends the history, which could not be replayed on a card that has changed. `swapped` tells the TaC too. */
  useCard(card: Disk | undefined, swapped: boolean): void {
    const disk = card && new RewindableDisk(card);
    this.board.tac.card.insert(disk, swapped);
    this.timeline = timelineOf(this.board, disk);
    this.typist = undefined;
  }

  start(): void {
    this.board.start();
  }

  record(watched: readonly Watched[]): void {
    if (watched.some(({ io }) => io)) {
      this.analyser ??= new Analyser(this.machine, () => this.timeline.replaying);
    } else {
      this.analyser?.detach();
      this.analyser = undefined;
    }
  }

  ownViews({ io, screen }: Watched): Partial<DebugView> {
    const { front, tac } = this.board;
    const { outputs, inputs, levels } = front.pins;
    return {
      io: io &&
        this.analyser && { outputs, inputs, levels: [...levels], trace: this.analyser.trace(io.seconds) },
      screen: screen ? tac.display?.screen(tac.clock.seconds) : undefined,
    };
  }

  /** Brings everything that was gathered back into step with a board that has jumped in time. */
  rewound(): void {
    const kept = this.board.tac.serial.state.heard - this.serialTaken;
    this.serial.length = Math.max(0, kept);
    this.serialUndone += Math.max(0, -kept);
    this.serialTaken += Math.min(0, kept);
    this.analyser?.forgetFuture();
    this.pacer.restart();
    this.restartSound();
    this.onRewound();
  }

  /** Returns false if the board could not keep up. */
  catchUp(speed: Speed): boolean {
    // A stopped CPU has nothing to hurry for, and its key clicks should sound as usual.
    this.factor = this.running ? speed.factor : 1;
    if (this.factor === 1) this.synthesizer.resume(this.seconds);
    else this.synthesizer.suspend();
    return this.pacer.tick(this.factor);
  }

  /** The next `catchUp` may come this much later, and board time must not fall behind for it. */
  sleep(ms: number): void {
    this.pacer.excuse(ms);
  }

  advanceSlice(target: number): boolean {
    const { board, running } = this;
    if (!running && this.factor > 1) return false;
    // Even slices could fall in step with a loop, and always catch a lamp in the same phase.
    const unevenness = 0.5 + ((++this.looks * GOLDEN_RATIO) % 1);
    const slice =
      Math.min(LOOK_SECONDS[frontName(board.setup.jumper)] * this.factor, LONGEST_SLICE_SECONDS) * unevenness;
    board.advanceTo(running ? Math.min(target, board.seconds + slice) : target);
    if (running) this.meter.sample(board.lamps());
    this.timeline.note();
    const { typist } = this;
    if (typist?.isDue(board.tac.serial)) {
      this.typist = undefined;
      this.timeline.input(() => board.tac.serial.feed(typist.line));
    }
    return true;
  }

  /** The samples since the last call. Nothing during silence, but for the zeros that end a sound. */
  takeSound(): Float32Array | undefined {
    if (!this.wasSounding && this.synthesizer.skipSilence(this.seconds)) return undefined;
    const samples = this.factor === 1 ? this.synthesizer.render(this.seconds) : new Float32Array(2);
    if (samples.length === 0) return undefined;
    const { wasSounding } = this;
    this.wasSounding = !isSilent(samples);
    return wasSounding || this.wasSounding ? samples : undefined;
  }

  /** How many bytes to take back from the terminal, and then the ones to add. */
  takeSerial(): { undone: number; bytes: Uint8Array } {
    const taken = { undone: this.serialUndone, bytes: Uint8Array.from(this.serial) };
    this.serialTaken += this.serial.length;
    this.serial = [];
    this.serialUndone = 0;
    return taken;
  }

  private restartSound(): void {
    this.synthesizer.suspend();
    this.board.front.speaker.announce();
    this.synthesizer.resume(this.seconds);
  }
}

/** A plain loop, since a callback for each sample is slow. */
function isSilent(samples: Float32Array): boolean {
  for (let i = 0; i < samples.length; i++) if (samples[i] !== 0) return false;
  return true;
}

export function timelineOf(board: Board, card?: RewindableDisk): Timeline {
  return new Timeline({
    machine: board.front,
    state: board.state,
    card,
    passTime: (end) => board.passTime(end),
  });
}
