import { casesPassed, totalsOf, type StudentMarks } from '../../../core/tools/marking/class-marks';

/** A number is the index of a problem. */
export type Column = 'student' | 'solved' | 'cases' | number;

export interface Order {
  readonly column: Column;
  readonly descending: boolean;
}

export const BY_NAME: Order = { column: 'student', descending: false };

export function orderAfterClick(order: Order, column: Column): Order {
  return { column, descending: order.column === column && !order.descending };
}

/** The students come in the order of their names, and equals stay in it. */
export function inOrder(students: readonly StudentMarks[], { column, descending }: Order): StudentMarks[] {
  if (column === 'student') return descending ? [...students].reverse() : [...students];
  const valueOf = (student: StudentMarks): number => {
    if (typeof column !== 'number') return totalsOf(student)[column];
    const mark = student.marks[column];
    // Below every answer that ran come those that could not, and then the missing ones.
    if (!mark) return -2;
    return mark.error ? -1 : casesPassed(mark);
  };
  return [...students].sort((a, b) => (descending ? -1 : 1) * (valueOf(a) - valueOf(b)));
}
