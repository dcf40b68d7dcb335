import { Board } from '../../../core/machines/tec7/board';
import { openBoard, saveBoard } from '../../../core/machines/tec7/saved-board';
import {
  Button,
  type ButtonName,
  type Controls,
  CONTROLS_AT_REST,
  withToggle,
} from '../../../core/parts/board/controls';
import { isDemo, type Jumper, type Setup } from '../../../core/parts/board/setup';
import { loadProgram, type Program } from '../../../core/parts/machine/machine';
import { hexToBytes } from '../../../core/parts/text/hex';
import { text, type Text } from '../../../core/parts/text/language';
import { LIMITS } from '../../../core/parts/text/limits';
import { Problem } from '../../../core/parts/text/problem';
import type { Args, Service } from '../../../core/protocol/commands';
import type { BoardView, HostEvent } from '../../../core/protocol/events';
import type { Hardware } from '../../../core/protocol/settings';
import { type SpeedName, SPEEDS } from '../../../core/protocol/speed';
import type { Recording } from '../../../core/tools/grading/judge';
import { puzzleOf } from '../../../core/tools/learn/puzzles';
import { darkView, poweredView } from './board-view';
import type { CardSlot } from './card-slot';
import { LiveBoard } from './live-board';
import { PromptTypist } from './prompt-typist';
import { replay, warmUp } from './replay';

const TOO_MUCH_INPUT = text(
  'That is more text than the serial line can take. Nothing was sent.',
  '文字が多すぎるため、送りませんでした。何回かに分けて送ってください。',
);
const MOVED_JUMPER = text(
  'The jumper was moved and the power cycled, so that the board can run this program.',
  'このプログラムを実行できるように、ジャンパを挿し替えて電源を入れ直しました。',
);
const NOTHING_TO_SAVE = text(
  'The power is off, so the board has no state to save.',
  '電源が切れているため、ボードの状態を保存できません。先に電源を入れてください。',
);
const fellOnRom = (count: number): Text =>
  text(
    `${count} of the program's bytes lie in ROM, which cannot be written, and were left out.`,
    `プログラムのうち ${count} バイトは ROM の番地にあるため、書き込めませんでした。`,
  );

export interface PanelObserver {
  /** Whether the student has been asked for this press, and so needs no telling what it does. */
  expects(button: ButtonName): boolean;
  toggled(): void;
  /** It must call `act`, which makes the press. */
  press(button: ButtonName, act: () => void): void;
}

/** The window's TeC7. Its switches and jumper stay where they are when the power goes off. */
export class BoardService implements Service<'board'> {
  /** Missing while the power is off. */
  live: LiveBoard | undefined;
  setup: Setup;
  speed: SpeedName = 'real';
  observer: PanelObserver = { expects: () => false, toggled: () => undefined, press: (_, act) => act() };
  /** The user's own, in hexadecimal. */
  private rom: string | undefined;
  private romAtPowerOn: string | undefined;
  private controls: Controls = CONTROLS_AT_REST;
  private puzzle: Text | undefined;

  constructor(
    { revision, rom }: Hardware,
    private readonly card: CardSlot,
    private readonly now: () => number,
    private readonly emit: (event: HostEvent) => void,
  ) {
    this.setup = { revision, jumper: 'tec' };
    this.rom = rom?.hex;
  }

  toggle({ name, up }: Args<'board.toggle'>): void {
    this.puzzle = undefined;
    this.setControls(withToggle(this.controls, name, up));
    this.observer.toggled();
  }

  switches({ data }: Args<'board.switches'>): void {
    this.setControls({ ...this.controls, data });
  }

  button({ name, motion }: Args<'board.button'>): void {
    const button = Button[name];
    const { held } = this.controls;
    if (motion === 'repeat') {
      if (held & button & (this.live?.board.repeating ?? 0))
        this.observer.press(name, () => this.input((board) => board.act(button)));
    } else if (motion === 'down') {
      this.puzzle = this.live && !this.observer.expects(name) ? puzzleOf(this.live.machine, name) : undefined;
      this.observer.press(name, () => {
        this.setControls({ ...this.controls, held: held | button });
        this.input((board) => board.act(button));
      });
    } else {
      this.setControls({ ...this.controls, held: held & ~button });
    }
  }

  releaseButtons(): void {
    this.setControls({ ...this.controls, held: 0 });
  }

  power({ on }: Args<'board.power'>): void {
    this.puzzle = undefined;
    if (!on) this.live = undefined;
    else if (!this.live) this.powerOn();
  }

  moveJumper({ jumper }: Args<'board.moveJumper'>): void {
    this.setup = { ...this.setup, jumper };
  }

  configure({ revision, rom }: Hardware): void {
    this.setup = { ...this.setup, revision };
    this.rom = rom?.hex;
  }

  setSpeed(speed: SpeedName): void {
    this.speed = speed;
    this.input(({ front }) => front.runner.throttle(SPEEDS[speed].stepsPerSecond));
  }

  keys({ codes }: Args<'board.keys'>): void {
    this.input(({ tac }) => tac.keyboard?.type(codes));
  }

  /** Returns how many bytes are then waiting. */
  sendSerial(bytes: Uint8Array): number {
    const backlog = (): number => this.live?.board.tac.serial.backlog ?? 0;
    if (bytes.length + backlog() > LIMITS.serialQueueBytes) throw new Problem(TOO_MUCH_INPUT);
    this.input(({ tac }) => tac.serial.send(bytes));
    return backlog();
  }

  /** Board time since power-on. */
  seconds(): number {
    return this.live?.seconds ?? 0;
  }

  load(jumper: Jumper, program: Program): void {
    this.powerAs(jumper);
    const dropped = this.input((board) => {
      // A TWRITE under way would key its own program in over this one.
      if (board.tac.adapter.controls) board.restartTac();
      board.act(Button.RESET);
      board.front.cpu.stop();
      return loadProgram(board.front, program);
    });
    // Stepping back should end at the program's first instruction, not in whatever ran before it.
    this.card.connect(false);
    if (dropped) this.inform(fellOnRom(dropped));
  }

  /** Boots the card afresh. */
  boot(): LiveBoard {
    const live = this.powerAs('tac');
    this.input((board) => board.restartTac());
    this.card.connect(false);
    return live;
  }

  /** Also types a line at its system's first prompt. */
  bootAndType(prompt: string, line: string): void {
    this.boot().typist = new PromptTypist(prompt, new TextEncoder().encode(`${line}\r`));
  }

  replay(jumper: Jumper, recording: Recording): void {
    this.moveJumper({ jumper });
    this.controls = CONTROLS_AT_REST;
    const live = this.powerOn();
    warmUp(live);
    this.card.connect(false);
    const { ports, pins, speaker, uart } = live.machine.io;
    replay(live, { ...live.machine, io: { ports, pins, speaker, uart, panel: live.board } }, recording);
  }

  save(): string {
    if (!this.live) throw new Problem(NOTHING_TO_SAVE);
    return saveBoard({ board: this.live.board, cardMark: this.card.mark });
  }

  open(bytes: Uint8Array): void {
    const { board, cardMark } = openBoard(bytes);
    this.setup = board.setup;
    this.attach(board, cardMark !== this.card.mark);
  }

  view(): Omit<BoardView, 'dataName'> {
    const { live, setup, controls, speed, puzzle = null } = this;
    const powered = live?.board.setup;
    const needsPowerCycle =
      powered !== undefined &&
      (this.rom !== this.romAtPowerOn ||
        powered.jumper !== setup.jumper ||
        powered.revision !== setup.revision);
    return {
      setup,
      controls,
      speed,
      puzzle,
      needsPowerCycle,
      ...(live ? poweredView(live) : darkView(setup)),
    };
  }

  private input<T>(apply: (board: Board) => T): T | undefined {
    const { live } = this;
    return live?.timeline.input(() => apply(live.board));
  }

  private powerAs(jumper: Jumper): LiveBoard {
    this.puzzle = undefined;
    const powered = this.live?.board.setup;
    if (this.live && powered?.jumper === jumper && powered.revision === this.setup.revision) return this.live;
    // The organ is only ever asked for by name, so that is no surprise.
    if ((powered ?? this.setup).jumper !== jumper && !isDemo(jumper)) this.inform(MOVED_JUMPER);
    this.moveJumper({ jumper });
    const live = this.powerOn();
    warmUp(live);
    return live;
  }

  private powerOn(): LiveBoard {
    const board = new Board(this.setup, { rom: this.rom === undefined ? undefined : hexToBytes(this.rom) });
    board.boot();
    if (board.front === board.tec) board.tec.speaker.click();
    board.setControls(this.controls);
    return this.attach(board, false);
  }

  private attach(board: Board, cardSwapped: boolean): LiveBoard {
    const live = new LiveBoard(board, this.now);
    this.live = live;
    this.puzzle = undefined;
    this.romAtPowerOn = this.rom;
    this.card.connect(cardSwapped);
    live.onRewound = (): void => {
      this.puzzle = undefined;
      this.follow(board);
    };
    this.follow(board);
    return live;
  }

  /** A board from the past brings its toggles with it, but not the buttons that were held then, or the speed. */
  private follow(board: Board): void {
    this.setControls({ ...board.controls, held: this.controls.held });
    this.setSpeed(this.speed);
  }

  private setControls(controls: Controls): void {
    this.controls = controls;
    this.input((board) => board.setControls(controls));
  }

  private inform(message: Text): void {
    this.emit({ name: 'notice', data: { severity: 'info', message } });
  }
}
