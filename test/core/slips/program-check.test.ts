import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MACHINES } from '../../../core/machines/catalog';
import { restoreSnapshot, takeSnapshot } from '../../../core/parts/machine/snapshot';
import { loadProgram, storeBytes } from '../../../core/parts/machine/machine';
import { attachWhileWatching } from '../../../core/tools/slips/program/check';
import { ProgramCheck } from '../../../core/tools/slips/program/program-check';
import { comparable } from '../../support/boards';
import { checked, watch } from '../../support/slips';

const CALLS = 'CALL F|HALT|F: PUSH G0|CMP G0,#0|POP G0|JZ E|E: RET';

test('the checks apply to all but Group22', () => {
  const names = Object.keys(MACHINES).filter((name) =>
    ProgramCheck.appliesTo(MACHINES[name].create({ revision: 'v2' })),
  );
  expect(names).toEqual(['tec', 'tac', 'comet']);
});

test('a slip comes with the time of the step to blame, even when it shows later', () => {
  const code =
    'LD SP,#0DCH|LD G0,#H|ST G0,0DCH|LD G0,#81H|OUT G0,4|LD G0,#0|OUT G0,4|LD G0,#81H|OUT G0,5|EI|L: LD G1,#99|M: SUB G1,#1|JNZ M|JMP L|H: NO|LD G1,#200|RETI';
  const [{ time, address }] = checked('tec', code).run().slips;
  const { machine } = checked('tec', code);
  machine.runner.run(time);
  expect([machine.clock.now, machine.cpu.pc]).toEqual([time, address]);
});

test('a slip is reported once a run, and again after a reset', () => {
  const { machine, check, run, found } = checked('tec', 'L: ADD G0,1|HALT|JMP L');
  run();
  check.forget();
  run();
  expect(found()).toEqual(['missing-hash@1']);
  machine.reset();
  check.restart();
  run();
  expect(found()).toEqual(['missing-hash@1', 'missing-hash@1']);
});

test('SP set at the panel is set', () => {
  const { machine, check, run, found } = checked('tec', CALLS);
  machine.cpu.writeRegister('SP', 0xdc);
  check.forget();
  run();
  expect([machine.cpu.stopReason, found()]).toEqual(['halt', []]);
});

test.each([
  ['G0', 5, ['stale-flags@1']],
  ['FLAG', 1, []],
])('%s keyed in between RESET and RUN', (name, value, expected) => {
  const { machine, check, run, found } = checked('tec', 'JZ E|E: HALT');
  machine.cpu.writeRegister(name, value);
  check.forget();
  run();
  expect(found()).toEqual(expected);
});

test.each([false, true])('forgetting or rewinding at any step raises no alarm, keyed in: %s', (keyed) => {
  for (let steps = 1; steps < 8; steps++) {
    const { machine, check, run, found } = checked('tec', `LD SP,#0DCH|${CALLS}`, { keyed });
    attachWhileWatching(check, machine);
    machine.runner.step(steps);
    const snapshot = takeSnapshot(machine.state);
    check.forget();
    run();
    machine.reset();
    check.restart();
    restoreSnapshot(machine.state, snapshot);
    check.forget();
    run();
    expect([machine.cpu.stopReason, found()]).toEqual(['halt', []]);
  }
});

test('a HALT keyed in at the panel mends a program', () => {
  for (const code of ['LD G0,#1', 'LD G0,#1|DS 1']) {
    const { machine, check, run, found } = checked('tec', code);
    machine.memory.write(2, 0xff);
    check.forget();
    run();
    expect(found()).toEqual([]);
  }
});

test('another program keyed over the source is judged by itself', () => {
  const { machine, check, run, found } = checked('tec', 'SHLL G0|SHLL G0|SHLL G0|SHLL G0|HALT');
  storeBytes(machine.memory, { address: 0, bytes: Uint8Array.of(0x20, 3, 0xff, 0) });
  check.forget();
  run();
  expect(found()).toEqual([]);
});

test.each([false, true])('RUN again after HALT is left to the panel, keyed in: %s', (keyed) => {
  const { run, found } = checked('tec', 'LD G0,X|HALT|X: DC 10H,1', { keyed });
  run();
  run();
  expect(found()).toEqual([]);
});

test('a run from 00 through empty memory to the program is no slip', () => {
  for (const keyed of [false, true]) {
    const { machine, run, found } = checked('tec', 'ORG 20H|LD G0,5|HALT', { keyed });
    machine.cpu.writeRegister('PC', 0);
    run();
    expect(found()).toEqual([]);
  }
});

test('COMET is checked by phases too, and with GR8 for a stack of its own', () => {
  const code = 'M: START|LAD GR8,TOP|CALL F|SUBA GR1,1|RET|F: RET|DS 4|TOP: DS 1|END';
  const { machine, run, found } = checked('comet', code, { comet: { gr8Sp: true } });
  machine.cpu.stepByPhase(true);
  run(0.01);
  expect(found()).toEqual(['missing-hash@4']);
});

test('waiting loops are still skipped', () => {
  const { machine, check, run } = checked('tec', 'W: IN G0,0|CMP G0,#0|JZ W|HALT');
  let steps = 0;
  const { instruction } = check;
  check.instruction = () => (steps++, instruction.call(check));
  run(1);
  expect(machine.clock.seconds).toBeGreaterThanOrEqual(1);
  expect(steps).toBeLessThan(5000);
});

test('a TeC is watched all the time, and a faster machine now and then', () => {
  const shareWatched = (name, code, slices) => {
    const { check, run } = checked(name, code);
    return Array.from({ length: slices }, () => (run(0.01), check.watching)).filter(Boolean).length / slices;
  };
  expect(shareWatched('tec', 'L: ADD G0,#1|OUT G0,7|JMP L', 300)).toBe(1);
  const share = shareWatched('tac', 'l: ADD G0,#1|OUT G0,0xf8|JMP l', 100);
  expect(share).toBeGreaterThan(0.05);
  expect(share).toBeLessThan(0.2);
});

test('a slip that goes on is found after the first stretch', () => {
  const code =
    'M: START|LAD GR2,40|A: LAD GR1,30000|B: SUBA GR1,=1|JNZ B|SUBA GR2,=1|JNZ A|L: LD GR1,=1|JNZ L|RET|END';
  expect(checked('comet', code).run(0.7).found()).toEqual(['stuck@9']);
});

test('whatever the bytes, the machine does the same with the checks as without', () => {
  const designs = fc.constantFrom(
    ['tec', 'v2'],
    ['tec', 'v3'],
    ['tac', 'v1'],
    ['tac', 'v2'],
    ['comet', 'v2'],
  );
  fc.assert(
    fc.property(designs, fc.uint8Array({ minLength: 64, maxLength: 64 }), ([name, revision], bytes) => {
      const [plain, watched] = [false, true].map((isWatched) => {
        const machine = MACHINES[name].create({ revision });
        loadProgram(machine, { address: 0, bytes });
        if (isWatched) attachWhileWatching(watch(machine).check, machine);
        machine.runner.run(20_000);
        return comparable(machine.state);
      });
      expect(watched === plain).toBe(true);
    }),
  );
});
