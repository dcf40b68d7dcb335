import type { Design } from '../../../core/machines/design';
import { LANGUAGE_KINDS } from '../../../core/machines/languages';
import { isProcessor, type MachineName } from '../../../core/machines/names';
import { outputOf } from '../../../core/machines/program-file';
import { commandName } from '../../../core/machines/tec7/kernel/command-name';
import { requireMmu, withKernel } from '../../../core/machines/tec7/kernel/launch';
import { pathOnTacos, TACOS_PROMPT, tacosCommand } from '../../../core/machines/tec7/kernel/tacos';
import type { DebuggableAssembly } from '../../../core/machines/tec7/tac/cmm/debug-info';
import { TOOLCHAINS } from '../../../core/machines/toolchains';
import type { AssemblyOutput } from '../../../core/parts/asm/assembly';
import type { Diagnostic } from '../../../core/parts/asm/diagnostics';
import type { Revision } from '../../../core/parts/board/setup';
import { within } from '../../../core/parts/text/problem';
import { type Warn, withoutRepeats } from '../../../core/parts/text/warning';
import type { CallName } from '../../../core/protocol/call';
import type { Args, Service } from '../../../core/protocol/commands';
import type { BoardView, HostEvent } from '../../../core/protocol/events';
import type { Hardware } from '../../../core/protocol/settings';
import { type Speed, SPEEDS } from '../../../core/protocol/speed';
import type { LoadedProgram, ProjectFiles, SourceProgram } from '../../../core/protocol/workspace';
import { candidateFrom, judge, readCase, type Verdict } from '../../../core/tools/grading/judge';
import { ProjectBuilder } from '../../../core/tools/project/project-builder';
import { Image } from '../../../core/tools/source-debug/image';
import { ourKernel } from '../../../core/tools/source-debug/known-software';
import type { Autosave } from './autosave';
import { BoardService } from './board-service';
import { runState } from './board-view';
import { CardSlot } from './card-slot';
import { DebuggerService } from './debugger-service';
import { ExerciseService } from './exercise-service';
import type { LiveMachine } from './live-machine';
import { ProcessorService } from './processor-service';
import { TutorService } from './tutor-service';

interface Built extends Pick<DebuggableAssembly, 'debugInfo'> {
  readonly machine: MachineName;
  readonly output: AssemblyOutput;
}

export interface EmulatorOptions {
  readonly hardware: Hardware;
  /** The data folder, where an unsaved card waits from one start of the app to the next. */
  readonly folder?: string;
  readonly autosave?: Autosave;
}

/** What can be called from the main thread. */
export interface EmulatorServices {
  readonly emulator: Emulator;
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
  private readonly builder = new ProjectBuilder(true);
  private readonly warn: Warn;

  constructor(
    { hardware, folder, autosave }: EmulatorOptions,
    now: () => number,
    emit: (event: HostEvent) => void,
  ) {
    this.warn = (message): void => emit({ name: 'notice', data: { severity: 'info', message } });
    const card = new CardSlot(() => this.board.live, emit, folder, autosave?.card);
    const board = new BoardService(hardware, card, now, emit);
    const processor = new ProcessorService(hardware.comet, now, this.warn);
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
    this.services = {
      emulator: this,
      exercises,
      board,
      processor,
      debugger: this.debugger,
      tutor: this.tutor,
      card,
    };

    if (autosave?.board) board.open(new TextEncoder().encode(autosave.board));
    else board.power({ on: true });
    if (autosave?.board && autosave.program) this.resume(autosave.program);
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

  load({ program: source, start, inDemo, typedArguments = '' }: Args<'emulator.load'>): void {
    const built = this.assemble(source, true);
    const { machine, output } = built;
    this.card.removeBuilt();
    if (output.hosted) {
      const args = typedArguments.split(/\s+/).filter(Boolean);
      if (this.card.holdsTacos) this.runOnTacos(source, built, args);
      else this.runOnKernel(source, built, args);
      // With no frame to go by, a step ends at the program's first statement.
      if (start) this.debugger.launch();
      else this.debugger.stepStatement({ step: 'into', backwards: false, everywhere: false });
      return;
    }
    if (isProcessor(machine)) {
      this.processor.load(machine, output.program);
    } else {
      this.processor.choose({ name: null });
      this.board.load(inDemo ? 'demo1' : machine, output.program);
    }
    this.noteLoaded(source, built);
    if (start) this.debugger.launch();
  }

  /** Returns the errors, and with any leaves the machine as it is. */
  loadProject({ name, project, sources, others, start }: ProjectFiles & { start: boolean }): Diagnostic[] {
    requireMmu(this.design.revision);
    const encoded = sources.map(({ name, text }) => ({ name, bytes: new TextEncoder().encode(text) }));
    const files = new Map([...others, ...encoded].map((file) => [file.name, file.bytes]));
    const { diagnostics, built } = this.builder.build(project, (path) => files.get(path));
    if (!built) return diagnostics.filter(({ severity }) => severity === 'error');

    this.card.insertBuilt(name, built.items);
    this.processor.choose({ name: null });
    const { program, lines, symbols } = built.kernel;
    const loaded: LoadedProgram = {
      language: 'cmm',
      sources: [...sources],
      address: 0,
      program,
      lines,
      symbols,
      runsOn: 'project',
    };
    this.debugger.describe(loaded, built.software());
    this.board.boot().program = loaded;
    if (start) this.debugger.launch();
    else this.debugger.stepStatement({ step: 'into', backwards: false, everywhere: false });
    return [];
  }

  runCase({ program, name, script, output: expected, seconds, debug }: Args<'emulator.runCase'>): Verdict {
    const built = this.assemble(program, debug);
    const { machine, output } = built;
    const candidate = candidateFrom(machine, output, this.design);
    const test = readCase({ name, bytes: script }, expected);
    const { failure, states, ...recording } = judge(candidate, test, seconds, withoutRepeats(this.warn));
    if (!debug) return { failure, states };

    this.card.removeBuilt();
    if (isProcessor(machine)) {
      this.processor.replay(machine, recording);
    } else {
      this.processor.choose({ name: null });
      this.board.replay(machine, recording);
    }
    this.noteLoaded(program, built);
    return { failure, states };
  }

  /** Also starts the lamps' next averaging period. */
  view(): BoardView {
    const { live, speed, dataName } = this.processor;
    const board = this.board.view();
    const view = { ...board, dataName, awaitsInput: board.awaitsInput && !this.tutor.isAstray };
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

  private get design(): Design {
    return { revision: this.board.setup.revision, comet: this.processor.comet };
  }

  /** Only `plain` C-- has every variable where the debugger can find it. */
  private assemble({ language, sources, address }: SourceProgram, plain: boolean): Built {
    const assembly = TOOLCHAINS[language].assemble(sources, { ...this.design, address, plain });
    return {
      machine: LANGUAGE_KINDS[language].machine,
      output: outputOf(assembly),
      debugInfo: assembly.debugInfo,
    };
  }

  private runOnKernel(source: SourceProgram, built: Built, args: string[]): void {
    const argv = [commandName(source.sources[0].name), ...args];
    const image = withKernel(built.output.binary, { revision: this.design.revision, argv });
    this.processor.choose({ name: null });
    this.board.load('tac', image);
    this.noteLoaded(source, built);
  }

  private runOnTacos(source: SourceProgram, built: Built, args: string[]): void {
    requireMmu(this.design.revision);
    const path = pathOnTacos(source.sources[0].name);
    this.card.edit({ put: [{ path, bytes: built.output.binary }], remove: [] });
    this.processor.choose({ name: null });
    this.board.bootAndType(TACOS_PROMPT, [tacosCommand(path), ...args].join(' '));
    this.noteLoaded(source, built, 'tacos');
  }

  private noteLoaded(
    source: SourceProgram,
    { output, debugInfo }: Omit<Built, 'machine'>,
    system: LoadedProgram['runsOn'] = 'kernel',
  ): void {
    const { program, lines, symbols, hosted } = output;
    const loaded = { ...source, program, lines, symbols, runsOn: hosted ? system : undefined };
    if (debugInfo) {
      const programs = [new Image(`${commandName(source.sources[0].name)}.exe`, debugInfo())];
      this.debugger.describe(loaded, { kernel: system === 'kernel' ? ourKernel() : undefined, programs });
    }
    if (this.active) this.active.program = loaded;
  }

  /** The board has the program already. It is assembled only for its lines and labels. */
  private resume(source: SourceProgram): void {
    const { language, sources, address } = source;
    if (LANGUAGE_KINDS[language].machine !== this.active?.name) return;
    const { output, debugInfo } = TOOLCHAINS[language].assemble(sources, {
      ...this.design,
      address,
      plain: true,
    });
    if (output) this.noteLoaded(source, { output, debugInfo });
  }
}
