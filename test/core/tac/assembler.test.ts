import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { buildTac } from '../../../core/machines/tec7/tac/asm/build';
import { disassembleTac } from '../../../core/machines/tec7/tac/asm/disassemble';
import { VER10_SET } from '../../../core/machines/tec7/tac/isa/ver10';
import { bytesToHex } from '../../../core/parts/text/hex';
import { Problem } from '../../../core/parts/text/problem';
import { expand } from '../../support/source';
import { readRecordings } from '../../support/system';

const build = (sources: string[], options = {}) =>
  buildTac(
    sources.map((text, i) => ({ name: `${'abc'[i]}.s`, text })),
    options,
  );
const messages = (...sources: string[]) =>
  build(sources).diagnostics.map((d) => `${d.file}:${d.line}:${d.start + 1} ${d.message.en}`);
const code = (...sources: string[]) => bytesToHex(build(sources.map(expand)).output.program.bytes);

test.each(readRecordings('as-cases.jsonl.gz'))('does as as-- did: $name', ({ source, bin, errorLine }) => {
  const { output, diagnostics } = build([source]);
  const errorLines = diagnostics.filter(({ severity }) => severity === 'error').map(({ line }) => line);
  expect(errorLines).toEqual(errorLine ? [errorLine] : []);
  expect(output && bytesToHex(output.binary)).toBe(bin);
});

describe("the originals' bugs are not ours", () => {
  test.each([
    [' LD G0,%5', /:1:9 expected a register/],
    ['a NO\n SHLA G0,#a', /:2:10 a shift count/],
    [' LD G0,1,G1,', /:1:12 "," is left over/],
    [' NO\n JMP .lop\n.loop NO', /:2:6 the label .lop is not defined: did you mean .loop/],
    [' CALL Main\nmain RET', /:1:7 .*did you mean main/],
    ['__end NO', /:1:1 __end is set by the linker/],
    ['a WS 40000', /past 0xffff/],
    [' LD\u3000G0,#1', /:1:4 full-width space/],
    [' LD G0,a+2\na NO', /:1:9 .*no expressions/],
  ])('%j', (source, message) => {
    expect(messages(source)).toEqual([expect.stringMatching(message)]);
  });

  test('IN with a zero offset is indirect, and a jump may be indexed by FP', () => {
    expect(code('IN G0,0,G1 | JMP 2,FP')).toBe('B601A1FC0002');
  });
});

describe('linking', () => {
  test('globals join, and locals do not', () => {
    expect(code('.l: CALL f | JMP .l', 'f: NO | .l: JMP .l')).toBe('A8000008A0F000000000A0F0000A');
  });

  test('the larger BSS stands, in its own place, and data beats both', () => {
    const { map } = build(['x: WS 1 | y: WS 1 | z: WS 9 | DW __end', 'x: WS 4 | z: DW 7'].map(expand)).output;
    expect(map).toBe(
      '0000\tTEXT\t@a.s\n0000\tTEXT\t@b.s\n0002\tDATA\tz\n0004\tBSS\ty\n0006\tBSS\tx\n000e\tBSS\t__end\n',
    );
  });

  test('a second definition names the first', () => {
    expect(messages('f RET', ' NO\nf RET')).toEqual(['b.s:2:1 f is already defined in a.s']);
  });

  test('an .exe has a page of header, and its data on a page boundary', () => {
    const { binary } = build([expand('LD G0,d | d: DW 0x1234 | b: BS 600')], { exe: { io: true } }).output;
    expect(binary).toHaveLength(768);
    expect([0, 256, 512].map((at) => bytesToHex(binary.subarray(at, at + 8)))).toEqual([
      '010901000100015A',
      '0800010000000000',
      '1234000000000000',
    ]);
  });

  test('the .exe whose BSS objexe-- gets wrong is the same, with a warning', () => {
    const { output, diagnostics } = build([expand('NO | b: BS 300')], { exe: { io: false } });
    expect(bytesToHex(output.binary.subarray(0, 8))).toBe('010801000000002C');
    expect(diagnostics).toMatchObject([{ severity: 'warning' }]);
  });
});

describe('object files', () => {
  // `f: CALL g`, laid out by hand from the format: header, text, one relocation, three symbols, names.
  const OBJECT = Buffer.from(
    '0107 0004 0000 0000 000c 0000 0004 0000  a800 0000  0002 0002  4000 0000 4005 0000 0007 0000'.replaceAll(
      ' ',
      '',
    ) + Buffer.from('@x.s\0f\0g\0').toString('hex'),
    'hex',
  );
  const linkWith = (bytes) =>
    buildTac([
      { name: 'a.s', text: expand('g: CALL f') },
      { name: 'x.o', bytes },
    ]);

  test('link with sources', () => {
    expect(bytesToHex(linkWith(OBJECT).output.program.bytes)).toBe('A8000004A8000000');
  });

  test('that are damaged give a message, never a crash', () => {
    fc.assert(
      fc.property(fc.nat(OBJECT.length - 1), fc.nat(255), fc.nat(OBJECT.length), (at, byte, length) => {
        const damaged = Uint8Array.from(OBJECT).with(at, byte);
        for (const bytes of [damaged, damaged.subarray(0, length)]) {
          try {
            const { output, diagnostics } = linkWith(bytes);
            expect(output === undefined).toBe(diagnostics.some(({ severity }) => severity === 'error'));
          } catch (error) {
            expect(error).toBeInstanceOf(Problem);
          }
        }
      }),
      { numRuns: 2000 },
    );
  });
});

test('any text gives either a program or an error', () => {
  const piece = fc.constantFrom(
    ...' \t\n,#%@-\\\'";.',
    'LD',
    'ST',
    'DW',
    'DB',
    'WS',
    'EQU',
    'STRING',
    'JMP',
    'G1',
    'FP',
    'x',
    '0',
    '8',
    'あ',
  );
  fc.assert(
    fc.property(fc.string({ unit: piece, maxLength: 20 }), (source) => {
      const { output, diagnostics } = build([source]);
      expect(diagnostics.some(({ severity }) => severity === 'error')).toBe(output === undefined);
    }),
    { numRuns: 3000 },
  );
});

describe('the disassembler', () => {
  test('gives source that assembles to the same bytes', () => {
    const instruction = fc
      .tuple(
        fc.constantFrom(...VER10_SET.instructions),
        fc.nat(0xffff),
        fc.constantFrom(0, 0x00f0, 0x07f0, 0x07ff),
      )
      .map(([{ word }, noise, mask]) => word | (noise & mask));
    const words = fc.array(fc.oneof({ arbitrary: instruction, weight: 6 }, fc.nat(20), fc.nat(0xffff)));
    fc.assert(
      fc.property(words, fc.constantFrom(0, 0x1000), (list, address) => {
        const program = { address, bytes: Uint8Array.from(list.flatMap((word) => [word >> 8, word & 0xff])) };
        expect(build([disassembleTac(program, 'v2')], { address }).output.program).toEqual(program);
      }),
      { numRuns: 2000 },
    );
  });

  test('writes every mode as an instruction', () => {
    const lines = [
      '.L0000 LD G1,.L0000',
      'ADD SP,0x0020,G2',
      'OR FLAG,#0x0080',
      'ST G0,-2,FP',
      'CMP G11,USP',
      'SHRA G0,#16',
      'OUT G0,%G1',
      'LD G0,@G1',
      'RETI',
    ];
    const { program } = build([lines.join('\n ')]).output;
    const listed = disassembleTac(program, 'v2')
      .split('\n')
      .map((line) => line.split(';')[0].trim().replace(/ +/g, ' '));
    expect(listed.filter(Boolean)).toEqual(lines);
  });
});
