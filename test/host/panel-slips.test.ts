import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hex } from '../../core/parts/text/hex';
import { emulatorWith } from '../support/emulator';

/** LD G0,10H; ADD G0,#12; ST G0,11H; HALT, and 5 at 10H. */
const PROGRAM = [...[0x10, 0x10, 0x33, 0x0c, 0x20, 0x11, 0xff].entries(), [0x10, 5]].map(
  ([address, value]) => ({ address, value }),
);
const KEYED = '@00 =10 =10 =33 =0C =20 =11 =FF';

/** `knowing` is what the tutor knows of the program: nothing, that it is in the editor, or that it is being coached. */
function student(knowing = 'nothing', machine = 'tec', words = PROGRAM) {
  const emulator = emulatorWith(machine);
  const keying = knowing === 'nothing' ? undefined : { machine, words, isCertain: knowing === 'coached' };
  emulator.call('debugger.watch', {
    slips: true,
    keying,
    registers: true,
    memory: { start: 0, length: 256 },
  });
  return { ...emulator, slip: () => emulator.seen.debug.slips.find(({ address }) => address === undefined) };
}

const boardOf = ({ debug, view }) => [
  debug.memory.cells,
  debug.registers.words.map(({ value }) => value),
  view.selected,
  view.address,
  view.running,
];

// prettier-ignore
test.each([
  // What is known, what goes well, the slip, what is said, and what is pointed at.
  ['nothing', '', '=10 =10 =33', /3 WRITEs in a row went into the register G0.*choose MM/, ['RIGHT']],
  ['coached', '', '=10', /into the register G0, and not into memory/, ['RIGHT']],
  ['nothing', KEYED, '=10', /WRITE stored 10H as data at 07H. To go to address 10H, the button is SETA/, ['SETA']],
  ['coached', KEYED, '=10', /WRITE stored 10H as data at 07H/, ['SETA']],
  ['nothing', `${KEYED} RESET`, '=40 SETA', /WRITE stored 40H as data at 00H, over 10H/, []],
  ['nothing', '@00 =10 =10', '33 SETA', /SETA stored nothing: it moved the address from 02H to 33H/, []],
  ['nothing', '>MM', '10 SETA 11 SETA 33 SETA', /SETA stored nothing/, []],
  ['nothing', '=10 =FF RESET', 'RUN', /no program in memory. Your WRITEs went into a register/, ['RESET']],
  ['coached', '>MM', '10 SETA', /SETA stored nothing/, []],
  ['nothing', '@00 =10', 'INCA =10 INCA', /INCA has skipped 01H and 03H/, ['DECA']],
  ['editor', '@00 =10', 'INCA', /INCA has skipped 01H\./, ['DECA']],
  ['editor', '@00 =10 =10 DECA INCA INCA', '=33', /33H belongs at 02H, but went to 03H/, []],
  ['nothing', `${KEYED} RESET RUN`, 'RUN', /RUN went on from 07H, just after the HALT.*press RESET first/, ['RESET']],
  ['nothing', `${KEYED} >G1 =05`, 'RESET RUN', /RESET cleared the 05H that you had put in G1/, []],
  ['editor', '@00 =10 =10', '=CC', /At 02H: 1100 1100 is back to front/, []],
  ['editor', '@00 =10 =10 =33', '=C0', /halves are swapped: that is C0H/, []],
  ['editor', '@00 =10 =10 =33', '=12', /That is 12H, which is 18. Decimal 12/, []],
  ['coached', '>MM', '=0A', /That is decimal 10, but 10H is hexadecimal/, []],
  ['coached', KEYED, '0A SETA', /The address: That is decimal 10/, []],
])('knowing %s, after "%s", "%s" is noticed and can be undone', (knowing, before, slipping, message, controls) => {
  const { work, slip, seen, call } = student(knowing);
  work(before);
  expect(slip()).toBeUndefined();
  const board = boardOf(seen);
  work(slipping);
  expect(slip()).toMatchObject({ message: { en: expect.stringMatching(message) }, controls, canGoBack: true });
  call('tutor.goBack', { id: slip().id });
  expect([boardOf(seen), slip()]).toEqual([board, undefined]);
});

test.each([
  ['correcting a register', '=05 =06'],
  ['clearing a register on purpose', '=05 RESET'],
  ['setting a register after RESET', `${KEYED} RESET >G0 =05 RUN`],
  ['setting it again after RESET', `${KEYED} >G0 =05 RESET WRITE RUN`],
  ['going to the data after the program', `${KEYED} @10 =05 RESET RUN RESET RUN`],
  ['data that follows the program', '@00 =10 =03 =FF =05'],
  ['going back to check a program that ends in 00', '@00 =A0 =00 SETA INCA INCA'],
  ['passing over one byte that is 00 already', '@00 =13 INCA =FF'],
  ['going on after a HALT that is a pause', '@00 =FF =13 =01 =FF RESET RUN RUN'],
  ['keying in another program than the editor has', '@00 =08 =01 =13 =FF'],
])('%s is no slip', (_, moves) => {
  for (const knowing of ['nothing', 'editor']) {
    const { work, slip } = student(knowing);
    for (const move of moves.split(' ')) {
      work(move);
      expect(slip()?.message.en, `${move}, knowing ${knowing}`).toBeUndefined();
    }
  }
});

test('keying any known bytes in rightly draws no word', () => {
  const bytes = fc.array(fc.nat(255), { minLength: 1, maxLength: 8 });
  const property = fc.property(bytes, fc.constantFrom('editor', 'coached'), (values, knowing) => {
    const { work, slip } = student(
      knowing,
      'tec',
      values.map((value, address) => ({ address, value })),
    );
    for (const move of ['>MM', ...values.map((value) => `=${hex(value)}`)]) {
      work(move);
      expect(slip()).toBeUndefined();
    }
  });
  fc.assert(property, { numRuns: 20 });
});

test('a slip goes when it is mended, and looking for slips changes nothing', () => {
  const moves = '=10 =10 =33 >MM';
  const [watched, unwatched] = [student(), emulatorWith('tec')];
  for (const { work } of [watched, unwatched]) work(moves);
  expect(watched.slip()).toBeUndefined();
  expect(boardOf(watched.seen)).toEqual(boardOf(unwatched.seen));
});

test('on the TaC a word is two WRITEs, so it takes five to be a program', () => {
  const { work, slip } = student('nothing', 'tac');
  work('STOP =12 =34 =56 =78');
  expect(slip()).toBeUndefined();
  work('=9A');
  expect(slip().message.en).toMatch(/choose MD/);
});

test("a program's results are told from wrong bytes, and the tally counts presses and wrong WRITEs", () => {
  const { work, seen } = student('coached', 'tec', [...PROGRAM, { address: 0x11, value: 0 }]);
  work('>MM =11 DECA =10 =10 =33 =0C =20 =11 =FF @10 =05');
  expect(seen.debug.keyIn).toMatchObject({ results: [], writes: 9, presses: 16, slips: 1 });
  expect(seen.debug.keyIn.seconds).toBeGreaterThan(2);
  work('RESET RUN');
  expect(seen.debug.keyIn).toMatchObject({ results: [0x11], presses: 16 });
  work('@11 =77');
  expect(seen.debug.keyIn.results).toEqual([]);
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
