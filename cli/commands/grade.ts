import type { Command } from 'commander';
import { withoutRepeats } from '../../core/parts/text/warning';
import { formatCsv, formatJunit, formatTable } from '../../core/tools/grading/reports';
import { locate, locateOne } from '../../host/files/locations';
import { isSameFile } from '../../host/files/read';
import { writeAtomically } from '../../host/files/write';
import { findSubmissions, grade, readCases, type GradeOptions } from '../../host/grading';
import { language, tell, tr, warn } from '../language';
import { tellUnusedOptions, withMachineOptions } from '../machine-options';
import { print } from '../output';
import { examples, patienceOption, UsageError } from '../usage';

/** In a log, where a line cannot be rewritten, progress is told this often. */
const LOGGED_EVERY_MS = 2000;

interface Options extends GradeOptions {
  readonly csv?: string;
  readonly junit?: string;
}

export function addGrade(program: Command): void {
  withMachineOptions(program.command('grade'))
    .description(tr('test submissions against a folder of cases', '提出物をテストケースで採点する'))
    .argument(
      '<CASES>',
      tr(
        'a folder of NAME.in and NAME.out, at any depth',
        'NAME.in と NAME.out のあるフォルダ（サブフォルダも含む）',
      ),
    )
    .argument('<SUBMISSION...>', tr('programs, or folders of them', 'プログラム、またはそのフォルダ'))
    .option('--csv <OUT>', tr('also write a table for Excel', 'Excel 用の表も書き出す'))
    .option('--junit <OUT>', tr('also write JUnit XML', 'JUnit XML も書き出す'))
    .addOption(patienceOption())
    .addHelpText('after', examples('tec7 grade cases submissions --revision v3 --csv marks.csv'))
    .action(gradeAll);
}

async function gradeAll(
  folder: string,
  submissions: string[],
  options: Options,
  command: Command,
): Promise<void> {
  // A slip in a script would otherwise be told for every submission.
  const warnOnce = withoutRepeats(warn);
  const given = submissions.flatMap(locate);
  const cases = readCases(locateOne(folder), given, warnOnce);
  const found = given.flatMap((location) => findSubmissions(location, warnOnce));
  const files = [...new Map(found.map((file) => [file.raw.toString('latin1'), file])).values()];
  const reports = [
    { path: options.csv, format: formatCsv },
    { path: options.junit, format: formatJunit },
  ].flatMap(({ path, format }) => (path === undefined ? [] : { path, format }));
  if (reports.some((report) => files.some(({ name }) => isSameFile(report.path, name))))
    throw new UsageError(tr('a report would overwrite a submission', '出力先が提出物と同じファイルです'));

  const showProgress = progressOf(files.length);
  const grades = files.map((file, done) => {
    showProgress(done);
    return grade(file, cases, options, warnOnce);
  });
  showProgress(files.length);
  const machines = grades.flatMap(({ machine }) => machine ?? []);
  if (machines.length === grades.length) tellUnusedOptions(command, machines);

  await print(formatTable(grades, language));
  const passed = grades.filter((result) => result.cases.every(({ failure }) => !failure)).length;
  tell(
    tr(
      `${passed} of ${grades.length} passed every case.`,
      `${grades.length} 件中 ${passed} 件が全ケースに合格しました。`,
    ),
  );
  writeAtomically(...reports.map(({ path, format }) => ({ path, contents: format(grades, language) })));
  if (passed < grades.length) process.exitCode = 1;
}

function progressOf(total: number): (done: number) => void {
  let loggedAt = performance.now();
  return (done) => {
    const words = tr(`Graded ${done} of ${total}`, `採点中 ${done} / ${total}`);
    if (process.stderr.isTTY) {
      process.stderr.write(`\r\x1b[K${done < total ? words : ''}`);
      return;
    }
    if (performance.now() - loggedAt < LOGGED_EVERY_MS) return;
    loggedAt = performance.now();
    tell(words);
  };
}
