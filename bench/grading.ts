import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { report } from './report';

const CLASS_SIZE = 200;
const CASES = 10;
const LONGEST_SECONDS = 5;

/** Echoes a line of serial input, adding `shift` to each byte. */
const submission = (shift: number): string => `
        LD      SP,#0DCH
NEXT    CALL    0F6H
        OR      G0,#0
        JZ      DONE
        ADD     G0,#${shift}
BUSY    IN      G1,3
        AND     G1,#80H
        JZ      BUSY
        OUT     G0,2
        JMP     NEXT
DONE    HALT
`;

/** The whole command, by the wall clock. One submission in ten is wrong. */
function timeClass(folder: string, size: number): number {
  const submissions = join(folder, String(size));
  mkdirSync(submissions);
  for (let i = 0; i < size; i++)
    writeFileSync(join(submissions, `${i}.t7`), submission(Number(i % 10 === 0)));
  const start = performance.now();
  const { stderr } = spawnSync(process.execPath, ['bin/tec7.js', 'grade', folder, submissions, '--lang=en']);
  if (!String(stderr).includes(`${0.9 * size} of ${size} passed`)) throw new Error(String(stderr));
  return (performance.now() - start) / 1000;
}

export function measureGrading(): void {
  const folder = mkdtempSync(join(tmpdir(), 'tec7-'));
  try {
    for (let i = 0; i < CASES; i++) {
      const line = `Case ${i}: a line of some forty characters.`;
      writeFileSync(join(folder, `${i}.in`), `$RUN\n$SERIAL "${line}", 10, 0\n`);
      writeFileSync(join(folder, `${i}.out`), `${line}\n`);
    }
    const [one, ten] = [timeClass(folder, CLASS_SIZE), timeClass(folder, 10 * CLASS_SIZE)];
    report('grade-200', `${one.toFixed(2)} s`, `${LONGEST_SECONDS} s`, one < LONGEST_SECONDS);
    report('grade-2000', `${(ten / one).toFixed(1)} times as long`, '10 times', ten <= 10 * one);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
