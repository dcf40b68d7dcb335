import { describe, expect, test } from 'vitest';
import { MACHINES } from '../../core/machines/catalog';
import { COURSE } from '../../core/tools/exercises/course/course';
import {
  caseOf,
  checkExerciseSet,
  exerciseSetSchema,
  type Exercise,
} from '../../core/tools/exercises/exercise-set';
import { answerCandidate, markAnswer, type Marking } from '../../core/tools/exercises/marking';
import { judge } from '../../core/tools/grading/judge';
import { attachWhileWatching } from '../../core/tools/slips/program/program-check';
import { ANSWERS } from '../data/course/answers';
import { assembled, watch } from '../support/slips';
import { expand } from '../support/source';

const { problems, revision } = COURSE;
const JAPANESE = /[\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Han}]/u;

/** Answers use the starting text's names, so a wrong EQU there fails the model. */
function sourceOf({ start }: Exercise, code: string): string {
  return [...start.filter((line) => /^\w+\s+EQU\s/.test(line)), expand(code), ''].join('\n');
}

function mark(exercise: Exercise, text: string, board = revision): Marking {
  return markAnswer(exercise, { name: 'answer', text }, board, true);
}

/** How many cases a program that assembles gets through before it fails one. */
function passedBeforeFailing(exercise: Exercise, text: string): number {
  const { error, verdicts } = mark(exercise, text);
  expect(error).toBeUndefined();
  return verdicts.findIndex(({ failure }) => failure);
}

function failureOf({ error, verdicts }: Marking): string | undefined {
  const failure = verdicts.at(-1)?.failure;
  return error?.en ?? (failure && `case ${verdicts.length}: ${failure.en}`);
}

/** Plays each case again under the slip check, as debugging it does. Nothing is named, as when keyed in. */
function complaintsAbout(exercise: Exercise, text: string): string[] {
  const candidate = answerCandidate(exercise, { name: 'answer', text }, revision);
  const program = assembled(exercise.machine, text, { revision });
  const nameless = exercise.machine === 'tec' ? { ...candidate, names: [] } : candidate;
  return exercise.cases.flatMap((each) => {
    const warnings: string[] = [];
    const { inputs, end, failure } = judge(nameless, caseOf(each), exercise.seconds, ({ en }) =>
      warnings.push(en),
    );
    const machine = MACHINES[exercise.machine].create(candidate);
    const [load, ...rest] = inputs;
    load.apply(machine);
    const { check, found } = watch(machine, program);
    for (const { time, apply } of [...rest, { time: end, apply: (): void => {} }]) {
      attachWhileWatching(check, machine);
      machine.runner.passTime(time);
      apply(machine);
    }
    return [...(failure ? [failure.en] : []), ...warnings, ...found()];
  });
}

test('the course is a sound set, and gives no answer away', () => {
  checkExerciseSet(COURSE);
  expect(exerciseSetSchema.parse(COURSE)).toEqual(COURSE);
  expect(problems.filter(({ model }) => model)).toEqual([]);
  expect(Object.keys(ANSWERS)).toEqual(problems.map(({ id }) => id));
});

test('the check of the models notices a slip, and a label in a script', () => {
  const [exercise] = problems;
  const pushes = sourceOf(exercise, `LD SP,#0 | PUSH G0 | ${ANSWERS[exercise.id].model}`);
  expect(complaintsAbout(exercise, pushes)).not.toEqual([]);
  const labelled = { ...exercise, cases: [{ name: '1', script: ['[FROM] = 1', '$RUN'], expect: '' }] };
  expect(complaintsAbout(labelled, sourceOf(exercise, 'HALT')).join()).toContain('no label FROM');
});

describe.each(problems.map((exercise) => [exercise.id, exercise] as const))('%s', (id, exercise) => {
  const { model, wrong, hardCoded, other } = ANSWERS[id];
  const source = sourceOf(exercise, model);
  const start = `${exercise.start.join('\n')}\n`;

  test('is complete, in both languages', () => {
    const { title, statement, chapter, hints, cases, level, machine, textbook } = exercise;
    for (const words of [title, statement, chapter, ...hints]) {
      expect(words?.en).toMatch(/[a-z]/);
      expect(words?.en).not.toMatch(JAPANESE);
      expect(words?.ja).toMatch(JAPANESE);
    }
    expect(start).toMatch(JAPANESE);
    expect(id).toMatch(/^[a-z]+(-[a-z]+)*$/);
    expect([2, 3]).toContain(hints.length);
    expect([8, 9, 10, 11, 12]).toContain(new Set(cases.map(({ script }) => script.join())).size);
    expect(level).toBeDefined();
    if (machine === 'tec') expect(textbook).toMatch(/^[56](\.\d+)+$/);
  });

  test('the model makes par, and passes on v3', () => {
    const marking = mark(exercise, source);
    expect(failureOf(marking)).toBeUndefined();
    expect(marking.score).toEqual(exercise.par);
    expect(failureOf(mark(exercise, source, 'v3'))).toBeUndefined();
  });

  test('the model draws no warning or slip, and needs no label on the TeC', () => {
    for (const text of [source, start])
      expect(assembled(exercise.machine, text, { revision }).diagnostics).toEqual([]);
    expect(complaintsAbout(exercise, source)).toEqual([]);
  });

  if (other)
    test('another way passes too', () => {
      for (const board of [revision, 'v3'] as const)
        expect(failureOf(mark(exercise, sourceOf(exercise, other), board))).toBeUndefined();
    });

  test('the starting text fails the example, and a plausible mistake fails some case', () => {
    expect(passedBeforeFailing(exercise, start)).toBe(0);
    expect(passedBeforeFailing(exercise, sourceOf(exercise, model.replace(...wrong)))).not.toBe(-1);
  });

  test('a hard-coded answer passes the example, and then fails', () => {
    expect(passedBeforeFailing(exercise, sourceOf(exercise, hardCoded))).toBeGreaterThan(0);
  });
});
