import { boardIoOf, type Machine } from '../../../core/parts/machine/machine';
import { text, type Text } from '../../../core/parts/text/language';
import { explain, Problem } from '../../../core/parts/text/problem';
import { notOneOf } from '../../../core/parts/text/validate';
import type { Args, PageId, Service } from '../../../core/protocol/commands';
import type { DebugSetup, DebugView, Watched } from '../../../core/protocol/debugging';
import { NO_STOPS } from '../../../core/protocol/defaults';
import type { LoadedProgram } from '../../../core/protocol/workspace';
import type { Searching } from '../../../core/tools/debug/timeline';
import { isReadingTerminal } from '../../../core/tools/source-debug/known-software';
import { destinationOf, lineDestination } from '../../../core/tools/source-debug/statement-steps';
import type { Software, System } from '../../../core/tools/source-debug/system';
import { valueAt } from '../../../core/tools/source-debug/value-at';
import type { VariableView } from '../../../core/tools/source-debug/variables';
import { Attachment } from './attachment';
import type { LiveMachine } from './live-machine';
import { TutorService } from './tutor-service';

const POWER_OFF = text('The power is off.', '電源が切れています。「電源」ボタンで入れてください。');
const NO_SOURCE = text('No C-- program is loaded.', 'C-- のプログラムがロードされていません。');
const IN_ROM = text(
  'That address is in ROM, which cannot be written.',
  'その番地は ROM なので、書き換えられません。',
);

/** The debugger of the machine that is running: its commands, and the views that each page has open. */
export class DebuggerService implements Service<'debugger'> {
  private setup: DebugSetup = { ...NO_STOPS, documents: [] };
  private readonly watched = new Map<PageId, Watched>();
  private attachment: Attachment | undefined;
  /** Kept apart from the loaded program, which goes to the pages. */
  private readonly software = new WeakMap<LoadedProgram, Software>();
  private search: Searching<void> | undefined;
  private searched = 0;
  private beforeSearch = new Map<PageId, DebugView>();
  /** The faults in conditions that have been reported, so that each keystroke does not repeat them. */
  private reported: readonly string[] = [];

  constructor(
    private readonly live: () => LiveMachine | undefined,
    private readonly tutor: TutorService,
    private readonly onTrouble: (message: Text) => void,
  ) {}

  /** While searching, the board is somewhere in its past, and must be neither run nor shown. */
  get searching(): boolean {
    return this.search !== undefined;
  }

  /** False if the program is known not to be asking for any. */
  get mayAwaitInput(): boolean {
    const { program, system } = this.attached() ?? {};
    return program?.runsOn !== 'kernel' || !system || isReadingTerminal(system);
  }

  /** To be called before time passes. */
  prepare(): void {
    this.tutor.prepare();
    const control = this.attached()?.control;
    control?.share(this.tutor.programCheck);
    control?.settle();
  }

  continueSearch(): void {
    try {
      const progress = this.search?.next();
      if (!progress?.done) {
        this.searched = progress?.value ?? 0;
        return;
      }
    } catch (error) {
      // The card could not be read or put back. The machine is in the present, as it was.
      this.onTrouble(explain(error));
    }
    this.search = undefined;
    this.live()?.rewound();
  }

  abandonSearch(): void {
    this.search?.return();
    this.search = undefined;
  }

  watch(watched: Watched, page: PageId): void {
    this.tutor.watch(watched, page);
    if (Object.values(watched).some(Boolean)) this.watched.set(page, watched);
    else this.watched.delete(page);
  }

  configure(setup: DebugSetup): void {
    this.setup = setup;
    this.attached()?.configure(setup);
    this.reportConditions();
  }

  move({ move }: Args<'debugger.move'>): void {
    const { control, live } = this.requirePower();
    control.move(move);
    if (move === 'back') live.rewound();
  }

  launch(): void {
    this.requirePower().control.launch();
  }

  runTo({ address }: Args<'debugger.runTo'>): void {
    this.requirePower().control.runTo(address);
  }

  runBack({ toWriteOf, cells, name }: Args<'debugger.runBack'>): void {
    const { control } = this.requirePower();
    this.beginSearch(
      toWriteOf === undefined
        ? control.runBack()
        : control.runBackToWrite({ address: toWriteOf, count: cells, name }),
    );
  }

  /** To be called with a program that has sources to debug, before it becomes the loaded one. */
  describe(program: LoadedProgram, software: Software): void {
    this.software.set(program, software);
  }

  softwareOf({ program }: LiveMachine): Software | undefined {
    return program ? this.software.get(program) : undefined;
  }

  stepStatement(step: Args<'debugger.stepStatement'>): void {
    const { control } = this.requirePower();
    const destination = destinationOf(this.requireSystem(), step);
    if (step.backwards) this.beginSearch(control.runBackUntil(destination));
    else control.runUntil(destination);
  }

  runToLine({ file, line }: Args<'debugger.runToLine'>): void {
    this.requirePower().control.runUntil(lineDestination(this.requireSystem(), file, line));
  }

  sourceText({ file }: Args<'debugger.sourceText'>): string | null {
    return this.attached()?.system?.sourceNamed(file)?.text ?? null;
  }

  goBackTo({ states }: Args<'debugger.goBackTo'>): void {
    const { control, timeline, live, systemWatch } = this.requirePower();
    control.move('pause');
    timeline.goTo(timeline.timeOfWork(states, systemWatch?.earliestTimeOf(states) ?? 0));
    control.move('pause');
    live.rewound();
  }

  valueAt({ expression, frame, ...place }: Args<'debugger.valueAt'>): VariableView | null {
    const system = this.attached()?.system;
    return (system && valueAt(system, expression, place, frame)) ?? null;
  }

  reset(): void {
    this.move({ move: 'pause' });
    this.input((machine) => machine.reset());
    this.tutor.noteReset();
  }

  zeroStopwatch(): void {
    this.requirePower().zeroStopwatch();
  }

  setRegister({ name, value }: Args<'debugger.setRegister'>): void {
    const known = this.requirePower().live.machine.registers.map((register) => register.name);
    if (!known.includes(name)) throw notOneOf(name, known);
    this.input(({ cpu }) => cpu.writeRegister(name, value));
  }

  setCell({ address, value }: Args<'debugger.setCell'>): void {
    const written = this.input(({ memory }) => address < memory.cells.length && memory.write(address, value));
    if (!written) throw new Problem(IN_ROM);
    this.tutor.noteCell(address);
  }

  setPin({ pin, level }: Args<'debugger.setPin'>): void {
    const { pins } = boardIoOf(this.requirePower().live.machine);
    this.input(() => pins.setLevel(pin, level));
  }

  /** For each page that has any view open; for none with the power off. */
  views(): Map<PageId, DebugView> {
    if (this.searching)
      return new Map(
        [...this.beforeSearch].map(([page, view]) => [
          page,
          { ...view, running: false, searched: this.searched },
        ]),
      );
    const attachment = this.attached();
    if (!attachment) return new Map();
    attachment.live.record?.([...this.watched.values()]);
    attachment.systemWatch?.record([...this.watched.values()].flatMap(({ system }) => system ?? []));
    return new Map(
      [...this.watched].map(([page, watched]) => [
        page,
        { ...attachment.view(watched), ...this.tutor.view(page) },
      ]),
    );
  }

  private beginSearch(search: Searching<void>): void {
    this.beforeSearch = this.views();
    this.searched = 0;
    this.search = search;
  }

  private requireSystem(): System {
    const { system } = this.requirePower();
    if (!system) throw new Problem(NO_SOURCE);
    return system;
  }

  private requirePower(): Attachment {
    const attachment = this.attached();
    if (!attachment) throw new Problem(POWER_OFF);
    return attachment;
  }

  private input<T>(apply: (machine: Machine) => T): T {
    const { timeline, live } = this.requirePower();
    this.tutor.noteChange();
    return timeline.input(() => apply(live.machine));
  }

  private attached(): Attachment | undefined {
    const live = this.live();
    if (!live) return undefined;
    if (this.attachment?.timeline !== live.timeline || this.attachment.program !== live.program) {
      this.attachment = new Attachment(live, this.setup, this.softwareOf(live));
      this.reportConditions();
    }
    return this.attachment;
  }

  private reportConditions(): void {
    const troubles = this.attachment?.stops.troubles ?? [];
    for (const trouble of troubles) if (!this.reported.includes(trouble.en)) this.onTrouble(trouble);
    this.reported = troubles.map(({ en }) => en);
  }
}
