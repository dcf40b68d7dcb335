import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { REVISIONS } from '../../../core/parts/board/setup';
import { restoreSnapshot, takeSnapshot } from '../../../core/parts/machine/snapshot';
import { tecWith, wait } from '../../support/machines';

/** Programs that mostly wait, for each thing that can end a wait. */
const waitingTec = fc
  .record({
    revision: fc.constantFrom(...REVISIONS),
    limit: fc.nat(2),
    enable: fc.constantFrom('EI', 'DI'),
    serialInterrupts: fc.constantFrom(0, 0x40),
    body: fc.array(
      fc.constantFrom(
        'NO',
        'IN G0,3',
        'IN G0,2',
        'IN G1,4',
        'IN G0,5|AND G0,#80H|JNZ DONE',
        'CALL 0F6H|OUT G0,2',
        'ST G0,90H',
        'PUSH G0|POP G1',
        'ADD G2,#1',
        'LD G2,91H',
      ),
      { maxLength: 4 },
    ),
    input: fc.uint8Array({ maxLength: 5 }),
  })
  .map(({ revision, limit, enable, serialInterrupts, body, input }) => () => {
    const tec = tecWith(
      `LD SP,#0DCH | LD G0,#${limit} | OUT G0,4 | LD G0,#${serialInterrupts} | OUT G0,3
       DONE: LD G0,#81H | OUT G0,5 | ${enable}
       L: NO | ${body.join('|')} | JMP L
       TICK: IN G2,2 | ADD G2,91H | ADD G2,#1 | ST G2,91H | RETI
       ORG 0DCH | DC TICK,TICK`,
      { revision },
    );
    tec.serial.send(input);
    tec.cpu.start();
    return tec;
  });

const END = 150_000;

test('skipping idle loops changes nothing', () => {
  fc.assert(
    fc.property(waitingTec, (create) => {
      const [quick, plain] = [create(), create()];
      plain.runner.skipsIdleLoops = false;
      for (const tec of [quick, plain]) tec.runner.passTime(END);
      expect(quick.state).toEqual(plain.state);
    }),
  );
});

test('a waiting loop costs next to nothing, and time is exact past 2^32 states', () => {
  const tec = tecWith('L: IN G0,3 | AND G0,#40H | JZ L');
  const execute = vi.spyOn(tec.cpu, 'execute');
  tec.runner.run(18 * 1e10);
  expect([tec.clock.now, tec.cpu.pc]).toEqual([18 * 1e10, 0]);
  expect(execute.mock.calls.length).toBeLessThan(1000);
});

test('how time is cut into slices changes nothing', () => {
  fc.assert(
    fc.property(waitingTec, fc.array(fc.nat(END)), (create, cuts) => {
      const [whole, sliced] = [create(), create()];
      whole.runner.passTime(END);
      for (const cut of [...cuts.sort((a, b) => a - b), END]) sliced.runner.passTime(cut);
      expect(sliced.state).toEqual(whole.state);
    }),
  );
});

test('a snapshot carries a machine over into another, alarms and all', () => {
  fc.assert(
    fc.property(waitingTec, fc.nat(END), (create, moment) => {
      const original = create();
      original.runner.passTime(moment);
      const snapshot = takeSnapshot(original.state);
      original.runner.passTime(END);

      const copy = create();
      copy.runner.passTime(2 * END);
      restoreSnapshot(copy.state, snapshot);
      copy.runner.passTime(END);
      expect(copy.state).toEqual(original.state);
    }),
  );
});

test('throttling slows the CPU and not the timer', () => {
  const tec = tecWith();
  tec.ports.write(4, 200);
  tec.ports.write(5, 1);
  tec.runner.throttle(10);
  tec.cpu.start();
  wait(tec, 2000);
  expect([tec.cpu.pc, tec.ports.read(4)]).toEqual([20, 150]);
});
