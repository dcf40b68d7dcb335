import { MACHINES } from '../../machines/catalog';
import type { BoardMachineName } from '../../machines/names';
import { DEFAULT_REVISION, type Revision } from '../../parts/board/setup';
import type { Cpu } from '../../parts/machine/cpu';
import { type BoardIo, boardIoOf, type Machine } from '../../parts/machine/machine';
import { checksum } from '../../parts/text/checksum';
import { text, type Text } from '../../parts/text/language';
import { compileCondition } from '../debug/condition';
import { type Case, judge } from '../grading/judge';
import { parseScript } from '../grading/script';
import { parseSolution } from './solution';
import type { Task } from './task';

/** A lesson's programs are tiny, and its tests run while the student waits. */
const PATIENCE_SECONDS = 2;
const VERDICTS_KEPT = 256;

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
  private readonly design: { readonly machine: BoardMachineName; readonly revision: Revision };
  private readonly holds: () => boolean;
  private readonly cases: readonly (Case & { readonly given: string })[];
  /** By the checksum of memory. Planning a hint meets the same few over and over. */
  private readonly complaints = new Map<number, Text | undefined>();

  /** Throws a `Problem` if the goal cannot be understood. */
  constructor(
    { when, tests, machine: name }: Task,
    private readonly machine: Machine,
    revision: Revision,
  ) {
    this.design = { machine: name, revision };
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
    if (this.complaints.size > VERDICTS_KEPT) this.complaints.clear();
    if (!this.complaints.has(memory)) this.complaints.set(memory, this.firstComplaint());
    const complaint = this.complaints.get(memory);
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

/** Throws a `Problem` if the task makes no sense on its machine. */
export function checkTask(task: Task): void {
  parseSolution(task.solution, task.machine);
  new GoalCheck(task, MACHINES[task.machine].create({ revision: DEFAULT_REVISION }), DEFAULT_REVISION);
}
