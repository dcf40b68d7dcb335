import { expect, test } from 'vitest';
import { LIMITS } from '../../core/parts/text/limits';
import { tec7 } from '../support/cli';
import { SAVED_AS } from '../support/encodings';
import { scratch } from '../support/scratch';

const GOOD = JSON.stringify({
  name: '足し算',
  machine: 'tec',
  memory: { '00': '3305ff' },
  script: [{ run: 100 }],
});
const results = (stdout: string) =>
  stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
const job = (fields) => JSON.stringify({ name: 'bad', machine: 'tec', ...fields });

test.each([
  ['{"name":', /not valid JSON/],
  ['[]', /must be an object/],
  [job({ machine: 'z80' }), /^machine: must be one of tec/],
  [job({ regsters: {} }), /unknown key "regsters"/],
  [job({ registers: { G3: 1 } }), /^registers: "G3" is not one of G0/],
  [job({ registers: { G0: 256 } }), /^registers.G0: must be at most 255/],
  [job({ memory: { FF: '0000' } }), /^memory.FF: .*end by FF/],
  [job({ memory: { '00': '123' } }), /^memory.00: must be pairs/],
  [job({ script: [{ step: 1 }, { jump: 1 }] }), /^script\[1\]: "jump" is not one of step/],
  [job({ script: [{ step: 1, run: 1 }] }), /exactly one key/],
  [job({ script: [{ press: 'GO' }] }), /^script\[0\].press: must be one of/],
  [job({ script: [{ run: 1e15 }] }), /must be at most/],
  [job({ source: ' LD G0' }), /^source:1:7: expected a comma/],
  [job({ program: 'nowhere.t7' }), /^nowhere.t7: no such file/],
])('%s gets an error, and the next job still runs', (line, cause) => {
  const { stdout, stderr, status } = tec7(['batch'], { input: `\n${line}\n${GOOD}\n` });
  expect(results(stdout)).toMatchObject([
    { error: expect.stringMatching(cause) },
    { name: '足し算', registers: { G0: 5 } },
  ]);
  expect([status, stderr]).toEqual([0, expect.stringMatching(/^tec7: line 2: /)]);
});

test('a line past the limit is refused alone', () => {
  const { stdout } = tec7(['batch'], { input: `${'x'.repeat(LIMITS.jobLineBytes + 1)}\n${GOOD}` });
  expect(results(stdout)).toMatchObject([{ error: expect.stringMatching(/too large/) }, { stop: 'halt' }]);
});

test.each(Object.keys(SAVED_AS))('jobs saved as %s give the same results', (way) => {
  const input = `${GOOD}\n${GOOD}\n`;
  expect(tec7(['batch'], { input: SAVED_AS[way](input) }).stdout).toBe(tec7(['batch'], { input }).stdout);
});

test('a program starts at its own address, and `feed` waits for a slow reader where `serial` overruns it', () => {
  const slowEcho =
    ' ORG 20H\n LD SP,#0DCH\nL CALL 0F6H\n OUT G0,2\nW NO\n DS 20\n SUB G1,#1\n JNZ W\n JMP L\n';
  const folder = scratch({ 'エコー.t7': slowEcho });
  const input = ['feed', 'serial']
    .map((way) => job({ program: 'エコー.t7', script: [{ [way]: '41424344' }, { run: 200_000 }] }))
    .join('\n');
  expect(results(folder.tec7(['batch'], { input }).stdout).map(({ serial }) => serial)).toEqual([
    '41424344',
    '4144',
  ]);
});

test('jobs may be a file, whose bad JSON is placed by its own line', () => {
  const folder = scratch({ 'jobs.jsonl': `${GOOD}\n{"machine":"tec",}\n` });
  const { stdout, stderr } = folder.tec7(['batch', 'jobs.jsonl']);
  expect(results(stdout)).toMatchObject([
    { stop: 'halt' },
    { error: expect.stringMatching(/^line 2: .*column 18/) },
  ]);
  expect(stderr).toMatch(/^tec7: line 2: not valid JSON at column 18/);
  expect(folder.tec7(['batch', 'none'])).toMatchObject({
    status: 1,
    stderr: 'tec7: none: no such file or folder\n',
  });
});

test.each([
  [job({ comet: { bits: 8 } }), /line 1: comet: warning: this is only for COMET II/],
  [job({ machine: 'group22', jumper: 'tec' }), /line 1: jumper: warning: this is only for TeC and TaC/],
  [job({ source: ' LD G0,#300' }), /line 1: source:1:9: warning: 300 does not fit/],
  [job({ source: ' ORG 0E0H\n HALT' }), /line 1: source: warning: 1 bytes lie in ROM/],
  ['{"machine":"tec","script":[],"script":[]}', /line 1: the key "script" is given twice/],
])('%s runs, with a warning', (input, warning) => {
  const { stdout, stderr } = tec7(['batch'], { input });
  expect([results(stdout)[0].states, stderr]).toEqual([0, expect.stringMatching(warning)]);
});

test('where code may not be generated, a hot TaC loop gives the same result', () => {
  const source = 'l ADD G0,#3\n MUL G0,#5\n JMP l\n';
  const input = JSON.stringify({ machine: 'tac', source, script: [{ run: 200_000 }] });
  const env = { NODE_OPTIONS: '--disallow-code-generation-from-strings' };
  const { stdout, stderr } = tec7(['batch'], { input, env });
  expect([stdout, stderr]).toEqual([tec7(['batch'], { input }).stdout, '']);
  expect(JSON.parse(stdout).states).toBeGreaterThanOrEqual(200_000);
});
