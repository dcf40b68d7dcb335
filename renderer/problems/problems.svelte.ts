import { isProcessor } from '../../core/machines/names';
import { TOOLCHAINS } from '../../core/machines/toolchains';
import { type KeptAnswer, type ExerciseKey, isSameExercise } from '../../core/protocol/exercises';
import { comment, INVITATION } from '../../core/tools/course/kit';
import {
  answerFileName,
  answerLanguage,
  type Exercise,
  type ExerciseSet,
  studentsCopyOf,
} from '../../core/tools/exercises/exercise-set';
import type { Check } from '../../core/tools/exercises/trial';
import { layout } from '../layout/layout.svelte';
import { chooseMachine } from '../processor/actions';
import { openDocument } from '../program/document-actions';
import { workspace } from '../program/workspace.svelte';
import { afterDrawing } from '../shell/after-drawing';
import { workbench } from '../workbench.svelte';

/** A problem, and the set that it is in. */
export interface Posed {
  readonly set: ExerciseSet;
  readonly exercise: Exercise;
  readonly key: ExerciseKey;
}

/** A check, and what it was a check of. */
export interface Checked extends Check {
  readonly key: ExerciseKey;
  readonly source: string;
  readonly isKeyed: boolean;
}

/** The problems that the student has, and how the latest check went. */
class Problems {
  course = $state.raw<ExerciseSet>();
  checked = $state.raw<Checked>();

  /** A teacher sees their own sets as their students will. */
  readonly sets = $derived.by(() => {
    const { received, own } = workbench.sets.value;
    const given = [
      ...own.map(studentsCopyOf),
      ...received.filter(({ id }) => !own.some((set) => set.id === id)),
    ];
    const posable = given.map((set) => ({
      ...set,
      problems: set.problems.filter(({ cases }) => cases.length > 0),
    }));
    return [...posable.filter(({ problems }) => problems.length > 0), ...(this.course ? [this.course] : [])];
  });

  /** The problem that the editor's document answers. */
  readonly inEditor = $derived(this.find(workspace.active?.answerTo ?? null));

  constructor() {
    // They are fetched after the first drawing, so that the panel does not wait for them.
    void afterDrawing()
      .then(() => import('../../core/tools/course/course'))
      .then(({ COURSE }) => (this.course = COURSE));
  }

  find(key: ExerciseKey | null): Posed | undefined {
    return this.posedIn(this.sets.find(({ id }) => id === key?.set)).find((posed) =>
      isSameExercise(posed.key, key),
    );
  }

  posedIn(set: ExerciseSet | undefined): Posed[] {
    return (
      set?.problems.map((exercise) => ({ set, exercise, key: { set: set.id, problem: exercise.id } })) ?? []
    );
  }

  answerTo(key: ExerciseKey): KeptAnswer | undefined {
    return workbench.answers.answers.find((answer) => isSameExercise(answer, key));
  }

  /** The student's own text, if they have written any. */
  textFor({ key, exercise }: Posed): string | undefined {
    const open = workspace.documents.find(({ answerTo }) => isSameExercise(key, answerTo));
    const typed = open?.text ?? this.answerTo(key)?.text;
    return typed === startOf(exercise) ? undefined : typed;
  }

  /** Shows a problem beside the board, or with `null` the list. */
  show(key: ExerciseKey | null): void {
    layout.goTo('learn');
    layout.showInDock(null, 'learn');
    workbench.change({ learnTab: 'problems', problem: key });
  }

  async write({ key, exercise }: Posed): Promise<void> {
    const { machine } = exercise;
    workbench.change({ debugTab: 'cases', sourceTab: 'cases', problem: key });
    await openDocument(
      { kind: 'answer', key, name: answerFileName(exercise), start: startOf(exercise) },
      false,
    );
    if (isProcessor(machine) || workbench.processor) chooseMachine(isProcessor(machine) ? machine : null);
    // Without the focus, what the student types would press the board's keys.
    const { active } = workspace;
    if (active && isSameExercise(key, active.answerTo))
      requestAnimationFrame(() => void workspace.goTo(active.id, lineToWriteOn(active.text), Infinity));
  }

  async check({ key, exercise, set }: Posed, source: string, isKeyed = false): Promise<Check | undefined> {
    const check = (await workbench.send('exercises.check', { exercise, revision: set.revision, source }))
      ?.result;
    if (!check) return undefined;
    if (check.score) await workbench.deliver('answers.pass', { key, source, score: check.score });
    this.checked = { ...check, key, source, isKeyed };
    return check;
  }

  async checkKeyed(posed: Posed): Promise<void> {
    const source = (await workbench.send('exercises.keyedSource', {}))?.result;
    if (source !== undefined) await this.check(posed, source, true);
  }
}

function startOf(exercise: Exercise): string {
  const { start } = exercise;
  return start.join('').trim()
    ? `${start.join('\n').trimEnd()}\n`
    : TOOLCHAINS[answerLanguage(exercise)].template;
}

/** Counted from 1: under the course's invitation, or else a template's indented empty line, or the first. */
function lineToWriteOn(source: string): number {
  const lines = source.split('\n');
  const invites = (line = ''): boolean => line.endsWith(comment(INVITATION, ''));
  return Math.max(1, lines.findIndex((line, i) => /^\s+$/.test(line) || invites(lines[i - 1])) + 1);
}

export const problems = new Problems();
