import { setTimeout as sleep } from 'node:timers/promises';
import { Board } from '../../../core/machines/tec7/board';
import { Button } from '../../../core/parts/board/controls';
import type { Revision } from '../../../core/parts/board/setup';
import { SPEEDS } from '../../../core/protocol/speed';
import { LiveBoard } from './live-board';
import { warmUp } from './replay';

/** The window has the processor to itself while it opens. */
const DELAY_MS = 1000;
const STEP_MS = 5;
const STEPS = 80;

/**
 * Plays the start of a tune on a spare board, unheard and a little at a time. Until the engine has compiled
 * the TeC's loop, a slow computer cannot keep up with it, and the user's first note would stutter.
 */
export async function precompile(revision: Revision): Promise<void> {
  await sleep(DELAY_MS);
  let now = 0;
  const board = new Board({ revision, jumper: 'demo2' });
  board.boot();
  const live = new LiveBoard(board, () => now);
  warmUp(live);
  board.act(Button.RUN);
  for (; now < STEPS * STEP_MS; now += STEP_MS) {
    live.catchUp(SPEEDS.real);
    live.takeSound();
    await sleep(STEP_MS);
  }
}
