// The marks of each problem set. They are kept here, so that they outlast a visit to the debugger.
import { SvelteMap } from 'svelte/reactivity';
import type { SentFile } from '../../../core/protocol/marking';
import { answerFileName, type ExerciseSet } from '../../../core/tools/exercises/exercise-set';
import { firstFailureOf, type ClassMarks, type Mark } from '../../../core/tools/marking/class-marks';
import type { Dropped } from '../../files/browser-files';
import { openCase } from '../../problems/open-case';
import { fileNameOf } from '../../problems/set-files';
import { workbench } from '../../workbench.svelte';
import { chosenItems, droppedItems, filesToSend } from './class-upload';
import { describeMark } from './describe';
import { BY_NAME, type Order } from './order';

/** A row of the table, by its student, and a column of problems. */
export interface Place {
  readonly student: string;
  readonly problem: number;
}

export class MarkedClass {
  order = $state.raw<Order>(BY_NAME);
  /** The cell that was last opened, where the teacher goes on from. */
  opened = $state.raw<Place>();

  constructor(
    /** As it was when the class was marked. */
    readonly set: ExerciseSet,
    /** For marking again. */
    readonly files: SentFile[],
    readonly marks: ClassMarks,
    /** The indices of the problems whose own model answer does not pass. */
    readonly unsound: readonly number[],
  ) {}

  /** Shows the source, and its first failing case in the debugger. */
  open(place: Place, mark: Mark): void {
    this.opened = place;
    const { problems, revision } = this.set;
    const exercise = problems[place.problem];
    // Every student's file may have the same name.
    const name = fileNameOf(place.student, ` - ${answerFileName(exercise)}`);
    const source = { name, text: mark.source.text };
    const caseIndex = firstFailureOf(mark)?.caseIndex;
    void openCase({ exercise, revision, source, caseIndex });
    // The debugger shows what happened, but not what was expected.
    if (caseIndex !== undefined)
      workbench.notify({ severity: 'info', topic: 'mark', message: describeMark(exercise, mark) });
  }
}

class Marking {
  /** By the id of the set. */
  readonly classes = new SvelteMap<string, MarkedClass>();
  /** The marking that is under way. Each is a new object, so an older one can tell that it has been given up. */
  running = $state.raw<{ readonly setId: string }>();

  /** The marks that are shown stay until there are new ones. */
  async start(given: ExerciseSet, read: (isWanted: () => boolean) => Promise<SentFile[]>): Promise<void> {
    const set = $state.snapshot(given) as ExerciseSet;
    this.cancel();
    const run = { setId: set.id };
    const isWanted = (): boolean => this.running === run;
    this.running = run;
    workbench.marking = undefined;
    await workbench.attempt(async () => {
      const files = await read(isWanted);
      if (!isWanted()) return;
      const marks = (await workbench.send('marking.start', { set, files }))?.result;
      if (!marks) return;
      const unsound = await failingModels(set, isWanted);
      if (isWanted()) this.classes.set(set.id, new MarkedClass(set, files, marks, unsound));
    });
    if (isWanted()) this.running = undefined;
  }

  cancel(): void {
    if (this.running) void workbench.send('marking.cancel', {});
    this.running = undefined;
  }
}

/** An input that was edited without its output would fail every right answer. */
async function failingModels(
  { problems, revision }: ExerciseSet,
  isWanted: () => boolean,
): Promise<number[]> {
  const failing: number[] = [];
  for (const [i, exercise] of problems.entries()) {
    const source = exercise.model?.join('\n') ?? '';
    if (!source.trim() || !isWanted()) continue;
    const check = (await workbench.send('exercises.check', { exercise, revision, source }))?.result;
    if (check && !check.score) failing.push(i);
  }
  return failing;
}

export const marking = new Marking();

export function markDropped(set: ExerciseSet, dropped: readonly Dropped[]): Promise<void> {
  return marking.start(set, async (isWanted) => filesToSend(await droppedItems(dropped), isWanted));
}

export function markChosen(set: ExerciseSet, files: readonly File[]): Promise<void> {
  return marking.start(set, (isWanted) => filesToSend(chosenItems(files), isWanted));
}

export function markAgain(set: ExerciseSet, { files }: MarkedClass): Promise<void> {
  return marking.start(set, () => Promise.resolve(files));
}
