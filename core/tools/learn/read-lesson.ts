import { Board } from '../../machines/tec7/board';
import type { NamedFile } from '../../parts/asm/assembly';
import { DEFAULT_REVISION, frontName, type Revision } from '../../parts/board/setup';
import { loadProgram } from '../../parts/machine/machine';
import { text } from '../../parts/text/language';
import { Problem, within } from '../../parts/text/problem';
import { notOneOf } from '../../parts/text/validate';
import { IGNORE_WARNINGS, type Warn, warningsAt } from '../../parts/text/warning';
import { registerNames } from '../debug/condition';
import { fieldsToPick } from './fields';
import { type Lesson, LESSON_FORMAT, type Show, type Step } from './lesson';
import { describeInstruction } from './pictures';
import { Planner, touch } from './planner';
import { assembleLesson, jumperOf, type Task, tasksOf } from './task';

/** Finds every fault now, so that a teacher meets it and not a student halfway through. */
export function readLesson({ name, bytes }: NamedFile, warn: Warn = IGNORE_WARNINGS): Lesson {
  return within(name, () => {
    const lesson = LESSON_FORMAT.read(bytes, warningsAt(name, warn));
    if (lesson.jumper && lesson.machine !== 'tec') throw new Problem(DEMO_IS_TEC).at('jumper');
    const tasks = tasksOf(lesson);
    const board = boardFor(lesson);
    checkPictures(lesson.show, board);
    lesson.steps.forEach((step, i) =>
      within(`steps[${i}]`, () => {
        checkStep(step, lesson);
        checkPictures(step.show, board);
        if (tasks[i]) solve(tasks[i], board);
      }),
    );
    return lesson;
  });
}

const DEMO_IS_TEC = text('DEMO1 is a mode of the TeC', 'DEMO1 は TeC のモードです');
const NOTHING_SAID = text(
  'a step needs "say", "explain", "ask" or "assemble"',
  'ステップには say、explain、ask、assemble のどれかが必要です',
);
const NO_CONDITION = text('"tests" and "solution" need a "when"', 'tests と solution には when が必要です');
const NO_SUCH_CHOICE = text(
  '"right" must be the number of a choice, from 1',
  'right には、正解の選択肢の番号（1 から）を書いてください',
);
const ASSEMBLED_ALONE = text(
  '"assemble" is for the TeC, in a step without "ask" or "when"',
  'assemble は TeC 用です。ask や when のないステップに書いてください',
);
const UNSOLVED = text(
  'the solution was tried, and does not finish the step',
  'solution のとおりに操作してみましたが、このステップは終わりませんでした',
);

/** As the lesson begins, with the computer that has the panel stopped. */
export function boardFor(lesson: Lesson, revision: Revision = DEFAULT_REVISION): Board {
  const board = new Board({ revision, jumper: jumperOf(lesson) });
  const output = assembleLesson(lesson);
  if (output) loadProgram(board.front, output.program);
  return board;
}

function checkStep({ say, explain, ask, assemble, when, tests, solution }: Step, { machine }: Lesson): void {
  if (!say && !explain && !ask && assemble === undefined) throw new Problem(NOTHING_SAID);
  if (when === undefined && tests.length + solution.length > 0) throw new Problem(NO_CONDITION);
  if (ask && ask.right > ask.choices.length) throw new Problem(NO_SUCH_CHOICE);
  if (assemble === undefined) return;
  if (ask || when !== undefined || machine !== 'tec') throw new Problem(ASSEMBLED_ALONE);
  within('assemble', () => fieldsToPick(assemble));
}

function checkPictures({ instructions = [], registers = [] }: Show = {}, { front, setup }: Board): void {
  const known = registerNames(front);
  for (const name of registers) if (!known.includes(name)) throw notOneOf(name, known).at('registers');
  for (const source of instructions)
    within('instructions', () => describeInstruction(source, frontName(setup.jumper)));
}

/** Leaves the board as the solution does, for the next step. */
function solve(task: Task, board: Board): void {
  const planner = new Planner(task, board);
  if (task.solution.length === 0) return;
  const moves = planner.plan();
  if (!moves) throw new Problem(UNSOLVED);
  for (const { advice, seconds } of moves) {
    if (advice.controls.length > 0) touch(board, advice.controls[0]);
    board.advanceTo(board.seconds + seconds);
  }
}
