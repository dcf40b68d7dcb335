import { z } from 'zod';
import { BOARD_MACHINES } from '../../machines/names';
import { outputOf } from '../../machines/program-file';
import { assemblerFor } from '../../machines/toolchains';
import type { AssemblyOutput } from '../../parts/asm/assembly';
import type { Jumper } from '../../parts/board/setup';
import { LIMITS } from '../../parts/text/limits';
import { within } from '../../parts/text/problem';
import { type Lesson, type Show, testsSchema } from './lesson';
import { PANEL_KINDS, parseSolution } from './solution';
import { type Word, worksheetOf } from './worksheet';

/** A lesson's step as the board sees it, complete in itself. */
export const taskSchema = z.strictObject({
  machine: z.enum(BOARD_MACHINES),
  when: z.string().max(LIMITS.conditionCharacters),
  tests: testsSchema,
  solution: z.array(z.string()).max(LIMITS.lessonSolutionLines),
  /** What the solution counts on in memory: the lesson's program, as the solutions so far have changed it. */
  memory: z.array(z.strictObject({ address: z.int().min(0), value: z.int().min(0) })).max(0x8000),
});
export type Task = z.output<typeof taskSchema>;

/** Throws a `Problem` if it has errors. */
export function assembleLesson({ machine, program }: Lesson): AssemblyOutput | undefined {
  if (program.length === 0) return undefined;
  return outputOf(assemblerFor(machine).assemble([{ name: 'program', text: program.join('\n') }], {}));
}

/** One for each step; nothing for a step that asks nothing of the board. */
export function tasksOf(lesson: Lesson): (Task | undefined)[] {
  const { machine, steps } = lesson;
  const output = assembleLesson(lesson);
  const values = new Map<number, number>();
  const store = (words: readonly Word[]): void =>
    words.forEach(({ address, value }) => values.set(address, value));
  if (output) store(worksheetOf(output, [], PANEL_KINDS[machine].wordBytes));

  return steps.map(({ when, tests, solution }, i) => {
    const aims = within(`steps[${i}]`, () => parseSolution(solution, machine));
    for (const aim of aims) if (aim.kind === 'memory') store(aim.words);
    if (when === undefined) return undefined;
    const memory = aims.length === 0 ? [] : [...values].map(([address, value]) => ({ address, value }));
    return { machine, when, tests, solution, memory: memory.sort((a, b) => a.address - b.address) };
  });
}

/** A step's own pictures, or else the lesson's, or else its program. */
export function showOf(lesson: Lesson, index: number): Show {
  const chosen = lesson.steps[index].show ?? lesson.show;
  const program = chosen || !lesson.showProgram ? undefined : assembleLesson(lesson)?.program;
  if (!program?.bytes.length) return chosen ?? {};
  return { listing: Math.min(program.address + program.bytes.length, LIMITS.lessonCellsShown) };
}

export function jumperOf({ machine, jumper }: Lesson): Jumper {
  return jumper ?? machine;
}
