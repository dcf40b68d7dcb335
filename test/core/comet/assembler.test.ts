import fc from 'fast-check';
import { expect, test } from 'vitest';
import { assembleComet } from '../../../core/machines/comet/asm/assemble';
import { readCometBinary } from '../../../core/machines/comet/asm/binary';
import { disassembleComet } from '../../../core/machines/comet/asm/disassemble';
import { cometDesign } from '../../../core/machines/comet/isa/design';
import { INSTRUCTIONS } from '../../../core/machines/comet/isa/instructions';
import { filesToLink, firstProgram } from '../../../core/machines/linking';
import { bytesOfCells, cellsOf } from '../../../core/parts/machine/cells';
import { hexCells } from '../../../core/parts/text/hex';
import { expand } from '../../support/source';

const assemble = (text, design = cometDesign()) => assembleComet([{ name: 'p', text }], design);
const unit = (body) => assemble(expand(`MAIN: START | ${body} | END`));
const wordsOf = ({ output }) => hexCells(cellsOf(output.program.bytes, 16), 16);

test.each([
  ['LD GR0,A | RET | A: DC 100', '1000 0003 8100 0064'],
  ['ld gr1, gr2', '1412'],
  ['POP GR1 - take it back | POP GR1 -> GR1 | POP GR1 // 2 left | POP GR1 2 回目', '7110 7110 7110 7110'],
  ['LAD GR7,-1,GR3 a comment needs no semicolon', '1273 FFFF'],
  [
    'JUMP 0 | JPL 0 | JMI 0 | JNZ 0 | JZE 0 | JOV 0,GR1',
    '6000 0000 6100 0000 6200 0000 6300 0000 6400 0000 6501 0000',
  ],
  ['MUL GR1,GR2 | DIV GR1,9 | SETE GR1 | SETGE GR2 | SETL GR3', '9412 9110 0009 A010 A120 A230'],
  ["A: DC 1,-2,#00FF,A,'a;''\\n\\x'", '0001 FFFE 00FF 0000 0061 003B 0027 000A 005C 0078'],
  ['DS 0 | DS 2', 'FFFF FFFF'],
  [
    "LD GR1,=10 | LD GR1,='AB' | LD GR1,=#00FF | RET",
    '1010 0007 1010 0008 1010 000A 8100 000A 0041 0042 00FF',
  ],
  ['A: OUT A,A', '7001 0000 7002 0000 1210 0000 1220 0000 F000 0002 7120 7110'],
])('%s', (body, words) => {
  expect([wordsOf(unit(body)), unit(body).diagnostics]).toEqual([words, []]);
});

test('units keep their labels to themselves, and are called by name at their entry', () => {
  const assembly = assemble(
    expand('A: START GO | X: DC 1 | GO: CALL B | END | B: START IN2 | X: DC 2 | IN2: LD GR0,X | END'),
  );
  expect([wordsOf(assembly), assembly.output.program.entry]).toEqual(['0001 8000 0004 0002 1000 0003', 1]);
});

test.each([
  ['LD GR1', /LD r,adr\[,x\], or LD r1,r2/],
  ['LD GR1,0,GR0', /index register/],
  ['LD GRO,1', /letter O/],
  ['LD GR8,1', /GR0 to GR7/],
  ['JUMP LOOP | LOOOP: RET', /did you mean LOOOP/],
  ['JMP 0', /did you mean JUMP/],
  ['A: NOP | A: NOP', /already defined on line 2/],
  ['GR1: NOP', /register/],
  ['RET:', /indent it/],
  ["DC 'あ'", /no character あ/],
  ["DC 'abc", /closing '/],
  ['DC "a"', /single quotes/],
  ['DC ’a’', /curly quote/],
  ['LD GR1，GR2', /full-width comma/],
  ['DS 65537', /does not fit in the 65536/],
  ['DS 99999999999999999999', /does not fit/],
  ['DC 70000', /16 bits/],
  ['LD GR1,9 GR2', /put a comma/],
  ['DC 1 -2', /put a comma/],
  ["DC 'a' 'b'", /put a comma/],
  ['DC 1 2,3 ; three', /put a comma/],
  ['A: LD GR1,A + 1', /no arithmetic/],
  ['A: LD GR1,A +1,GR2 next', /no arithmetic/],
  ['A: LD GR1,A - LEN', /no arithmetic/],
  ['A: LD GR1,A ＋ １', /no arithmetic/],
  ['DS 2 * 8', /no arithmetic/],
  ['OUT M,2 | RET | M: DS 2', /address of the length/],
  ['RANDINT 6,1', /lower limit/],
])('%s is explained', (body, message) => {
  expect(unit(body).diagnostics).toMatchObject([{ message: { en: expect.stringMatching(message) } }]);
});

test.each([
  [' RET\n END', /MAIN START/],
  ['', /MAIN START/],
  ['A START\n RET', /no END/],
  ['Ａ START\n RET\n END', /full-width/],
])('%j is refused once', (text, message) => {
  expect(assemble(text).diagnostics).toMatchObject([
    { line: 1, message: { en: expect.stringMatching(message) } },
  ]);
});

test('any words come back from the disassembler and from a .bin file, at any width', () => {
  const first = fc
    .tuple(fc.constantFrom(...INSTRUCTIONS), fc.nat(255))
    .map(([{ opcode }, fields]) => (opcode << 8) | (fields & 0x77));
  fc.assert(
    fc.property(
      fc.array(fc.oneof(first, fc.nat(20), fc.nat(0xffff))),
      fc.nat(5),
      fc.constantFrom(16, 24, 32),
      (words, entry, bits) => {
        const design = cometDesign({ bits });
        const program = { address: 0, entry, bytes: bytesOfCells(words, bits) };
        const { output } = assemble(disassembleComet(program, design), design);
        expect([output.program, readCometBinary(output.binary, design)]).toEqual([program, program]);
      },
    ),
    { numRuns: 300 },
  );
});

test("a folder's CASL files are told apart by the units that they call", () => {
  const file = (name, code) => ({ name, language: 'casl2', text: expand(code) });
  const [digits, print, main, other] = [
    file('digits', 'DIGITS: START | RET | END'),
    file('print', 'Print: START | CALL DIGITS | LOOP: RET | END'),
    file('main', 'MAIN: START | LOOP: CALL PRINT | JUMP LOOP | END'),
    file('other', 'LOOP: START | RET | END'),
  ];
  expect(filesToLink([main], [digits, print, other], { revision: 'v2' })).toEqual([print, digits]);
  expect(firstProgram([digits, print, main], { revision: 'v2' })).toBe('main');
});
