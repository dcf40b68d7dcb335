import type { MachineName } from '../../machines/names';
import { text, type Language, type Text } from '../../parts/text/language';
import type { Verdict } from './judge';

/** How one submission did. */
export interface Grade {
  readonly name: string;
  /** These two are missing if there was no program to run. */
  readonly machine?: MachineName;
  readonly bytes?: number;
  readonly cases: readonly (Verdict & { readonly name: string })[];
}

const HEADINGS: readonly Text[] = [
  text('Submission', '提出物'),
  text('Passed', '合格'),
  text('Cases', 'ケース'),
  text('Bytes', 'バイト'),
  text('States', 'ステート'),
  text('First difference', '最初の違い'),
];
const WIDE = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60]/g;
/** None of these belongs in a terminal, a cell or an XML file. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\ufffe\uffff]/gu;

type Row = readonly (string | number)[];

export const clean = (words: string): string => words.normalize('NFC').replace(UNPRINTABLE, '\ufffd');
const failuresOf = ({ cases }: Grade): number => cases.filter(({ failure }) => failure).length;

function summaryOf(grade: Grade, language: Language): (string | number)[] {
  const { name, bytes, cases } = grade;
  const failed = cases.find(({ failure }) => failure);
  const states = cases.reduce((sum, verdict) => sum + (verdict.failure ? 0 : verdict.states), 0);
  const reason = failed?.failure
    ? (bytes === undefined ? '' : `${failed.name}: `) + failed.failure[language]
    : '';
  return [name, cases.length - failuresOf(grade), cases.length, bytes ?? '', states, reason];
}

export function formatTable(grades: readonly Grade[], language: Language): string {
  const rows = [
    HEADINGS.map((heading) => heading[language]),
    ...grades.map((grade) => summaryOf(grade, language)),
  ];
  return alignedRows(rows, [0, HEADINGS.length - 1]);
}

/** For a terminal. The columns that are not among `leftColumns` are aligned to the right. */
export function alignedRows(values: readonly Row[], leftColumns: readonly number[]): string {
  const rows = values.map((row) => row.map((value) => clean(String(value))));
  const widthOf = (cell: string): number => cell.length + (cell.match(WIDE)?.length ?? 0);
  const widths = rows[0].map((_, column) =>
    rows.reduce((most, row) => Math.max(most, widthOf(row[column])), 0),
  );
  const place = (cell: string, column: number): string => {
    const gap = ' '.repeat(widths[column] - widthOf(cell));
    return leftColumns.includes(column) ? cell + gap : gap + cell;
  };
  return rows.map((row) => `${row.map(place).join('  ').trimEnd()}\n`).join('');
}

/** After the summary, each case has a column of 1 or 0. */
export function formatCsv(grades: readonly Grade[], language: Language): string {
  return csvOf([
    [...HEADINGS.map((heading) => heading[language]), ...(grades.at(0)?.cases ?? []).map(({ name }) => name)],
    ...grades.map((grade) => [
      ...summaryOf(grade, language),
      ...grade.cases.map(({ failure }) => Number(!failure)),
    ]),
  ]);
}

/** The mark makes Excel read UTF-8. */
export function csvOf(rows: readonly Row[]): string {
  const cell = (value: string | number): string => {
    if (typeof value === 'number') return String(value);
    const words = clean(value);
    const couldBeFormula = /^\s*[=+\-@]/.test(words.normalize('NFKC'));
    return `"${couldBeFormula ? "'" : ''}${words.replaceAll('"', '""')}"`;
  };
  return `\ufeff${rows.map((row) => `${row.map(cell).join(',')}\r\n`).join('')}`;
}

export function formatJunit(grades: readonly Grade[], language: Language): string {
  const quoted = (words: string): string =>
    `"${clean(words).replace(/[<>&"]/g, (mark) => `&#${mark.charCodeAt(0)};`)}"`;
  const suites = grades.flatMap((grade) => [
    `  <testsuite name=${quoted(grade.name)} tests="${grade.cases.length}" failures="${failuresOf(grade)}">`,
    ...grade.cases.map(({ name, failure }) => {
      const detail = failure ? `<failure message=${quoted(failure[language])}/>` : '';
      return `    <testcase classname=${quoted(grade.name)} name=${quoted(name)}>${detail}</testcase>`;
    }),
    '  </testsuite>',
  ]);
  return ['<?xml version="1.0" encoding="UTF-8"?>', '<testsuites>', ...suites, '</testsuites>', ''].join(
    '\n',
  );
}
