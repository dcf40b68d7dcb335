// A class's marks as students by problems.
import { text, type Language, type Text } from '../../parts/text/language';
import type { ExerciseSet } from '../exercises/exercise-set';
import { alignedRows, csvOf, formatJunit } from '../grading/reports';
import {
  casesPassed,
  firstFailureOf,
  isSolved,
  NO_ANSWER,
  totalsOf,
  type ClassMarks,
  type Mark,
} from './class-marks';

export const CLASS_HEADINGS = {
  student: text('Student', '学生'),
  solved: text('Solved', '正解数'),
  cases: text('Cases passed', '合格ケース'),
  remarks: text('Remarks', '備考'),
};

export function summaryOfClass({ students }: ClassMarks): Text {
  const [perfect, total] = [students.filter(({ marks }) => marks.every(isSolved)).length, students.length];
  return text(`${perfect} of ${total} solved every problem.`, `${total} 人中 ${perfect} 人が全問正解です。`);
}

function headingsOf({ problems }: ExerciseSet, language: Language): string[] {
  const { student, solved, cases } = CLASS_HEADINGS;
  return [student[language], solved[language], cases[language], ...problems.map(({ id }) => id)];
}

export function formatClassTable(set: ExerciseSet, { students }: ClassMarks, language: Language): string {
  const cell = (mark: Mark | null, i: number): string => {
    if (!mark) return '-';
    return mark.error
      ? text('error', 'エラー')[language]
      : `${casesPassed(mark)}/${set.problems[i].cases.length}`;
  };
  const rows = students.map((student) => {
    const { solved, cases } = totalsOf(student);
    return [student.name, solved, cases, ...student.marks.map(cell)];
  });
  return alignedRows([headingsOf(set, language), ...rows], [0]);
}

/** A problem's cell is the number of cases passed, since Excel would take 3/10 for a date. */
export function formatClassCsv(
  set: ExerciseSet,
  { students, remarks }: ClassMarks,
  language: Language,
): string {
  const remarksOn = (name: string | undefined): string =>
    remarks
      .filter(({ student }) => student === name)
      .map(({ path, reason }) => `${path}: ${reason[language]}`)
      .join(' | ');
  const rows = students.map((student) => {
    const { solved, cases } = totalsOf(student);
    const cells = student.marks.map((mark) => (mark ? casesPassed(mark) : ''));
    return [student.name, solved, cases, ...cells, remarksOn(student.name)];
  });
  return csvOf([[...headingsOf(set, language), CLASS_HEADINGS.remarks[language]], ...rows]);
}

/** A suite for each student, and a test for each problem. */
export function formatClassJunit(set: ExerciseSet, { students }: ClassMarks, language: Language): string {
  const grades = students.map(({ name, marks }) => ({
    name,
    cases: set.problems.map(({ id, cases }, i) => {
      const mark = marks[i];
      const failure = mark ? firstFailureOf(mark) : { reason: NO_ANSWER };
      if (failure?.caseIndex === undefined) return { name: id, states: 0, failure: failure?.reason };
      const [place, { en, ja }] = [cases[failure.caseIndex].name, failure.reason];
      return { name: id, states: 0, failure: text(`${place}: ${en}`, `${place}: ${ja}`) };
    }),
  }));
  return formatJunit(grades, language);
}
