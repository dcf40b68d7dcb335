import { Button, CONTROLS_AT_REST, withBits, withToggle, type Controls } from '../../core/board/controls';
import { LampMeter } from '../../core/board/lamp-meter';
import { LAMPS_OFF } from '../../core/board/panel';
import { frontName, type Setup } from '../../core/board/setup';
import { LIMITS } from '../../core/limits';
import { loadProgram, MACHINES, type MachineName } from '../../core/machine/catalog';
import type { Program } from '../../core/machine/machine';
import type { BoardView, HostEvent } from '../../core/protocol/events';
import { SPEEDS, type Speed, type SpeedName } from '../../core/protocol/speed';
import { text, type Text } from '../../core/text/language';
import { Problem } from '../../core/text/problem';
import { CardSlot } from './card-slot';
import { LiveBoard } from './live-board';
import type { Beginning, Order } from './messages';

/** A command lasts a fifth of a millisecond, which no screen would show. */
const CARD_LAMP_SECONDS = 0.04;

const TOO_MUCH_INPUT = text(
  'That is more text than the serial line can take. Nothing was sent.',
  'シリアルで送るには長すぎるため、送りませんでした。',
);
const MOVED_JUMPER = text(
  'The jumper was moved and the power cycled, so that the board can run this program.',
  'このプログラムを実行できるように、ジャンパを挿し替えて電源を入れ直しました。',
);
const fellOnRom = (count: number): Text =>
  text(
    `${count} of the program's bytes lie in ROM, which cannot be written, and were left out.`,
    `プログラムのうち ${count} バイトは ROM の番地にあるため、書き込めませんでした。`,
  );

/** The board on the user's desk: its switches and jumper stay where they are when the power goes off. */
export class Desk {
  live: LiveBoard | undefined;
  readonly slot: CardSlot;
  private setup: Setup;
  private rom: Uint8Array | undefined;
  private controls: Controls = CONTROLS_AT_REST;
  private speedName: SpeedName = 'real';

  constructor(
    { setup, rom, rescuePath }: Beginning,
    private readonly now: () => number,
    private readonly emit: (event: HostEvent) => void,
  ) {
    this.setup = setup;
    this.rom = rom;
    this.slot = new CardSlot(() => this.live?.board, emit, rescuePath);
    this.powerOn();
  }

  get speed(): Speed {
    return SPEEDS[this.speedName];
  }

  perform(order: Order): unknown {
    const { controls } = this;
    const board = this.live?.board;
    switch (order.type) {
      case 'toggle':
        return this.setControls(withToggle(controls, order.name, order.up));
      case 'button': {
        const button = Button[order.name];
        if (order.motion === 'repeat') return board?.act(controls.held & button & board.repeating);
        this.setControls({ ...controls, held: withBits(controls.held, button, order.motion === 'down') });
        return order.motion === 'down' ? board?.act(button) : undefined;
      }
      case 'releaseButtons':
        return this.setControls({ ...controls, held: 0 });
      case 'power':
        if (!order.on) this.live = undefined;
        else if (!board) this.powerOn();
        return;
      case 'setup':
        this.setup = { ...this.setup, ...order.changes };
        return;
      case 'rom':
        this.rom = order.rom;
        return;
      case 'card':
        return this.slot.perform(order.order);
      case 'readClock':
        return board?.seconds;
      case 'speed':
        this.speedName = order.speed;
        return board?.front.runner.throttle(this.speed.stepsPerSecond);
      case 'serial':
        if (order.bytes.length + (board?.tac.serial.backlog ?? 0) > LIMITS.serialQueueBytes)
          throw new Problem(TOO_MUCH_INPUT);
        board?.tac.serial.send(order.bytes);
        return board?.tac.serial.backlog ?? 0;
      case 'load':
        return this.load(order.machine, order.program);
    }
  }

  /** Also starts the lamps' next averaging period. */
  view(): BoardView {
    const { live, setup, controls } = this;
    const powered = live?.board.setup ?? null;
    const lamps = live?.board.lamps() ?? LAMPS_OFF;
    const front = live?.board.front;
    const sampleMs = front ? (1000 * front.panel.timing.samplePeriod) / front.clock.hertz : 0;
    return {
      setup,
      powered,
      needsPowerCycle:
        powered !== null &&
        (powered.jumper !== setup.jumper || powered.revision !== setup.revision || live?.rom !== this.rom),
      machine: frontName((powered ?? setup).jumper),
      speed: this.speedName,
      controls,
      driven: live?.board.tac.adapter.controls ?? null,
      selected: live?.board.selected ?? '',
      cardLamp: (live?.board.tac.card.secondsQuiet ?? Infinity) < CARD_LAMP_SECONDS,
      lamps,
      duties: (live?.meter ?? new LampMeter()).read(lamps),
      pc: front && (!front.cpu.running || this.speed.stepsPerSecond !== null) ? front.cpu.pc : null,
      repeat: front
        ? {
            delayMs: sampleMs * front.panel.timing.repeatDelay,
            intervalMs: sampleMs * front.panel.timing.repeatInterval,
          }
        : null,
    };
  }

  private powerOn(): LiveBoard {
    this.live = new LiveBoard(this.setup, this.rom, this.now);
    this.slot.connect();
    this.live.board.setControls(this.controls);
    this.live.board.front.runner.throttle(this.speed.stepsPerSecond);
    return this.live;
  }

  private setControls(controls: Controls): void {
    this.controls = controls;
    this.live?.board.setControls(controls);
  }

  private load(machine: MachineName, program: Program): void {
    const kind = MACHINES[machine];
    let { board } = this.live ?? this.powerOn();
    // DEMO1 has RAM for a tune, and a tune is a TeC file like any other.
    if (board.setup.jumper !== kind.jumper && !(machine === 'tec' && board.setup.jumper === 'demo1')) {
      this.setup = { ...this.setup, jumper: kind.jumper };
      ({ board } = this.powerOn());
      this.inform(MOVED_JUMPER);
    }

    // A TWRITE under way would key its own program in over this one.
    if (board.tac.adapter.controls) board.restartTac();
    // RESET leaves a TeC stopped, and starts a TaC: here on the program instead of its IPL.
    board.act(Button.RESET);
    const dropped = loadProgram(kind, board.front, program);
    if (dropped > 0) this.inform(fellOnRom(dropped));
  }

  private inform(message: Text): void {
    this.emit({ name: 'notice', data: { severity: 'info', message } });
  }
}
