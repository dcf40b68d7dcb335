import { Button, CONTROLS_AT_REST, type Controls } from '../../parts/board/controls';
import type { ButtonTiming, Lamps, Panel } from '../../parts/board/panel';
import { frontName, type Setup } from '../../parts/board/setup';
import type { Alarm } from '../../parts/devices/clock';
import type { BoardMachine, Program } from '../../parts/machine/machine';
import type { State } from '../../parts/machine/snapshot';
import { BUILT_IN_IPLS } from './tac/ipl.precomputed';
import { Tac } from './tac/tac';
import { shareUsbLine, TAC_STATES_PER_TEC_STATE, wireThroughTac } from './tec-line';
import { Tec } from './tec/tec';

/**
 * How far the TeC may fall behind, in the TaC's states. All that the TaC learns of it unasked is a
 * serial byte, and that is known 48,652 states before it arrives, so lagging by less changes nothing.
 */
const GREATEST_LAG = 40_960;
const TAC_RESET_CHORD = Button.SETA | Button.RESET;

/** What to have in ROM instead of ours: the TaC's IPL, and DEMO2's tune. */
export interface Firmware {
  readonly rom?: Uint8Array;
  readonly tune?: Program;
}

/**
 * A powered TeC7: two computers behind one panel, which this class also stands for. The TaC's clock is
 * the board's; the TeC catches up with it whenever the two are about to meet. Switching off is dropping it.
 */
export class Board implements Panel {
  readonly tec: Tec;
  readonly tac: Tac;
  /** The computer that has the panel, the speaker and the I/O connector. */
  readonly front: Tec | Tac;
  readonly state: State;
  /** While the TeC has the panel, `tecHorizon` keeps it from following the TaC past the time asked for. */
  private readonly own = { controls: { ...CONTROLS_AT_REST }, tecHorizon: Infinity };
  private readonly tecIsBehind: Alarm;

  /** The TaC is left stopped; see `boot`. */
  constructor(
    readonly setup: Setup,
    { rom = BUILT_IN_IPLS[setup.revision](), tune }: Firmware = {},
  ) {
    const tec = new Tec(setup, tune);
    const tac = new Tac(setup, rom, {
      tecDataLamps: () => this.withTec(() => tec.panel.lamps().data),
      heldButtons: () => this.controls.held,
      changed: () => this.routeControls(),
    });
    this.tec = tec;
    this.tac = tac;
    this.front = { tec, tac }[frontName(setup.jumper)];

    const wire = tac.display ? shareUsbLine : wireThroughTac;
    const line = wire(tec, tac, (meeting) => this.withTec(() => meeting(this.tecTime)));
    this.state = { tec: tec.state, tac: tac.state, board: this.own, ...line };
    this.tecIsBehind = tac.clock.alarm(() => this.synchronize());
  }

  get seconds(): number {
    return this.front.clock.seconds;
  }

  get timing(): ButtonTiming {
    return this.front.panel.timing;
  }

  /** The real ones. The TaC's adapter may be standing in for them: see `tac.adapter.controls`. */
  get controls(): Controls {
    return this.own.controls;
  }

  get repeating(): number {
    return this.front.panel.repeating;
  }

  get selected(): string {
    return this.front.panel.selected;
  }

  get address(): number {
    return this.front.panel.address;
  }

  /** The TaC as a job sees it: with the whole board's panel, connector and state. */
  asTac(): BoardMachine {
    const { ports, uart, keyboard } = this.tac;
    const { pins, speaker } = this.front;
    return { ...this.tac, io: { ports, uart, keyboard, pins, speaker, panel: this }, state: this.state };
  }

  /** The TeC alone, with its serial line brought out instead of going to the TaC. */
  asTec(): BoardMachine {
    this.tec.serial.plugIn();
    return this.tec;
  }

  /** Starts the computer that has the panel, as RUN does but without a click. */
  start(): void {
    this.withTec(() => this.front.cpu.start());
  }

  /** Starts the TaC on its IPL, as power-on does. */
  boot(): void {
    this.tac.panel.boot();
  }

  advanceTo(seconds: number): void {
    this.passTime(this.front.clock.stateAt(seconds));
  }

  /**
   * Lets time pass, in the front computer's states. That ends between two of its steps, with the other
   * computer level with it, so the same time always means the same state of the board.
   */
  passTime(end: number): void {
    const { tec, tac } = this;
    if (this.front === tac) return tac.runner.passTime(end);
    for (let time = end; ; time = tec.clock.now) {
      this.own.tecHorizon = time;
      this.synchronize();
      tac.runner.passTime(time * TAC_STATES_PER_TEC_STATE);
      this.synchronize();
      if (tec.clock.now === time) return;
    }
  }

  restartTac(): void {
    this.tac.reset();
    this.boot();
  }

  setControls(controls: Controls): void {
    const isChord = ({ held }: Controls): boolean => (held & TAC_RESET_CHORD) === TAC_RESET_CHORD;
    const chordBegins = isChord(controls) && !isChord(this.controls);
    this.own.controls = { ...controls };
    this.routeControls();
    if (chordBegins && this.setup.jumper !== 'tac') this.restartTac();
  }

  act(buttons: number): void {
    if (!this.tac.adapter.controls) this.withTec(() => this.front.panel.act(buttons));
  }

  lamps(): Lamps {
    return this.withTec(() => this.front.panel.lamps());
  }

  private get tecTime(): number {
    return Math.ceil(this.tac.clock.now / TAC_STATES_PER_TEC_STATE);
  }

  /** Brings the TeC up to the present for `meeting`. One with nothing to do is then left alone. */
  private withTec<T>(meeting: () => T): T {
    const { tec, tac } = this;
    tec.runner.passTime(Math.min(this.tecTime, this.own.tecHorizon));
    const result = meeting();
    if (tec.cpu.running || tec.clock.next !== Infinity)
      this.tecIsBehind.at(tac.clock.nextMultipleOf(GREATEST_LAG));
    else this.tecIsBehind.cancel();
    return result;
  }

  private synchronize(): void {
    this.withTec(() => undefined);
  }

  private routeControls(): void {
    this.withTec(() => this.front.panel.setControls(this.tac.adapter.controls ?? this.controls));
  }
}
