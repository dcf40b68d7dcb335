import { describe, expect, test } from 'vitest';
import { checked } from '../../support/slips';

// The line to blame ends in `;!`. After the program comes what holds only with the source, or on one revision.
type Row = [kind: string, code: string, only?: string];

const SP = 'LD SP,#0DCH';
const TIMER = 'LD G0,#0|OUT G0,4|LD G0,#81H|OUT G0,5';
const WITH_HANDLER = `${SP}|LD G0,#H|ST G0,0DCH|${TIMER}|EI`;

const TEC: Row[] = [
  ['missing-hash', 'LD G1,#5|L: SUB G1,1 ;!|JNZ L|HALT'],
  ['missing-hash', 'LD G0,4 ;!|ADD G0,#1|ST G0,X|HALT|X: DS 1'],
  ['missing-hash', 'N: EQU 3|LD G0,#1|CMP G0,N ;!|HALT'],
  ['missing-hash', 'LD G0,#1|CMP G0,#1|JNZ E|AND G0,8 ;!|E: HALT'],
  ['missing-hash', "LD G0,'A' ;!|HALT", 'source'],
  ['missing-hash', 'LD G0,H ;!|ST G0,0DCH|HALT|H: RETI', 'source'],
  ['no-stack', 'CALL F ;!|HALT|F: RET'],
  ['no-stack', 'LD G0,#1|PUSH G0 ;!|PUSH G0|POP G1|POP G1|HALT'],
  ['no-stack', 'CALL F ;!|LD SP,#0DCH|HALT|F: RET'],
  ['no-stack', 'LD SP,#0F0H|CALL F ;!|HALT|F: RET'],
  ['no-stack', `LD G0,#H|ST G0,0DCH|${TIMER}|EI|W: JMP W ;!|H: RETI`],
  ['no-halt', 'LD G0,A|ADD G0,B|ST G0,C ;!|A: DC 3|B: DC 4|C: DS 1'],
  ['no-halt', 'LD G0,#1|ADD G0,#2 ;!'],
  ['no-halt', 'LD G1,#3|L: SUB G1,#1|JNZ L ;!'],
  ['no-halt', 'LD G0,#-1|ST G0,X ;!|X: DS 1', 'source'],
  ['no-halt', `${SP}|CALL F|HALT|F: LD G0,X ;!|X: DC 5`],
  ['no-halt', 'LD G1,#0|JMP T,G1 ;!|A: HALT|T: DC A', 'source'],
  ['no-halt', 'JMP 80H ;!|HALT'],
  ['unbalanced-stack', `${SP}|CALL F|HALT|F: PUSH G0|RET ;!`],
  ['unbalanced-stack', `${SP}|LD G1,#2|CALL F|HALT|F: PUSH G1|LD G1,#7|RET ;!`],
  ['unbalanced-stack', `${SP}|CALL F|HALT|F: LD G0,#6|PUSH G0|RET ;!`, 'source'],
  ['unbalanced-stack', `${SP}|CALL F|HALT|F: POP G0|RET ;!`],
  ['unbalanced-stack', `${SP}|JMP F|HALT|F: RET ;!`],
  ['unbalanced-stack', `${SP}|CALL F|F: ADD G0,#1|RET ;!`],
  ['unbalanced-stack', `${SP}|CALL F|HALT|F: RETI ;!`, 'v3'],
  ['unbalanced-stack', `${WITH_HANDLER}|W: JMP W|H: PUSH G0|RETI ;!`],
  ['stack-overflow', `${SP}|F: CALL F ;!`],
  ['stack-overflow', `${SP}|L: PUSH G0 ;!|JMP L|X: DS 4`],
  ['stack-overflow', 'LD SP,#E|ST G0,X|PUSH G0|PUSH G0|PUSH G0 ;!|HALT|X: DS 1|DS 2|E: DS 1'],
  ['stack-overflow', 'LD SP,#0E0H|CALL F ;!|HALT|F: RET|ORG 0DFH|DC F', 'source'],
  ['store-into-code', 'JMP S|T: DS 3|S: LD G1,#0|L: ST G0,T,G1 ;!|ADD G1,#1|CMP G1,#4|JNZ L|HALT'],
  ['store-into-code', 'LD G0,#7|ST G0,1 ;!|HALT'],
  ['store-into-code', 'LD G1,#5|ST G0,0,G1 ;!|SHLL G0|SHLL G0|HALT'],
  ['stale-flags', 'LD G0,X|JZ E ;!|LD G1,#1|E: HALT|X: DC 0'],
  ['stale-flags', 'W: IN G0,3|JM E ;!|JMP W|E: HALT'],
  ['stale-flags', `${SP}|CALL F|JC E ;!|E: HALT|F: LD G0,#0|RET`],
  ['no-vector', `${SP}|${TIMER}|EI|W: JMP W ;!|H: RETI`],
  ['no-vector', `${SP}|LD G0,#H|ST G0,0DFH|${TIMER}|EI|W: JMP W ;!|H: RETI`],
  ['no-vector', `${SP}|LD G0,#90H|ST G0,0DCH|${TIMER}|EI|W: JMP W ;!`],
  ['no-vector', `${SP}|${TIMER}|EI|CALL 0F6H ;!|HALT`],
  ['careless-handler', `${WITH_HANDLER}|W: JMP W|H: RET ;!`],
  ['careless-handler', `${WITH_HANDLER}|L: LD G1,#200|M: SUB G1,#1|JNZ M|JMP L|H: LD G1,#9 ;!|RETI`],
  [
    'careless-handler',
    `${WITH_HANDLER}|W: LD G0,X|CMP G0,#5|JNZ W|HALT|H: LD G0,#1 ;!|OUT G0,7|RETI|X: DC 0`,
  ],
  ['careless-handler', `${WITH_HANDLER}|W: CMP G1,#1|JNZ W|HALT|H: CMP G2,#0 ;!|RETI`, 'v2'],
  ['serial-overrun', "LD G0,#'A'|OUT G0,2|OUT G0,2|OUT G0,2 ;!|HALT"],
  ['serial-overrun', 'LD G1,#9|L: OUT G1,2 ;!|SUB G1,#1|JNZ L|HALT'],
  ['stuck', 'L: LD G1,#5|SUB G1,#1|JNZ L ;!|HALT'],
  ['stuck', 'W: LD G0,X|CMP G0,#0|JZ W ;!|HALT|X: DC 0'],
  ['stuck', 'LD G1,#5|L: SUB G1,#2|JNZ L ;!|HALT'],
  ['stuck', `${SP}|L: CALL F|CMP G0,#1|JZ E|JMP L ;!|E: HALT|F: ST G0,X|RET|X: DS 1`],
  ['stuck', 'L: LD G0,#1|JMP L ;!'],
  ['stuck', `${SP}|LD G0,#H|ST G0,0DCH|${TIMER}|W: JMP W ;!|H: RETI`],
];

const TICKS = 'LD G0,#0|OUT G0,0|LD G0,#0x8001|OUT G0,2|ENABLE';
const TICKS_TO_H = `LD G0,#h|ST G0,0xffe0|${TICKS}`;

const TAC: Row[] = [
  ['missing-hash', 'LD G1,#5|SUB G1,2 ;!|HALT'],
  ['missing-hash', "LD G1,'B' ;!|HALT", 'source'],
  ['no-halt', 'LD G0,x|ADD G0,#1 ;!|x: DW 5'],
  ['no-halt', 'LD G0,#1|ST G0,x ;!|x: WS 1'],
  ['no-halt', 'LD G1,#3|l: SUB G1,#1|JNZ l ;!'],
  ['unbalanced-stack', 'CALL f|HALT|f: PUSH G3|RET ;!'],
  ['unbalanced-stack', 'JMP f|f: RET ;!'],
  ['unbalanced-stack', `${TICKS_TO_H}|w: JMP w|h: PUSH G0|RETI ;!`],
  ['stack-overflow', 'f: CALL f ;!'],
  ['stack-overflow', 'LD SP,#e|ST G0,x|PUSH G0|PUSH G0 ;!|HALT|x: DW 0|DW 0|e: DW 0'],
  ['store-into-code', 'LD G1,#2|ST G0,%G1 ;!|HALT'],
  ['stale-flags', 'LD G0,#0|JZ e ;!|e: HALT'],
  ['no-vector', `${TICKS}|w: JMP w ;!`],
  ['no-vector', 'LD G0,#1|DIV G0,G1 ;!|HALT'],
  ['careless-handler', `${TICKS_TO_H}|w: JMP w|h: RET ;!`],
  ['careless-handler', `${TICKS_TO_H}|l: LD G1,#200|m: SUB G1,#1|JNZ m|JMP l|h: LD G1,#999 ;!|RETI`],
  ['serial-overrun', 'LD G1,#9|l: OUT G1,8 ;!|SUB G1,#1|JNZ l|HALT'],
  ['stuck', 'l: LD G1,#5|SUB G1,#1|JNZ l ;!|HALT'],
];

const COMET: Row[] = [
  ['missing-hash', 'LAD GR1,5|SUBA GR1,1 ;!|RET'],
  ['no-halt', 'LD GR1,X|ST GR1,Y ;!|X: DC 3|Y: DS 1'],
  ['no-halt', 'LAD GR1,1|ADDA GR1,=1 ;!'],
  ['no-halt', 'LAD GR1,1 ;!', 'source'],
  ['unbalanced-stack', 'CALL F|RET|F: PUSH 0,GR1|RET ;!'],
  ['unbalanced-stack', 'LAD GR1,900|PUSH 0,GR1|RET ;!'],
  ['stack-overflow', 'F: CALL F ;!'],
  ['store-into-code', 'JUMP S|T: DS 2|S: LAD GR1,2|ST GR0,T,GR1 ;!|RET'],
  ['stale-flags', 'LAD GR1,0|JZE E ;!|E: RET'],
  ['stuck', 'L: LAD GR1,5|SUBA GR1,=1|JNZ L ;!|RET'],
];

function expectEach(name, revision: string, rows: Row[], finish = (code: string) => code) {
  const cases = rows.flatMap(([kind, code, only]) =>
    [false, true]
      .filter((keyed) => (only === 'source' ? !keyed : (only ?? revision) === revision))
      .map((keyed) => ({ kind, code: finish(code), keyed })),
  );
  test.each(cases)('$kind, keyed in: $keyed: $code', ({ kind, code, keyed }) => {
    const line = code.split('|').findIndex((statement) => statement.endsWith(';!')) + 1;
    const { found, slips, program } = checked(name, code, { keyed, revision }).run(
      name === 'tec' ? 0.3 : 0.02,
    );
    expect(found()).toEqual([`${kind}@${line}`]);
    expect(slips[0].message.ja).toMatch(/。$/);
    // The assembler need not be sure, but may not say anything else.
    expect(found()).toEqual(
      expect.arrayContaining(program.diagnostics.map((said) => `${said.slip}@${said.line}`)),
    );
  });
}

describe.each(['v2', 'v3'])('TeC %s', (revision) => expectEach('tec', revision, TEC));
describe.each(['v1', 'v2'])('TaC %s', (revision) =>
  expectEach('tac', revision, TAC, (code) =>
    code.replace('ENABLE', revision === 'v1' ? 'EI' : 'OR FLAG,#0x80'),
  ),
);
describe('COMET', () => expectEach('comet', 'v2', COMET, (code) => `MAIN: START|${code}|END`));

test('a TaC whose ROM is still attached has no stack at 0', () => {
  const { machine, run, found } = checked('tac', 'CALL f|HALT|f: RET');
  machine.reset();
  machine.cpu.writeRegister('PC', 0);
  run();
  expect(found()).toEqual(['no-stack@1']);
});

test.each([
  ['tec', 'LD G1,#5|L: SUB  G1,1 ; one|JNZ L|HALT', 'missing-hash 2:4-13'],
  ['tec', 'LD G0,X|ST G0,X|X: DC 1', 'no-halt 2:2-9'],

  ['tec', 'LD G0,#1|CALL F|HALT|F: PUSH G0|POP G0|RET', 'no-stack 2:2-8'],
  ['tec', 'IN G0,0|JZ E|E: HALT', 'stale-flags 2:2-6'],
  ['tec', 'S: ST G0,S+1|HALT', 'store-into-code 1:4-13'],
  ['tac', 'ADD G0,2|HALT', 'missing-hash 1:2-10'],
  ['tac', 'LD G0,x|x: DW 1', 'no-halt 1:2-9'],
  ['comet', 'M: START|LD GR1,1|RET|END', 'missing-hash 2:2-10'],
  ['comet', 'M: START|LD GR1,=1|END', 'no-halt 2:2-11'],
])('the assembler for %s is sure of %s', (name, code, expected) => {
  const { diagnostics } = checked(name, code).program;
  expect(diagnostics.map(({ slip, line, start, end }) => `${slip} ${line}:${start + 1}-${end + 1}`)).toEqual([
    expected,
  ]);
});

test.each([
  'LD G1,#3|L: SUB G1,#1|JNZ L',
  'F: PUSH G0|POP G0|RET',
  'HALT|LD G0,#1|DC 1',
  'LD G0,#1',
  'DC 10H,1',
])('the assembler is not sure of %s', (code) => expect(checked('tec', code).program.diagnostics).toEqual([]));
