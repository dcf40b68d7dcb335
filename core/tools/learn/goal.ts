import { MACHINES } from '../../machines/catalog';
import type { BoardMachineName } from '../../machines/names';
import { outputOf } from '../../machines/program-file';
import { assemblerFor } from '../../machines/toolchains';
import type { NamedFile } from '../../parts/asm/assembly';
import { DEFAULT_REVISION, type Revision } from '../../parts/board/setup';
import type { Cpu } from '../../parts/machine/cpu';
import { boardIoOf, type BoardIo, type Machine } from '../../parts/machine/machine';
import { checksum } from '../../parts/text/checksum';
import { text, type Text } from '../../parts/text/language';
import { within } from '../../parts/text/problem';
import { IGNORE_WARNINGS, warningsAt, type Warn } from '../../parts/text/warning';
import { compileCondition } from '../debug/condition';
import { judge, type Case } from '../grading/judge';
import { parseScript } from '../grading/script';
import { LESSON_FORMAT, type Goal, type Lesson } from './lesson';

/** A lesson's programs are tiny, and its tests run while the student waits. */
const PATIENCE_SECONDS = 2;

const READINGS = new Map<string, (io: BoardIo, cpu: Cpu) => number | boolean>([
  ['SWITCHES', ({ panel }): number => panel.controls.data],
  ['STEP', ({ panel }): boolean => panel.controls.step],
  ['BREAK', ({ panel }): boolean => panel.controls.break],
  ['ADDRESS', ({ panel }): number => panel.address],
  ['RUNNING', (_, cpu): boolean => cpu.running],
  ['HALTED', (_, cpu): boolean => cpu.stopReason === 'halt'],
  ['PINS', ({ pins }): number => pins.outputs],
  ['BUZZER', ({ speaker }): boolean => speaker.state.buzzer],
]);

export interface GoalStatus {
  readonly met: boolean;
  /** The condition holds, but this test fails. */
  readonly complaint?: Text;
}

/** Says whether a lesson's step is done, from the machine alone, however the student got it there. */
export class GoalCheck {
  private readonly holds: () => boolean;
  private readonly cases: readonly (Case & { readonly given: string })[];
  private tested: { readonly memory: number; readonly complaint: Text | undefined } | undefined;

  /** Throws a `Problem` if the goal cannot be understood. */
  constructor(
    { when, tests }: Goal,
    private readonly machine: Machine,
    private readonly design: { readonly machine: BoardMachineName; readonly revision: Revision },
  ) {
    const io = boardIoOf(machine);
    this.holds = compileCondition(when, machine, [], (name) => {
      const read = name.startsWith('AT_')
        ? (): boolean => name === `AT_${io.panel.selected}`
        : READINGS.get(name);
      return read && ((): number => Number(read(io, machine.cpu)));
    });
    this.cases = tests.map(({ script, expect }) => ({
      script: parseScript({ name: 'script', text: script.join('\n') }),
      expected: [expect],
      given: script.filter((line) => /=|DATA-SW/i.test(line)).join(', '),
    }));
  }

  get status(): GoalStatus {
    if (!this.holds()) return { met: false };
    const memory = checksum(this.bytes);
    if (this.tested?.memory !== memory) this.tested = { memory, complaint: this.firstComplaint() };
    const { complaint } = this.tested;
    return { met: !complaint, complaint };
  }

  private get bytes(): Uint8Array {
    return Uint8Array.from(this.machine.memory.cells);
  }

  private firstComplaint(): Text | undefined {
    const candidate = {
      ...this.design,
      program: { address: 0, bytes: this.bytes },
      names: [],
    };
    for (const test of this.cases) {
      const { failure } = judge(candidate, test, PATIENCE_SECONDS);
      const given = test.given && ` (${test.given})`;
      if (failure)
        return text(
          `Not yet. A trial run${given} went wrong: ${failure.en}`,
          `まだ正解ではありません。試しに実行した結果${given} が違います。${failure.ja}`,
        );
    }
    return undefined;
  }
}

/** Throws a `Problem` if the goal makes no sense on this machine. */
export function checkGoal(goal: Goal, machine: BoardMachineName): void {
  const design = { machine, revision: DEFAULT_REVISION };
  new GoalCheck(goal, MACHINES[machine].create(design), design);
}

/** Finds every fault now, so that a teacher meets it and not a student halfway through. */
export function readLesson({ name, bytes }: NamedFile, warn: Warn = IGNORE_WARNINGS): Lesson {
  return within(name, () => {
    const lesson = LESSON_FORMAT.read(bytes, warningsAt(name, warn));
    if (lesson.program.length > 0)
      outputOf(
        assemblerFor(lesson.machine).assemble([{ name: 'program', text: lesson.program.join('\n') }], {}),
      );
    lesson.steps.forEach((step, i) => within(`steps[${i}]`, () => checkGoal(step, lesson.machine)));
    return lesson;
  });
}
