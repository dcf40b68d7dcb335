import fc from 'fast-check';
import { expect, test } from 'vitest';
import { assembleGroup22 } from '../../../core/machines/group22/asm/assemble';
import { disassembleGroup22 } from '../../../core/machines/group22/asm/disassemble';
import { readMif, writeMif } from '../../../core/machines/group22/asm/mif';
import { bytesOfCells, cellsOf } from '../../../core/parts/machine/cells';
import { hexCells } from '../../../core/parts/text/hex';

const assemble = (text) => assembleGroup22({ name: 'p', text });
const wordsOf = (text) => hexCells(cellsOf(assemble(text).output.program.bytes, 16), 16);
const mif = (text) => hexCells(cellsOf(readMif(Buffer.from(text)).bytes, 16), 16);

test.each([
  ['ADD 1,2', 'D100'],
  ['add $1 $2', 'D100'],
  ['ADD R1,R2 // sum', 'D100'],
  ['SLR 3,15', 'C39F'],
  ['IN 5', 'C5C0'],
  ['OUT 5', 'E8D0'],
  ['HALT\nhlt', 'C0F0 C0F0'],
  ['SKIP', '0000'],
  ['CMP 0,1\nOUT 0\nST 0,0(1)', 'C850 C0D0 4100'],
  ['LD 1,4(2)', '0A04'],
  ['ST 1 -1 $2', '4AFF'],
  ['LI 7,-128', '8780'],
  ['ADDI 1,1', '8901'],
  ['BE -3', 'B8FD'],
  ['B 0,4\nB 4', 'BC04 BC04'],
  ['JAL 200', 'BDC8'],
  ['JR 0\nJR', 'BE00 BE00'],
  ['top: SKIP\nBNE top\nB End\nend:\nJAL top', '0000 BBFE BC00 BD00'],
  ['top SKIP\nLI 1,top', '0000 8100'],
])('%j is %s', (source, words) => {
  expect([wordsOf(source), assemble(source).diagnostics]).toEqual([words, []]);
});

test.each([
  ['LI 1,200', 'warning', 6, /taken as -56/],
  ['IN 0', 'warning', 4, /register 0 is always zero/],
  ['ADD R0,1', 'warning', 5, /register 0 is always zero/],
  ['LD 0,1(2)', 'warning', 4, /register 0 is always zero/],
  ['LI 1,n\nn: DC 5', 'warning', 6, /n is in the instruction memory/],
  ['ST 1,n(0)\nn:\nHLT', 'warning', 6, /n is in the instruction memory/],
  ['top: B top +1', 'warning', 8, /no use for top/],
  ['JR 7', 'warning', 4, /no use for 7/],
  ['HLT\n-5 // data', 'error', 1, /plain SIMPLE.*DC.*--data/],
  ['n: 0x10', 'error', 4, /plain SIMPLE/],
  ['ADD 1,8', 'error', 7, /0 to 7/],
  ['LD 1,2', 'error', 1, /LD Ra,d\(Rb\)/],
  ['HTL', 'error', 1, /did you mean HLT/],
  ['loop: B lop', 'error', 9, /did you mean LOOP/],
  ['ADD 1，2', 'error', 6, /full-width comma/],
  [`B far\n${'SKIP\n'.repeat(128)}far: HLT`, 'error', 3, /too far/],
  ['SKIP\n'.repeat(2049), 'error', 1, /2048 words/],
])('slip %#', (source, severity, column, message) => {
  expect(assemble(source).diagnostics).toMatchObject([
    { severity, start: column - 1, message: { en: expect.stringMatching(message) } },
  ]);
});

test('any words come back from the disassembler, and from a .mif file', () => {
  fc.assert(
    fc.property(fc.array(fc.nat(0xffff)), (some) => {
      const words = [...some, 1];
      const program = { address: 0, bytes: bytesOfCells(words, 16) };
      expect(assemble(disassembleGroup22(program)).output.program).toEqual(program);
      expect(readMif(Buffer.from(writeMif(words)))).toEqual(program);
    }),
  );
});

test('a .mif file is written as Quartus wants it', () => {
  expect(writeMif([0xc0f0]).replace(/\s+/g, ' ')).toBe(
    'WIDTH=16; DEPTH=2048; ADDRESS_RADIX=UNS; DATA_RADIX=BIN; CONTENT BEGIN 0 : 1100000011110000; [1..2047] : 0000000000000000; END; ',
  );
  expect([2047, 2048].map((length) => writeMif(Array(length).fill(1)).match(/:/g).length)).toEqual([
    2048, 2048,
  ]);
});

test("other tools' .mif files are read", () => {
  expect(
    mif(
      '-- c\nDEPTH = 4096; width=16; % a\nb % DATA_RADIX=DEC;\ncontent\nbegin [0..FFF]:0; [0..3] : 1 -1; A: 7 8; end;',
    ),
  ).toBe('0001 FFFF 0001 FFFF 0000 0000 0000 0000 0000 0000 0007 0008');
});

test.each([
  ['WIDTH=8;', /line 1: expected 16/],
  ['DATA_RADIX=BIN;\nCONTENT BEGIN\n0 : 012;', /line 3: .*base 2.*"012"/],
  ['CONTENT BEGIN\n800 : 1; END', /line 2: .*2047/],
  ['CONTENT BEGIN\n[0..FFF] : 9;\n800 : 1 2 3; END', /line 3: .*2047/],
  ['CONTENT BEGIN 0 : 1;', /END.*the end of the file/],
])('the .mif file %j is refused', (text, message) => {
  expect(() => mif(text)).toThrow(message);
});

test.each([
  ['a range that runs past it', '[1..FFF] : A000;', 2048],
  ['a range beyond it', '[800..FFF] : FFFF;', 1],
  ['a row for each address', '800 : A000; 801 : A000; 802 : 0;', 1],
  ['one more of the last word', '7FF : A000 A000;', 2048],
])("padding past the memory's end is passed over: %s", (_, padding, length) => {
  const words = mif(`DEPTH=4096; CONTENT BEGIN 0 : C0F0; ${padding} END`).split(' ');
  expect([words[0], words.length]).toEqual(['C0F0', length]);
});

test('whatever else a .mif file has to spare is warned of', () => {
  const warnings = [];
  readMif(Buffer.from('CONTENT BEGIN\n[0..1] : 1 2 3;\nEND;\n2 : 4;'), ({ en }) => warnings.push(en));
  expect(warnings).toEqual([
    expect.stringMatching(/^line 2: .*more values/),
    'line 4: what follows END is ignored',
  ]);
});
