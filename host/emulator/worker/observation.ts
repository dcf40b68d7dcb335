import { Board } from '../../../core/machines/tec7/board';
import { Tac } from '../../../core/machines/tec7/tac/tac';
import type { ButtonName } from '../../../core/parts/board/controls';
import { isDemo } from '../../../core/parts/board/setup';
import { text } from '../../../core/parts/text/language';
import { Problem } from '../../../core/parts/text/problem';
import type { LoadedProgram } from '../../../core/protocol/workspace';
import { searchFor } from '../../../core/tools/debug/debugger';
import { Timeline } from '../../../core/tools/debug/timeline';
import { CmmCheck } from '../../../core/tools/slips/cmm/cmm-check';
import { misreadingOf } from '../../../core/tools/slips/misreading';
import { panelSlipOf } from '../../../core/tools/slips/panel-slips';
import { type Intent, pressOf } from '../../../core/tools/slips/press';
import type { Check } from '../../../core/tools/slips/program/check';
import { ProgramCheck } from '../../../core/tools/slips/program/program-check';
import type { ProgramSlip } from '../../../core/tools/slips/program/slip';
import { type Software, System } from '../../../core/tools/source-debug/system';
import { KeyInLog } from './key-in-log';
import { LiveBoard } from './live-board';
import type { LiveMachine } from './live-machine';
import { SlipList } from './slip-list';

/** What the tutor has seen in one stretch of one machine's history. A power cycle or a load begins another. */
export class Observation {
  readonly timeline: Timeline;
  readonly program: LoadedProgram | null;
  readonly slips: SlipList;
  /** Only a board has a panel. */
  readonly log: KeyInLog | undefined;
  private readonly board: Board | undefined;
  private readonly check: Check | undefined;
  /** The run began with a slip at the panel, which explains whatever it does. */
  isAstray = false;
  private wasWatching = false;
  private time: number;

  constructor(
    readonly live: LiveMachine,
    software: Software | undefined,
  ) {
    const { timeline, program, machine } = live;
    this.timeline = timeline;
    this.program = program;
    this.slips = new SlipList(timeline);
    this.time = machine.clock.now;
    this.board = live instanceof LiveBoard ? live.board : undefined;
    this.log = this.board && new KeyInLog(this.board.front);
    const onSlip = ({ message, address, call }: ProgramSlip, time: number): void =>
      this.slips.add({ message, address, call, controls: [], moment: { time, inputsBefore: Infinity } });
    if (program?.runsOn) {
      const image = software?.programs.find(({ info }) => info.program === program.program);
      if (software && image && machine instanceof Tac)
        this.check = new CmmCheck(new System(machine, software), image, onSlip);
      return;
    }
    if (!ProgramCheck.appliesTo(machine) || this.holdsTune) return;

    this.check = new ProgramCheck(machine, program ?? undefined, onSlip);
    const start = program && (program.program.entry ?? program.program.address);
    if (machine.cpu.pc === start && !timeline.hasPast) this.check.restart();
  }

  /** To be called between slices of time. Nothing if it is not to watch the next one. */
  programCheck(isWanted: boolean): Check | undefined {
    const { check } = this;
    const watches = isWanted && !this.isAstray && !this.isDriven;
    if (this.wasWatching && !watches) check?.forget();
    this.wasWatching = watches;
    return watches && check?.watching ? check : undefined;
  }

  /** Drops whatever the machine has gone back over. */
  followClock(): void {
    const { now } = this.live.machine.clock;
    if (now < this.time) {
      this.log?.forgetAfter(now);
      this.slips.drop(({ moment }) => moment !== undefined && moment.time > now);
      this.isAstray = false;
      this.check?.wentBack();
    }
    this.time = now;
  }

  noteChange(): void {
    this.check?.forget();
  }

  noteReset(): void {
    this.slips.drop(() => true);
    this.isAstray = false;
    this.check?.restart();
  }

  /** `wanted` is what the switches should come to, if that is known. */
  noteToggle(wanted: number | undefined): void {
    const { board, log, slips } = this;
    log?.noteTouch();
    if (!board || wanted === undefined) return;
    const message = misreadingOf(wanted, board.controls.data);
    slips.dropPanelSlip();
    if (message) slips.add({ message, controls: [] });
  }

  press(button: ButtonName, act: () => void, intent: Intent): void {
    const { board, log, slips, holdsTune } = this;
    if (!board || !log || this.isDriven) return act();
    const machine = board.front;
    const press = pressOf(machine, button);
    const { moment } = this.timeline;
    act();
    log.notePress(press, moment, intent);

    if (button === 'RESET') this.noteReset();
    if (button === 'WRITE' && !press.running) this.noteChange();
    if (button === 'RUN') slips.dropPanelSlip();
    slips.drop(({ isMended }) => isMended?.() === true);
    const slip = panelSlipOf({ machine, presses: log.presses, intent, holdsTune });
    if (!slip) return;
    slips.add({ ...slip, moment: log.momentOf(slip.since) });
    this.isAstray ||= slip.since.button === 'RUN';
  }

  /** A program's slip stays on show, since the machine then stands at the instruction that it is about. */
  goBack(id: number): void {
    const { timeline, live, slips } = this;
    const slip = slips.find(id);
    if (!slip?.moment) return;
    if (!timeline.remembers(slip.moment)) throw new Problem(TOO_LONG_AGO);
    timeline.goTo(slip.moment.time, slip.moment.inputsBefore);
    if (slip.call) timeline.goBackTo(searchFor(slip.call, live.machine));
    slips.drop((other) => other.id === id);
    if (slip.address !== undefined) {
      timeline.input(() => live.machine.cpu.stop());
      slips.add({ ...slip, moment: undefined });
    }
    live.rewound();
  }

  private get holdsTune(): boolean {
    return this.board !== undefined && isDemo(this.board.setup.jumper);
  }

  /** The TaC is keying a program in. */
  private get isDriven(): boolean {
    return Boolean(this.board?.tac.adapter.controls);
  }
}

const TOO_LONG_AGO = text(
  'That is too long ago to go back to.',
  '記録が残っていないため、そこへは戻れません。',
);
