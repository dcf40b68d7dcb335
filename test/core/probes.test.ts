import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readRomFile } from '../../core/machines/tec7/tac/rom-file';
import { Op } from '../../core/machines/tec7/tec/isa/instructions';
import type { Tec } from '../../core/machines/tec7/tec/tec';
import { Button } from '../../core/parts/board/controls';
import { READ_OVERWRITES, type Prompt, type Reply } from '../../core/tools/usb/probe-view';
import { IDENTIFY_OVERWRITES } from '../../core/tools/probes/short-probes';
import { probe, type Circumstances } from '../support/probe-bench';

const { TEC7_ORIGINAL_IPL: originalIpl } = process.env;
const KEYED = Array.from({ length: 0xe0 }, (_, i) => (i * 37 + 0x1b) & 0xff);
const prepare = (tec) => tec.memory.bytes.set(KEYED);

function overwritten(tec) {
  const changed = [...KEYED.keys()].filter((i) => tec.memory.bytes[i] !== KEYED[i]);
  return { first: changed[0], last: changed.at(-1) };
}

const failures = ({ findings, trouble }) => [
  ...(trouble ? [trouble.en] : []),
  ...findings.flatMap(({ name, state, detail }) =>
    state === 'passed' ? [] : `${name.en}: ${detail?.en ?? state}`,
  ),
];

/** Does as asked, and answers from what the board shows. Takes a while before saying that the board has not noticed. */
function student(wires = 0xff) {
  let seen = { id: 0, at: 0, sounds: 0 };
  return (prompt: Prompt, tec: Tec): Reply | undefined => {
    const { panel, pins, clock, speaker } = tec;
    const words = prompt.say.en;
    if (seen.id !== prompt.id) {
      seen = { id: prompt.id, at: clock.seconds, sounds: 0 };
      if (prompt.switches !== undefined) panel.setControls({ ...panel.controls, data: prompt.switches });
      if (prompt.controls.includes('WRITE')) panel.act(Button.WRITE);
      while (prompt.lamps !== undefined && panel.selected !== 'G2')
        panel.act(panel.state.position < 2 ? Button.RIGHT : Button.LEFT);
      if (words.includes('jumper wires')) pins.onOutputs = () => pins.setInputs(pins.outputs & wires);
    }
    if (words.includes('high, steady') ? speaker.state.buzzer : speaker.state.level) seen.sounds++;
    if (clock.seconds - seen.at < 0.5) return undefined;
    if (prompt.lamps !== undefined) return panel.lamps().data === prompt.lamps ? 'yes' : 'no';
    if (prompt.replies.includes('yes')) return seen.sounds > 0 ? 'yes' : 'no';
    return prompt.replies.includes('done') ? 'done' : 'no';
  };
}

function onSoundBoard(setup: () => Circumstances, revision: string) {
  test('read brings back all below the bytes that it says it overwrites', async () => {
    const { result, tec } = await probe('read', { ...setup(), prepare });
    expect(result).toEqual({ probe: 'read', bytes: KEYED.slice(0, READ_OVERWRITES.first) });
    expect([overwritten(tec), tec.cpu.stopReason]).toEqual([READ_OVERWRITES, 'halt']);
  });

  test(`identify says ${revision}, and halts`, async () => {
    const { result, tec } = await probe('identify', { ...setup(), prepare });
    expect(result).toEqual({ probe: 'identify', revision });
    expect([overwritten(tec), tec.cpu.stopReason]).toEqual([IDENTIFY_OVERWRITES, 'halt']);
  });

  test('check passes every part', async () => {
    const view = await probe('check', { ...setup(), student: student() });
    expect([failures(view), view.findings.length, view.tec.cpu.stopReason]).toEqual([[], 9, 'halt']);
  });

  test('compare finds no difference, within two minutes', { timeout: 300_000 }, async () => {
    const view = await probe('compare', setup());
    expect([failures(view), view.result]).toEqual([[], expect.objectContaining({ revision })]);
    expect(view.tec.clock.seconds).toBeLessThan(120);
  });
}

describe('v2', () => onSoundBoard(() => ({ revision: 'v2' }), 'v2'));
describe('v3', () => onSoundBoard(() => ({ revision: 'v3' }), 'v3'));
describe.skipIf(!originalIpl)('through the original IPL (needs TEC7_ORIGINAL_IPL)', () => {
  const rom = () => readRomFile({ name: 'ipl', bytes: readFileSync(originalIpl) }, 'v2');
  onSoundBoard(() => ({ wholeBoard: true, rom: rom() }), 'v2');
});

test("on v1, whose TeC is v2's, the monitor's packets get through our relay, ESC and all", async () => {
  expect(failures(await probe('check', { revision: 'v1', wholeBoard: true, student: student() }))).toEqual(
    [],
  );
});

const misreads = (port: number, change: (value: number) => number) => (tec: Tec) => {
  const peek = tec.ports.peek.bind(tec.ports);
  tec.ports.peek = (at) => (at === port ? change(peek(at)) : peek(at));
};
const ignores = (port: number) => (tec: Tec) => {
  const write = tec.ports.write.bind(tec.ports);
  tec.ports.write = (at, value) => at !== port && write(at, value);
};
const badRam = (address: number, change: (value: number) => number) => (tec: Tec) => {
  const write = tec.memory.write.bind(tec.memory);
  tec.memory.write = (at, value) => write(at, at === address ? change(value) : value);
};
/** The decoder is shared with the emulator that is compared with, so this board gets its own. */
const decodes = (table: string, byte: number, change: (value: number) => number) => (tec) => {
  const copy = tec.cpu.decoder[table].slice();
  copy[byte] = change(copy[byte]);
  const decoder = Object.create(tec.cpu.decoder, { [table]: { value: copy } });
  decoder.packed = decoder.pack();
  tec.cpu.decoder = tec.cpu.executor.decoder = decoder;
};

describe('check names', () => {
  test.each([
    ['a switch stuck up', misreads(0, (value) => value | 0x20), /^Data switches: D5 did not/],
    ['a switch stuck down', misreads(0, (value) => value & ~0x04), /^Data switches: D2 did not/],
    ['a bad bit in low RAM', badRam(0x10, (value) => value | 0x08), /^RAM: .* 10H \(bit 3\)\./],
    ['a bad bit in a vector', badRam(0xdc, (value) => value & ~0x80), /^RAM: .* DCH \(bit 7\)\./],
    ['a bad bit that spares the monitor', badRam(0x81, (value) => value | 0x01), /^RAM: .* 81H \(bit 0\)\./],
    [
      'a bad bit that stops the monitor',
      badRam(0x81, (value) => value | 0xe0),
      /^RAM: .* 81H \(bit 7, bit 6, bit 5\)/,
    ],
    [
      "a bad bit in the monitor's stack",
      badRam(0xdb, (value) => value | 0x80),
      /^RAM: .* at DBH \(bit 7\)\./,
    ],
    ['a dead timer', misreads(4, () => 0), /^Timer: .*counted 0/],
    ['a WRITE that does nothing', ignores(6), /^WRITE.*soldering/],
    ['a silent buzzer', ignores(0), /^Buzzer: .*BZ1/],
    ['a silent speaker', ignores(1), /^Speaker: .*BZ1/],
    ['pins that cannot be driven', ignores(0x0c), /^I\/O pins I7.*: I7, I6, I5, I4 did not/],
  ])('%s, and nothing else', async (_, prepare, message) => {
    expect(failures(await probe('check', { prepare, student: student() }))).toEqual([
      expect.stringMatching(message),
    ]);
  });

  test('a broken wire', async () => {
    expect(failures(await probe('check', { student: student(0xfd) }))).toEqual([
      expect.stringMatching(/I1 did not follow O1.*U6/),
    ]);
  });
});

describe('compare reports', () => {
  const longer = (byte: number) => decodes('states', byte, (states) => states + 1);

  test('a wrong shift and a wrong state count', async () => {
    const faults = [decodes('ops', 0x9a, () => Op.SHRL), longer(0x86)];
    const view = await probe('compare', { prepare: (tec) => faults.forEach((give) => give(tec)) });
    expect(failures(view)).toEqual([
      'Instructions and flags: SHRA G2 (9AH): differs in G2, S.',
      'States of each instruction: XOR G1,n,G2 (86H): 8 states on the board, 7 on the emulator.',
    ]);
    expect(view.result).toMatchObject({ report: expect.stringContaining('DIFFERENT\n  XOR G1,n,G2') });
  });

  test('a wrong state count in its own loop, without blaming the other instructions', async () => {
    expect(failures(await probe('compare', { revision: 'v3', prepare: longer(0x17) }))).toEqual([
      expect.stringMatching(/^States.*: LD G1,#n \(17H\): 5 .*, 4 .*\nThe measuring loop[^\n]*$/),
    ]);
  });
});

describe('the reply', () => {
  test('may come late, and after noise', async () => {
    const cable = (byte, n) => (n === 0 ? [...Buffer.from('IPL\r\n'), 0xc0, 0xc0, byte] : [byte]);
    const { result } = await probe('read', { prepare, cable, pressesRunAfter: 5 });
    expect(result).toMatchObject({ bytes: KEYED.slice(0, READ_OVERWRITES.first) });
  });

  test.each<[string, Circumstances, RegExp]>([
    ['never comes', { cable: () => [] }, /did not answer\. .*jumper/],
    ['never comes in DEMO1', { jumper: 'demo1', wholeBoard: true }, /did not answer.*jumper/],
    ['is something else', { cable: () => [0x41] }, /something else/],
    ['is cut', { cable: (byte, n) => (n < 300 ? [byte] : []) }, /cut short/],
    ['loses a byte', { cable: (byte, n) => (n === 300 ? [] : [byte]) }, /cut short/],
    ['gains a byte', { cable: (byte, n) => (n === 300 ? [byte, 1] : [byte]) }, /corrupted/],
    ...[0, 7, 300, 511].map((at): [string, Circumstances, RegExp] => [
      `has a wrong bit in byte ${at}`,
      { cable: (byte, n) => [n === at ? byte ^ 4 : byte] },
      /corrupted/,
    ]),
  ])('that %s gives advice, and no result', async (_, circumstances, advice) => {
    const { result, trouble, prompt } = await probe('read', { prepare, ...circumstances });
    expect([result, prompt, trouble?.en]).toEqual([null, null, expect.stringMatching(advice)]);
  });
});
