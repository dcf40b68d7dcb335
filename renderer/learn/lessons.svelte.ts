import type { NamedFile } from '../../core/parts/asm/assembly';
import { type LessonProgress, withLesson } from '../../core/protocol/progress';
import type { DockView } from '../../core/protocol/settings';
import type { Lesson } from '../../core/tools/learn/lesson';
import { jumperOf, tasksOf } from '../../core/tools/learn/task';
import { loadOther, startAfresh } from '../board/fresh-start';
import { layout } from '../layout/layout.svelte';
import { afterDrawing } from '../shell/after-drawing';
import { workbench } from '../workbench.svelte';

/** Our lessons, any that the student has opened, and how far each has got. */
class Lessons {
  all = $state.raw<readonly Lesson[]>([]);
  /** They are fetched apart from the page, so that the panel does not wait for them. */
  readonly ready = afterDrawing()
    .then(() => import('./built-in-lessons'))
    .then(({ BUILT_IN_LESSONS }) => {
      this.all = BUILT_IN_LESSONS;
    });
  readonly current = $derived(this.all.find(({ id }) => id === workbench.settings.lesson));
  readonly next = $derived(this.all.find((lesson) => !this.progressOf(lesson).finished));
  /** Counts the lessons begun, so that the host never mistakes an edited lesson's step for the old one. */
  begun = $state(0);
  /** The board is being set up, and says nothing yet about the step. */
  isPreparing = $state(false);

  progressOf({ id, steps }: Lesson): LessonProgress {
    const { step = 0, finished = false } =
      workbench.progress.value.lessons.find((entry) => entry.id === id) ?? {};
    // The lesson may have been edited since.
    return { id, step: Math.min(step, steps.length), finished };
  }

  /** From where it was left, or from its start if that was its end. */
  resume(lesson: Lesson): Promise<void> {
    const { step, finished } = this.progressOf(lesson);
    return this.begin(lesson, finished ? 0 : step);
  }

  /** Starts the board afresh, and brings it to where this step begins. */
  async begin(lesson: Lesson, step = 0): Promise<void> {
    const { id, machine, program, jumper } = lesson;
    this.isPreparing = true;
    startAfresh(jumperOf(lesson));
    if (program.length > 0)
      void loadOther({
        machine,
        name: id,
        text: program.join('\n'),
        start: false,
        inDemo: jumper === 'demo1',
      });
    // The step must not be judged on the board as it was before.
    await workbench.send('tutor.skip', {
      tasks: tasksOf(lesson)
        .slice(0, step)
        .flatMap((task) => task ?? []),
    });
    this.begun++;
    this.isPreparing = false;
    this.reach(lesson, step);
    layout.goTo('learn');
    workbench.change({ learnTab: 'lessons', lesson: id });
  }

  reach(lesson: Lesson, step: number): void {
    const reached = { id: lesson.id, step, finished: step === lesson.steps.length };
    workbench.progress.change(
      (progress) => withLesson(progress, reached),
      workbench.deliver('progress.reach', reached),
    );
    layout.showInDock(dockViewFor(lesson, step), 'learn');
  }

  async open(file: NamedFile): Promise<void> {
    const lesson = (await workbench.send('lessons.read', file))?.result;
    if (!lesson) return;
    await this.ready;
    this.all = [...this.all.filter(({ id }) => id !== lesson.id), lesson];
    // After a restart the board is back as it was, but a teacher's file must be opened again.
    if (this.current === lesson && this.progressOf(lesson).step < lesson.steps.length) this.begun++;
    else await this.begin(lesson);
  }
}

/** What a lesson without pictures is about shows in its goals. */
function dockViewFor({ steps, show }: Lesson, index: number): DockView | null {
  if (show ?? steps.some((step) => step.show)) return (steps.at(index)?.show ?? show)?.dock ?? null;
  const goals = steps.map(({ when }) => when).join(' ');
  if (steps.some(({ say }) => /terminal|ターミナル/i.test(`${say?.en} ${say?.ja}`))) return 'terminal';
  if (/PINS|BUZZER/i.test(goals)) return 'io';
  return /\[|ADDRESS/i.test(goals) ? 'memory' : null;
}

export const lessons = new Lessons();
