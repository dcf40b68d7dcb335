import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { REVISIONS } from '../../core/parts/board/setup';
import { readLesson } from '../../core/tools/learn/goal';
import { emulatorWith } from '../support/emulator';
import { SAVED_AS } from '../support/encodings';
import { ROOT } from '../support/system';

const FOLDER = join(ROOT, 'assets/lessons');
const lessons = readdirSync(FOLDER).map((name) =>
  readLesson({ name, bytes: readFileSync(join(FOLDER, name)) }),
);

/** For each step, a wrong attempt and then the right one. */
// prettier-ignore
const PLAYS: Record<string, [string, string][]> = {
  binary: [['06', '05'], ['60', '64'], ['5A', 'A5'], ['RUN 57', '58']],
  registers: [['03', 'WRITE'], ['>G1 =F0', '>G2 =F0'], ['>G1', '>G0'], ['=00', 'RESET']],
  memory: [['>PC', '>MM'], ['@0A', '@10'], ['=11 =11', 'DECA =22'], ['DECA', 'DECA'], ['@E0', 'WRITE']],
  'first-program': [['@00 =00 =00 =FF', '@02 =00 =FF'], ['+STEP RUN', '-STEP RUN'], ['>SP', '>PC'], ['@02 =FF RESET RUN', '@01 =FF RESET RUN']],
  'step-and-break': [['RUN', 'RESET +STEP RUN'], ['RUN', 'RUN'], ['-STEP +BREAK 03 RESET RUN', '04 RESET RUN'], ['RUN', '-BREAK']],
  flags: [['RUN', 'RESET =05 RUN'], ['RESET =01 RUN', 'RESET =40 RUN'], ['RESET =9C RUN', 'RESET =C8 RUN'], ['RESET =64 RUN', 'RESET =9C RUN']],
  jumps: [['+STEP RUN', '-STEP RUN'], ['>G0 =0F', '@08 =B4 RESET RUN'], ['@03 =12 RESET RUN', '@03 =0C RESET RUN']],
  'hand-assembly': [
    ['@00 =13 =07 =FF RUN', '@00 =17 RESET RUN'],
    ['@00 =13 =05 =20 =12 =FF RESET RUN', '@00 =10 =11 =30 =10 =20 =12 =FF RESET RUN'],
  ],
  indexing: [['STOP', 'RUN'], ['@01 =0B RESET RUN', '@01 =00 @04 =31 RESET RUN'], ['@14 =03 RESET RUN', '@09 =05 RESET RUN']],
  'input-output': [['@00 =C0 =00 =A0 =00 RUN', 'STOP @02 =C3 =00 =A0 =00 00 RESET RUN'], ['02', '01'], ['FF', 'STOP @03 =07 RESET RUN FF']],
  stack: [['+STEP RUN RUN RUN RUN', 'RUN'], ['@DA', '@DB'], ['-STEP RESET RUN', '@08 =D2 =D6 RESET RUN']],
  subroutines: [['+STEP RUN', 'RUN'], ['@DC', '@DB'], ['-STEP @10 =13 =15 =EC RESET RUN', '@10 =33 =0A =EC RESET RUN']],
  timing: [['>G1 RUN ...', '... ...'], ['STOP @01 =0F RESET RUN', 'STOP @01 =0E RESET RUN']],
  interrupts: [['@DE =10', '=10'], ['>G0 RUN WRITE WRITE', 'WRITE'], ['STOP @11 =16 RESET RUN', 'STOP @11 =10 RESET RUN']],
  sound: [['C8', 'RUN'], ['C4', '64'], ['00', 'STOP']],
  'tac-panel': [['=34 =12', '=34'], ['>MD', '>MA'], ['01 SETA', '00 SETA'], ['>MD =AB', '=CD']],
};

describe.each(REVISIONS)('on revision %s', (revision) => {
  test.each(lessons)(
    '$id is passed by the right answers, and by no wrong one',
    ({ id, machine, program, steps }) => {
      const { load, call, work, seen } = emulatorWith(machine, revision);
      if (program.length > 0) load(program.join('\n'));
      const outcomes = steps.map(({ when, tests }, i) => {
        call('debugger.watch', { goal: { key: String(i), machine, when, tests } });
        return ['', ...PLAYS[id][i]].map((moves) => (work(moves), seen.debug.goal.met));
      });
      expect(outcomes).toEqual(steps.map(() => [false, false, true]));
    },
  );
});

test('there are at least 15, and every step has a hint and both languages', () => {
  expect(lessons.length).toBeGreaterThanOrEqual(15);
  for (const { say, hints } of lessons.flatMap(({ steps }) => steps)) {
    expect(hints.length).toBeGreaterThan(0);
    expect(say.ja).toMatch(/[ぁ-ん]/);
  }
});

const documented = /```json\n(.*?)```/s.exec(readFileSync(join(ROOT, 'docs/learn.md'), 'utf8'))[1];
const read = (contents: string | Buffer) => readLesson({ name: 'a.lesson', bytes: Buffer.from(contents) });

test.each(Object.keys(SAVED_AS))("the manual's lesson opens when saved as %s", (how) => {
  expect(read(SAVED_AS[how](documented)).title.ja).toBe('2 倍にする');
});

test.each([
  ['"HALTED"', '"HALTD"', /a.lesson: steps\[0\]: "HALTD" is not understood/],
  ['$RUN', '$RAN', /steps\[0\]: script:2:2: expected one of/],
  ['LD G0', 'LD GO', /program:1:5/],
  ['"hints"', '"hint"', /steps\[0\]: unknown key "hint"/],
  ['"version": 1', '"version": 2', /newer/],
])('%s spoiled as %s is named', (good, bad, message) => {
  expect(() => read(documented.replace(good, () => bad))).toThrow(message);
});

test.each([
  ['SETA', /only while MM is lit/],
  ['@E0 WRITE', /E0H is in ROM/],
  ['+STEP RUN', /STEP is up/],
  ['@00 RUN WRITE', /interrupt button/],
])('%s is explained, until the next press', (moves, explanation) => {
  const { load, work, seen } = emulatorWith('tec');
  load('L: JMP L | NO');
  work(moves);
  expect(seen.view.puzzle.en).toMatch(explanation);
  work('RESET');
  expect(seen.view.puzzle).toBe(null);
});
