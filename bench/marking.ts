import { setTimeout as sleep } from 'node:timers/promises';
import { zipSync } from 'fflate';
import { verbatim } from '../core/parts/text/language';
import { DEFAULT_SETTINGS } from '../core/protocol/defaults';
import type { ExerciseSet } from '../core/tools/exercises/exercise-set';
import { isSolved } from '../core/tools/marking/class-marks';
import { EmulatorThread } from '../host/emulator/thread';
import { MarkingService } from '../host/marking/marking-service';
import { report } from './report';

const [STUDENTS, PROBLEMS, CASES] = [200, 10, 10];
const LONGEST_SECONDS = 15;
const LONGEST_PAUSE_MS = 100;
const LONGEST_CANCEL_MS = 500;
const PAGE = 1;
/** Until then the emulator thread is busy with its own start, which is no effect of marking. */
const WARM_UP_MS = 3000;

type Quality = 'right' | 'wrong' | 'endless';

/** Of every 50 answers, five are wrong and one never halts. */
function qualityOf(student: number, problem: number): Quality {
  const place = (student + 7 * problem) % 50;
  if (place === 0) return 'endless';
  return place <= 5 ? 'wrong' : 'right';
}

const isSerial = (problem: number): boolean => problem % 3 === 0;

/** It counts in two registers, so that it does not soon come back to where it was, and has to be executed. */
const ENDLESS = 'SPIN ADD G1,#1\n JNZ SPIN\n ADD G2,#1\n JMP SPIN';

function answerOf(problem: number, quality: Quality): string {
  const end = quality === 'endless' ? ENDLESS : ' HALT';
  const slip = Number(quality === 'wrong');
  if (!isSerial(problem))
    return ` LD G0,#${slip}\n LD G1,N\nNEXT ADD G0,#${problem}\n SUB G1,#1\n JNZ NEXT\n${end}\nN DS 1\n`;
  const echo = `NEXT CALL 0F6H\n OR G0,#0\n JZ DONE\n ADD G0,#${slip}\nBUSY IN G1,3\n AND G1,#80H\n JZ BUSY\n OUT G0,2\n JMP NEXT`;
  return ` LD SP,#0DCH\n${echo}\nDONE NO\n${end}\n`;
}

/** Four problems echo a serial line, and six multiply. */
const SET: ExerciseSet = {
  id: 'bench',
  title: verbatim('Bench'),
  revision: DEFAULT_SETTINGS.revision,
  problems: Array.from({ length: PROBLEMS }, (_, problem) => ({
    id: `task${problem + 1}`,
    title: verbatim(`Task ${problem + 1}`),
    statement: verbatim(''),
    machine: 'tec',
    start: [],
    hints: [],
    seconds: 2,
    cases: Array.from({ length: CASES }, (_, i) => {
      const [line, n] = [`Case ${i}: twenty bytes`, 20 * i + 1];
      return isSerial(problem)
        ? { name: `${i}`, script: ['$RUN', `$SERIAL "${line}", 10, 0`], expect: `${line}\n` }
        : {
            name: `${i}`,
            script: [`[N] = ${n}`, '$RUN', '$WAIT STOP', '$PRINT G0'],
            expect: `${(n * problem) % 256}\n`,
          };
    }),
  })),
};

/** As Moodle exports it. No two sources are the same. */
function classZip(): { bytes: Uint8Array; right: number } {
  const files: Record<string, Uint8Array> = {};
  let right = 0;
  for (let student = 0; student < STUDENTS; student++) {
    SET.problems.forEach(({ id }, problem) => {
      const quality = qualityOf(student, problem);
      const source = `; ${student}\n${answerOf(problem, quality)}`;
      files[`学生 ${student}_${student}_assignsubmission_file/${id}.t7`] = Buffer.from(source);
      right += Number(quality === 'right');
    });
  }
  return { bytes: zipSync(files), right };
}

/** The window's own service, beside a board that plays a tune. */
export async function measureMarking(): Promise<void> {
  const ignore = (): undefined => undefined;
  const emulator = new EmulatorThread(() => ({ hardware: DEFAULT_SETTINGS }), {
    onEvent: ignore,
    onSound: ignore,
  });
  await emulator.call('board.power', { on: false });
  await emulator.call('board.moveJumper', { jumper: 'demo2' });
  await emulator.call('board.power', { on: true });
  await emulator.call('board.button', { name: 'RUN', motion: 'down' });
  const { bytes, right } = classZip();
  const args = { set: SET, files: [{ path: 'class.zip', size: bytes.length, bytes }] };
  const service = new MarkingService(ignore);
  await sleep(WARM_UP_MS);

  const [start, boardStart] = [performance.now(), await emulator.call('board.seconds')];
  let longestPause = 0;
  const asking = setInterval(() => {
    const asked = performance.now();
    void emulator
      .call('board.seconds')
      .then(() => (longestPause = Math.max(longestPause, performance.now() - asked)));
  }, 20);
  const marks = await service.start(args, PAGE).finally(() => clearInterval(asking));
  const seconds = (performance.now() - start) / 1000;
  const pace = ((await emulator.call('board.seconds')) - boardStart) / seconds;
  await emulator.close();

  const solved = marks?.students.flatMap((student) => student.marks.filter(isSolved)).length;
  if (solved !== right) throw new Error(`${solved} answers passed, and ${right} should have`);
  report('mark-200', `${seconds.toFixed(1)} s`, `${LONGEST_SECONDS} s`, seconds < LONGEST_SECONDS);
  report(
    'mark-board',
    `answers within ${longestPause.toFixed(0)} ms, at ${(100 * pace).toFixed(1)}% of real speed`,
    `${LONGEST_PAUSE_MS} ms, 99%`,
    longestPause < LONGEST_PAUSE_MS && pace > 0.99,
  );

  const cancelled = service.start(args, PAGE);
  await sleep(1000);
  const cancelledAt = performance.now();
  const [result] = await Promise.all([cancelled, service.cancel({}, PAGE)]);
  const delay = performance.now() - cancelledAt;
  report(
    'mark-cancel',
    `${delay.toFixed(0)} ms`,
    `${LONGEST_CANCEL_MS} ms`,
    result === null && delay < LONGEST_CANCEL_MS,
  );
}
