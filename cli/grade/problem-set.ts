// `tec7 grade` with a problem set: students by problems.
import type { Command } from 'commander';
import { text } from '../../core/parts/text/language';
import { LIMITS } from '../../core/parts/text/limits';
import { Problem } from '../../core/parts/text/problem';
import { readExerciseSet } from '../../core/tools/exercises/exercise-set';
import { clean } from '../../core/tools/grading/reports';
import { isSolved } from '../../core/tools/marking/class-marks';
import {
  formatClassCsv,
  formatClassJunit,
  formatClassTable,
  summaryOfClass,
} from '../../core/tools/marking/class-reports';
import { gatherClass } from '../../core/tools/marking/gather';
import { readingLimitOf } from '../../core/tools/marking/handed-files';
import type { Location } from '../../host/files/locations';
import { readLimited } from '../../host/files/read';
import { classOnDisk } from '../../host/marking/class-on-disk';
import { MarkingThreads } from '../../host/marking/threads';
import { language, t, tell, tr, warn } from '../language';
import { print } from '../output';
import { UsageError } from '../usage';
import { progressOf } from './progress';
import { refuseToOverwrite, writeReports, type ReportPaths } from './report-files';

const OPTIONS_WITH_A_SET = ['--csv', '--junit', '--lang'];
const NO_STUDENTS = text('there is no student’s work here', '学生の提出物がありません');

export async function gradeWithSet(
  setFile: Location,
  given: readonly Location[],
  paths: ReportPaths,
  command: Command,
): Promise<void> {
  refuseOtherOptions(command);
  const set = readExerciseSet(
    { name: setFile.name, bytes: readLimited(setFile, LIMITS.problemFileBytes) },
    warn,
  );
  const files = classOnDisk(given);
  const inputs = files.flatMap(({ path, onDisk }) =>
    onDisk !== undefined && readingLimitOf(path) !== undefined ? onDisk : [],
  );
  refuseToOverwrite(paths, [setFile.name, ...inputs]);
  const gathered = gatherClass(set, files);
  for (const { path, reason } of gathered.remarks) tell(clean(`${path}: ${t(reason)}`));
  if (gathered.students.length === 0)
    throw new Problem(NO_STUDENTS).at(given.map(({ name }) => name).join(', '));

  const showProgress = progressOf(gathered.students.length);
  const threads = new MarkingThreads(set);
  const marks = await threads.mark(gathered, ({ done }) => showProgress(done)).finally(() => threads.stop());

  await print(formatClassTable(set, marks, language));
  tell(t(summaryOfClass(marks)));
  writeReports(paths, {
    csv: () => formatClassCsv(set, marks, language),
    junit: () => formatClassJunit(set, marks, language),
  });
  if (!marks.students.every((student) => student.marks.every(isSolved))) process.exitCode = 1;
}

/** The marks must be those that the students saw. */
function refuseOtherOptions(command: Command): void {
  for (const option of command.options) {
    const { long = '' } = option;
    if (OPTIONS_WITH_A_SET.includes(long) || command.getOptionValueSource(option.attributeName()) !== 'cli')
      continue;
    throw new UsageError(
      tr(
        `${long} cannot be used with a problem set, which has its own machines, revision and times`,
        `マシン、リビジョン、制限時間は問題集で決まっているため、${long} は使えません`,
      ),
    );
  }
}
