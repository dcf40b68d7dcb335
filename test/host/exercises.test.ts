import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { outputOf } from '../../core/machines/program-file';
import { assembleTec } from '../../core/machines/tec7/tec/asm/assemble';
import { givenIn, inHex, outputsIn } from '../../core/tools/exercises/case-table';
import {
  exerciseSchema,
  readExerciseSet,
  SET_FORMAT,
  studentsCopyOf,
} from '../../core/tools/exercises/exercise-set';
import { sourceOfKeyed } from '../../core/tools/exercises/keyed-answer';
import { checkAnswer, finishedSet, modelOutputs } from '../../core/tools/exercises/trial';
import { startServer } from '../support/cli';
import { emulatorWith } from '../support/emulator';
import { SAVED_AS } from '../support/encodings';
import { Page } from '../support/page';
import { scratch } from '../support/scratch';
import { ROOT } from '../support/system';

const caseFor = (n: number, more = {}) => ({
  name: String(n),
  script: [`[80H] = ${n}`, '$RUN', '$WAIT STOP', '$PRINT [81H]'],
  expect: `${2 * n}\n`,
  ...more,
});
const DOUBLES = ' LD G0,80H\n ADD G0,80H\n ST G0,81H\n HALT\n';
const exercise = exerciseSchema.parse({
  id: 'p1',
  title: 'Double',
  statement: '',
  model: DOUBLES.split('\n'),
  cases: [caseFor(2), caseFor(5), caseFor(9, { heldBack: true })],
});
const set = { id: 's', title: { en: 'S', ja: 'S' }, revision: 'v2', problems: [exercise] };
const check = (text: string) => checkAnswer(exercise, { name: 'a.t7', text }, 'v2');

test('a pass has its bytes without DS and gaps, and the states of the cases that students have', () => {
  expect(check(`${DOUBLES} ORG 80H\n DS 2\n`).score).toEqual({ bytes: 7, states: 2 * (7 + 7 + 7 + 4) });
});

test('a failure has the whole of what was printed, and the slip behind it', () => {
  const { verdicts, trial, score } = check(' LD G0,80H\n ADD G0,2\n ST G0,81H\n HALT\n');
  expect([verdicts.length, score]).toEqual([1, undefined]);
  expect(trial).toMatchObject({
    output: '50\n',
    slips: [{ line: 2, message: { en: expect.stringContaining('#') } }],
  });
  expect(givenIn(exercise.cases[0])).toMatchObject([{ name: { en: '[80H]' }, value: '2' }]);
  expect(outputsIn(exercise.cases[0], trial.output)).toMatchObject([{ name: { en: '[81H]' }, value: '50' }]);
});

test.each([
  [
    'L ADD G0,#1\n JMP L\n',
    { trial: { trouble: { en: expect.stringContaining('did not halt within 2 s') } } },
  ],
  [' LD GO,1\n', { error: { en: expect.stringMatching(/^a.t7:1:5/) } }],
  ['; nothing\n', { error: { en: 'the program is empty' } }],
])('%j fails with its reason', (source, outcome) => {
  expect(check(source)).toMatchObject(outcome);
});

test('what was keyed in is marked without what a run has left in memory', () => {
  const { work, call } = emulatorWith('tec');
  expect(() => call('exercises.keyedSource')).toThrow(/Nothing has been keyed in/);
  work('@00 =10 =80 =30 =80 =20 =81 =FF');
  const source = call('exercises.keyedSource');
  expect(check(source).score.bytes).toBe(7);
  work('@80 =03 RESET RUN');
  expect(call('exercises.keyedSource')).not.toMatch(/81: 06/);
  expect(check(call('exercises.keyedSource')).score).toBeDefined();
});

test('any keyed memory comes back from its source byte for byte', () => {
  const cells = fc.array(fc.tuple(fc.oneof(fc.nat(24), fc.nat(0xdf)), fc.integer({ min: 1, max: 255 })), {
    minLength: 1,
    maxLength: 20,
  });
  const property = fc.property(cells, (written) => {
    const ram = new Uint8Array(0xe0);
    for (const [address, value] of written) ram[address] = value;
    const { address, bytes } = outputOf(assembleTec({ name: 'a', text: sourceOfKeyed(ram, 'v2') })).program;
    const again = new Uint8Array(0xe0);
    again.set(bytes, address);
    expect(again).toEqual(ram);
  });
  fc.assert(property);
});

test("outputs are filled in from the model, and the students' copy has par but no model or held-back case", () => {
  expect(modelOutputs(exercise, 'v2')).toEqual(['4\n', '10\n', '18\n']);
  const file = SET_FORMAT.write(studentsCopyOf(finishedSet(set)));
  expect(file).not.toMatch(/model|ADD|heldBack|= 9/);
  const [given] = readExerciseSet({ name: 'a', bytes: Buffer.from(file) }).problems;
  expect([given.cases.length, given.par]).toEqual([2, check(DOUBLES).score]);
});

test.each([
  [{ cases: [caseFor(2), caseFor(5, { expect: '11\n' })] }, /1\. Double: the model answer fails case 5/],
  [{ cases: [caseFor(2, { heldBack: true })] }, /there is no case/],
  [{ cases: [caseFor(2, { script: ['$RAN'] })] }, /2:1:2: expected one of/],
])('a set is not given out with %j', (changes, message) => {
  expect(() => finishedSet({ ...set, problems: [{ ...exercise, ...changes }] })).toThrow(message);
});

test("the manual's set opens however it was saved, and its model passes", () => {
  const documented = /```json\n(.*?)```/s.exec(readFileSync(join(ROOT, 'docs/problem-sets.md'), 'utf8'))[1];
  for (const saveAs of Object.values(SAVED_AS)) {
    const opened = readExerciseSet({ name: 'a', bytes: Buffer.from(saveAs(documented)) });
    expect([opened.title.ja, finishedSet(opened).problems[0].par.bytes]).toEqual(['第 1 回', 7]);
  }
});

test('an answer, its best result and the sets outlast closing the tab and killing the host', async () => {
  const home = scratch({}).at('home');
  const [key, score] = [
    { set: 's', problem: 'p1' },
    { bytes: 9, states: 40 },
  ];
  const open = (page) =>
    page.send('workspace.open', { kind: 'answer', key, name: 'p1.t7', start: '; start\n' });
  const first = await startServer(home);
  const page = await Page.at(first.url);
  const id = await open(page);
  await page.type(id, ' HALT\n');
  expect(await open(page)).toBe(id);
  expect(await page.send('workspace.close', { id, discard: null })).toBe(true);
  await page.send('answers.pass', { key, source: DOUBLES, score });
  await page.send('answers.pass', { key, source: DOUBLES, score: { bytes: 7, states: 50 } });
  await page.send('sets.add', { set: studentsCopyOf(set), list: 'received' });
  await page.send('sets.edit', { id: 'mine', put: exercise });
  first.child.kill('SIGKILL');
  await first.exited;

  const second = await startServer(home);
  const again = await Page.at(second.url);
  await open(again);
  expect(again.documents.map(({ text }) => text)).toEqual(['; start\n HALT\n']);
  expect(again.told.answers.answers[0].best).toEqual({ bytes: 7, states: 40 });
  expect(again.told.sets).toMatchObject({
    received: [{ id: 's' }],
    own: [{ id: 'mine', problems: [exercise] }],
  });
  await second.stop();
});

test('a byte is also given in hexadecimal, but digits that were sent as text are not', () => {
  const hexOf = (script: string[], output: string) =>
    outputsIn({ name: '1', script, expect: output }, output).map(inHex);
  expect(hexOf(Array(6).fill('$PRINT G0'), '42 -1 9 0 256 2AH')).toEqual(['2AH', 'FFH', ...Array(4)]);
  expect(hexOf(['$RUN'], '42')).toEqual([undefined]);
});
