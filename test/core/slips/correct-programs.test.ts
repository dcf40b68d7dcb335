import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { MACHINES } from '../../../core/machines/catalog';
import { describeExample } from '../../../core/machines/example';
import { machineOfFile } from '../../../core/machines/languages';

import { Button } from '../../../core/parts/board/controls';
import { REVISIONS } from '../../../core/parts/board/setup';
import { loadProgram } from '../../../core/parts/machine/machine';
import { decodeText } from '../../../core/parts/text/decode';
import { parseScript } from '../../../core/tools/grading/script';
import { ScriptRun } from '../../../core/tools/grading/script-run';
import { attachWhileWatching } from '../../../core/tools/slips/program/check';
import { Card } from '../../../host/card/card';
import { boardWith } from '../../support/boards';
import { assembled, checked, watch } from '../../support/slips';
import { ROOT } from '../../support/system';

const SP = 'LD SP,#0DCH';
const TICKS = `${SP}|LD G0,#H|ST G0,0DCH|LD G0,#0|OUT G0,4|LD G0,#81H|OUT G0,5`;
const DELAY = 'D: PUSH G2|LD G2,#50|DL: SUB G2,#1|JNZ DL|POP G2|RET';

// After the program comes what holds only with the source, or on one revision.
const TEC: Record<string, [code: string, only?: string]> = {
  'a table of jumps': ['LD G1,#2|JMP T,G1|T: JMP A|JMP B|A: HALT|B: HALT'],
  'a table of addresses': ['LD G1,#1|LD G1,T,G1|JMP 0,G1|T: DC A,B|A: HALT|B: LD G0,#1|HALT'],
  'RET as a computed jump': [`${SP}|LD G1,#1|LD G0,T,G1|PUSH G0|RET|T: DC A,B|A: HALT|B: LD G0,#1|HALT`],
  'RET into the middle of a run of shifts': [
    `${SP}|LD G0,#S|ADD G0,#2|PUSH G0|RET|S: SHLL G1|SHLL G1|SHLL G1|HALT`,
  ],
  'a routine that jumps to its argument': [`${SP}|LD G0,#A|CALL GO|HALT|GO: PUSH G0|RET|A: LD G1,#1|RET`],
  'a return address pushed by hand': [`${SP}|LD G0,#B|PUSH G0|JMP F|B: HALT|F: LD G0,#1|RET`],
  'dropping a return address': [`${SP}|CALL F|HALT|F: CALL G|HALT|G: POP G0|RET`],
  'dropping it by ADD': [`${SP}|CALL F|HALT|F: CALL G|HALT|G: ADD SP,#1|RET`],
  'returning by JMP': [`${SP}|LD G2,#250|L: CALL F|SUB G2,#1|JNZ L|HALT|F: POP G1|JMP 0,G1`],
  'an argument after the CALL': [
    `${SP}|CALL F|DC 7|HALT|F: POP G1|LD G0,0,G1|ADD G1,#1|PUSH G1|LD G1,#0|RET`,
  ],
  'a tail call': [`${SP}|CALL F|HALT|F: LD G0,#1|JMP G|G: RET`],
  recursion: [`${SP}|LD G0,#40|CALL F|HALT|F: SUB G0,#1|JZ E|PUSH G0|CALL F|POP G0|E: RET`],
  'a stack in a DS area': [
    'LD SP,#S+4|ST G0,X|CALL F|HALT|F: PUSH G0|PUSH G1|PUSH G2|POP G2|POP G1|POP G0|RET|X: DS 1|S: DS 4',
  ],
  'a stack below its label': ['LD SP,#TOP+1|CALL F|HALT|F: PUSH G0|POP G0|RET|LOW: DS 3|TOP: DS 1'],
  'a stack that was cleared first': [`${SP}|LD G1,#8|L: ST G0,0D3H,G1|SUB G1,#1|JNZ L|CALL F|HALT|F: RET`],
  'a constant that shares a byte with code': ['I: LD G0,#5|ADD G0,I+1|AND G0,E|E: HALT', 'source'],
  'code that changes itself, and says so': ['LD G0,#9|ST G0,I+1 ; nocheck|I: LD G1,#0|HALT', 'source'],
  'an operand that says it is changed': ['LD G0,#9|ST G0,I+1|I: LD G1,#0 ; NOCHECK|HALT', 'source'],
  'an instruction written as DC, which says so': ['LD G0,#1|DC 53H ; nocheck|SHLL G0|HALT', 'source'],
  'code made in a buffer': [`${SP}|LD G0,#0ECH|ST G0,B|CALL B|ST G0,B|CALL B|HALT|B: DS 1`],
  'data after two jumps that cover every case': [
    'LD G0,X|CMP G0,#1|JZ A|JNZ A|X: DC 13H|Y: DC 1|A: ST G0,Y|HALT',
  ],
  'data after a jump that is always taken': ['LD G0,X|OR G0,#1|JNZ A|X: DC 90H|A: ST G0,X|HALT'],
  'data after a call that never returns': [`${SP}|CALL F|X: DC 90H|F: LD G0,X|HALT`],
  'variables by number': ['LD G0,80H|ADD G0,81H|ST G0,82H|HALT'],
  'padding with NO': ['LD G0,#1|NO|NO|NO|NO|NO|ADD G0,#1|NO|HALT'],
  'running through a gap': ['LD G0,#1|ORG 40H|ADD G0,#1|HALT'],
  'flags set by a subroutine': [`${SP}|CALL F|JZ E|E: HALT|F: CMP G0,#0|RET`],
  'flags kept across LD': ['CMP G0,#0|LD G0,#1|JZ E|E: HALT'],
  'a call into the ROM': [`${SP}|CALL 0F6H|HALT`],
  'a final jump to itself': ['LD G0,#1|E: JMP E'],
  'a counter on the lamps': [`${SP}|L: ADD G0,#1|CALL D|JMP L|${DELAY}`],
  'blinking lamps': [`${SP}|L: LD G0,#0FH|CALL D|LD G0,#0F0H|CALL D|JMP L|${DELAY}`],
  'a die that STOP throws': ['S: LD G0,#1|L: ADD G0,#1|CMP G0,#6|JNZ L|JMP S'],
  'waiting for a switch': ['W: IN G0,0|CMP G0,#0|JZ W|HALT'],
  'a steady output': ['L: OUT G0,7|JMP L'],
  'two bytes to an idle serial port': ['OUT G0,2|OUT G0,2|HALT'],
  'waiting in a jump to itself': [`${TICKS}|EI|W: JMP W|H: ADD G1,#1|RETI`],
  'a handler that saves a register': [
    `${TICKS}|EI|L: LD G1,#99|M: SUB G1,#1|JNZ M|JMP L|H: PUSH G1|LD G1,#1|POP G1|RETI`,
  ],
  'a handler that saves it in memory': [
    `${TICKS}|EI|L: LD G1,#99|M: SUB G1,#1|JNZ M|JMP L|H: ST G1,X|LD G1,#1|LD G1,X|RETI|X: DS 1`,
  ],
  'a handler that saves the flags': [
    `${TICKS}|EI|W: CMP G1,#1|JNZ W|HALT|H: PUSHF|CMP G2,#0|POPF|RETI`,
    'v2',
  ],
  'an entry that saves the flags': [`${TICKS}|EI|W: CMP G1,#1|JNZ W|HALT|H: CMP G2,#0|RETI`, 'v3'],
  'a handler that owns what the loop shows': [`${TICKS}|EI|LD G1,#0|L: OUT G1,7|JMP L|H: ADD G1,#1|RETI`],
  'a register as the signal from a handler': [
    `${TICKS}|EI|L: LD G1,#0|W: CMP G1,#0|JZ W|JMP L|H: LD G1,#1|RETI`,
  ],
  'a handler that ends in EI and RET': [`${TICKS}|EI|W: JMP W|H: EI|RET`, 'v2'],
  'a handler that starts the program again': [`S: ${TICKS}|EI|L: LD G1,#9|M: SUB G1,#1|JNZ M|JMP L|H: JMP S`],
};

const TAC: Record<string, [code: string, only?: string]> = {
  'locals in a frame, and then a deeper call': [
    'CALL f|CALL g|HALT|f: PUSH FP|LD FP,SP|SUB SP,#4|ST G0,-2,FP|LD G1,-2,FP|LD SP,FP|POP FP|RET|g: PUSH G0|PUSH G0|CALL f|ADD SP,#4|RET',
  ],
  'a table of addresses': ['LD G1,#2|LD G1,t,G1|JMP 0,G1|a: HALT|b: HALT|t: DW a|DW b'],
  'an SVC that returns a result': [
    'LD G0,#h|ST G0,0xfffe|OR FLAG,#0x80|LD G0,#1|SVC|ADD G0,#1|HALT|h: LD G0,#5|RETI',
  ],
  'a stack in reserved words': ['LD SP,#s|ADD SP,#16|CALL f|HALT|f: RET|s: WS 8'],
  'a stack from the very top': ['LD SP,#0|CALL f|HALT|f: RET'],
  'RETI to a frame made by hand': ['LD G0,#n|PUSH G0|LD G0,#0x40|PUSH G0|RETI|n: HALT'],
  'a final jump to itself': ['e: JMP e'],
};

const COMET: Record<string, [code: string, only?: string]> = {
  'RET as a computed jump': ['PUSH A|RET|A: RET'],
  'LD sets the flags': ['LD GR1,=0|JZE E|E: RET'],
  'LAD of a small number': ['LAD GR1,1|SLL GR1,2|RET'],
  macros: ["RPUSH|OUT S,N|RPOP|RET|S: DC 'A'|N: DC 1"],
  'endless output': ["L: OUT S,N|JUMP L|S: DC 'A'|N: DC 1"],
};

function expectNone(name, revision: string, programs: typeof TEC, finish = (code: string) => code) {
  const cases = Object.entries(programs).flatMap(([title, [code, only]]) =>
    [false, true]
      .filter((keyed) => (only === 'source' ? !keyed : (only ?? revision) === revision))
      .map((keyed) => ({ title, code: finish(code), keyed })),
  );
  test.each(cases)('$title, keyed in: $keyed', ({ code, keyed }) => {
    const { found, program, machine, check } = checked(name, code, { keyed, revision }).run(
      name === 'tec' ? 0.5 : 0.02,
    );
    expect([...found(), ...program.diagnostics]).toEqual([]);
    expect([machine.cpu.fault, check.watching]).toEqual([undefined, true]);
  });
}

describe.each(['v2', 'v3'])('TeC %s', (revision) => expectNone('tec', revision, TEC));
describe('TaC', () => expectNone('tac', 'v2', TAC));
describe('COMET', () => expectNone('comet', 'v2', COMET, (code) => `MAIN: START|${code}|END`));

/** What the assembler and a run with some input say, with the source and without. */
function slipsOf(name, text: string, revision: string): string[] {
  const program = assembled(name, text, { revision });
  const found = [program, undefined].flatMap((shown) => {
    const machine = MACHINES[name].create({ revision });
    loadProgram(machine, program.program);
    const watched = watch(machine, shown, program.lines).run(0.01);
    machine.serial.feed(new TextEncoder().encode('12\nab\n'));
    machine.serial.finish?.(true);
    if (machine.cpu.running) machine.io?.panel.act(Button.WRITE);
    if (machine.cpu.running) watched.run(name === 'tec' ? 1.1 : 0.02);
    return watched.found();
  });
  return [...program.diagnostics.map(({ slip, line }) => `assembler: ${slip}@${line}`), ...new Set(found)];
}

const filesIn = (folder: string) => readdirSync(folder).map((name) => join(folder, name));
const read = (path: string) => decodeText(readFileSync(path));

test.each(readdirSync(join(ROOT, 'assets/examples')).filter((name) => /\.(t7|s|cas)$/.test(name)))(
  '%s',
  (name) => {
    const path = join(ROOT, 'assets/examples', name);
    for (const revision of describeExample(read(path)).revisions)
      expect(slipsOf(machineOfFile(path), read(path), revision), revision).toEqual([]);
  },
);

test.each(readdirSync(join(ROOT, 'assets/lessons')))(
  'the program of %s assembles without a warning',
  (name) => {
    const { machine = 'tec', program = [] } = JSON.parse(read(join(ROOT, 'assets/lessons', name)));
    expect(assembled(machine, program.join('\n')).diagnostics).toEqual([]);
  },
);

describe('firmware', () => {
  test.each(REVISIONS)('the organ of %s', (revision) => {
    expect(
      watch(MACHINES.tec.create({ revision, jumper: 'demo2' }))
        .run(1)
        .found(),
    ).toEqual([]);
  });

  test("the TeC's loader, and then the program that it has loaded", () => {
    const { machine, run, found } = checked('tec', 'LD G0,#1|ADD G0,#1|ADD G0,#1|HALT', { keyed: true });
    run();
    machine.cpu.writeRegister('PC', 0xe0);
    machine.serial.feed(assembled('tec', ' LD G0,X\n HALT\nX DC 1').binary);
    run();
    run();
    expect([machine.cpu.pc, found()]).toEqual([3, []]);
  });

  test.each([0, 0.5])("the TaC's IPL and the demo card, watched from %s s", (seconds) => {
    const { board, boot, say } = boardWith({}, Card.demo());
    boot(seconds);
    const { check, found } = watch(board.tac);
    const output = ['', 'hello\r', 'fault\r', 'primes\r'].map((line) => {
      attachWhileWatching(check, board.tac);
      return say(line, line === '' ? 0.5 : 0.3);
    });
    expect(output.join('')).toMatch(/Hello from user mode[^]*demo> primes/);
    expect(found()).toEqual([]);
  });
});

const textbook = process.env.TEC7_TEXTBOOK;

describe.skipIf(!textbook)("the textbook's programs (needs TEC7_TEXTBOOK)", () => {
  test.each(['v2', 'v3'])('on %s', (revision) => {
    const paths = filesIn(textbook).filter((path) => path.endsWith('.t7'));
    const found = paths.flatMap((path) =>
      slipsOf('tec', read(path), revision).map((slip) => `${basename(path)} ${slip}`),
    );
    expect(paths.length).toBeGreaterThan(0);
    // That one relies on RETI popping the flags, which it does only on v3.
    expect(found).toEqual(
      revision === 'v3' ? [] : [expect.stringMatching(/^6_8_setFlag.t7 unbalanced-stack/)],
    );
  });
});

const judge = process.env.TEC7_JUDGE;

describe.skipIf(!judge)("the judge's programs (needs TEC7_JUDGE)", () => {
  test.each([true, false])('with their cases, and with the source: %s', (withSource) => {
    const folders = readdirSync(judge, { withFileTypes: true }).filter((entry) => entry.isDirectory());
    expect(folders.length).toBeGreaterThan(0);
    for (const files of folders.map(({ name }) => filesIn(join(judge, name)))) {
      for (const path of files.filter((file) => file.endsWith('.t7'))) {
        const program = assembled('tec', read(path), { revision: 'v3' });
        expect.soft(program.diagnostics, path).toEqual([]);
        for (const script of files.filter((file) => file.endsWith('.in'))) {
          const names = [...program.symbols, ...program.constants];
          const run = new ScriptRun({ ...program, names, machine: 'tec', revision: 'v3' }, {});
          const { runner, cpu } = run.machine;
          const { check, found } = watch(run.machine, withSource ? program : undefined, program.lines);
          // A script sets a monitor of its own, which has to share.
          let own;
          const both = {
            beforeStep: () => check.beforeStep(),
            afterStep: () => [check.afterStep(), own?.afterStep()].includes(true),
          };
          Object.defineProperty(runner, 'monitor', { get: () => both, set: (monitor) => (own = monitor) });
          cpu.tracer = check;
          run.play(parseScript({ name: script, text: read(script) }));
          expect.soft(found(), `${path} ${script}`).toEqual([]);
        }
      }
    }
  });
});
