import { firstFailureOf, type Failure, type StudentMarks } from './class-marks';

/** The answers to one problem that first fail in the same case, or that all cannot be run. */
export interface CommonFailure extends Failure {
  readonly problem: number;
  /** Those for whom it went wrong just as `reason` says come first. */
  readonly students: readonly StudentMarks[];
  /** How many those are. */
  readonly alike: number;
}

type Failed = Failure & { readonly student: StudentMarks; readonly problem: number };

/** The commonest first. */
export function commonFailures(students: readonly StudentMarks[]): CommonFailure[] {
  const failed = students.flatMap((student) =>
    student.marks.flatMap((mark, problem): Failed[] => {
      const failure = mark && firstFailureOf(mark);
      return failure ? [{ ...failure, student, problem }] : [];
    }),
  );
  failed.sort((a, b) => a.problem - b.problem);
  return largestGroups(failed, ({ problem, caseIndex }) => `${problem} ${caseIndex}`).map((group) => {
    const byReason = largestGroups(group, ({ reason }) => withoutPlace(reason.en));
    const [{ problem, caseIndex, reason }] = byReason[0];
    const inOrder = byReason.flat().map(({ student }) => student);
    return { problem, caseIndex, reason, students: inOrder, alike: byReason[0].length };
  });
}

/** The same slip is in another file, and on another line, for each student. */
function withoutPlace(message: string): string {
  return message.replace(/^[^"]*?:\d+(:\d+)?: /, '');
}

function largestGroups(items: readonly Failed[], keyOf: (item: Failed) => string): Failed[][] {
  const groups = new Map<string, Failed[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (groups.has(key)) groups.get(key)?.push(item);
    else groups.set(key, [item]);
  }
  return [...groups.values()].sort((a, b) => b.length - a.length);
}
