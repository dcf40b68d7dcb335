import type { Revision } from '../../../core/parts/board/setup';
import { within } from '../../../core/parts/text/problem';
import type { Warn } from '../../../core/parts/text/warning';
import type { CallName } from '../../../core/protocol/call';
import type { Args, Service } from '../../../core/protocol/commands';
import type { BoardView, HostEvent } from '../../../core/protocol/events';
import type { Hardware } from '../../../core/protocol/settings';
import { type Speed, SPEEDS } from '../../../core/protocol/speed';
import type { Autosave } from './autosave';
import { BoardService } from './board-service';
import { runState } from './board-view';
import { CardSlot } from './card-slot';
import { DebuggerService } from './debugger-service';
import { ExerciseService } from './exercise-service';
import type { LiveMachine } from './live-machine';
import { LoaderService } from './loader-service';
import { ProcessorService } from './processor-service';
import { TutorService } from './tutor-service';

export interface EmulatorOptions {
  readonly hardware: Hardware;
  /** The data folder, where an unsaved card waits from one start of the app to the next. */
  readonly folder?: string;
  readonly autosave?: Autosave;
}

/** What can be called from the main thread. */
export interface EmulatorServices {
  readonly emulator: Emulator;
  readonly loader: LoaderService;
  readonly board: BoardService;
  readonly processor: ProcessorService;
  readonly debugger: DebuggerService;
  readonly tutor: TutorService;
  readonly exercises: ExerciseService;
  readonly card: CardSlot;
}
export type EmulatorCall = CallName<EmulatorServices>;

/** The window's machines, and what is done to whichever of them is running. */
export class Emulator implements Service<'emulator'> {
  readonly board: BoardService;
  readonly processor: ProcessorService;
  readonly debugger: DebuggerService;
  readonly tutor: TutorService;
  readonly card: CardSlot;
  readonly services: EmulatorServices;
  /** Counts what the user has done, to tell whether there is anything new to save. */
  changes = 0;
  private autosavedAt = '';

  constructor(
    { hardware, folder, autosave }: EmulatorOptions,
    now: () => number,
    emit: (event: HostEvent) => void,
  ) {
    const warn: Warn = (message): void => emit({ name: 'notice', data: { severity: 'info', message } });
    const card = new CardSlot(() => this.board.live, emit, folder, autosave?.card);
    const board = new BoardService(hardware, card, now, emit);
    const processor = new ProcessorService(hardware.comet, now, warn);
    this.card = card;
    this.board = board;
    this.processor = processor;
    this.tutor = new TutorService(
      board,
      () => this.active,
      now,
      (live) => this.debugger.softwareOf(live),
    );
    this.debugger = new DebuggerService(
      () => this.active,
      this.tutor,
      (message) => emit({ name: 'notice', data: { severity: 'error', message } }),
    );
    const exercises = new ExerciseService(board, this.tutor);
    const loader = new LoaderService(board, processor, card, this.debugger, warn);
    this.services = {
      emulator: this,
      loader,
      exercises,
      board,
      processor,
      debugger: this.debugger,
      tutor: this.tutor,
      card,
    };

    if (autosave?.board) board.open(new TextEncoder().encode(autosave.board));
    else board.power({ on: true });
    if (autosave?.board && autosave.program) loader.resume(autosave.program);
    board.configure(hardware);
  }

  /** The machine that runs. While that is a bare processor, the board waits as it is. */
  get active(): LiveMachine | undefined {
    return this.processor.live ?? this.board.live;
  }

  get speed(): Speed {
    return SPEEDS[this.shown.speed];
  }

  setSpeed({ speed }: Args<'emulator.setSpeed'>): void {
    this.shown.setSpeed(speed);
  }

  configure(hardware: Hardware): void {
    this.board.configure(hardware);
    this.processor.configure(hardware.comet);
  }

  openBoard({ name, bytes }: Args<'emulator.openBoard'>): Revision {
    within(name, () => this.board.open(bytes));
    this.processor.choose({ name: null });
    return this.board.setup.revision;
  }

  /** Also starts the lamps' next averaging period. */
  view(): BoardView {
    const { live, speed, dataName } = this.processor;
    const board = this.board.view();
    const awaitsInput = board.awaitsInput && !this.tutor.isAstray && this.debugger.mayAwaitInput;
    const view = { ...board, dataName, awaitsInput };
    return live ? { ...view, ...runState(live), speed } : view;
  }

  /** Nothing if there is nothing new, or while the card may be inconsistent. */
  autosave(): Autosave | undefined {
    const { board, card } = this;
    const fingerprint = `${this.changes} ${board.live?.machine.runner.state.workedUntil} ${card.writes}`;
    if (!card.quiet || this.tutor.isDemonstrating) return undefined;
    card.tryRescue();
    if (fingerprint === this.autosavedAt) return undefined;
    this.autosavedAt = fingerprint;
    return this.snapshot();
  }

  snapshot(): Autosave {
    const { board, card } = this;
    // A project's card is not kept, and its kernel must not wake up with the user's.
    if (card.usesBuilt) return { board: null, program: null, card: card.whereabouts };
    const loaded = board.live?.program;
    const program =
      loaded && (loaded.runsOn ?? 'kernel') === 'kernel'
        ? { language: loaded.language, sources: loaded.sources, address: loaded.address }
        : null;
    return { board: board.live ? board.save() : null, program, card: card.whereabouts };
  }

  private get shown(): BoardService | ProcessorService {
    return this.processor.live ? this.processor : this.board;
  }
}
