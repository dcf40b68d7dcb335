import { describe, expect, test } from 'vitest';
import { handedFileOf } from '../../core/protocol/marking';
import { markStudent } from '../../core/tools/marking/class-marks';
import { commonFailures } from '../../core/tools/marking/common-failures';
import { gatherClass } from '../../core/tools/marking/gather';
import { ProblemNames } from '../../core/tools/marking/problem-names';
import { ADDS_TWO, DOUBLE, ENDLESS, handIn, SET, TRIPLE } from '../support/class-work';
import { SAVED_AS } from '../support/encodings';
import { zipOf } from '../support/zips';

type Files = Record<string, string | Uint8Array>;

function gather(files: Files, set = SET) {
  const handed = Object.entries(files).map(([path, contents]) =>
    handedFileOf({ path, size: contents.length, bytes: Buffer.from(contents) }),
  );
  const { students, remarks } = gatherClass(set, handed);
  return {
    students,
    rows: students.map(({ name, answers }) =>
      [name, ...answers.map((answer) => answer?.source.text ?? '-')].join(' '),
    ),
    remarks: remarks.map(({ path, reason }) => `${path}: ${reason.en}`),
  };
}

describe('the layouts', () => {
  // Each lists Ann's two answers, and then Bo's second.
  // prettier-ignore
  test.each([
    ['a folder each', 'Ann/double.t7', 'Ann/src/2.t7', 'Bo/三倍.T7'],
    ['wrapped twice', 'w/x/Ann/double.t7', 'w/x/Ann/triple.t7.txt', 'w/x/Bo/Times Three.t7'],
    ['a folder for each answer', 'Ann/double/main.t7', 'Ann/問2/main.t7', 'Bo/triple/main.t7'],
    ['a folder a problem', 'double/Ann.t7', 'triple/Ann.t7', 'triple/Bo.t7'],
    ['prefixes', 'Ann_double.t7', 'Ann_課題２.t7', 'Bo-triple.t7'],
    ['suffixes', 'double_Ann.t7', 'triple_Ann.t7', 'triple - Bo.t7'],
    ['Classroom', '課題1/Ann - double.t7', '課題1/Ann - p2.t7', '課題1/Bo - triple (1).t7'],
    ['Moodle', 'Ann_11_assignsubmission_file_/double.t7', 'Ann_11_assignsubmission_file_/triple.t7', 'Bo_12_assignsubmission_file/triple.t7'],
    ['Moodle without folders', 'Ann_11_assignsubmission_file_1.t7', 'Ann_11_assignsubmission_file_2.t7', 'Bo_12_assignsubmission_file_2.t7'],
    ['Teams', 'Submitted files/Ann/Week 3/Version 1/double.t7', 'Submitted files/Ann/Week 3/Version 2/triple.t7', 'Submitted files/Bo/Week 3/Version 1/triple.t7'],
    ['Teams, from further in', 'Ann/Week 3/Version 1/double.t7', 'Ann/Week 3/Version 2/triple.t7', 'Bo/Week 3/Version 1/triple.t7'],
  ])('%s', (_, a, b, c) => {
    const files = { [a]: 'a', [b]: 'b', [c]: 'c', '__MACOSX/Ann/._double.t7': '\0', '.DS_Store': '\0' };
    for (const handed of [files, { 'class.zip': zipOf(files) }, { 'outer.zip': zipOf({ 'class.zip': zipOf(files) }) }])
      expect(gather(handed)).toMatchObject({ rows: ['Ann a b', 'Bo - c'], remarks: [] });
  });

  test('a zip or a hand-in each', () => {
    const files = {
      'Ann - work.zip': zipOf({ 'work/double.t7': 'a' }),
      'Bo.zip': zipOf({ 'x.answers': handIn('b', { triple: 'b' }) }),
      'Cy Week 3 - Loops.answers': handIn('Cy', { double: 'c' }),
    };
    expect(gather(files)).toMatchObject({ rows: ['Ann a -', 'Bo - b', 'Cy c -'], remarks: [] });
  });

  test('two classes', () => {
    const files = { 'A/Ann/1.t7': 'a', 'A/Bo/1.t7': 'b', 'B/Cy/1.t7': 'c', 'B/Di/1.t7': 'd' };
    expect(gather(files).rows).toEqual(['Ann a -', 'Bo b -', 'Cy c -', 'Di d -']);
  });

  test('a class is found beside a source, and a name that everyone has is no student', () => {
    const eight = Object.fromEntries([...'abcdefgh'].map((name) => [`in/${name}/1.t7`, name]));
    expect(
      gather({ ...eight, 'model_1.t7': 'm' })
        .students.map(({ name }) => name)
        .join(''),
    ).toBe('abcdefghmodel');
    const withOld = { 'Ann/1.t7': 'a', 'Ann/old/1.t7': 'a', 'Bo/1.t7': 'b', 'Bo/old/1.t7': 'b' };
    expect(gather(withOld).rows).toEqual(['Ann a -', 'Bo b -']);
  });

  test('with one problem any name will do, and a number is the student’s', () => {
    const one = { ...SET, problems: SET.problems.slice(0, 1) };
    expect(gather({ '1.t7': 'a', '10.t7': 'b', '2/main.t7': 'c' }, one).rows).toEqual(['1 a', '2 c', '10 b']);
  });

  test.each(Object.entries(SAVED_AS))('a source saved as %s', (_, save) => {
    const [student] = gather({ 'Ann/double.t7': save(`; 二倍にします\n${DOUBLE}\n`) }).students;
    expect(student.answers[0].source.text).toContain('二倍にします');
    expect(markStudent(SET, student).marks[0].score).toBeDefined();
  });
});

test.each([
  ['sum', [0]],
  ['sum-array', [1]],
  ['SumArray', [1]],
  ['summary', []],
  ['3_sum', [0]],
  ['s12_q3', [2]],
  ['q9_1', []],
  ['03', [2]],
  ['ex2-10', [3]],
  ['2-1', [2]],
  ['sum_2-1', [0, 2]],
])('%s names the problems %j', (name, expected) => {
  const problems = ['sum', 'sum-array', '2-1', '2-10'].map((id) => ({ ...SET.problems[0], id }));
  expect(new ProblemNames({ ...SET, problems }).problemsIn(name)).toEqual(expected);
});

describe('nothing is passed over in silence', () => {
  test.each([
    ['Ann/Version 10/double.t7', 'Ann/Version 9/double.t7'],
    ['Ann/double (2).t7', 'Ann/double.t7'],
    ['Ann_1_assignsubmission_file/double.t7', 'Ann_1_assignsubmission_file/old/double.t7'],
    ['Ann_double_v2.t7', 'Ann_double.t7'],
    ['Submitted files/Ann/w/Version 1/double.t7', 'Working files/Ann/w/double.t7'],
  ])('%s is used before %s', (latest, earlier) => {
    expect(gather({ [latest]: 'new', [earlier]: 'old' })).toMatchObject({
      rows: ['Ann new -'],
      remarks: [`${earlier}: there is more than one answer to double, and the latest was used: ${latest}`],
    });
  });

  test('of two files that are otherwise alike, the newer is used', () => {
    const files = ['Ann_1.t7', 'Ann_double.t7'].map((path, i) => ({
      path,
      modified: -i,
      read: () => Buffer.from(path),
    }));
    expect(gatherClass(SET, files).students[0].answers[0].path).toBe('Ann_1.t7');
  });

  test('whatever cannot be graded has a reason, and its student a row', () => {
    const { rows, remarks } = gather({
      'Ann/double.t7': 'a',
      'Ann/hello.t7': '',
      'Ann/double_triple.t7': '',
      'Ann/triple.s': '',
      'Ann/.triple.t7': '',
      'Bo/report.pdf': '',
      'Cy.zip': zipOf({ 'double.t7': 'c' }).subarray(0, 60),
      'Di/old.answers': handIn('Di', { double: 'd' }, 'week2'),
      'Ed/e.answers': handIn('Ed', { double: 'e', half: 'e' }),
      'Ed/triple.t7': '\0\0\0',
      'grades.csv': '',
    });
    expect(rows).toEqual(['Ann a -', 'Bo - -', 'Cy - -', 'Di - -', 'Ed e -']);
    const expected = [
      /^grades.csv: .*neither a source/,
      /^Ann\/.triple.t7: .*hidden/,
      /^Ann\/double_triple.t7: .*several problems: double, triple/,
      /^Ann\/hello.t7: .*no id, title or number/,
      /^Ann\/triple.s: .*another machine/,
      /^Bo\/report.pdf: .*neither a source/,
      /^Bo: .*nothing that can be graded/,
      /^Cy.zip: .*damaged/,
      /^Cy.zip: .*nothing that can be graded/,
      /^Di\/old.answers: .*another set, week2/,
      /^Di: .*nothing that can be graded/,
      /^Ed\/e.answers: .*no problem half/,
      /^Ed\/triple.t7: .*binary/,
    ];
    expect(remarks).toEqual(expected.map((pattern) => expect.stringMatching(pattern)));
  });

  test.each<Files>([
    { 'a.answers': handIn('Ann', { double: 'a' }), 'b.answers': handIn('Ann', { double: 'b' }) },
    { 'Ann_1_assignsubmission_file/1.t7': 'a', 'Ann_2_assignsubmission_file/1.t7': 'b' },
  ])('two students of one name have a row each', (files) => {
    expect(gather(files)).toMatchObject({
      rows: ['Ann a -', 'Ann (2) b -'],
      remarks: [expect.stringContaining("same student's name")],
    });
  });
});

test('the commonest failure comes first, with its commonest reason', () => {
  const { students } = gather({
    'a/1.t7': TRIPLE,
    'b/1.t7': ENDLESS,
    'c/1.t7': ENDLESS,
    'd/1.t7': ADDS_TWO,
    'e/1.t7': DOUBLE,
    'e/2.t7': ' LD GO,1',
    'f/triple.t7': '\n LD GO,1',
  });
  const failures = commonFailures(students.map((student) => markStudent(SET, student)));
  expect(
    failures.map(({ problem, caseIndex, students, alike }) => [
      problem,
      caseIndex,
      students.map(({ name }) => name).join(''),
      alike,
    ]),
  ).toEqual([
    [0, 0, 'bca', 2],
    [1, undefined, 'ef', 2],
    [0, 1, 'd', 1],
  ]);
  expect(failures[0].reason.en).toMatch(/did not halt/);
});
