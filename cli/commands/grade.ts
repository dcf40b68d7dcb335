import type { Command } from 'commander';
import { extensionOf } from '../../core/machines/languages';
import { withoutRepeats } from '../../core/parts/text/warning';
import { SET_EXTENSION } from '../../core/tools/exercises/exercise-set';
import { formatCsv, formatJunit, formatTable } from '../../core/tools/grading/reports';
import { locate, locateOne } from '../../host/files/locations';
import { isFolder } from '../../host/files/read';
import { findSubmissions, grade, readCases, type GradeOptions } from '../../host/grading';
import { gradeWithSet } from '../grade/problem-set';
import { progressOf } from '../grade/progress';
import { refuseToOverwrite, writeReports, type ReportPaths } from '../grade/report-files';
import { language, tell, tr, warn } from '../language';
import { tellUnusedOptions, withMachineOptions } from '../machine-options';
import { print } from '../output';
import { examples, patienceOption } from '../usage';

type Options = GradeOptions & ReportPaths;

export function addGrade(program: Command): void {
  withMachineOptions(program.command('grade'))
    .description(
      tr('test submissions against cases or a problem set', '提出物をテストケースか問題集で採点する'),
    )
    .argument(
      '<CASES>',
      tr(
        'a folder of NAME.in and NAME.out, at any depth; or a .problems file',
        'NAME.in と NAME.out のあるフォルダ（サブフォルダも含む）、または .problems ファイル',
      ),
    )
    .argument(
      '<SUBMISSION...>',
      tr('programs, or folders or zips of them', 'プログラム、またはそのフォルダか zip'),
    )
    .option('--csv <OUT>', tr('also write a table for Excel', 'Excel 用の表も書き出す'))
    .option('--junit <OUT>', tr('also write JUnit XML', 'JUnit XML も書き出す'))
    .addOption(patienceOption())
    .addHelpText(
      'after',
      examples(
        'tec7 grade cases submissions --revision v3 --csv marks.csv',
        'tec7 grade week3.problems class.zip --csv marks.csv',
      ),
    )
    .action(gradeAll);
}

async function gradeAll(
  folder: string,
  submissions: string[],
  options: Options,
  command: Command,
): Promise<void> {
  const given = submissions.flatMap(locate);
  const casesAt = locateOne(folder);
  if (extensionOf(folder) === SET_EXTENSION && !isFolder(casesAt))
    return gradeWithSet(casesAt, given, options, command);

  // A slip in a script would otherwise be told for every submission.
  const warnOnce = withoutRepeats(warn);
  const cases = readCases(casesAt, given, warnOnce);
  const found = given.flatMap((location) => findSubmissions(location, given.length === 1, warnOnce));
  const files = [...new Map(found.map((file) => [file.key, file])).values()];
  refuseToOverwrite(
    options,
    files.map(({ onDisk }) => onDisk),
  );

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
  writeReports(options, {
    csv: () => formatCsv(grades, language),
    junit: () => formatJunit(grades, language),
  });
  if (passed < grades.length) process.exitCode = 1;
}
