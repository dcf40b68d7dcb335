import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Board } from '../../core/machines/tec7/board';
import { BUTTONS, TOGGLES } from '../../core/parts/board/controls';
import { restoreSnapshot, takeSnapshot } from '../../core/parts/machine/snapshot';
import { GoalCheck } from '../../core/tools/learn/goal';
import { Planner, touch } from '../../core/tools/learn/planner';
import { boardFor } from '../../core/tools/learn/read-lesson';
import { type Task, tasksOf } from '../../core/tools/learn/task';
import { LESSONS } from '../support/lessons';

const scale = Number(process.env.TEC7_FUZZ ?? 1);
const MOST_HINTS = 250;

/** Single presses, and whole bytes, which single presses would seldom come to. */
const strays = fc.array(
  fc.oneof(
    { weight: 3, arbitrary: fc.constantFrom(...BUTTONS, ...BUTTONS, ...TOGGLES) },
    { weight: 1, arbitrary: fc.record({ address: fc.nat(20), value: fc.nat(255) }) },
  ),
  { maxLength: 12, size: 'max' },
);

function followHints(board: Board, task: Task): boolean {
  const [planner, goal] = [new Planner(task, board), new GoalCheck(task, board.front, board.setup.revision)];
  for (let hints = 0; hints < MOST_HINTS && !goal.status.met; hints++) {
    const controls = planner.plan()?.[0].advice.controls;
    if (!controls) return false;
    for (const control of controls) touch(board, control);
    board.advanceTo(board.seconds + (controls.length > 0 ? 0.02 : 1));
  }
  expect(goal.status.met, `not done after ${MOST_HINTS} hints`).toBe(true);
  return true;
}

test.each(LESSONS)(
  'from any step of $id, after any few presses, following the hints finishes the step',
  (lesson) => {
    const tasks = tasksOf(lesson).filter(Boolean);
    for (const revision of ['v2', 'v3', ...(lesson.machine === 'tac' ? ['v1-vga', 'v1'] : [])]) {
      const board = boardFor(lesson, revision);
      for (const task of tasks) {
        const start = takeSnapshot(board.state);
        const property = fc.property(strays, (presses) => {
          restoreSnapshot(board.state, start);
          for (const stray of presses) {
            if (typeof stray === 'string') touch(board, stray);
            else board.front.memory.write(stray.address, stray.value);
            board.advanceTo(board.seconds + 0.01);
          }
          // A TaC that has looked for a card in vain shuts its panel out of memory. The hint is then to start again.
          if (!followHints(board, task))
            expect([lesson.machine, board.tac.card.state.error]).toEqual(['tac', true]);
        });
        const seed =
          fc.readConfigureGlobal().seed + start.tec.clock.now + start.tac.clock.now + tasks.indexOf(task);
        fc.assert(property, { numRuns: 3 * scale, seed });
        restoreSnapshot(board.state, start);
        expect(followHints(board, task)).toBe(true);
      }
    }
  },
);
