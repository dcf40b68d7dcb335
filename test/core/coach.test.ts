import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MACHINES } from '../../core/machines/catalog';
import { BOARD_MACHINES } from '../../core/machines/names';
import { outputOf } from '../../core/machines/program-file';
import { assemblerFor } from '../../core/machines/toolchains';
import { Button, BUTTONS, isUp, TOGGLES, withToggle } from '../../core/parts/board/controls';
import { REVISIONS } from '../../core/parts/board/setup';
import { advise, wordIn, worksheetOf } from '../../core/tools/learn/coach';
import { DRILLS, nextQuestion } from '../../core/tools/learn/drills';

const assemble = (name, text) => outputOf(assemblerFor(name).assemble([{ name: '', text }], {}));

function lesson(name, revision, values: number[]) {
  const { panel, memory, cpu, wordBits } = MACHINES[name].create({ revision, jumper: name });
  const wordBytes = wordBits / 8;
  const text =
    name === 'tec'
      ? ` ORG 20H\n DC ${values.map((v) => v & 0xff)}`
      : values.map((v) => ` DW ${v}\n`).join('');
  const output = assemble(name, text);
  const rows = worksheetOf(output, [{ name: '', text }], wordBytes);
  const read = (address) => wordIn(memory.bytes, address, wordBytes);
  const next = () =>
    advise(rows, {
      wordBytes,
      read,
      running: cpu.running,
      selected: panel.selected,
      address: panel.address,
      switches: panel.controls.data,
    });
  const work = (control) =>
    control in Button
      ? panel.act(Button[control])
      : panel.setControls(withToggle(panel.controls, control, !isUp(panel.controls, control)));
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
    slip: { en: expect.stringContaining('20H is wrong: it should have D6=0, D0=1') },
  });
});

test("a drill's answer is what the assembler makes of its question", () => {
  fc.assert(
    fc.property(
      fc.constantFrom(...DRILLS.filter((drill) => drill !== 'lamps')),
      fc.nat(255),
      fc.nat(999),
      (drill, shown, seed) => {
        const { asked, answer } = nextQuestion(drill, shown, () => seed / 1000);
        const [first] = assemble('tec', drill === 'number' ? ` DC 0${asked}` : ` ${asked}\nA`).program.bytes;
        expect([answer, answer === shown]).toEqual([first, false]);
      },
    ),
  );
});
