// The hot loop and the skipping of idle loops, held to the plain way of executing.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { demoCardItems } from '../../../core/machines/tec7/demo-card.precomputed';
import { cardWith } from '../../../core/parts/card/contents';
import { restoreSnapshot, takeSnapshot } from '../../../core/parts/machine/snapshot';
import { boardWith, comparable, plain, tacWith } from '../../support/boards';

test('random code does the same with and without the shortcuts, in every mode', () => {
  const word = fc.oneof(
    { arbitrary: fc.integer({ min: 0x0800, max: 0xd3ff }), weight: 3 },
    fc.nat(0x3ff),
    fc.nat(0xffff),
  );
  fc.assert(
    fc.property(
      fc.array(word, { minLength: 200, maxLength: 400 }),
      fc.array(
        fc.oneof(
          fc.nat(0x1ff).map((n) => 2 * n),
          fc.nat(0xffff),
        ),
        { minLength: 13, maxLength: 13 },
      ),
      fc.array(fc.tuple(fc.nat(3), fc.nat(7), fc.nat(3)), { maxLength: 8 }),
      fc.nat(255),
      (words, registers, tlb, flags) => {
        const create = () => {
          // Every exception skips a word and goes on, so the random code keeps running.
          const tac = tacWith(
            'PUSH G0 | LD G0,4,SP | ADD G0,#2 | AND G0,#0x1fe | ST G0,4,SP | POP G0 | RETI',
          );
          tac.memory.bytes.copyWithin(0xf000, 0, 32);
          words.forEach((value, i) => tac.memory.view.setUint16(2 * i, value));
          for (let vector = 0xffe0; vector < 0x10000; vector += 2) tac.memory.view.setUint16(vector, 0xf000);
          registers.forEach((value, i) => (tac.cpu.registers.values[i] = value));
          tlb.forEach(([page, rights, frame], i) => {
            tac.ports.write(0x80 + 4 * i, page);
            tac.ports.write(0x82 + 4 * i, 0x8000 | ((rights | (4 * (i & 1))) << 8) | frame);
          });
          tac.ports.write(0xa2, tlb.length > 2 ? 1 : 0);
          tac.cpu.writeRegister('USP', 0x300);
          tac.cpu.writeRegister('FLAG', flags);
          return tac;
        };
        const [quick, slow] = [create(), plain(create())];
        for (const tac of [quick, slow]) for (let i = 0; i < 3; i++) tac.runner.run(2000);
        expect(comparable(quick.state)).toBe(comparable(slow.state));
      },
    ),
  );
});

test('skipping idle loops changes no result', () => {
  const body = fc.array(
    fc.constantFrom(
      'NO',
      'IN G0,0',
      'IN G0,2|ADD G3,G0',
      'IN G0,0x0a',
      'IN G0,8',
      'IN G0,0x22',
      'CALL f',
      'ST G0,n',
      'LD G1,n',
      'DIV G1,#3',
      'SVC',
      'ADD G2,#1',
    ),
    { maxLength: 4 },
  );
  fc.assert(
    fc.property(
      body,
      fc.nat(2),
      fc.constantFrom(0x40, 0xc0),
      fc.uint8Array({ maxLength: 3 }),
      (lines, period, flags, input) => {
        const create = () => {
          const tac = tacWith(`
          LD G0,#count | ST G0,0xffe0 | ST G0,0xffe8 | LD G0,#back | ST G0,0xfffe | LD G0,#${period} | OUT G0,0 | LD G0,#0x8001 | OUT G0,2
          LD G0,#0x40 | OUT G0,0x0a | OUT G0,0x22 | OUT G0,0x20 | LD FLAG,#${flags}
          l: NO | ${lines.join('|')} | JMP l
          f: PUSH G0 | PUSH G1 | POP G1 | POP G0 | RET
          count: LD G4,n | ADD G4,#1 | ST G4,n | back: RETI | n: DW 0`);
          tac.serial.send(input);
          return tac;
        };
        const [quick, slow] = [create(), plain(create())];
        for (const tac of [quick, slow]) tac.runner.run(170_000);
        expect(comparable(quick.state)).toBe(comparable(slow.state));
      },
    ),
    { numRuns: 60 },
  );
});

test('the timer keeps exact time past 2^32 states', () => {
  const tac = tacWith(
    'LD G0,#tick | ST G0,0xffe0 | LD G0,#999 | OUT G0,0 | LD G0,#0x8001 | OUT G0,2 | OR FLAG,#0x80 | l: JMP l | tick: ADD G1,#1 | RETI',
  );
  tac.runner.run(100.5 * tac.clock.hertz);
  expect(tac.clock.now).toBeGreaterThan(2 ** 32);
  expect([tac.cpu.readRegister('G1'), tac.ports.read(0)]).toEqual([100, 500]);
});

test('an entry with an odd SSP faults for ever, but hands back control', () => {
  const tac = tacWith('LD SP,#0x1001 | SVC');
  tac.runner.step(10);
  expect(tac.ports.read(0xa4)).toBe(2);
});

test('a snapshot of the whole board, taken in mid-program, runs on the same', () => {
  const { board, boot, say } = boardWith({}, cardWith(demoCardItems()));
  boot();
  say('primes\r', 0.03);
  const snapshot = takeSnapshot(board.state);
  const rest = say('');
  const end = comparable(board.state);
  restoreSnapshot(board.state, snapshot);
  expect([say(''), comparable(board.state)]).toEqual([expect.stringContaining('1229 primes'), end]);
  expect(rest).toContain('1229 primes');
});
