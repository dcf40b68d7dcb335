// Each limit of docs/limits.md that a reader in `core` enforces. test/cli/limits.test.ts has those on files.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Console } from '../../core/parts/devices/console';
import { LIMITS } from '../../core/parts/text/limits';
import { validate } from '../../core/parts/text/validate';
import { stopListSchema } from '../../core/protocol/debugging';
import { NO_STOPS } from '../../core/protocol/defaults';
import { findCases } from '../../core/tools/grading/case-files';
import { judge, readCase } from '../../core/tools/grading/judge';
import { runJob } from '../../core/tools/jobs/run-job';
import { readLesson } from '../../core/tools/learn/read-lesson';
import { TUNE_FORMAT } from '../../core/tools/organ/tune';
import { programIn } from '../support/readers';
import { ROOT } from '../support/system';

const source = (name, text) => () => programIn(name)(Buffer.from(text));
const job = (keys) => () => runJob({ machine: 'tec', ...keys }, undefined);
const stored = (format, contents) => Buffer.from(JSON.stringify({ format, version: 1, ...contents }));
const step = { say: '', when: 'G0' };
const lesson = (steps) => () =>
  readLesson({ name: 'a', bytes: stored('tec7-lesson', { id: 'a', title: '', intro: '', steps }) });
const stops = (list) => () =>
  validate(stopListSchema, { ...NO_STOPS, stops: list.map((stop) => ({ machine: 'tec', stop })) });
const EXTENSIONS = ['.t7', '.s', '.cas', '.simple'];

test.each([
  ...EXTENSIONS.flatMap((name) => [
    [`a ${name} file`, source(`a${name}`, '\n'.repeat(LIMITS.programFileBytes + 1)), /limit is 2 MiB/],
    [
      `a line of ${name}`,
      source(`a${name}`, `;${'x'.repeat(LIMITS.lineCharacters)}`),
      /:1:.*at most 100000 characters/,
    ],
    [`errors in ${name}`, source(`a${name}`, ' ?\n'.repeat(50_000)), /stopped after 1000 errors/],
  ]),
  ['parentheses', source('a.t7', ` DC ${'('.repeat(9999)}1${')'.repeat(9999)}`), /100/],
  ['DS on the TeC', source('a.t7', ' DS 2000000000'), /FFH/],
  ['WS on the TaC', source('a.s', 'a WS 2000000000'), /past 0xffff/],
  ['DS on COMET', source('a.cas', 'A START\n DS 2000000000\n END'), /65536 words/],
  ['a range in a .mif', source('a.mif', 'CONTENT BEGIN [0..FFFFFFFF] : 1 2; END;'), /end by 2047/],
  ['actions', job({ script: Array(LIMITS.jobActions + 1).fill({}) }), /script: .*1000000/],
  ['a run', job({ script: [{ run: LIMITS.jobActionStates + 1 }] }), /at most/],
  ['going back', job({ script: [{ back: LIMITS.jobStepsBack + 1 }] }), /at most/],
  ['a wait', job({ script: [{ wait: LIMITS.jobWaitMilliseconds + 1 }] }), /at most/],
  [
    'cases',
    () =>
      findCases(
        'a',
        Array.from({ length: 2 * LIMITS.gradedCases + 2 }, (_, i) => `${i >> 1}.${i & 1 ? 'in' : 'out'}`),
      ),
    /1000/,
  ],
  ["a lesson's steps", lesson(Array(LIMITS.lessonSteps + 1).fill(step)), /steps: .*100/],
  [
    "a step's tests",
    lesson([{ ...step, tests: Array(LIMITS.lessonTests + 1).fill({ script: [], expect: '' }) }]),
    /tests: .*20/,
  ],
  [
    'a tune',
    () =>
      TUNE_FORMAT.read(
        stored('tec7-tune', { title: '', tempo: 90, notes: 'C'.repeat(LIMITS.tuneCharacters + 1) }),
      ),
    /10000/,
  ],
  ['stops', stops(Array(LIMITS.stops + 1).fill({ kind: 'interrupt' })), /1000/],
  [
    'a condition',
    stops([{ kind: 'address', address: 0, condition: '('.repeat(LIMITS.conditionCharacters + 1) }]),
    /200/,
  ],
])('%s past the limit is refused', (_, read, message) => {
  expect(read).toThrow(message);
});

test("a script's time is bounded", () => {
  const idle = {
    machine: 'tec',
    revision: 'v2',
    names: [],
    program: { address: 0, bytes: Uint8Array.of(0xa0, 0) },
  };
  const script = { name: 'a', bytes: Buffer.from(`$RUN\n$WAIT SEC ${LIMITS.scriptSeconds + 9}`) };
  expect(judge(idle, readCase(script, new Uint8Array())).failure.en).toContain('3600 seconds');
});

test("the rest of a console's endless line is dropped", () => {
  const console = new Console('line');
  console.feed(Buffer.from(`${'x'.repeat(3 * LIMITS.consoleEntryBytes)}\ny\n`));
  expect([console.read().length, console.read()]).toEqual([LIMITS.consoleEntryBytes, 'y']);
});

test('the table in the docs has every figure', () => {
  const table = readFileSync(join(ROOT, 'docs/limits.md'), 'utf8').replaceAll(',', '');
  const spellings = (value) => [
    value,
    `${value / 2 ** 10} KiB`,
    `${value / 2 ** 20} MiB`,
    `${value / 2 ** 30} GiB`,
    `${value / 3_600_000} hours`,
    `10¹²`.repeat(Number(value === 1e12)) || value,
  ];
  const missing = Object.entries(LIMITS).filter(
    ([, value]) => !spellings(value).some((figure) => new RegExp(`\\s${figure}[\\s;]`).test(table)),
  );
  expect(missing).toEqual([]);
});
