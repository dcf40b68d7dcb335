// Damaged files and random programs. Anything but a result or a `Problem` is a bug.
// TEC7_FUZZ multiplies the number of cases.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MACHINES } from '../../core/machines/catalog';
import { REVISIONS } from '../../core/parts/board/setup';
import { cardWith } from '../../core/parts/card/contents';
import { MemoryDisk, viewOf } from '../../core/parts/card/disk';
import { PARTITION_TABLE, readGeometry } from '../../core/parts/card/geometry';
import { Volume } from '../../core/parts/card/volume';
import { programMemoryOf } from '../../core/parts/machine/machine';
import { takeSnapshot } from '../../core/parts/machine/snapshot';
import { Problem } from '../../core/parts/text/problem';
import { compileCondition } from '../../core/tools/debug/condition';
import { explainFault } from '../../core/tools/debug/fault';
import { tellLastStep } from '../../core/tools/debug/last-step';
import { Timeline } from '../../core/tools/debug/timeline';
import { parseNotes } from '../../core/tools/organ/notation';
import { comparable } from '../support/boards';
import { tecWith } from '../support/machines';
import { binaryOf, programIn, TEXT_READERS } from '../support/readers';

const scale = Number(process.env.TEC7_FUZZ ?? 1);
const timeout = 60_000 * scale;

function survives(work: () => unknown) {
  try {
    work();
  } catch (error) {
    expect(error).toBeInstanceOf(Problem);
    expect(error.text.en + error.text.ja).not.toMatch(/undefined(?! instr)|NaN|\[object/);
  }
}

const splice = fc.oneof(
  fc.uint8Array({ maxLength: 3 }).map(Buffer.from),
  fc
    .constantFrom(
      ...'\n \t,;:#=()[]{}\'"\\%@$-+*/.0９あ\u3000😀',
      '99999999999',
      '-1',
      '1e9',
      'null',
      '__proto__',
      'constructor',
      'END',
      'GR9',
      '..',
      '0x',
    )
    .map((piece) => Buffer.from(piece)),
);

/** A good file, with stretches cut out, put in, or copied from elsewhere in it. */
const damaged = (sample: Buffer) =>
  fc
    .array(
      fc.tuple(
        fc.nat(sample.length),
        fc.nat(8),
        fc.oneof(
          splice,
          fc.nat(sample.length).map((at) => sample.subarray(at, at + 12)),
        ),
      ),
      { minLength: 1, maxLength: 4 },
    )
    .map((edits) =>
      edits.reduce(
        (bytes, [at, cut, piece]) => Buffer.concat([bytes.subarray(0, at), piece, bytes.subarray(at + cut)]),
        sample,
      ),
    );

const tec = tecWith();
const READERS = {
  ...TEXT_READERS,
  ...Object.fromEntries(
    ['hello.t7', 'lamps.s', 'dice.cas'].map((name) => [
      `.bin of ${name}`,
      { sample: binaryOf(name), read: programIn('a.bin') },
    ]),
  ),
  condition: {
    sample: "G0 == 5 && ([10H] & 3) > 'a' || Z",
    read: (bytes) => compileCondition(bytes.toString(), tec, [])(),
  },
  notes: { sample: 'C4:2 ドレミー F#5:1/2 R', read: (bytes) => parseNotes(bytes.toString()) },
};

test.each(Object.entries(READERS))(
  'a damaged %s gives a result or a message',
  { timeout },
  (_, { sample, read }) => {
    fc.assert(
      fc.property(damaged(Buffer.from(sample)), (bytes) => survives(() => read(new Uint8Array(bytes)))),
      { numRuns: 120 * scale },
    );
  },
);

test('a damaged card can be listed, read, written and deleted from, or says why not', { timeout }, () => {
  const card = cardWith([
    { path: 'A/B/C.TXT', bytes: new Uint8Array(5000) },
    { path: 'D.BIN', bytes: new Uint8Array(9) },
  ]);
  const { fatStart, rootStart, dataStart, clusterSectors } = readGeometry(card);
  const boot = viewOf(card.read(0)).getUint32(PARTITION_TABLE + 8, true);
  expect(Buffer.from(card.read(boot)).includes('FAT16')).toBe(true);
  // The boot sector's fields are few and small, so it is hit more often, and mostly among them.
  const sector = fc.constantFrom(
    0,
    boot,
    boot,
    boot,
    fatStart,
    rootStart,
    dataStart,
    dataStart + clusterSectors,
  );
  const wound = fc.tuple(
    sector,
    fc.oneof(fc.integer({ min: 11, max: 35 }), fc.nat(100), fc.integer({ min: 446, max: 511 })),
    fc.oneof(fc.nat(8), fc.nat(255)),
  );
  fc.assert(
    fc.property(fc.array(wound, { minLength: 1, maxLength: 5 }), (wounds) => {
      const disk = new MemoryDisk(card);
      for (const [number, offset, byte] of wounds) disk.write(number, disk.read(number).with(offset, byte));
      survives(() => new Volume(disk).extract(''));
      survives(() => new Volume(disk).put({ path: 'A/NEW', bytes: new Uint8Array(3000) }, 0));
      survives(() => new Volume(disk).remove('A', true));
    }),
    { numRuns: 400 * scale },
  );
});

const CPUS = [
  ...['v2', 'v3'].map((revision) => ['tec', { revision }]),
  ...REVISIONS.filter((revision) => revision !== 'v3').map((revision) => ['tac', { revision }]),
  ...[{}, { bits: 8, registers: 16 }, { bits: 32, registers: 16, memory: 64 }].map((comet) => [
    'comet',
    { comet },
  ]),
  ['group22', {}],
];

test.each(CPUS)('random bytes run, are explained and are undone on %s %j', { timeout }, (name, design) => {
  const word = fc.oneof(
    fc.nat(0xffff),
    fc.nat(0xff),
    fc.nat(0xfff).map((n) => ((n << 4) & 0xf300) | (n & 0x77)),
  );
  fc.assert(
    fc.property(
      fc.array(word, { minLength: 64, maxLength: 128 }),
      fc.array(fc.nat(63), { minLength: 6, maxLength: 6 }),
      (words, starts) => {
        const machine = MACHINES[name].create(design);
        const memory = programMemoryOf(machine);
        machine.loader?.prepare?.();
        words.forEach((value, i) => i < memory.cells.length && memory.write(i, value % 2 ** memory.bits));
        machine.serial.feed(Buffer.from('12 x\n\x04'));
        const timeline = new Timeline({
          machine,
          state: machine.state,
          passTime: (end) => machine.runner.passTime(end),
        });
        const base = takeSnapshot(machine.state);
        for (const pc of starts) {
          const { cpu, clock, runner, inspector } = machine;
          // The state before each step, as it really was, to hold going back against.
          const pasts = new Map();
          runner.monitor = {
            beforeStep: () =>
              cpu.midStep || pasts.clear() || pasts.set(clock.now, takeSnapshot(machine.state, base)),
            afterStep: () => false,
          };
          timeline.input(() => cpu.writeRegister('PC', pc));
          timeline.input(() => cpu.start(), true);
          const before = clock.now;
          runner.passTime(before + 600);
          runner.monitor = undefined;
          const told = [
            tellLastStep(machine, timeline, () => undefined),
            explainFault(machine),
            inspector.picture?.(() => undefined),
          ];
          expect(JSON.stringify(told)).not.toMatch(/undefined(?! instr)|NaN|NAN/);
          expect([clock.now - before < 2000, timeline.back(1)]).toEqual([true, true]);
          for (const { name: register, bits } of machine.registers)
            expect(cpu.readRegister(register)).toBeLessThan(2 ** bits);
          if (pasts.size === 0) continue;
          // Going back to before a run's first step undoes its start as well.
          if (clock.now === before) timeline.input(() => cpu.start(), true);
          expect(comparable(takeSnapshot(machine.state))).toBe(comparable(pasts.get(clock.now)));
        }
      },
    ),
    { numRuns: 12 * scale },
  );
});
