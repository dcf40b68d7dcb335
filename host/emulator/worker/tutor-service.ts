import type { ButtonName } from '../../../core/parts/board/controls';
import { isDemo } from '../../../core/parts/board/setup';
import type { BoardMachine } from '../../../core/parts/machine/machine';
import { text } from '../../../core/parts/text/language';
import { Problem } from '../../../core/parts/text/problem';
import type { Args, PageId, Service } from '../../../core/protocol/commands';
import type { Watched } from '../../../core/protocol/debugging';
import type { TutorView } from '../../../core/protocol/tutor';
import { Timeline } from '../../../core/tools/debug/timeline';
import { Planner, touch } from '../../../core/tools/learn/planner';
import { PANEL_KINDS } from '../../../core/tools/learn/solution';
import { misreadingOf } from '../../../core/tools/slips/misreading';
import { intentOf, panelSlipOf } from '../../../core/tools/slips/panel-slips';
import { type Intent, NO_INTENT, pressOf } from '../../../core/tools/slips/press';
import { BoardService, type PanelObserver } from './board-service';
import { Demonstration } from './demonstration';
import { KeyInLog } from './key-in-log';
import { LessonStep } from './lesson-step';
import { LiveBoard } from './live-board';
import type { LiveMachine } from './live-machine';
import { SlipList } from './slip-list';

const NO_WAY = text(
  'From here the panel alone cannot finish this step. Set the board up for it again.',
  '今の状態からは、パネルの操作だけではこのステップを終えられません。ステップをやり直してください。',
);
const TOO_LONG_AGO = text(
  'That is too long ago to go back to.',
  '記録が残っていないため、そこへは戻れません。',
);

/** What is kept for one stretch of one machine's history. */
interface Observation {
  readonly live: LiveMachine;
  readonly timeline: Timeline;
  readonly slips: SlipList;
  readonly log: KeyInLog | undefined;
  /** The machine's time when it was last looked at. An earlier one means that it has gone back. */
  time: number;
}

/** Watches the student and the program, gives a lesson's hints, and shows how. It changes nothing unasked. */
export class TutorService implements Service<'tutor'>, PanelObserver {
  private readonly pages = new Map<
    PageId,
    { readonly watched: Watched; readonly step: LessonStep | undefined }
  >();
  private observation: Observation | undefined;
  private demonstration: { readonly playing: Demonstration; readonly putBack: () => void } | undefined;

  constructor(
    private readonly board: BoardService,
    private readonly active: () => LiveMachine | undefined,
    private readonly now: () => number,
  ) {
    board.observer = this;
  }

  get isDemonstrating(): boolean {
    return this.demonstration !== undefined;
  }

  watch(watched: Watched, page: PageId): void {
    const known = this.pages.get(page)?.step;
    const { lesson, keying, slips } = watched;
    const step = lesson && (lesson.key === known?.key ? known : new LessonStep(lesson));
    if (step !== known) {
      this.endDemonstration();
      this.observation?.slips.dropPanelSlip();
    }
    if (lesson || keying || slips) this.pages.set(page, { watched, step });
    else this.pages.delete(page);
  }

  /** To be called before time passes. */
  prepare(): void {
    if (this.demonstration?.playing.advanceTo(this.now()) === false) this.endDemonstration();
    this.observe();
  }

  view(page: PageId): TutorView {
    const [observation, { live }] = [this.observe(), this.board];
    const { watched, step } = this.pages.get(page) ?? {};
    if (!observation || !watched) return {};
    const { lesson, keying, slips } = watched;
    const isOnBoard = live === observation.live;
    return {
      lesson: isOnBoard
        ? step?.view(live, lesson?.guided === true, this.demonstration?.playing.advice)
        : undefined,
      keyIn: keying?.machine === observation.live.name ? observation.log?.view(keying.words) : undefined,
      slips: slips && !this.demonstration ? observation.slips.views : undefined,
    };
  }

  demonstrate({ task }: Args<'tutor.demonstrate'>): void {
    const { board } = this;
    const { live, speed } = board;
    if (!task || live?.name !== task.machine) return;
    const moves = new Planner(task, live.board).plan();
    if (!moves) throw new Problem(NO_WAY);
    const { time, inputsBefore } = live.timeline.moment;
    board.setSpeed('real');
    const putBack = (): void => {
      board.releaseButtons();
      live.timeline.goTo(time, inputsBefore);
      live.rewound();
      board.setSpeed(speed);
    };
    this.demonstration = { playing: new Demonstration(moves, live.board, board), putBack };
  }

  endDemonstration(): void {
    const { demonstration } = this;
    this.demonstration = undefined;
    demonstration?.putBack();
  }

  skip({ tasks }: Args<'tutor.skip'>): void {
    const { live } = this.board;
    if (!live) return;
    for (const task of tasks.filter(({ machine }) => machine === live.name)) {
      for (const move of new Planner(task, live.board).plan() ?? []) {
        const control = move.advice.controls.at(0);
        if (control) live.timeline.input(() => touch(live.board, control));
        live.board.advanceTo(live.seconds + move.seconds);
      }
    }
    live.rewound();
  }

  goBack({ id }: Args<'tutor.goBack'>): void {
    const observation = this.observe();
    const slip = observation?.slips.find(id);
    if (!observation || !slip?.moment) return;
    const { timeline, live } = observation;
    if (!timeline.remembers(slip.moment)) throw new Problem(TOO_LONG_AGO);
    timeline.goTo(slip.moment.time, slip.moment.inputsBefore);
    if (slip.address !== undefined) timeline.input(() => live.machine.cpu.stop());
    live.rewound();
    this.dismiss({ id });
  }

  dismiss({ id }: Args<'tutor.dismiss'>): void {
    this.observation?.slips.drop((slip) => slip.id === id);
  }

  toggled(): void {
    const observation = this.observeStudent();
    if (!observation) return;
    observation.log.noteTouch();
    const wanted = this.step?.switches;
    if (wanted === undefined) return;
    const message = misreadingOf(wanted, observation.machine.io.panel.controls.data);
    observation.slips.dropPanelSlip();
    if (message) observation.slips.add({ message, controls: [] });
  }

  press(button: ButtonName, act: () => void): void {
    const observation = this.observeStudent();
    if (!observation) return act();
    const { machine, log, slips, timeline, holdsTune } = observation;
    const [press, { moment }, { intent }] = [pressOf(machine, button), timeline, this];
    act();
    log.notePress(press, moment, intent);

    if (button === 'RESET') slips.drop(() => true);
    else if (button === 'RUN') slips.dropPanelSlip();
    slips.drop(({ isMended }) => isMended?.() === true);
    const slip = panelSlipOf({ machine, presses: log.presses, intent, holdsTune });
    if (slip) slips.add({ ...slip, moment: log.momentOf(slip.since) });
  }

  private get step(): LessonStep | undefined {
    return [...this.pages.values()].find(({ step }) => step)?.step;
  }

  /** In a lesson, the editor's program is no clue. */
  private get intent(): Intent {
    if (this.step) return this.step.intent ?? NO_INTENT;
    const keying = [...this.pages.values()].find(({ watched }) => watched.keying)?.watched.keying;
    if (!keying || keying.machine !== this.board.live?.name) return NO_INTENT;
    return intentOf(
      [{ kind: 'memory', words: keying.words }],
      PANEL_KINDS[keying.machine].wordBytes,
      keying.isCertain,
    );
  }

  /** Nothing while it is not the student who works the panel. */
  private observeStudent():
    (Observation & { log: KeyInLog; machine: BoardMachine; holdsTune: boolean }) | undefined {
    const [observation, { live }] = [this.observe(), this.board];
    if (
      !observation?.log ||
      live !== observation.live ||
      this.demonstration ||
      live.board.tac.adapter.controls
    )
      return undefined;
    return {
      ...observation,
      log: observation.log,
      machine: live.machine,
      holdsTune: isDemo(live.board.setup.jumper),
    };
  }

  private observe(): Observation | undefined {
    const live = this.active();
    if (!live) return undefined;
    const { timeline, machine } = live;
    const time = machine.clock.now;
    if (this.observation?.timeline !== timeline) {
      const log = live instanceof LiveBoard ? new KeyInLog(live.machine) : undefined;
      this.observation = { live, timeline, slips: new SlipList(timeline), log, time };
    }
    const { observation } = this;
    if (time < observation.time) {
      observation.log?.forgetAfter(time);
      observation.slips.drop(({ moment }) => moment !== undefined && moment.time > time);
    }
    observation.time = time;
    return observation;
  }
}
