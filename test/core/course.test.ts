import { describe, expect, test } from 'vitest';
import { MACHINES } from '../../core/machines/catalog';
import { TOOLCHAINS } from '../../core/machines/toolchains';
import { COURSE } from '../../core/tools/course/course';
import {
  answerLanguage,
  caseOf,
  checkExerciseSet,
  exerciseSetSchema,
  type Exercise,
} from '../../core/tools/exercises/exercise-set';
import { answerCandidate, markAnswer, type Marking } from '../../core/tools/exercises/marking';
import { checkAnswer, cmmSlips } from '../../core/tools/exercises/trial';
import { judge } from '../../core/tools/grading/judge';
import { attachWhileWatching } from '../../core/tools/slips/program/check';
import { ANSWERS } from '../data/course/answers';
import { assembled, watch } from '../support/slips';
import { expand } from '../support/source';

const { problems, revision } = COURSE;
/** Watching is slow, so it is kept to the example and the first edges. */
const WATCHED_CASES = 3;
const JAPANESE = /[\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Han}]/u;

/** Answers use the starting text's names, so a wrong EQU there fails the model. */
function sourceOf({ start, language }: Exercise, code: string): string {
  if (language === 'cmm') return code;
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

/** What goes wrong on v3. A TeC program is given no labels there, since a keyed-in one has none. */
function faultsOnV3(exercise: Exercise, text: string): string[] {
  const candidate = answerCandidate(exercise, { name: 'answer', text }, 'v3');
  const names = exercise.machine === 'tec' ? [] : candidate.names;
  const faults: string[] = [];
  for (const each of exercise.cases) {
    const { failure } = judge({ ...candidate, names }, caseOf(each), exercise.seconds, ({ en }) =>
      faults.push(en),
    );
    if (failure) faults.push(`case ${each.name}: ${failure.en}`);
  }
  return faults;
}

/** Plays cases again under the slip check, as debugging them does. */
function slipsOf(exercise: Exercise, text: string): string[] {
  if (exercise.language === 'cmm')
    return exercise.cases
      .slice(0, WATCHED_CASES)
      .flatMap((each) => cmmSlips(exercise, each, { name: 'answer', text }, revision))
      .map(({ message }) => message.en);
  const candidate = answerCandidate(exercise, { name: 'answer', text }, revision);
  const program = assembled(exercise.machine, text, { revision });
  return exercise.cases.slice(0, WATCHED_CASES).flatMap((each) => {
    const { inputs, end } = judge(candidate, caseOf(each), exercise.seconds);
    const machine = MACHINES[exercise.machine].create(candidate);
    const [load, ...rest] = inputs;
    load.apply(machine);
    const { check, found } = watch(machine, program);
    for (const { time, apply } of [...rest, { time: end, apply: (): void => {} }]) {
      attachWhileWatching(check, machine);
      machine.runner.passTime(time);
      apply(machine);
    }
    return found();
  });
}

test('the course is a sound set, and gives no answer away', () => {
  checkExerciseSet(COURSE);
  expect(exerciseSetSchema.parse(COURSE)).toEqual(COURSE);
  expect(problems.filter(({ model }) => model)).toEqual([]);
  expect(Object.keys(ANSWERS)).toEqual(problems.map(({ id }) => id));
});

test('the course has enough for each machine', () => {
  const count = (name: string): number => problems.filter(({ machine }) => machine === name).length;
  expect(count('tec')).toBeGreaterThanOrEqual(40);
  expect(Math.min(count('tac'), count('comet'))).toBeGreaterThanOrEqual(3);
  expect(problems.filter(({ language }) => language === 'cmm')).toHaveLength(5);
});

test('the check of the models notices a slip, and a label in a script', () => {
  const [exercise] = problems;
  const pushes = sourceOf(exercise, `LD SP,#0 | PUSH G0 | ${ANSWERS[exercise.id].model}`);
  expect(slipsOf(exercise, pushes)).not.toEqual([]);
  const labelled = { ...exercise, cases: [{ name: '1', script: ['[FROM] = 1', '$RUN'], expect: '' }] };
  expect(faultsOnV3(labelled, sourceOf(exercise, 'HALT')).join()).toContain('no label FROM');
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

  test('the model makes par, and passes on v3 without labels', () => {
    const marking = mark(exercise, source);
    expect(failureOf(marking)).toBeUndefined();
    if (exercise.language === 'cmm') expect(exercise.par).toBeUndefined();
    else expect(marking.score).toEqual(exercise.par);
    expect(faultsOnV3(exercise, source)).toEqual([]);
  });

  test('the model draws no warning or slip', () => {
    for (const text of [source, start])
      expect(
        TOOLCHAINS[answerLanguage(exercise)].assemble([{ name: id, text }], { revision }).diagnostics,
      ).toEqual([]);
    expect(slipsOf(exercise, source)).toEqual([]);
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

test('a failing answer in C-- is told its slips', () => {
  const exercise = problems.find(({ language }) => language === 'cmm');
  const text = 'int[] a = array(2);\npublic int main() {\n  return a[2];\n}\n';
  expect(checkAnswer(exercise, { name: 'answer', text }, revision).trial.slips).toMatchObject([
    { line: 3, message: { en: expect.stringMatching(/^a\[2\]/) } },
  ]);
});
