import { Board } from '../../../core/machines/tec7/board';
import type { ButtonName } from '../../../core/parts/board/controls';
import type { Watched } from '../../../core/protocol/debugging';
import type { FollowedStep } from '../../../core/protocol/tutor';
import type { Advice } from '../../../core/tools/learn/advice';
import { checkTask, GoalCheck } from '../../../core/tools/learn/goal';
import {
  type DescribedInstruction,
  describeInstruction,
  picturesOf,
} from '../../../core/tools/learn/pictures';
import { Planner } from '../../../core/tools/learn/planner';
import { PANEL_KINDS, parseSolution } from '../../../core/tools/learn/solution';
import { intentOf } from '../../../core/tools/slips/panel-slips';
import type { Intent } from '../../../core/tools/slips/press';
import { LiveBoard } from './live-board';

type LessonWatch = NonNullable<Watched['lesson']>;

/** The step that a page is showing, followed on whichever board is powered. */
export class LessonStep {
  readonly key: string;
  readonly intent: Intent | undefined;
  /** What the switches must come to, if that is all that the step asks. */
  readonly switches: number | undefined;
  /** Presses that the step asks for, though they would otherwise need explaining. */
  readonly expected: readonly ButtonName[];
  private readonly instructions: readonly DescribedInstruction[];
  private checked: { readonly board: Board; readonly goal: GoalCheck; readonly planner: Planner } | undefined;
  private hinted: { readonly at: string; readonly hint: Advice | null } | undefined;

  /** Throws a `Problem` at whatever cannot be understood, since making a view must not fail. */
  constructor(private readonly watch: LessonWatch) {
    const { key, machine, task, show } = watch;
    if (task) checkTask(task);
    const aims = task ? parseSolution(task.solution, machine) : [];
    this.key = key;
    const run = aims.findIndex(({ kind }) => kind === 'run');
    this.expected = aims.flatMap((aim, i) => {
      if (aim.kind === 'run') return aim.STEP ? 'RUN' : [];
      return aim.kind === 'press' && run >= 0 && i > run ? aim.button : [];
    });
    this.intent = aims.length > 0 ? intentOf(aims, PANEL_KINDS[machine].wordBytes, true) : undefined;
    this.switches = aims.length === 1 && aims[0].kind === 'switches' ? aims[0].value : undefined;
    this.instructions = (show.instructions ?? []).map((source) => describeInstruction(source, machine));
  }

  view(live: LiveBoard, guided: boolean, shown: Advice | undefined): FollowedStep | undefined {
    const { key, machine, task, show } = this.watch;
    if (live.name !== machine) return undefined;
    const pictures = {
      ...picturesOf(show, live.machine, live.program ?? undefined),
      instructions: this.instructions,
    };
    if (!task || shown) return { key, pictures, shown };

    const { board } = live;
    if (this.checked?.board !== board) {
      const goal = new GoalCheck(task, board.front, board.setup.revision);
      this.checked = { board, goal, planner: new Planner(task, board) };
    }
    const goal = this.checked.goal.status;
    return {
      key,
      pictures,
      goal,
      hint: guided && !goal.met ? this.hint(live, this.checked.planner) : undefined,
    };
  }

  /** Planned afresh after each input, and each second of a running program. */
  private hint({ timeline, running, seconds }: LiveBoard, planner: Planner): Advice | null {
    const at = `${timeline.earliest} ${timeline.moment.inputsBefore} ${running && Math.floor(seconds)}`;
    if (this.hinted?.at !== at) this.hinted = { at, hint: planner.plan()?.[0].advice ?? null };
    return this.hinted.hint;
  }
}
