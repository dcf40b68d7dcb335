import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { LAUNCHER, tec7 } from '../support/cli';
import { SAVED_AS } from '../support/encodings';
import { scratch } from '../support/scratch';
import { expand } from '../support/source';

const DOUBLER = expand('LD G0,N | ADD G0,N | HALT | N: DS 1');

function classroom(submissions: Record<string, string>, save = (text: string) => Buffer.from(text)) {
  const folder = scratch();
  for (const name of ['課題 1', 'in']) mkdirSync(folder.at(name));
  for (const n of [2, 10]) {
    writeFileSync(folder.at(`課題 1/case${n}.IN`), save(`; 二倍\n[N] = ${n}\n$RUN\n$WAIT STOP\n$PRINT G0\n`));
    writeFileSync(folder.at(`課題 1/case${n}.out`), save(`${2 * n}\n`));
  }
  for (const [name, code] of Object.entries(submissions)) writeFileSync(folder.at(`in/${name}`), code);
  return folder;
}

test('each submission passes or fails alone, with its reason', () => {
  const folder = classroom({
    'a 山田.T7': DOUBLER,
    'b.t7': DOUBLER.replace('ADD G0,N', 'ADD G0,#2'),
    'c.t7': DOUBLER.replace('G0', 'GO'),
    'd.t7': expand('L: ADD G0,#1 | JMP L | N: DS 1'),
    'e.t7': expand(`LD G1,#'x' | L: IN G0,3 | AND G0,#80H | JZ L | OUT G1,2 | JMP L | N: DS 1`),
    'f.t7': expand('DC 0F0H | N: DS 1'),
    'g.t7': expand('HALT'),
    'notes.txt': 'not a program',
  });
  const { status, stdout, stderr } = folder.tec7(['grade', '課題 1', 'in', '--seconds', '2']);
  expect(
    stdout
      .split('\n')
      .slice(1, -1)
      .map((row) => row.replace(/ +/g, ' ')),
  ).toEqual([
    'in/a 山田.T7 2 2 6 36',
    'in/b.t7 1 2 6 16 case10: line 1: expected "20\\n", got "12\\n"',
    expect.stringMatching(/^in\/c.t7 0 2 0 in\/c.t7:1:5: .*G0/),
    'in/d.t7 0 2 5 0 case2: did not halt within 2 s of board time',
    `in/e.t7 0 2 13 0 case2: line 1: expected "4\\n", got "${'x'.repeat(20)}"`,
    'in/f.t7 0 2 2 0 case2: in/f.t7:1: the CPU stopped on line 1, at address 00H: F0H is not an instruction',
    'in/g.t7 0 2 1 0 case2: 課題 1/case2.IN:2:2: the program has no label N',
  ]);
  expect([status, stderr]).toEqual([1, expect.stringMatching(/Not graded.*notes.txt.*1 of 7 passed/s)]);
});

test.each(['UTF-8 with a mark', 'UTF-16LE', 'Shift_JIS', 'EUC-JP', 'CRLF', 'no last newline'])(
  'cases saved as %s work',
  (how) =>
    expect(classroom({ 'a.t7': DOUBLER }, SAVED_AS[how]).tec7(['grade', '課題 1', 'in']).status).toBe(0),
);

test('names stay text in the CSV and the XML', () => {
  const folder = classroom({});
  const names = ['=1+1,"山田".t7', '＠<b>&\x01.t7'];
  for (const name of names) writeFileSync(folder.at(name), DOUBLER);
  folder.tec7(['grade', '課題 1', ...names, '--csv', 'a.csv', '--junit', 'a.xml']);
  expect(folder.read('a.csv').toString().split('\r\n')).toEqual([
    '\ufeff"Submission","Passed","Cases","Bytes","States","First difference","case2","case10"',
    `"'=1+1,""山田"".t7",2,2,6,36,"",1,1`,
    `"'＠<b>&\ufffd.t7",2,2,6,36,"",1,1`,
    '',
  ]);
  expect(folder.read('a.xml').toString()).toContain(
    '<testsuite name="＠&#60;b&#62;&#38;\ufffd.t7" tests="2" failures="0">',
  );
});

test("a fault in the teacher's cases stops the grading, and no report is written", () => {
  const folder = classroom({ 'a.t7': DOUBLER });
  const attempt = () => folder.tec7(['grade', '課題 1', 'in', '--csv', 'a.csv']);
  writeFileSync(folder.at('課題 1/new.in'), '$RUN\n$WAIT AGES\n');
  expect(attempt()).toMatchObject({ status: 1, stderr: expect.stringContaining('new.in: there is no .out') });
  writeFileSync(folder.at('課題 1/new.out'), '');
  expect(attempt()).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('new.in:2:7: expected one of'),
  });
  expect(folder.list()).not.toContain('a.csv');
});

test('tec7 script prints bytes as they are, and what came before a failure', () => {
  const input = '$PRINT-MODE RAW\nG0 = 0E3H\n$PRINT G0\n$WRITE\n';
  const { bytes, status, stderr } = scratch({ 'a.t7': DOUBLER }).tec7(['script', 'a.t7'], { input });
  expect([[...bytes], status, stderr]).toEqual([
    [0xe3],
    1,
    expect.stringContaining('stdin:4:1: $WRITE needs'),
  ]);
});

const judge = process.env.TEC7_JUDGE;

describe.skipIf(!judge)("the college's own cases (needs TEC7_JUDGE)", () => {
  test('every one gives its expected output, byte for byte', () => {
    const runs = readdirSync(judge, { withFileTypes: true })
      .filter((entry) => entry.isDirectory())
      .flatMap(({ name }) => {
        const files = readdirSync(join(judge, name)).map((file) => join(judge, name, file));
        const scripts = files.filter((file) => file.endsWith('.in'));
        return files
          .filter((file) => file.endsWith('.t7'))
          .flatMap((program) => scripts.map((script) => [program, script]));
      });
    expect(runs.length).toBeGreaterThan(0);
    for (const [program, script] of runs) {
      const { stdout, status } = tec7(['script', program, '--revision', 'v3'], {
        input: readFileSync(script),
      });
      expect
        .soft([stdout, status], `${program} ${script}`)
        .toEqual([readFileSync(script.replace(/in$/, 'out'), 'utf8'), 0]);
    }
  });
});

test('blank lines may end the expected output, but do not excuse missing output', () => {
  const folder = classroom({ 'a.t7': DOUBLER }, (text) => Buffer.from(`${text}\n  \r\n`));
  expect(folder.tec7(['grade', '課題 1', 'in']).status).toBe(0);
  writeFileSync(folder.at('課題 1/case2.out'), '4\n\n4\n');
  expect(folder.tec7(['grade', '課題 1', 'in']).stdout).toContain('line 2: expected');
});

describe('no case is left out in silence', () => {
  const script = (n) => `[N] = ${n}\n$RUN\n$WAIT STOP\n$PRINT G0\n`;
  const gradeWith = (files) =>
    scratch({
      'c/one.in': script(1),
      'c/one.out': '2\n',
      'always2.t7': expand('LD G0,#2 | HALT | N: DS 1'),
      ...files,
    }).tec7(['grade', 'c', 'always2.t7']);

  test.each([
    ['c/five.in.txt', 'c/five.out', 'five'],
    ['c/five.IN.TXT', 'c/five.out.txt', 'five'],
    ['c/more/one.in', 'c/more/one.out', 'more/one'],
    ['c/ガ.in', 'c/ガ.out'.normalize('NFD'), 'ガ'],
  ])('%s and %s are a case', (input, output, name) => {
    expect(gradeWith({ [input]: script(5), [output]: '10\n' })).toMatchObject({
      status: 1,
      stdout: expect.stringContaining(`${name}: line 1: expected "10`),
    });
  });

  test.each([
    [{ 'c/five.out': '10\n' }, /five.out: there is no .in/],
    [{ 'c/five.inn': script(5), 'c/five.out': '10\n' }, /five.out: there is no .in/],
    [{ 'c/deep/five.in': script(5) }, /deep\/five.in: there is no .out/],
    [{ 'c/in5.txt': script(5), 'c/out5.txt': '10\n' }, /in5.txt: this is a test script/],
    [{ 'c/.five.in': script(5), 'c/.five.out': '10\n' }, /.five.in: this is a test script/],
    [{ 'c/one.in.txt': script(5) }, /one.in.txt: one.in belongs to a case of the same name/],
  ])('%j stops the grading', (files, message) => {
    expect(gradeWith(files)).toMatchObject({ status: 1, stdout: '', stderr: expect.stringMatching(message) });
  });

  test('other files are named, except programs and litter', () => {
    const files = { 'c/README.md': '# Doubling', 'c/one.in~': script(5), 'c/.old/a.in': script(5) };
    const { status, stderr } = gradeWith({
      ...files,
      'c/model.t7': DOUBLER,
      'c/._one.in': '',
      'c/Thumbs.db': '',
    });
    expect([status, stderr.match(/^.*(?=: warning: not used)/gm)]).toEqual([
      0,
      ['c/.old', 'c/one.in~', 'c/README.md'],
    ]);
  });

  test("students' own cases are not the teacher's", () => {
    const folder = scratch({ 'a.in': script(1), 'a.out': '2\n', 'in/a.t7': DOUBLER, 'in/mine.in': '' });
    expect(folder.tec7(['grade', '.', 'in'])).toMatchObject({
      status: 0,
      stderr: expect.stringContaining('in: warning: not searched for cases'),
    });
  });
});

test('whatever among the submissions gets no row is named', () => {
  const folder = classroom({ 'a.t7': DOUBLER, '.b.t7': DOUBLER, '.DS_Store': '' });
  mkdirSync(folder.at('in/sato'));
  symlinkSync(folder.path, folder.at('in/up'), 'junction');
  expect(folder.tec7(['grade', '課題 1', 'in']).stderr.split('\n')).toEqual([
    'Not graded, because it is hidden: "in/.b.t7"',
    'Not graded, because it is a link to a folder: "in/up"',
    'Not graded, because there is no program in it: "in/sato"',
    '1 of 1 passed every case.',
    '',
  ]);
});

// Other systems allow no such names.
test.runIf(process.platform === 'linux')('names in Shift_JIS are read, in a folder and as arguments', () => {
  const folder = classroom({});
  const at = (name) => Buffer.concat([Buffer.from(`${folder.path}/`), SAVED_AS['Shift_JIS'](name)]);
  mkdirSync(at('in/山田'));
  for (const name of ['in/山田/表.t7', 'in/課題.t7', 'in/問題.t7']) writeFileSync(at(name), DOUBLER);
  mkdirSync(at('試験'));
  writeFileSync(at('試験/三.in'), '[N] = 3\n$RUN\n$WAIT STOP\n$PRINT G0\n');
  writeFileSync(at('試験/三.out'), '6\n');
  const rows = (stdout) =>
    stdout
      .match(/^in\S+ +\d+ +\d+/gm)
      .map((row) => row.replace(/ +/g, ' '))
      .sort();

  const names = ['in/問題.t7', 'in/山田/表.t7', 'in/課題.t7'];
  expect(rows(folder.tec7(['grade', '課題 1', 'in']).stdout)).toEqual(names.map((name) => `${name} 2 2`));
  const command = 'rm -r "課題 1"; cases=$(ls | grep -av "^in$"); "$0" "$1" grade "$cases" in/* --csv a.csv';
  const { stdout } = spawnSync('sh', ['-c', command, process.execPath, LAUNCHER], { cwd: folder.path });
  expect(rows(stdout.toString())).toEqual(names.map((name) => `${name} 1 1`));
  expect(folder.read('a.csv').toString()).toContain('"三"');
});

test('a script may be a file, and what in it cannot take effect is warned of', () => {
  const folder = scratch({
    'a.t7': DOUBLER,
    'a.in': 'G0 = 300\n[100H] = 1\n[0F0H] = 1\nG1 = -1\n$PRINT G0\n$END ; done\n\n $RUN\n',
  });
  const { status, stdout, stderr } = folder.tec7(['script', 'a.t7', 'a.in']);
  expect([status, stdout, ...stderr.trimEnd().split('\n')]).toEqual([
    0,
    '44\n',
    'a.in: warning: there is no $RUN, so the program is never started',
    'a.in:8:2: warning: this comes after $END, and is ignored',
    'a.in:1:6: warning: 300 does not fit in 8 bits, and is cut to 44',
    'a.in:2:2: warning: the address 256 is outside memory, and is taken as 00H',
    'a.in:3:2: warning: this address is in ROM, and does not change',
  ]);
});
