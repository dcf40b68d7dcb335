import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { INSTRUCTIONS } from '../../core/machines/tec7/tec/isa/instructions';
import { DATA_TOGGLES, isButton, isUp } from '../../core/parts/board/controls';
import { SPEED_NAMES } from '../../core/protocol/speed';
import { readLesson } from '../../core/tools/learn/read-lesson';
import { jumperOf, showOf, tasksOf } from '../../core/tools/learn/task';
import { emulatorWith } from '../support/emulator';
import { SAVED_AS } from '../support/encodings';
import { LESSONS } from '../support/lessons';
import { ROOT } from '../support/system';

const named = (id: string) => LESSONS.find((lesson) => lesson.id === id);

/** A student in a lesson, as the page sets one up, from any of its steps. */
function studentIn(lesson, first = 0) {
  const emulator = emulatorWith(lesson.machine);
  const { call, seen, pass, work } = emulator;
  const tasks = tasksOf(lesson);
  let attempts = 0;
  const follow = (step: number, guided = false) => {
    const watched = {
      key: `${attempts++}`,
      machine: lesson.machine,
      task: tasks[step],
      show: showOf(lesson, step),
      guided,
    };
    call('debugger.watch', {
      lesson: watched,
      slips: true,
      registers: true,
      memory: { start: 0, length: 256 },
    });
  };
  const setUp = (step: number) => {
    call('board.power', { on: false });
    call('board.moveJumper', { jumper: jumperOf(lesson) });
    call('board.power', { on: true });
    work('00 -STEP -BREAK');
    if (lesson.program.length > 0) emulator.load(lesson.program.join('\n'));
    call('tutor.skip', { tasks: tasks.slice(0, step).filter(Boolean) });
  };
  const touch = (control) =>
    isButton(control)
      ? work(control)
      : call('board.toggle', { name: control, up: !isUp(seen.view.controls, control) });

  /** Does what each hint says, and returns the slips that were pointed out on the way. */
  function followHints(step: number) {
    const slips = [];
    follow(step, true);
    for (let moves = 0; !seen.debug.lesson.goal.met; moves++) {
      expect(moves, `step ${step + 1} takes too many hints`).toBeLessThan(250);
      const { hint } = seen.debug.lesson;
      if (hint.controls.length === 0) pass(1000);
      // All at once is quicker, but where the switches are the answer, each state on the way is judged.
      else if (hint.why && DATA_TOGGLES.includes(hint.controls[0])) {
        const flipped = hint.controls.reduce((bits, name) => bits | (1 << Number(name[1])), 0);
        call('board.switches', { data: seen.view.controls.data ^ flipped });
      } else touch(hint.controls.at(-1));
      slips.push(...seen.debug.slips.map(({ message }) => message.en));
    }
    return slips;
  }

  setUp(first);
  const steps = [...tasks.keys()].filter((step) => tasks[step]);
  return { ...emulator, tasks, steps, follow, touch, followHints, isMet: () => seen.debug.lesson.goal.met };
}

test.each(LESSONS)(
  'no step of $id is done before it begins, and its hints finish it without a false alarm',
  (lesson) => {
    const student = studentIn(lesson);
    for (const step of student.steps) {
      student.follow(step);
      expect(student.isMet(), `step ${step + 1}`).toBe(false);
      expect(student.followHints(step)).toEqual([]);
    }
  },
);

// prettier-ignore
test.each([
  ['binary', 3, '60'],
  ['hexadecimal', 3, '42'],
  ['characters', 3, '07'],
  ['registers', 1, '>G1 =F0'],
  ['memory', 3, '=44 INCA =55'],
  ['first-program', 4, '@02 =FF RESET RUN'],
  ['step-and-break', 2, '-STEP +BREAK 03 RUN'],
  ['inside', 3, '@13 =07 -STEP RESET RUN'],
  ['hand-assembly', 5, '@00 =13 =07 =20 =12 =FF RESET RUN'],
  ['flags', 3, 'RESET =64 RUN'],
  ['jumps', 2, '>G0 =0F'],
  ['indexing', 3, '@01 =0B RESET RUN'],
  ['input-output', 1, '@00 =C0 =00 =A0 =00 RUN'],
  ['stack', 3, '@03 =22 -STEP RESET RUN'],
  ['subroutines', 3, '-STEP @10 =13 =14 =EC RESET RUN'],
  ['timing', 3, 'STOP @01 =0F RESET RUN'],
  ['interrupts', 3, 'STOP @11 =16 RESET RUN WRITE'],
  ['tac-panel', 0, '=34 =12'],
])('%s, step %i, is not passed by %s', (id, step, moves) => {
  const student = studentIn(named(id), step);
  student.follow(step);
  student.work(moves);
  expect(student.isMet()).toBe(false);
});

test('a hint keeps what the student has done in a way of their own', () => {
  const student = studentIn(named('jumps'), 3);
  // 12 × 3, where the solution has 3 × 12.
  student.work('@03 =03 INCA =0C');
  student.follow(3, true);
  expect(student.seen.debug.lesson.hint.controls).toEqual(['RESET']);
});

test('after an extra INCA the hint goes back to the byte that was skipped', () => {
  const student = studentIn(named('memory'), 3);
  student.follow(3, true);
  student.work('=44 INCA =55');
  expect(student.seen.debug.lesson.hint).toMatchObject({
    controls: ['DECA'],
    why: { en: expect.stringContaining('12H should hold 55H') },
  });
});

describe('a demonstration', () => {
  const board = ({ debug, view }) => [
    debug.memory.cells,
    debug.registers.words.map(({ value }) => value),
    view.controls,
    view.selected,
    view.address,
    view.running,
    view.speed,
  ];

  test('plays the step on the panel, does not finish it, and puts the board back', () => {
    const { seen, call, pass, tasks, follow, work } = studentIn(named('jumps'), 2);
    follow(2);
    work('5A +STEP');
    call('emulator.setSpeed', { speed: SPEED_NAMES[0] });
    const before = board(seen);
    call('tutor.demonstrate', { task: tasks[2] });
    const results = new Set();
    for (let i = 0; seen.debug.lesson.shown; i++) {
      expect([i < 300, seen.debug.lesson.goal]).toEqual([true, undefined]);
      results.add(seen.debug.registers.words[0].value);
      pass(200);
    }
    expect(results).toContain(15);
    expect(board(seen)).toEqual(before);
    expect(seen.debug.lesson.goal.met).toBe(false);
  });

  test("ends at the student's first touch, which acts on their own board", () => {
    const { seen, call, pass, tasks, follow, work } = studentIn(named('registers'), 1);
    follow(1);
    call('tutor.demonstrate', { task: tasks[1] });
    pass(2500);
    expect(seen.view.selected).toBe('G2');
    work('RIGHT');
    expect([seen.view.selected, seen.view.controls.data, seen.debug.lesson.shown]).toEqual([
      'G1',
      3,
      undefined,
    ]);
  });
});

test('a listing shows what memory holds now', () => {
  const { seen, follow, work } = studentIn(named('subroutines'), 3);
  follow(3);
  work('@10 =33 =0A =EC');
  expect(
    seen.debug.lesson.pictures.listing
      .slice(-3)
      .map(({ text, differs, afterGap }) => [text.replace(/\s+/g, ' '), differs, afterGap]),
  ).toEqual([
    [' HALT', false, false],
    ['WORK ADD G0,#0AH', true, true],
    [' RET', true, false],
  ]);
});

test('every lesson has a chapter, a recap and a section of the textbook, and every step a picture and both languages', () => {
  expect(LESSONS.length).toBeGreaterThanOrEqual(20);
  for (const lesson of LESSONS) {
    expect([lesson.chapter, lesson.textbook, lesson.recap[0]]).not.toContain(undefined);
    for (const [i, { explain, when, solution }] of lesson.steps.entries()) {
      expect(showOf(lesson, i)).not.toEqual({});
      expect(explain.ja).toMatch(/[ぁ-ん]/);
      expect(solution.length > 0).toBe(when !== undefined);
    }
  }
});

test('no instruction is listed before the words of some step have named it', () => {
  let told = '';
  for (const lesson of LESSONS.filter(({ machine }) => machine === 'tec')) {
    for (const [i, step] of lesson.steps.entries()) {
      const show = showOf(lesson, i);
      told += ` ${step.explain.en} ${JSON.stringify(show.table)}`;
      const listed = show.listing ? lesson.program.join(' ').match(/\w+/g) : null;
      const unexplained = INSTRUCTIONS.filter(
        ({ mnemonic }) => listed?.includes(mnemonic) && !new RegExp(`\\b${mnemonic}\\b`).test(told),
      );
      expect(unexplained.map(({ mnemonic }) => `${lesson.id} ${i + 1}: ${mnemonic}`)).toEqual([]);
    }
  }
});

const documented = /```json\n(.*?)```/s.exec(readFileSync(join(ROOT, 'docs/lesson-files.md'), 'utf8'))[1];
const read = (contents: string | Buffer, warn?) =>
  readLesson({ name: 'a.lesson', bytes: Buffer.from(contents) }, warn);

test.each(Object.keys(SAVED_AS))("the manual's lesson opens when saved as %s", (how) => {
  expect(read(SAVED_AS[how](documented)).title.ja).toBe('2 倍にする');
});

test.each([
  ['"HALTED', '"HALTD', /a.lesson: steps\[0\]: "HALTD" is not understood/],
  ['$RUN', '$RAN', /steps\[1\]: script:2:2: expected one of/],
  ['LD G0', 'LD GO', /program:1:5/],
  ['"hints"', '"hint"', /steps\[1\]: unknown key "hint"/],
  ['"version": 2', '"version": 3', /newer/],
  ['"RESET"', '"RESTE"', /steps\[0\]: solution\[0\]: "RESTE" is not understood/],
  ['= 30H', '= 300H', /steps\[1\]: solution\[0\]: "300H" should be a number from 0 to 255/],
  ['= 30H', '= 40H', /steps\[1\]: the solution was tried, and does not finish the step/],
  ['"right": 1', '"right": 3', /steps\[0\]: "right" must be the number of a choice/],
  ['["G0"]', '["G7"]', /registers: .*G7/],
])('%s spoiled as %s is named', (good, bad, message) => {
  expect(documented).toContain(good);
  expect(() => read(documented.replace(good, () => bad))).toThrow(message);
});

test('a version 1 lesson is followed as before, and a key that it never had is still only warned of', () => {
  const steps = [{ say: 'Run it.', when: 'HALTED', hints: ['RUN'] }];
  const file = {
    format: 'tec7-lesson',
    version: 1,
    id: 'a',
    title: 'A',
    intro: '',
    program: [' NO', ' HALT'],
    steps,
    chapter: 4,
  };
  const warnings = [];
  const student = studentIn(read(JSON.stringify(file), ({ en }) => warnings.push(en)));
  expect(warnings).toEqual([expect.stringContaining('chapter (version 2)')]);
  student.follow(0);
  expect([student.isMet(), student.seen.debug.lesson.pictures.listing.length]).toEqual([false, 2]);
  student.work('RUN');
  expect(student.isMet()).toBe(true);
});

test('RUN without STEP is named where the step asks for it, and STEP is then not explained', () => {
  const { seen, follow, work } = studentIn(named('stack'));
  follow(0);
  work('RUN');
  expect(seen.debug.slips).toMatchObject([{ controls: ['STEP'] }]);
  work('RESET +STEP RUN');
  expect([seen.debug.slips, seen.view.puzzle]).toEqual([[], null]);
});
