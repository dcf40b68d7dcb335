import { Board } from '../../machines/tec7/board';
import { Button, type ControlName, isButton, isUp, withToggle } from '../../parts/board/controls';
import type { Panel } from '../../parts/board/panel';
import { restoreSnapshot, takeSnapshot } from '../../parts/machine/snapshot';
import { text } from '../../parts/text/language';
import { type Advice, advise, situationOf } from './advice';
import { GoalCheck } from './goal';
import { type Aim, PANEL_KINDS, parseSolution } from './solution';
import type { Task } from './task';

/** Board time for a program to answer. Rehearsing it holds up the real board, so it is kept short. */
const SETTLE_SECONDS = { button: 0.02, toggle: 0.002, nothing: 0.05 };
/** Far more than any lesson needs. An aim that cannot be reached, such as a byte in ROM, ends here. */
const MOST_MOVES = 2000;

const LOOKS_AT_A_RUNNING_PROGRAM = 32;

/** A control to touch, or with none, time to let pass. */
export interface Move {
  readonly advice: Advice;
  readonly seconds: number;
}

const WAIT = text('Watch, and wait a moment.', 'そのまま少し待って、様子を見ましょう。');

/**
 * Finds the way from a board as it is to the end of a step. It tries the step's solution on a copy of the board,
 * first only its end and then ever more of it, and takes the first that works. So what the student has done
 * is kept, what has been spoilt is mended, and no hint is given that has not been seen to succeed.
 */
export class Planner {
  private readonly copy: Board;
  private readonly goal: GoalCheck;
  private readonly aims: readonly Aim[];

  constructor(
    private readonly task: Task,
    private readonly board: Board,
  ) {
    this.copy = new Board(board.setup);
    this.goal = new GoalCheck(task, this.copy.front, board.setup.revision);
    this.aims = [{ kind: 'memory', words: task.memory }, ...parseSolution(task.solution, task.machine)];
  }

  /** Nothing if the panel alone cannot get there. */
  plan(): Move[] | undefined {
    const present = takeSnapshot(this.board.state);
    for (let first = this.aims.length; first >= 0; first--) {
      restoreSnapshot(this.copy.state, present);
      this.copy.front.runner.throttle(null);
      const moves = this.rehearse(this.aims.slice(first));
      if (moves) return moves;
    }
    return undefined;
  }

  private rehearse(aims: readonly Aim[]): Move[] | undefined {
    const { copy } = this;
    const moves: Move[] = [];
    const make = (advice: Advice, seconds: number): void => {
      moves.push({ advice, seconds });
      if (advice.controls.length > 0) touch(copy, advice.controls[0]);
      copy.advanceTo(copy.seconds + seconds);
    };

    if (aims.length === 0) make({ controls: [], say: WAIT }, SETTLE_SECONDS.nothing);
    for (const aim of aims) {
      if (aim.kind === 'wait') make({ controls: [], say: WAIT }, aim.seconds);
      for (let advice; (advice = advise(aim, situationOf(copy.front, PANEL_KINDS[this.task.machine])));) {
        if (moves.length > MOST_MOVES) return undefined;
        make(advice, isButton(advice.controls[0]) ? SETTLE_SECONDS.button : SETTLE_SECONDS.toggle);
        if (aim.kind === 'press' || advice.controls[0] === 'RUN') break;
      }
      if (moves.length > 0 && this.isMetSteadily()) return moves;
    }
    return moves.length > 0 && this.isMetSteadily() ? moves : undefined;
  }

  /** A spoilt program that runs wild may meet a goal for an instant, which the real board would never repeat. */
  private isMetSteadily(): boolean {
    const { copy, goal } = this;
    for (let look = 1; look <= LOOKS_AT_A_RUNNING_PROGRAM && copy.front.cpu.running; look++) {
      if (!goal.status.met) return false;
      copy.passTime(copy.front.clock.now + look * look);
    }
    return goal.status.met;
  }
}

/** Presses a button, or flips a toggle. */
export function touch(panel: Panel, control: ControlName): void {
  if (isButton(control)) panel.act(Button[control]);
  else panel.setControls(withToggle(panel.controls, control, !isUp(panel.controls, control)));
}
