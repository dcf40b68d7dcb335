import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { assembleTec } from '../../../core/machines/tec7/tec/asm/assemble';
import { readTecBinary } from '../../../core/machines/tec7/tec/asm/binary';
import { disassembleTec } from '../../../core/machines/tec7/tec/asm/disassemble';
import { REVISIONS } from '../../../core/parts/board/setup';
import { bytesToHex } from '../../../core/parts/text/hex';
import { LIMITS } from '../../../core/parts/text/limits';
import { readRecordings } from '../../support/system';

const assemble = (text: string, options = {}) => assembleTec({ name: 'p.t7', text }, options);
const messages = (text: string, options = {}) =>
  assemble(text, options).diagnostics.map((d) => `${d.severity} ${d.line}:${d.start + 1} ${d.message.en}`);

/** These also have `ST G1,#3`, which tasm7 never got as far as. */
const SECOND_FAULTS = { 'gen-1089': [5], 'gen-1099': [23] };

test.each(readRecordings('tasm7-cases.jsonl.gz'))(
  'does as tasm7 did: $name',
  ({ name, source, bin, errorLine, listing }) => {
    const { output, diagnostics } = assemble(source);
    const errorLines = diagnostics.filter(({ severity }) => severity === 'error').map(({ line }) => line);
    expect(errorLines).toEqual(errorLine ? [errorLine, ...(SECOND_FAULTS[name] ?? [])] : []);
    expect(output && bytesToHex(output.binary)).toBe(bin);
    if (listing) expect(output.listing).toBe(listing);
  },
);

describe("beginners' slips are named, at their column", () => {
  test.each([
    [' LD\u3000G0,#1', /^error 1:4 full-width space/],
    ['\u3000HALT', /^error 1:1 full-width space/],
    [' LD G0，#1', /^error 1:7 full-width comma/],
    [' LD G0,＃1', /^error 1:8 full-width character ＃.*#/],
    [' DC “a”', /^error 1:5 curly quote/],
    [' LD GO,#1', /^error 1:5 .*letter O.*G0/],
    [' LD SP,#DCH', /^error 1:9 .*write 0DCH/],
    [' LD SP,#ODCH', /^error 1:9 .*write 0DCH/],
    [' LD G0,#0xff', /^error 1:9 .*write 0FFH/],
    [' LD G0,#0FF', /^error 1:9 .*write 0FFH/],
    ['LD G0,#1', /^error 1:1 LD is in column 1.*indent/],
    ['HALT', /^warning 1:1 HALT is in column 1.*indent/],
    [' LOOP JMP LOOP\n JZ LOOP', /^error 1:2 .*start it in column 1/],
    ['LOOP: JMP LOOP\n JZ LOOP', /^error 1:5 .*no colon/],
    [' LD G0,G1', /^error 1:8 .*register to register/],
    [' HLAT', /^error 1:2 .*did you mean HALT/],
    ['LOOP JMP LOPP', /^error 1:10 .*did you mean LOOP/],
    [' ST G0,#1', /^error 1:8 ST cannot take an immediate/],
  ])('%j', (source, message) => {
    expect(messages(source)).toEqual([expect.stringMatching(message)]);
  });
});

describe('warnings', () => {
  test.each([
    [' LD G0,#300', 'v2', /cut to 44/],
    [' DC -129', 'v2', /cut to 127/],
    [' ST G0,0E0H', 'v2', /ROM/],
    [' IN G0,16', 'v2', /port 00H/],
    [' PUSHF', 'v3', /v3 has no PUSHF/],
    [' POPF', 'v3', /v3 has no POPF/],
  ])('%j on %s still assembles', (source, revision, message) => {
    expect(messages(source, { revision })).toEqual([expect.stringMatching(message)]);
    expect(assemble(source, { revision }).output).toBeDefined();
  });

  test('ordinary code has none', () => {
    expect(messages(' DC -128,255\n ST G0,0DFH\n ST G0,-1,G1\n PUSHF\nRET\n JMP RET')).toEqual([]);
  });
});

describe("tasm7's bugs are not ours", () => {
  test.each([
    [' DS 256', /^error 1:5 .*longer than 255/],
    [' ORG 0FFH\n LD G0,#1', /^error 2:2 .*past FFH/],
    [' ORG 300', /^error 1:6 .*past FFH/],
    [' DS 2000000000', /^error 1:5 .*past FFH/],
    [' NO\n DC 1/0', /^error 2:6 division by zero/],
    [' DS -1', /^error 1:5 DS cannot/],
    [' DC "a\tb"', /^error 1:7 a tab/],
    [' LD G0,\n HALT', /^error 1:8 expected/],
  ])('%j', (source, message) => {
    expect(messages(source)).toEqual([expect.stringMatching(message)]);
  });

  test('255 bytes, and a last byte at FF, are allowed', () => {
    expect(assemble(' DS 255').output.binary).toHaveLength(257);
    expect(bytesToHex(assemble(' ORG 0FFH\n HALT').output.binary)).toBe('FF01FF');
  });
});

test('every error is reported, in order, and one does not breed others', () => {
  const source = ' JMP NOWHERE\nN EQU 1/0\n DS N\n FOO\n DC X,Y\n LD G0,#N';
  expect(messages(source).map((message) => message.split(' ')[1])).toEqual([
    '1:6',
    '2:8',
    '4:2',
    '5:5',
    '5:7',
  ]);
});

test('-l starts pages and -w cuts rows, wide characters counting double', () => {
  const { listing } = assemble(' NO\n NO\n;あいうえお', { pageLines: 4, pageColumns: 23 }).output;
  expect(listing.replace(/^ADR.*Page/gm, 'Page')).toBe(
    'Page(1)\n\n00  00                 \n01  00                 \nPage(2)\n\n02                 ;あい\n',
  );
});

test('absurd input is refused without exhausting the stack', () => {
  expect(messages(` DC ${'('.repeat(99_000)}`)).toEqual([expect.stringMatching(/nest more than/)]);
  expect(bytesToHex(assemble(` DC 0${'+1-1'.repeat(24_000)}`).output.binary)).toBe('000100');
  const flood = messages(' ?\n'.repeat(100_000));
  expect(flood).toHaveLength(LIMITS.diagnostics + 1);
  expect(flood.at(-1)).toMatch(/stopped after/);
});

test('any text gives either a program or an error on one of its lines', () => {
  const piece = fc.constantFrom(
    ...' \t\n,#+-*/()\'";:\u3000',
    'LD',
    'DC',
    'DS',
    'ORG',
    'EQU',
    'G1',
    'X',
    '0',
    '80H',
    '😀',
  );
  fc.assert(
    fc.property(fc.string({ unit: piece, maxLength: 30 }), (source) => {
      const { output, diagnostics } = assemble(source);
      expect(diagnostics.some(({ severity }) => severity === 'error')).toBe(output === undefined);
      for (const { line, start } of diagnostics)
        expect(start).toBeLessThanOrEqual(source.split('\n')[line - 1].length);
    }),
    { numRuns: 3000 },
  );
});

describe('the disassembler', () => {
  test('gives source that assembles to the same bytes', () => {
    const program = fc.nat(255).chain((address) =>
      fc.record({
        address: fc.constant(address),
        bytes: fc.uint8Array({ maxLength: Math.min(255, 256 - address), size: 'max' }),
      }),
    );
    fc.assert(
      fc.property(program, fc.constantFrom(...REVISIONS), (original, revision) => {
        const { output } = assemble(disassembleTec(original, revision), { revision });
        expect(readTecBinary(output.binary)).toEqual(original);
      }),
    );
  });

  test('names instructions and labels their targets', () => {
    const source = disassembleTec(
      { address: 0x10, bytes: Uint8Array.of(0x17, 0xdc, 0x22, 0x05, 0xb4, 0x12, 0xed) },
      'v2',
    );
    const code = source.split('\n').map((line) => line.split(';')[0].trim().replace(/ +/g, ' '));
    expect(code).toEqual(['ORG 10H', 'LD G1,#0DCH', 'L12 ST G0,05H,G2', 'JNZ L12', 'DC 0EDH', '']);
  });
});
