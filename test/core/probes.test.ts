import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readRomFile } from '../../core/machines/tec7/tac/rom-file';
import { READ_OVERWRITES } from '../../core/tools/usb/probe-view';
import { IDENTIFY_OVERWRITES } from '../../core/tools/usb/probes/short-probes';
import { probe, type Circumstances } from '../support/probe-bench';

const { TEC7_ORIGINAL_IPL: originalIpl } = process.env;
const KEYED = Array.from({ length: 0xe0 }, (_, i) => (i * 37 + 0x1b) & 0xff);
const prepare = (board) => board.tec.memory.bytes.set(KEYED);

function overwritten(board) {
  const changed = [...KEYED.keys()].filter((i) => board.tec.memory.bytes[i] !== KEYED[i]);
  return { first: changed[0], last: changed.at(-1) };
}

function onSoundBoard(setup: () => Circumstances, revision: string) {
  test('read brings back all below the bytes that it says it overwrites', async () => {
    const { result, board } = await probe('read', { ...setup(), prepare });
    expect(result).toEqual({ probe: 'read', bytes: KEYED.slice(0, READ_OVERWRITES.first) });
    expect([overwritten(board), board.tec.cpu.stopReason]).toEqual([READ_OVERWRITES, 'halt']);
  });

  test(`identify says ${revision}, and halts`, async () => {
    const { result, board } = await probe('identify', { ...setup(), prepare });
    expect(result).toEqual({ probe: 'identify', revision });
    expect([overwritten(board), board.tec.cpu.stopReason]).toEqual([IDENTIFY_OVERWRITES, 'halt']);
  });
  // MORE
}

describe('v1', () => onSoundBoard(() => ({ revision: 'v1' }), 'v2'));
describe('v2', () => onSoundBoard(() => ({ revision: 'v2' }), 'v2'));
describe('v3', () => onSoundBoard(() => ({ revision: 'v3' }), 'v3'));
describe.skipIf(!originalIpl)('the original IPL (needs TEC7_ORIGINAL_IPL)', () =>
  onSoundBoard(() => ({ rom: readRomFile({ name: 'ipl', bytes: readFileSync(originalIpl) }, 'v2') }), 'v2'),
);

describe('the reply', () => {
  test('may come late, and after noise', async () => {
    const cable = (byte, n) => (n === 0 ? [...Buffer.from('IPL\r\n'), 0xc0, 0xc0, byte] : [byte]);
    const { result } = await probe('read', { prepare, cable, pressesRunAfter: 5 });
    expect(result).toMatchObject({ bytes: KEYED.slice(0, READ_OVERWRITES.first) });
  });

  test.each<[string, Circumstances, RegExp]>([
    ['never comes', { cable: () => [] }, /did not answer\. .*jumper/],
    ['never comes in DEMO1', { jumper: 'demo1' }, /did not answer.*jumper/],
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
