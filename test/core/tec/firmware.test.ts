import { describe, expect, test } from 'vitest';
import { REVISIONS } from '../../../core/parts/board/setup';
import { press, registersOf, tecWith, wait } from '../../support/machines';

/** The textbook's pitch bytes, from middle C up by semitones. */
const PITCHES = [0xe8, 0xdd, 0xd1, 0xc5, 0xba, 0xaf, 0xa6, 0x9c, 0x93, 0x8b, 0x83, 0x7c, 0x75];

function recordEdges(tec) {
  const edges = { rises: [], level: false };
  tec.speaker.listener = (seconds, level) => {
    if (level && !edges.level) edges.rises.push(seconds);
    edges.level = level;
  };
  return edges;
}

describe.each(REVISIONS)('on %s', (revision) => {
  function load(bytes: number[]) {
    const tec = tecWith('', { revision });
    tec.cpu.writeRegister('PC', 0xe0);
    tec.serial.send(Uint8Array.from(bytes));
    tec.runner.run(1e6);
    return tec;
  }

  test('the loader stores back-to-back bytes and halts with PC at 00', () => {
    const tec = load([0x10, 3, 0xaa, 0xbb, 0xcc]);
    expect(tec.cpu.stopReason).toBe('halt');
    expect(registersOf(tec)).toEqual({ G0: 0xcc, G1: 0x13, G2: 0, SP: 0xdc, PC: 0, FLAG: 1 });
    const changed = [...tec.memory.bytes.subarray(0, 0xe0).keys()].filter(
      (address) => tec.memory.bytes[address] !== 0,
    );
    expect(changed).toEqual([0x10, 0x11, 0x12, 0xdb]);
  });

  test('the loader takes length 0 for 256, and loses only DB and the ROM', () => {
    const tec = load([0, 0, ...new Array(256).fill(0x5a)]);
    expect(tec.cpu.stopReason).toBe('halt');
    const kept = [...tec.memory.bytes.keys()].filter((address) => tec.memory.bytes[address] === 0x5a);
    expect(kept).toEqual([...new Array(0xe0).keys()].filter((address) => address !== 0xdb));
  });

  test('F6 returns a byte in G0 with the flags clear, and keeps the other registers', () => {
    const tec = tecWith('LD SP,#0DCH | LD G1,#1 | LD G2,#2 | CMP G1,#2 | CALL 0F6H | HALT', { revision });
    tec.serial.send(Uint8Array.of(0x80));
    tec.runner.run(1e4);
    expect(registersOf(tec)).toEqual({ G0: 0x80, G1: 1, G2: 2, SP: 0xdc, PC: 11, FLAG: 0 });
  });

  test.each(PITCHES.map((pitch, semitone) => [pitch, 440 * 2 ** ((semitone - 9) / 12)]))(
    'the organ plays pitch %i within 1%% of %f Hz',
    (pitch, hertz) => {
      const tec = tecWith(`DC 50,${pitch},0`, { revision, jumper: 'demo1' });
      const { rises } = recordEdges(tec);
      tec.runner.run(1e7);
      expect(rises).toHaveLength(50);
      expect(Math.abs(49 / (rises[49] - rises[0]) / hertz - 1)).toBeLessThan(0.01);
    },
  );

  test('DEMO1 halts with the speaker low, and RUN plays the tune again', () => {
    const tec = tecWith('DC 3,100, 2,0, 0', { revision, jumper: 'demo1' });
    const edges = recordEdges(tec);
    press(tec, 'RESET');
    press(tec, 'RUN');
    expect([tec.cpu.stopReason, edges.rises.length, edges.level]).toEqual(['halt', 5, false]);
    expect(edges.rises[4] - edges.rises[3]).toBeCloseTo((256 * 40) / tec.clock.hertz, 4);
    press(tec, 'RUN');
    expect(edges.rises).toHaveLength(10);
  });

  test('DEMO2 repeats for ever, and has no loader', () => {
    const tec = tecWith('', { revision, jumper: 'demo2' });
    const { rises } = recordEdges(tec);
    press(tec, 'RUN');
    wait(tec, 10_000);
    expect(rises.at(-1)).toBeGreaterThan(10);
    expect(tec.memory.bytes.subarray(0xe0).every((byte) => byte === 0)).toBe(true);
  });
});
