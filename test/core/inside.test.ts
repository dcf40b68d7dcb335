// The transfers that the CPUs report, held to what the CPUs do.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { MACHINES } from '../../core/machines/catalog';
import { INSTRUCTIONS } from '../../core/machines/comet/isa/instructions';
import type { MachineName } from '../../core/machines/names';
import { tacPortTable } from '../../core/machines/tec7/tac/common/port-table';
import type { TacMemory } from '../../core/machines/tec7/tac/devices/memory';
import { TEC_PORT_TABLE } from '../../core/machines/tec7/tec/port-table';
import { Tec } from '../../core/machines/tec7/tec/tec';
import { REVISIONS } from '../../core/parts/board/setup';
import { wrap } from '../../core/parts/machine/cells';
import { Place } from '../../core/parts/machine/datapath';
import type { Machine } from '../../core/parts/machine/machine';
import { restoreSnapshot, takeSnapshot } from '../../core/parts/machine/snapshot';
import { applyTransfers } from '../../core/parts/machine/transfer';
import { Timeline } from '../../core/tools/debug/timeline';
import { devicesOf, findDevice } from '../../core/tools/inside/devices';
import { Inside } from '../../core/tools/inside/inside';
import { momentOf } from '../../core/tools/inside/moment';
import { partsOf } from '../../core/tools/inside/parts';
import { Recorder } from '../../core/tools/inside/recorder';
import { comparable, tacWith } from '../support/boards';
import { processorWith, tecWith } from '../support/machines';

const noName = () => undefined;
const bytesOf = (cells) => Buffer.from(cells.buffer, cells.byteOffset, cells.byteLength);

function record(name: MachineName, machine: Machine) {
  const recorder = new Recorder(machine, partsOf(name, machine), noName);
  machine.runner.monitor = machine.cpu.tracer = recorder;
  machine.runner.step(1);
  machine.runner.monitor = machine.cpu.tracer = undefined;
  return recorder.recording;
}

/**
 * Takes a step, traced. Every value must be what its source holds just then, and all the transfers together must
 * give the registers and memory that the same step gives untraced.
 */
function checkStep(name: MachineName, machine: Machine) {
  const parts = partsOf(name, machine);
  const start = takeSnapshot(machine.state);
  const cells = machine.memory.cells.slice();
  const { before, transfers } = record(name, machine);
  const traced = [machine.clock.now, comparable(machine.cpu.state)];
  const tracedCells = machine.memory.cells.slice();
  restoreSnapshot(machine.state, start);
  machine.runner.step(1);

  const registers = { ...before.registers };
  const readable = before.cells;
  const wrong = [];
  const check = (what, value, held, bits) => {
    if (wrap(value, bits) !== wrap(held ?? NaN, bits) || held === undefined)
      wrong.push({ what, value, held });
  };
  for (const { from, to, value, bits, addend, cell, sets, stores, caption } of transfers) {
    const width = Math.min(bits ?? 0, parts.wordBits);
    // A field of the first word is not all of it, and a byte for a port is moved to its half of the bus.
    const isPart = from === Place.FIRST || (to === Place.DEVICE && name === 'tac' && from !== Place.SECOND);
    if (from === Place.MEMORY) {
      const word = bits > parts.cellBits ? 256 * readable[cell] + readable[cell + 1] : readable[cell];
      check(caption.en, value, word, width);
    } else if (
      value !== undefined &&
      !isPart &&
      ![Place.CONTROL, Place.MMU, Place.DEVICE].includes(from as never)
    )
      check(caption.en, value, registers[from], Math.min(width, 16));
    if (addend) {
      check(caption.en, addend.value, registers[addend.place], parts.wordBits);
      check(caption.en, sets[Place.ADDRESS], value + addend.value, parts.wordBits);
    }
    if (/undefined(?! instruction)|NaN/.test(caption.en + caption.ja)) wrong.push(caption);
    Object.assign(registers, sets);
    for (const [address, stored] of stores) {
      cells[address] = stored;
      if (!before.mmu?.romAttached || (machine.memory as TacMemory).cellOf(address) === address)
        readable[address] = stored;
    }
  }
  const after = { ...momentOf(machine, parts).registers, PC: machine.cpu.readRegister('PC') };
  expect(wrong).toEqual([]);
  expect(registers).toMatchObject(after);
  expect(traced).toEqual([machine.clock.now, comparable(machine.cpu.state)]);
  expect([cells, tracedCells].map((each) => bytesOf(each).equals(bytesOf(machine.memory.cells)))).toEqual([
    true,
    true,
  ]);
  return transfers;
}

const EVERY_BYTE = Array.from({ length: 256 }, (_, byte) => byte);
const several = <T>(arbitrary: fc.Arbitrary<T>, length: number) =>
  fc.array(arbitrary, { minLength: length, maxLength: length });

describe('the transfers lead from the state before a step to the state after it', () => {
  test.each(['v2', 'v3'] as const)('for every first byte of the %s TeC', (revision) => {
    const tec = new Tec({ revision, jumper: 'tec' });
    const fresh = takeSnapshot(tec.state);
    let entries = 0;
    fc.assert(
      fc.property(several(fc.nat(255), 224), several(fc.nat(255), 6), fc.nat(223), (memory, values, pc) => {
        for (const first of EVERY_BYTE) {
          restoreSnapshot(tec.state, fresh);
          memory.forEach((byte, address) => tec.memory.write(address, byte));
          tec.registers.forEach(({ name }, i) => tec.cpu.writeRegister(name, values[i] ^ first));
          tec.cpu.writeRegister('PC', pc);
          tec.memory.write(pc, first);
          // The serial line is ready to send, so this asks for an interrupt.
          if (values[4] & 1) tec.ports.write(3, 0x80);
          tec.clock.advanceTo(tec.clock.now + 10);
          entries += Number(checkStep('tec', tec).some(({ phase }) => phase === 'interrupt'));
        }
      }),
      { numRuns: 20 },
    );
    expect(entries).toBeGreaterThan(0);
  });

  test.each(REVISIONS)(
    'for every opcode of the %s TaC, in both modes, translated or not',
    { timeout: 60_000 },
    (revision) => {
      const tac = tacWith('NO', undefined, revision);
      const fresh = takeSnapshot(tac.state);
      const word = fc.oneof(
        fc.nat(0x1ff).map((n) => 2 * n),
        fc.nat(0xffff),
        fc.constant(0),
      );
      const seen = new Set();
      fc.assert(
        fc.property(
          several(word, 512),
          several(word, 15),
          fc.nat(255),
          fc.nat(255),
          (words, values, fields, flags) => {
            for (const opcode of EVERY_BYTE) {
              const choice = (opcode * 37 + fields) & 255;
              restoreSnapshot(tac.state, fresh);
              words.forEach((value, i) => tac.memory.view.setUint16(2 * i, value));
              values.forEach((value, i) => (tac.cpu.registers.values[i] = value));
              // A user program has 200H bytes, which are not where it thinks they are.
              const mmu = revision.startsWith('v1')
                ? { 0xf4: 0x100, 0xf6: 0x200, 0xf2: 1 }
                : { 0x80: 0, 0x82: 0x8701, 0x84: 1, 0x86: 0x8400, 0xa2: 1 };
              for (const [port, value] of Object.entries(mmu)) tac.ports.write(Number(port), value);
              const pc = [0x10, 0x10, 0x10, 0x1fe, 0x300][choice % 5];
              for (const place of [pc, pc ^ 0x100, pc + 0x100]) {
                tac.memory.view.setUint16(place, (opcode << 8) | choice);
                tac.memory.view.setUint16(place + 2, words[opcode]);
              }
              tac.cpu.writeRegister('PC', pc);
              tac.cpu.writeRegister('FLAG', flags ^ (choice << 3));
              for (const { from, to, phase } of checkStep('tac', tac)) seen.add(phase).add(`${from}>${to}`);
            }
          },
        ),
        { numRuns: 8 },
      );
      expect([...seen]).toEqual(expect.arrayContaining(['interrupt', 'mmu>memory', 'mmu>mmu']));
    },
  );

  test.each([{}, { gr8Sp: true }, { bits: 8 }, { bits: 32 }])(
    'for every instruction of COMET with %o',
    (options) => {
      const comet = MACHINES.comet.create({ revision: 'v2', comet: { memory: 256, ...options } });
      const fresh = takeSnapshot(comet.state);
      const word = fc.oneof(fc.nat(3), fc.nat(255), fc.nat(0xffff));
      fc.assert(
        fc.property(several(word, 256), several(word, 9), fc.nat(7), fc.nat(7), (memory, values, r, x) => {
          for (const opcode of [...INSTRUCTIONS.map((instruction) => instruction.opcode), 0xee]) {
            restoreSnapshot(comet.state, fresh);
            comet.serial.send(Buffer.from('typed\n'));
            memory.forEach((value, address) => comet.memory.write(address, value));
            values.slice(0, 8).forEach((value, i) => comet.cpu.writeRegister(`GR${i}`, value));
            comet.cpu.writeRegister('FR', values[8]);
            if (values[8] & 8) comet.cpu.writeRegister('SP', 200);
            comet.memory.write(0, (opcode << 8) | (r << 4) | (x & 1 ? x : 0));
            checkStep('comet', comet);
          }
        }),
        { numRuns: 40 },
      );
    },
  );
});

const routesOf = ({ transfers }) =>
  transfers.map(({ phase, from, to, value }) => `${phase} ${from}>${to} ${value ?? ''}`.trim());

test('an indexed ADD goes by way of the effective address and the ALU', () => {
  const tec = tecWith('ADD G0,3,G1 | HALT | DC 1,2,250');
  tec.cpu.writeRegister('G0', 6);
  tec.cpu.writeRegister('G1', 2);
  const recording = record('tec', tec);
  expect(routesOf(recording)).toEqual([
    'fetch PC>memory 0',
    'fetch memory>IR 49',
    'fetch PC>memory 1',
    'fetch memory>IR2 3',
    'decode IR>control 49',
    'execute IR2>EA 3',
    'execute EA>memory 5',
    'execute memory>right 250',
    'execute G0>left 6',
    'execute result>G0 0',
    'execute result>FLAG',
  ]);
  expect(recording.transfers.slice(-3).map(({ caption }) => caption.ja)).toEqual([
    'G0 の値を ALU に入れて、06H + FAH = 00H を計算します。',
    '計算結果の 00H を G0 に入れます。',
    '結果の特徴をフラグに記録します（C=1 S=0 Z=1）。',
  ]);
});

test('a TLB miss abandons the instruction and enters the handler', () => {
  const tac = tacWith('LD G0,#0x8500 | OUT G0,0x82 | LD G0,#1 | OUT G0,0xa2 | LD FLAG,#0 | ST G0,0x3000');
  tac.runner.step(5);
  const captions = record('tac', tac).transfers.map(({ caption }) => caption.en);
  expect(captions[1]).toContain('The TLB has page 00H in frame 00H');
  expect(captions.slice(8, 11)).toEqual([
    'Page 30H is not in the TLB: a TLB miss.',
    'The instruction is abandoned, and PC goes back to it.',
    'The CPU takes an exception: TLB miss.',
  ]);
});

test('every port in the manual belongs to a device in the diagram', () => {
  const tables = [
    { devices: devicesOf('tec'), rows: TEC_PORT_TABLE },
    ...REVISIONS.map((revision) => ({ devices: devicesOf('tac'), rows: tacPortTable(revision) })),
  ];
  const lost = tables.flatMap(({ devices, rows }) =>
    rows.filter((row) =>
      (['read', 'write'] as const).some(
        (way) => row[way] && findDevice(devices, way, row.last ?? row.first) < 0,
      ),
    ),
  );
  expect(lost).toEqual([]);
});

describe('the view', () => {
  function watched(name: MachineName, machine: Machine) {
    const timeline = new Timeline({
      machine,
      state: machine.state,
      passTime: (end) => machine.runner.passTime(end),
    });
    const inside = new Inside(machine, timeline, partsOf(name, machine));
    return {
      view: (followable = true) => inside.view(noName, followable),
      step: () => {
        timeline.input(() => machine.cpu.start(), true);
        timeline.passTime(machine.clock.now + 1);
        timeline.input(() => machine.cpu.stop());
      },
    };
  }

  test('starts from before the last step, and shows the present once the machine has been changed', () => {
    const tec = tecWith('LD G0,#7 | ST G0,80H');
    const { view, step } = watched('tec', tec);
    expect(view().step).toBeUndefined();
    step();
    step();
    const { contents, step: last } = view();
    expect([contents.cells[0x80], applyTransfers(contents, last.transfers).cells[0x80]]).toEqual([0, 7]);
    expect(view(false)).toMatchObject({ contents: { registers: { PC: 4 } } });
    tec.memory.write(0x80, 9);
    expect(view().step).toBeUndefined();
    tec.memory.write(0x80, 7);
    expect(view().step).toBeDefined();
    tec.reset();
    expect([view().step, view().contents.registers.PC]).toEqual([undefined, 0]);
  });

  test("grows with each of COMET's phases", () => {
    const comet = processorWith('comet', 'A START\n LAD GR1,5\n RET\n END');
    comet.cpu.stepByPhase(true);
    const { view, step } = watched('comet', comet);
    const next = () => (
      step(),
      view()
        .step.transfers.slice(view().step.earlier)
        .map(({ phase }) => phase)
    );
    expect([next(), next(), next()]).toEqual([Array(4).fill('fetch'), ['decode'], ['execute']]);
  });
});
