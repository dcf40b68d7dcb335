// The translator, held to the plain executor.
import fc from 'fast-check';
import { afterEach, describe, expect, test } from 'vitest';
import { demoCardItems } from '../../../core/machines/tec7/demo-card.precomputed';
import { Request } from '../../../core/machines/tec7/tac/devices/interrupts';
import { Translator } from '../../../core/machines/tec7/tac/ver10/translation/translator';
import { Button } from '../../../core/parts/board/controls';
import { cardWith } from '../../../core/parts/card/contents';
import { blankDisk } from '../../../core/parts/card/disk';
import { restoreSnapshot, takeSnapshot } from '../../../core/parts/machine/snapshot';
import { runJob } from '../../../core/tools/jobs/run-job';
import { Card } from '../../../host/card/card';
import { JOB_FILES } from '../../../host/job-files';
import { boardWith, comparable, plain, tacWith } from '../../support/boards';
import { CODE, codeOf, randomTac, tacSetup } from '../../support/random-code';
import { readRecordings } from '../../support/system';

const USUAL = Translator.tuning;
const TUNINGS = {
  'everything, in blocks': { ...USUAL, heat: 0, leastBudget: 1 },
  'everything, an instruction at a time': { ...USUAL, heat: 0, leastBudget: 1, longestBlock: 1 },
  'early, with a tiny cache': { ...USUAL, heat: 2, largestRegion: 12, mostInstructions: 150 },
};
afterEach(() => {
  Translator.tuning = USUAL;
});

const event = fc.oneof(
  { weight: 4, arbitrary: fc.record({ run: fc.integer({ min: 1, max: 1500 }) }) },
  fc.record({ interruptAfter: fc.nat(300) }),
  fc.record({ cardReadsTo: fc.constantFrom(0, 0x80, 0x100) }),
  fc.record({ panelWrites: fc.nat(0xff), at: fc.integer(CODE) }),
  fc.record({ tlbPort: fc.nat(15), value: fc.constantFrom(0, 1, 2, 0x8700, 0x8701, 0x8502, 0x8600) }),
  fc.constantFrom({ save: true }, { restore: true }),
);

function play(tac, events, sector) {
  const disk = blankDisk(1);
  disk.write(0, sector);
  tac.card.insert(disk, false);
  const pulse = tac.clock.alarm(() => tac.interrupts.pulse(Request.PINS));
  let saved = takeSnapshot(tac.state);
  for (const event of events) {
    if (event.run) tac.runner.run(event.run);
    if (event.interruptAfter) pulse.after(event.interruptAfter);
    if (event.tlbPort !== undefined) tac.ports.write(0x80 + 2 * event.tlbPort, event.value);
    if (event.save) saved = takeSnapshot(tac.state);
    if (event.restore) restoreSnapshot(tac.state, saved);
    if (event.cardReadsTo !== undefined) {
      tac.ports.write(0x12, event.cardReadsTo);
      tac.ports.write(0x10, 2);
      tac.runner.run(9000);
    }
    if (event.panelWrites !== undefined) {
      Object.assign(tac.panel.state, { position: 16, address: event.at });
      tac.panel.setControls({ ...tac.panel.controls, data: event.panelWrites });
      tac.panel.act(Button.WRITE);
    }
  }
  tac.runner.run(1000);
  return comparable(tac.state);
}

describe.each(Object.entries(TUNINGS))('translating %s', (_, tuning) => {
  test.each(['cpu', 'mmu', 'devices', 'panel'])('gives what the hardware gave: %s', (part) => {
    Translator.tuning = tuning;
    for (const { expect: recorded, ...job } of readRecordings(`tac-v2-${part}.jsonl.gz`)) {
      const result = runJob(job, JOB_FILES);
      const registers = { ...result.registers, ...recorded.registers };
      expect(result, job.name).toEqual({ ...result, ...recorded, registers });
    }
  });

  test('random code, which rewrites itself and the TLB, ends in the same state whatever befalls it', () => {
    Translator.tuning = tuning;
    let translated = 0;
    fc.assert(
      fc.property(tacSetup, tacSetup, fc.array(event, { maxLength: 10 }), (setup, other, events) => {
        const [quick, slow] = [randomTac(setup), plain(randomTac(setup))];
        const sector = codeOf(other).subarray(0, 512);
        expect(play(quick, events, sector)).toBe(play(slow, events, sector));
        expect(quick.cpu.translator.size).toBeLessThanOrEqual(tuning.mostInstructions);
        translated += quick.cpu.translator.size;
      }),
      { numRuns: 60 * Number(process.env.TEC7_FUZZ ?? 1) },
    );
    expect(translated).toBeGreaterThan(500);
  });

  test('an interrupt is taken at the same instruction, at every offset', () => {
    Translator.tuning = tuning;
    const create = () =>
      tacWith(`LD G0,#taken | ST G0,0xfff2 | OR FLAG,#0x80
        l: ADD G1,#3 | CALL f | DIV G1,#2 | CMP G1,G2 | JLT l | ST G1,n | JMP l
        f: PUSH G1 | POP G2 | RET | n: DW 0
        taken: LD G5,0,SP | LD G6,2,SP | HALT`);
    for (let offset = 300; offset < 400; offset++) {
      const [quick, slow] = [create(), plain(create())].map((tac) => {
        tac.clock.alarm(() => tac.interrupts.pulse(Request.PINS)).after(offset);
        tac.runner.run(1000);
        expect(tac.cpu.stopReason).toBe('halt');
        return comparable(tac.state.cpu) + tac.clock.now;
      });
      expect(quick).toBe(slow);
    }
  });
});

test.each([
  ['an operand', 'ST G0,2,G1 | patch: ADD G3,#1000'],
  ['an opcode', 'LD G2,G0 | AND G2,#15 | OR G2,#0x1d30 | ST G2,%G1 | patch: NO'],
  ['a word with what it holds', 'LD G2,%G1 | ST G2,%G1 | patch: ADD G3,#1'],
])('a loop that rewrites %s without rest is translated a few times, not for ever', (_, body) => {
  const create = () => tacWith(`LD G1,#patch | l: ADD G0,#1 | ${body} | ADD G4,G3 | JMP l`);
  const [quick, slow] = [create(), plain(create())];
  for (const tac of [quick, slow]) tac.runner.run(500_000);
  expect(comparable(quick.state)).toBe(comparable(slow.state));
  quick.runner.run(5_000_000);
  expect(quick.cpu.translator.size).toBeGreaterThan(0);
  // Sixteen opcodes, each with the loop's seven instructions after it, and a few more.
  expect(quick.cpu.translator.size).toBeLessThan(200);
});

function sessionBothWays(openCard, commands: [string, number][]) {
  const [quick, slow] = [true, false].map((isQuick) => {
    const { board, boot, say } = boardWith({}, openCard());
    board.tac.cpu.usesBursts = isQuick;
    const said = boot(2) + commands.map(([command, seconds]) => say(command, seconds)).join('');
    return { said, state: comparable(board.state), translated: board.tac.cpu.translator.size };
  });
  expect(quick.state).toBe(slow.state);
  expect([quick.translated > 0, slow.translated]).toEqual([true, 0]);
  return quick.said;
}

test('a session on the demo card ends in the same snapshot both ways', () => {
  const commands = ['primes\r', 'hello\r', 'fault\r', 'primes\r'].map((command) => [command, 0.3]);
  expect(sessionBothWays(() => cardWith(demoCardItems()), commands)).toMatch(/1229 primes[^]*1229 primes/);
});

test.skipIf(!process.env.TEC7_TACOS)(
  'so does a whole run of TacOS (needs TEC7_TACOS)',
  () => {
    const commands = [
      ['cp kernel.bin x\r', 10],
      ['ls\r', 1],
      ['rm x\r', 1],
      ['hello\r', 1],
    ];
    const said = sessionBothWays(() => Card.open(process.env.TEC7_TACOS, 'read'), commands);
    expect(said).toMatch(/\$ ls[^]*\bX\b[^]*\$ hello\r\nhello/i);
  },
  600_000,
);
