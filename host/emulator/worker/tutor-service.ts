import type { ButtonName } from '../../../core/parts/board/controls';
import type { Memory } from '../../../core/parts/machine/machine';
import { text } from '../../../core/parts/text/language';
import { Problem } from '../../../core/parts/text/problem';
import type { Args, PageId, Service } from '../../../core/protocol/commands';
import type { Watched } from '../../../core/protocol/debugging';
import type { TutorView } from '../../../core/protocol/tutor';
import { Planner, touch } from '../../../core/tools/learn/planner';
import { PANEL_KINDS } from '../../../core/tools/learn/solution';
import { intentOf } from '../../../core/tools/slips/panel-slips';
import { type Intent, NO_INTENT } from '../../../core/tools/slips/press';
import type { Check } from '../../../core/tools/slips/program/check';
import type { Software } from '../../../core/tools/source-debug/system';
import { BoardService, type PanelObserver } from './board-service';
import { Demonstration } from './demonstration';
import { LessonStep } from './lesson-step';
import type { LiveMachine } from './live-machine';
import { Observation } from './observation';

const NO_WAY = text(
  'From here the panel alone cannot finish this step. Set the board up for it again.',
  '今の状態からは、パネルの操作だけではこのステップを終えられません。ステップをやり直してください。',
);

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
    private readonly softwareOf: (live: LiveMachine) => Software | undefined,
  ) {
    board.observer = this;
  }

  get isDemonstrating(): boolean {
    return this.demonstration !== undefined;
  }

  get keyedMemory(): Memory['cells'] | undefined {
    return this.observe()?.log?.keyedMemory;
  }

  /** The program has gone astray, so whatever it seems to be doing means nothing. */
  get isAstray(): boolean {
    return this.observe()?.isAstray === true;
  }

  /** What is to watch the program's next steps, if anything is. */
  get programCheck(): Check | undefined {
    const isWanted = !this.demonstration && [...this.pages.values()].some(({ watched }) => watched.slips);
    return this.observe()?.programCheck(isWanted);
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
    this.noteChange();
  }

  goBack({ id }: Args<'tutor.goBack'>): void {
    this.observe()?.goBack(id);
  }

  dismiss({ id }: Args<'tutor.dismiss'>): void {
    this.observe()?.slips.drop((slip) => slip.id === id);
  }

  /** The machine has been changed other than at its panel. */
  noteChange(): void {
    this.observe()?.noteChange();
  }

  noteCell(address: number): void {
    this.observe()?.log?.noteCell(address);
  }

  noteReset(): void {
    this.observe()?.noteReset();
  }

  expects(button: ButtonName): boolean {
    return this.step?.expected.includes(button) === true;
  }

  toggled(): void {
    if (!this.demonstration) this.observe()?.noteToggle(this.step?.switches);
  }

  press(button: ButtonName, act: () => void): void {
    const observation = this.demonstration ? undefined : this.observe();
    if (observation) observation.press(button, act, this.intent);
    else act();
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

  private observe(): Observation | undefined {
    const live = this.active();
    if (!live) return undefined;
    if (this.observation?.timeline !== live.timeline || this.observation.program !== live.program)
      this.observation = new Observation(live, this.softwareOf(live));
    this.observation.followClock();
    return this.observation;
  }
}
