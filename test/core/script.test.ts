import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readProgramFile } from '../../core/machines/program-file';
import { Problem } from '../../core/parts/text/problem';
import { candidateOf, judge } from '../../core/tools/grading/judge';
import { parseScript } from '../../core/tools/grading/script';
import { ScriptRun } from '../../core/tools/grading/script-run';
import { expand } from '../support/source';

const scriptOf = (lines: string) => parseScript({ name: 'case', text: lines.replaceAll('|', '\n') });
const candidate = (code: string, name = 'a.t7') =>
  candidateOf(readProgramFile({ name, bytes: Buffer.from(expand(code)) }, {}), { revision: 'v3' });

function play(code: string, lines: string, name?: string) {
  let output = '';
  new ScriptRun(candidate(code, name), { seconds: 1, onOutput: (piece) => (output += piece) }).play(
    scriptOf(lines),
  );
  return output;
}

const SEND = 'P: IN G1,3 | AND G1,#80H | JZ P | OUT G0,2';
const ECHO = `LD SP,#0DCH | L: CALL 0F6H | OR G0,#0 | JZ E | ${SEND} | JMP L | E: HALT`;

test.each([
  ['UDEC', '200\n200\n'],
  ['SDEC', '-56\n-56\n'],
  ['TEC', '0C8H\n0C8H\n'],
  ['HEX', 'C8 C8\n'],
  ['RAW', '\xc8\xc8'],
])('mode %s', (mode, output) => {
  expect(play('HALT', `$PRINT-MODE ${mode} | g0 = 200 | $PRINT G0 | $print G0`)).toBe(output);
  expect(play(ECHO, `$SERIAL-MODE ${mode} | $SERIAL 200, 2*100, 0 | $RUN`)).toBe(output);
});

test('a HEX line ends after eight values, and when the other stream speaks', () => {
  const script =
    '$SERIAL-MODE HEX | $PRINT-MODE HEX | $SERIAL "123456789", 0 | $RUN | $WAIT STOP | $PRINT RUN';
  expect(play(ECHO, script)).toBe('31 32 33 34 35 36 37 38\n39\n00\n');
});

test('a change to HEX that prints nothing leaves an empty line, as on the judge', () => {
  expect(play('HALT', '$PRINT G0 | $PRINT-MODE HEX')).toBe('0\n\n');
});

test('values are expressions over labels and constants, cut to a byte; ROM keeps its contents', () => {
  const script = `[N + K] = -(1 + 2) * 'A' | $PRINT [N+1] | C = 1 | $PRINT C | [0E0H] = 0 | $PRINT [0E0H] | $END | ???`;
  expect(play('K: EQU 1 | HALT | N: DS 2', script)).toBe('61\n1\n31\n');
});

test('input waits for a slow reader, and WAIT SERIAL ends at the last read', () => {
  const slow = 'L: SUB G2,#1 | JNZ L | ADD G1,#1 | AND G1,#7 | JNZ L | IN G0,2 | AFTER: JMP L';
  expect(play(slow, '$RUN | $SERIAL 1,2,3 | $WAIT SERIAL | $PRINT G0 | $PRINT PC | $PRINT RUN | $STOP')).toBe(
    '3\n12\n1\n',
  );
});

test('waits count states, and end when the program does', () => {
  const script =
    '$RUN | $WAIT STATES 0 | $PRINT PC | $WAIT STATES 5 | $PRINT PC | $WAIT SEC 9999 | $PRINT PC';
  expect(play('DS 9 | HALT', `${script} | $RESET | $PRINT PC`)).toBe('0\n3\n10\n0\n');
});

test('switches, pins and voltages go in; pins, buzzer and speaker come out', () => {
  const code = 'IN G0,0 | OUT G0,0 | OUT G0,1 | OUT G0,12 | IN G0,9 | OUT G0,7 | IN G1,7 | HALT';
  const prints = ['BUZ', 'SPK', 'EXT-PARALLEL', 'PARALLEL', 'G1'].map((name) => `$PRINT ${name}`).join('|');
  expect(play(code, `$DATA-SW 85H | $PARALLEL 1 | $ANALOG CH1 1000mV | $RUN | $WAIT STOP | ${prints}`)).toBe(
    `1\n1\n5\n77\n${0x51}\n`,
  );
});

test('WRITE is the console interrupt', () => {
  const code = 'LD SP,#0DCH | LD G1,#1 | OUT G1,6 | EI | L: JMP L | H: ADD G0,#1 | RETI | ORG 0DFH | DC H';
  expect(play(code, '$RUN | $WAIT MS 1 | $WRITE | $WAIT MS 1 | $PRINT G0 | $STOP')).toBe('1\n');
});

test('on the TaC, values are words', () => {
  const script =
    'G11 = 1234H | [N] = -2 | $RUN | $WAIT STOP | $PRINT-MODE HEX | $PRINT G11 | $PRINT [n] | $PRINT C';
  expect(play('ADD G11,n | HALT | n: DW 0', script, 'a.s')).toBe('1232 FFFE 0001\n');
});

test.each([
  ['G7 = 1', /case:1:1: .*no register or flag G7/],
  ['C = 2', /case:1:5: a flag is 0 or 1/],
  ['BUZ = 1', /only be printed/],
  ['RUN', /expected =/],
  ['$ANALOG CH0 3', /expected a voltage/],
  ['G0 = 1/0', /zero/],
  ['$RUN | $SERIAL 1 | $WAIT SERIAL', /did not read/],
  ['$RUN | $WAIT SEC 4000', /more than 3600 seconds/],
])('%s is refused', (lines, message) => expect(() => play('L: JMP L', lines)).toThrow(message));

test('no text makes the parser fail but with a message', () => {
  const words = [
    '$',
    'WAIT',
    'SERIAL',
    'ANALOG',
    'CH0',
    'PRINT',
    '[',
    ']',
    '=',
    '1',
    '1.5V',
    '"a',
    "'",
    ',',
    '-',
    '|',
    '全',
  ];
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...words), { maxLength: 8 }), (chosen) => {
      try {
        play('HALT', chosen.join(' '));
      } catch (error) {
        expect(error).toBeInstanceOf(Problem);
      }
    }),
    { numRuns: 500 },
  );
});

test.each([
  ['a\n', '"a", 10', true],
  ['a\r\n', '"a", 10', true],
  ['a', '"a", 10', true],
  ['a\n', '"a"', false],
  ['a\n', '"a", 13, 10', false],
  ['a', '"a", 10, 10', false],
  ['', '10', false],
])('expecting %j of the output %s passes: %s', (expected, sent, passes) => {
  const { failure } = judge(candidate(ECHO), {
    expected: [expected],
    script: scriptOf(`$SERIAL ${sent}, 0 | $RUN`),
  });
  expect(failure === undefined).toBe(passes);
});
