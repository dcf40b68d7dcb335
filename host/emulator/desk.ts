import { isProcessor } from '../../core/machines/names';
import { Board } from '../../core/machines/tec7/board';
import { openBoard, saveBoard } from '../../core/machines/tec7/saved-board';
import {
  Button,
  CONTROLS_AT_REST,
  withBits,
  withToggle,
  type Controls,
} from '../../core/parts/board/controls';
import type { Jumper, Setup } from '../../core/parts/board/setup';
import { loadProgram, type Program } from '../../core/parts/machine/machine';
import { text, type Text } from '../../core/parts/text/language';
import { LIMITS } from '../../core/parts/text/limits';
import { Problem } from '../../core/parts/text/problem';
import type { BoardView, HostEvent } from '../../core/protocol/events';
import { SPEEDS, type Speed, type SpeedName } from '../../core/protocol/speed';
import { judge, type Verdict } from '../../core/tools/grading/judge';
import { puzzleOf } from '../../core/tools/learn/puzzles';
import type { KeptDesk } from '../desk-keeper';
import { boardView, standingOf } from './board-view';
import { CardSlot } from './card-slot';
import { DebugDesk } from './debug-desk';
import type { Live } from './live';
import { LiveBoard } from './live-board';
import type { Beginning, Order } from './messages';
import { ProcessorStand } from './processor-stand';
import { restage, warmUp } from './restage';

const TOO_MUCH_INPUT = text(
  'That is more text than the serial line can take. Nothing was sent.',
  'シリアルで送るには長すぎるため、送りませんでした。',
);
const MOVED_JUMPER = text(
  'The jumper was moved and the power cycled, so that the board can run this program.',
  'このプログラムを実行できるように、ジャンパを挿し替えて電源を入れ直しました。',
);
const NOTHING_TO_SAVE = text(
  'The power is off, so the board has no state to save.',
  '電源が切れているため、保存する状態がありません。',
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
  readonly debug = new DebugDesk(
    () => this.active,
    () => (this.live?.board.setup ?? this.setup).revision,
  );
  private readonly stand: ProcessorStand;
  private setup: Setup;
  private rom: Uint8Array | undefined;
  private romAtPowerOn: Uint8Array | undefined;
  private controls: Controls = CONTROLS_AT_REST;
  private puzzle: Text | undefined;
  private speedName: SpeedName = 'real';
  /** Tells whether there is anything new to keep. */
  private keptAs = '';
  private ordersPerformed = 0;

  constructor(
    { setup, rom, comet, rescuePath, kept }: Beginning,
    private readonly now: () => number,
    private readonly emit: (event: HostEvent) => void,
  ) {
    this.setup = setup;
    this.rom = rom;
    this.stand = new ProcessorStand(comet, now);
    this.slot = new CardSlot(() => this.live, emit, rescuePath, kept?.card);
    if (kept?.board) this.open(new TextEncoder().encode(kept.board));
    else this.powerOn();
  }

  /** The machine that runs. While that is a bare processor, the board waits as it is. */
  get active(): Live | undefined {
    return this.stand.live ?? this.live;
  }

  get speed(): Speed {
    return SPEEDS[this.stand.live ? this.stand.speedName : this.speedName];
  }

  perform(order: Order): unknown {
    const { controls } = this;
    if (order.type !== 'keep') this.ordersPerformed++;
    if (['toggle', 'power', 'load', 'case', 'openBoard'].includes(order.type)) this.puzzle = undefined;
    switch (order.type) {
      case 'toggle':
        return this.setControls(withToggle(controls, order.name, order.up));
      case 'switches':
        return this.setControls({ ...controls, data: order.data });
      case 'case':
        return this.runCase(order);
      case 'button': {
        const button = Button[order.name];
        if (order.motion === 'repeat')
          return this.input((board) => board.act(controls.held & button & board.repeating));
        if (order.motion === 'down') this.puzzle = this.live && puzzleOf(this.live.board.front, order.name);
        this.setControls({ ...controls, held: withBits(controls.held, button, order.motion === 'down') });
        return order.motion === 'down' ? this.input((board) => board.act(button)) : undefined;
      }
      case 'releaseButtons':
        return this.setControls({ ...controls, held: 0 });
      case 'power':
        return void (this.live = order.on ? (this.live ?? this.powerOn()) : undefined);
      case 'setup':
        return void (this.setup = { ...this.setup, ...order.changes });
      case 'rom':
        return void (this.rom = order.rom);
      case 'processor':
      case 'comet':
      case 'console':
      case 'data':
        return this.stand.perform(order);
      case 'speed':
        if (this.stand.live) return this.stand.perform(order);
        this.speedName = order.speed;
        return this.applySpeed();
      case 'serial':
        return this.sendSerial(order.bytes);
      case 'keys':
        return this.input(({ tac }) => tac.keyboard?.type(order.codes));
      case 'load':
        return this.load(order);
      case 'card':
        return this.slot.perform(order.order);
      case 'debug':
        return this.debug.perform(order.order);
      case 'readClock':
        return this.live?.seconds;
      case 'saveBoard':
        if (!this.live) throw new Problem(NOTHING_TO_SAVE);
        return this.save();
      case 'openBoard':
        return this.open(order.bytes);
      case 'keep':
        return this.keep(order.closing);
    }
  }

  /** Also starts the lamps' next averaging period. */
  view(): BoardView {
    const { live, setup, controls, speedName, puzzle = null } = this;
    const { stand } = this;
    const view = boardView(live, {
      setup,
      controls,
      puzzle,
      speed: speedName,
      romChanged: this.rom !== this.romAtPowerOn,
      dataName: stand.dataName,
    });
    return stand.live ? { ...view, ...standingOf(stand.live), speed: stand.speedName } : view;
  }

  private input<T>(apply: (board: Board) => T): T | undefined {
    const { live } = this;
    return live?.timeline.input(() => apply(live.board));
  }

  private powerOn(): LiveBoard {
    const board = new Board(this.setup, { rom: this.rom });
    board.boot();
    if (board.front === board.tec) board.tec.speaker.click();
    board.setControls(this.controls);
    return this.bringToLife(board, false);
  }

  private bringToLife(board: Board, cardSwapped: boolean): LiveBoard {
    const live = (this.live = new LiveBoard(board, this.now));
    this.romAtPowerOn = this.rom;
    this.slot.connect(cardSwapped);
    live.onRewound = (): void => this.followBoard(board);
    this.followBoard(board);
    return live;
  }

  /** A board from the past brings its toggles with it, but not the buttons that were held then, or the speed. */
  private followBoard(board: Board): void {
    this.setControls({ ...board.controls, held: this.controls.held });
    this.applySpeed();
  }

  private applySpeed(): void {
    const { stepsPerSecond } = this.speed;
    this.input(({ front }) => front.runner.throttle(stepsPerSecond));
  }

  private setControls(controls: Controls): void {
    this.controls = controls;
    this.input((board) => board.setControls(controls));
  }

  /** Returns the bytes that are then waiting. */
  private sendSerial(bytes: Uint8Array): number {
    const backlog = (): number => this.live?.board.tac.serial.backlog ?? 0;
    if (bytes.length + backlog() > LIMITS.serialQueueBytes) throw new Problem(TOO_MUCH_INPUT);
    this.input(({ tac }) => tac.serial.send(bytes));
    return backlog();
  }

  private load({ machine, program, origin, start, inDemo }: Extract<Order, { type: 'load' }>): void {
    if (isProcessor(machine)) this.stand.load(machine, program);
    else this.loadBoard(inDemo ? 'demo1' : machine, program);
    if (this.active) this.active.origin = origin;
    if (start) this.debug.perform({ type: 'launch' });
  }

  private loadBoard(jumper: Jumper, program: Program): void {
    this.stand.clear();
    const powered = this.live?.board.setup;
    if (powered?.jumper !== jumper || powered.revision !== this.setup.revision) {
      if ((powered ?? this.setup).jumper !== jumper) this.inform(MOVED_JUMPER);
      this.setup = { ...this.setup, jumper };
      warmUp(this.powerOn());
    }

    const dropped = this.input((board) => {
      // A TWRITE under way would key its own program in over this one.
      if (board.tac.adapter.controls) board.restartTac();
      board.act(Button.RESET);
      board.front.cpu.stop();
      return loadProgram(board.front, program);
    });
    // Stepping back should end at the program's first instruction, not in whatever ran before it.
    this.slot.connect(false);
    if (dropped) this.inform(fellOnRom(dropped));
  }

  private runCase({ candidate, test, debug }: Extract<Order, { type: 'case' }>): Verdict {
    const { failure, states, ...recording } = judge(candidate, test);
    const { machine, revision, origin } = candidate;
    if (debug && isProcessor(machine)) {
      const live = this.stand.setUp(machine);
      restage(live, live.machine, recording);
    } else if (debug && !isProcessor(machine)) {
      this.stand.clear();
      this.setup = { revision, jumper: machine };
      this.controls = CONTROLS_AT_REST;
      const live = this.powerOn();
      warmUp(live);
      this.slot.connect(false);
      restage(live, { ...live.machine, panel: live.board }, recording);
    }
    if (debug && this.active) this.active.origin = origin;
    return { failure, states };
  }

  private save(): string | null {
    return this.live ? saveBoard({ board: this.live.board, cardMark: this.slot.mark }) : null;
  }

  /** Returns the board's revision. */
  private open(bytes: Uint8Array): Setup['revision'] {
    const { board, cardMark } = openBoard(bytes);
    this.stand.clear();
    this.setup = board.setup;
    this.bringToLife(board, cardMark !== this.slot.mark);
    return board.setup.revision;
  }

  private keep(closing: boolean): KeptDesk | undefined {
    const fingerprint = `${this.ordersPerformed} ${this.live?.board.front.runner.state.workedUntil} ${this.slot.writes}`;
    if (!closing && (fingerprint === this.keptAs || !this.slot.quiet)) return undefined;
    this.keptAs = fingerprint;
    const desk = { board: this.save(), card: this.slot.keep() };
    if (closing) this.slot.close();
    return desk;
  }

  private inform(message: Text): void {
    this.emit({ name: 'notice', data: { severity: 'info', message } });
  }
}
