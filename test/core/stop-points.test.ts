// A debugger that lets the CPU run in bursts, held to one that sees every step.
import fc from 'fast-check';
import { afterEach, expect, test } from 'vitest';
import { Board } from '../../core/machines/tec7/board';
import { Translator } from '../../core/machines/tec7/tac/ver10/translation/translator';
import { Debugger } from '../../core/tools/debug/debugger';
import { StopSet } from '../../core/tools/debug/stops';
import { Timeline } from '../../core/tools/debug/timeline';
import { comparable, tacWith } from '../support/boards';
import { CODE, randomTac, tacSetup } from '../support/random-code';

const USUAL = Translator.tuning;
afterEach(() => {
  Translator.tuning = USUAL;
});

function debug(machine, stops, inUserProgram = false) {
  const passTime = (end) => machine.runner.passTime(end);
  const timeline = new Timeline({ machine, state: machine.state, passTime });
  const stopSet = new StopSet({ stops, inUserProgram }, machine, []);
  return { control: new Debugger(machine, timeline, stopSet, () => machine.cpu.start()), timeline, passTime };
}

/** Where and why it stops, going forward and then back. */
function journey(machine, stops, inUserProgram, written) {
  const { control, passTime } = debug(machine, stops, inUserProgram);
  const seen = [];
  const note = () => seen.push([machine.runner.state.workedUntil, machine.cpu.pc, control.reason?.en]);
  for (const move of ['continue', 'continue', 'over', 'continue', 'continue']) {
    control.move(move);
    passTime(machine.clock.now + 1500);
    note();
  }
  for (const search of [
    () => control.runBack(),
    () => control.runBackToWrite({ address: written }),
    () => control.runBack(),
  ]) {
    Array.from(search());
    note();
  }
  return [seen, comparable(machine.state)];
}

function holdsFor(programs, create, code, data) {
  const access = fc.constantFrom('read', 'write', 'any');
  const stop = fc.oneof(
    fc.record({ kind: fc.constant('address'), address: code, condition: fc.constantFrom('', 'G0 > 100') }),
    { weight: 2, arbitrary: fc.record({ kind: fc.constant('memory'), address: data, access }) },
    fc.record({ kind: fc.constant('port'), address: fc.constantFrom(2, 0x98, 0xa6), access }),
    fc.record({ kind: fc.constantFrom('interrupt', 'exception') }),
  );
  let [bursts, stopped] = [0, 0];
  fc.assert(
    fc.property(
      programs,
      fc.array(stop, { minLength: 1, maxLength: 3 }),
      fc.boolean(),
      data,
      (program, ...rest) => {
        const [quick, slow] = [create(program), create(program)];
        const runUpTo = quick.cpu.runUpTo.bind(quick.cpu);
        quick.cpu.runUpTo = (limit) => runUpTo(limit) && ++bursts > 0;
        slow.cpu.runUpTo = undefined;
        const expected = journey(slow, ...rest);
        expect(journey(quick, ...rest)).toEqual(expected);
        if (expected[0][0][2]) stopped++;
      },
    ),
    { numRuns: 80 * Number(process.env.TEC7_FUZZ ?? 1) },
  );
  expect(bursts).toBeGreaterThan(200);
  expect(stopped).toBeGreaterThan(5);
}

test('on the TaC it stops at the same steps, forwards and backwards', () => {
  Translator.tuning = { ...USUAL, heat: 1, leastBudget: 2 };
  const code = fc.integer(CODE).map((address) => address & ~1);
  const data = fc.oneof(fc.integer({ min: 0x200, max: 0x21f }), fc.constantFrom(0x2fe, 0xdffd, 0xdffe), code);
  holdsFor(tacSetup, randomTac, code, data);
});

test('on the TeC too', () => {
  const first = fc.constantFrom(
    0x10,
    0x15,
    0x17,
    0x20,
    0x25,
    0x33,
    0x44,
    0x50,
    0x92,
    0xa0,
    0xa4,
    0xb0,
    0xd0,
    0xd6,
    0xec,
  );
  const programs = fc.array(fc.tuple(first, fc.nat(15)), { minLength: 16, maxLength: 16 });
  const create = (pairs) => {
    const { tec } = new Board({ revision: 'v3', jumper: 'tec' });
    // Jumps and calls go into the code, and the others' operands above it. One-byte instructions get a NO.
    const second = (byte, n) => (byte === 0x92 || byte >= 0xd0 ? 0 : byte >= 0xa0 ? 2 * n : 0x40 + n);
    tec.memory.bytes.set([...pairs.flatMap(([byte, n]) => [byte, second(byte, n)]), 0xa0, 0]);
    tec.cpu.writeRegister('SP', 0xd0);
    return tec;
  };
  const data = fc.oneof(fc.integer({ min: 0x40, max: 0x4f }), fc.integer({ min: 0xcd, max: 0xd1 }));
  holdsFor(
    programs,
    create,
    fc.nat(15).map((n) => 2 * n),
    data,
  );
});

test('a search over many checkpoints finds the first step, and says how far it has come', () => {
  const tac = tacWith('LD G0,#7 | ST G0,n | l: ADD G1,#1 | ST G1,m | JMP l | n: DW 0 | m: DW 0');
  const { control, timeline, passTime } = debug(tac, []);
  control.move('continue');
  for (let slice = 0; slice < 30; slice++, timeline.note()) passTime(tac.clock.now + 1_000_000);
  const progress = Array.from(control.runBackToWrite({ address: 0x11 }));
  expect([tac.cpu.pc, tac.cpu.readRegister('G0')]).toEqual([2, 7]);
  expect(progress).toEqual(progress.toSorted((a, b) => a - b));
  expect([progress[0] < 0.01, progress.at(-1) > 0.8]).toEqual([true, true]);
});
