import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MACHINES } from '../../core/machines/catalog';
import { BOARD_MACHINES } from '../../core/machines/names';
import { outputOf } from '../../core/machines/program-file';
import { assemblerFor } from '../../core/machines/toolchains';
import { BUTTONS, TOGGLES } from '../../core/parts/board/controls';
import { REVISIONS } from '../../core/parts/board/setup';
import { NO_PROGRESS } from '../../core/protocol/defaults';
import { withAnswer, withPractice } from '../../core/protocol/progress';
import { keyInAdvice, situationOf } from '../../core/tools/learn/advice';
import { DRILLS, nextQuestion } from '../../core/tools/learn/drills';
import { touch } from '../../core/tools/learn/planner';
import { PANEL_KINDS } from '../../core/tools/learn/solution';
import { shiftIn, worksheetOf } from '../../core/tools/learn/worksheet';

const assemble = (name, text) => outputOf(assemblerFor(name).assemble([{ name: '', text }], {}));

function lesson(name, revision, values: number[]) {
  const machine = MACHINES[name].create({ revision, jumper: name });
  const { panel, memory, wordBits } = machine;
  const wordBytes = wordBits / 8;
  const text =
    name === 'tec'
      ? ` ORG 20H\n DC ${values.map((v) => v & 0xff)}`
      : values.map((v) => ` DW ${v}\n`).join('');
  const output = assemble(name, text);
  const rows = worksheetOf(output, [{ name: '', text }], wordBytes);
  const next = () => keyInAdvice(rows, situationOf({ ...machine, io: { panel } }, PANEL_KINDS[name]));
  const work = (control) => touch(panel, control);
  return { next, work, memory, program: output.program };
}

test('doing as the coach says keys the program in, whatever slips come between', () => {
  const slips = fc.array(fc.option(fc.constantFrom(...BUTTONS, ...TOGGLES), { freq: 2 }), { maxLength: 60 });
  const values = fc.array(fc.nat(0xffff), { minLength: 1, maxLength: 12 });
  fc.assert(
    fc.property(
      fc.constantFrom(...BOARD_MACHINES),
      fc.constantFrom(...REVISIONS),
      values,
      slips,
      (name, revision, words, detours) => {
        const { next, work, memory, program } = lesson(name, revision, words);
        for (let move = 0, advice; move < 600 && (advice = next()); move++)
          work(detours[move] ?? advice.controls[0]);
        expect(memory.bytes.slice(program.address, program.address + program.bytes.length)).toEqual(
          program.bytes,
        );
      },
    ),
  );
});

test('a wrong byte is pointed out by its bits', () => {
  const { next, work } = lesson('tec', 'v2', [0x13]);
  while (next().controls[0] !== 'WRITE') work(next().controls[0]);
  ['D0', 'D6', 'WRITE'].forEach(work);
  expect(next()).toMatchObject({
    controls: ['DECA'],
    why: { en: expect.stringContaining('20H is wrong: it should have D6=0, D0=1') },
  });
});

test("a drill's answer is what the assembler makes of its question", () => {
  fc.assert(
    fc.property(
      fc.constantFrom(...DRILLS.filter((drill) => drill !== 'lamps')),
      fc.nat(255),
      fc.nat(999),
      (drill, shown, seed) => {
        const { asked, answer } = nextQuestion(
          drill,
          { switches: shown, missed: [], asked: [] },
          () => seed / 1000,
        );
        const [first] = assemble('tec', drill === 'number' ? ` DC 0${asked}` : ` ${asked}`).program.bytes;
        expect([answer, answer === shown]).toEqual([first, false]);
      },
    ),
  );
});

test('a missed question comes back after two others, until it is got right', () => {
  let [progress, asked, seed] = [NO_PROGRESS, [], 0];
  const answer = (right: boolean) => {
    const question = nextQuestion(
      'lamps',
      { switches: 0, missed: progress.missed, asked },
      () => (seed += 0.013),
    );
    [progress, asked] = [withAnswer(progress, question, right), [...asked, question]];
    return question.answer;
  };
  const answers = [false, true, true, false, true, true, true, true, true, true].map(answer);
  expect([...answers.keys()].filter((i) => answers[i] === answers[0])).toEqual([0, 3, 6]);
  expect(progress.missed).toEqual([]);
});

test('the best of each figure is kept, for each program', () => {
  const practices = [
    { program: 1, seconds: 30, presses: 20, slips: 2 },
    { program: 2, seconds: 5, presses: 5, slips: 0 },
    { program: 1, seconds: 40, presses: 18, slips: 3 },
  ];
  expect(practices.reduce(withPractice, NO_PROGRESS).bests).toEqual([
    practices[1],
    { program: 1, seconds: 30, presses: 18, slips: 2 },
  ]);
});

test.each([
  [[0x13, 0, 5, 0x33, 6, 0xff], /From 01H on, everything is one address late/],
  [[0x13, 0x33, 6, 0xff, 0], /From 01H on, everything is one address early/],
  [[0x13, 9, 0x33, 6, 0xff], /^$/],
])('the check tells whether %j is the program shifted', (memory, message) => {
  const rows = [0x13, 5, 0x33, 6, 0xff].map((value, address) => ({ address, value }));
  expect(shiftIn(rows, (address) => memory[address], 1)?.en ?? '').toMatch(message);
});
