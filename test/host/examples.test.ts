import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { describeExample } from '../../core/machines/example';
import { languageOfFile, machineOfFile } from '../../core/machines/languages';
import { TOOLCHAINS } from '../../core/machines/toolchains';
import { candidateFrom, judge } from '../../core/tools/grading/judge';
import { caseOf } from '../../core/tools/exercises/exercise-set';
import { emulatorWith } from '../support/emulator';
import { ROOT } from '../support/system';

const FOLDER = join(ROOT, 'assets/examples');
const machineOf = (name) => machineOfFile(name);
const sourceOf = (name) => readFileSync(join(FOLDER, name), 'utf8');
/** With the comments of C-- marked as assembly's are. */
const commented = (name) =>
  name.endsWith('.cmm')
    ? sourceOf(name)
        .replaceAll(';', '')
        .replaceAll(/^ *\/\/|\/\//gm, ';')
    : sourceOf(name);

function run(name: string, revision = 'v2') {
  const emulator = emulatorWith(machineOf(name), revision);
  emulator.load(sourceOf(name));
  emulator.move('continue');
  return { ...emulator, setPin: (pin, level) => emulator.call('debugger.setPin', { pin, level }) };
}

test.each(readdirSync(FOLDER))('%s has a title in both languages, and no warning', (name) => {
  const text = sourceOf(name);
  expect(commented(name)).toMatch(/^; [ -~]+ \/ .*[^ -~]/);
  for (const revision of describeExample(text).revisions)
    expect(TOOLCHAINS[languageOfFile(name)].assemble([{ name, text }], { revision }).diagnostics).toEqual([]);
});

/** Each run of comment lines after the title and the revisions, and each comment after an instruction. */
function commentsOf(source: string): string[] {
  const body = source.replace(/^;.*\n(; Revisions:.*\n)?/, '').replaceAll(/^([^;\n]*)(["']).*?\2/gm, '$1');
  return body.match(/(?:^;.*\n)+|;.*/gm) ?? [];
}

test.each(readdirSync(FOLDER))('%s has every comment in both languages', (name) => {
  for (const comment of commentsOf(commented(name))) {
    const parts = comment.split(/\n| \/ /);
    expect(parts).toContainEqual(expect.stringMatching(/^[ -~]*[a-z]{2}[ -~]*$/));
    expect(parts).toContainEqual(expect.stringMatching(/[\p{sc=Hira}\p{sc=Kana}\p{sc=Han}]/u));
  }
});

test.each([
  ['sum.t7', 'v2', 55],
  ['card.s', 'v2', 0x55aa],
  ['card.s', 'v1-vga', 0x55aa],
  ['mmu.s', 'v2', 42],
  ['base-limit.s', 'v1', 42],
  ['base-limit.s', 'v1-vga', 42],
])('%s on %s ends with its answer in G0', (name, revision, answer) => {
  const { register, seen } = run(name, revision);
  expect([seen.debug.running, register('G0')]).toEqual([false, answer]);
});

test.each(['pins.t7', 'voltage.s'])('%s shows the voltage of I0 on the output pins', (name) => {
  const { setPin, seen } = run(name);
  setPin(0, 100);
  expect(Math.abs(seen.debug.io.outputs - 100)).toBeLessThanOrEqual(1);
});

test.each(['interrupts.t7', 'events.s'])('%s echoes by interrupt while its timer counts', (name) => {
  const { type, pass, register, seen } = run(name);
  type('ok');
  pass(2000);
  expect(seen.terminal).toMatch(/ok$/);
  expect(name === 'events.s' ? Math.floor(register('G1') / 5) : register('G0')).toBe(2);
});

test('buzzer.t7 and spi.s show in the analyser', () => {
  const buzzer = run('buzzer.t7');
  buzzer.call('board.toggle', { name: 'D7', up: true });
  expect(buzzer.seen.debug.io.trace.changes.speaker.length).toBeGreaterThan(10);
  expect(run('spi.s').seen.debug.io.trace.changes.outputs.length).toBeGreaterThan(16);
});

test('ports.s finds one port twelve times as fast as the other', () => {
  const { register } = run('ports.s');
  expect(register('G3') / register('G2')).toBeCloseTo(12, 0);
});

test('adapter.s moves the switches, and gives them back', () => {
  const { pass, seen } = run('adapter.s');
  expect(seen.view.driven.data).toBe(0x80);
  pass(1500);
  expect([seen.debug.running, seen.view.driven]).toEqual([false, null]);
});

test('an access past the limit is explained, with the interrupt that follows it', () => {
  const { move, seen } = run('base-limit.s', 'v1');
  move('back');
  const { instruction, entry } = seen.debug.lastStep;
  expect([instruction.execute.en, entry.en]).toEqual([
    expect.stringContaining('0100H is past the limit'),
    expect.stringContaining('past the limit'),
  ]);
});

test.each([
  ['hello.cmm', '', 'Hello, TaC!\n1 x 1 = 1\n2 x 2 = 4\n3 x 3 = 9\n4 x 4 = 16\n5 x 5 = 25\n'],
  [
    'guess.cmm',
    '<><=',
    'Think of a number from 1 to 100.\n' +
      [50, 25, 37, 31].map((n) => `Is yours <, > or = ${n}? `).join('') +
      'I needed 4 guesses.\n',
  ],
  [
    'primes.cmm',
    '',
    '    2    3    5    7   11   13   17   19   23   29\n   31   37   41   43   47   53   59   61   67   71\n   73   79   83   89   97\n25 primes below 100\n',
  ],
  ['list.cmm', '', '42\n7 42\n7 19 42\n7 19 42 88\n3 7 19 42 88\n'],
  ['notes.cmm', 'ab', 'Type some lines, and then an empty one.\n  1: a\n  2: b\n'],
])('%s prints what it should', (name, typed, expected) => {
  const design = { revision: 'v2' } as const;
  const { output } = TOOLCHAINS.cmm.assemble([{ name, text: sourceOf(name) }], design);
  const script = [...[...typed, ''].map((line) => `$SERIAL "${line}", 0AH`), '$RUN', '$WAIT STOP'];
  const { failure } = judge(
    candidateFrom('tac', output, design),
    caseOf({ name, script, expect: expected }),
    5,
  );
  expect(failure?.en).toBeUndefined();
});
