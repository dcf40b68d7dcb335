import { Board } from '../../../core/machines/tec7/board';
import { isButton, isUp } from '../../../core/parts/board/controls';
import { text } from '../../../core/parts/text/language';
import type { Args } from '../../../core/protocol/commands';
import type { Advice } from '../../../core/tools/learn/advice';
import type { Move } from '../../../core/tools/learn/planner';

/** Milliseconds for the eye to find a control, for a button to be seen down, and to take in the result. */
const PAUSE_MS = { toggle: 300, button: 650, held: 200, result: 2200 };

const FINISHED: Advice = {
  controls: [],
  say: text(
    'That is how it ends. Now the board goes back, for you to try.',
    'これで完了です。ボードを元に戻すので、やってみましょう。',
  ),
};

/** The controls as a demonstration works them. */
export interface Hands {
  toggle(args: Args<'board.toggle'>): void;
  button(args: Args<'board.button'>): void;
}

/** Makes a plan's moves on the real panel, slowly enough to be followed. */
export class Demonstration {
  advice = FINISHED;
  private readonly script: Generator<number, void>;
  private nextAt = 0;

  constructor(
    moves: readonly Move[],
    private readonly board: Board,
    private readonly hands: Hands,
  ) {
    this.script = this.play(moves);
  }

  /** Returns false when it is over. */
  advanceTo(milliseconds: number): boolean {
    if (milliseconds < this.nextAt) return true;
    const { done, value } = this.script.next();
    if (!done) this.nextAt = milliseconds + value;
    return !done;
  }

  /** Yields the milliseconds to wait. */
  private *play(moves: readonly Move[]): Generator<number, void> {
    for (const { advice, seconds } of moves) {
      this.advice = advice;
      const name = advice.controls.at(0);
      if (name === undefined) {
        yield 1000 * seconds;
      } else if (isButton(name)) {
        yield PAUSE_MS.button;
        this.hands.button({ name, motion: 'down' });
        yield PAUSE_MS.held;
        this.hands.button({ name, motion: 'up' });
      } else {
        yield PAUSE_MS.toggle;
        this.hands.toggle({ name, up: !isUp(this.board.controls, name) });
      }
    }
    this.advice = FINISHED;
    yield PAUSE_MS.result;
  }
}
