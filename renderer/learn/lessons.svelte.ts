import type { NamedFile } from '../../core/parts/asm/assembly';
import { withProgress, type LessonProgress } from '../../core/protocol/progress';
import type { DockView } from '../../core/protocol/settings';
import { LESSON_FORMAT, type Lesson } from '../../core/tools/learn/lesson';
import { loadOther, startAfresh } from '../board/fresh-start';
import { layout } from '../layout/layout.svelte';
import { workbench } from '../workbench.svelte';

const FILES = import.meta.glob<string>('../../assets/lessons/*', {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** Our lessons, any that the student has opened, and how far each has got. */
class Lessons {
  all = $state.raw<readonly Lesson[]>(
    Object.values(FILES).map((file) => LESSON_FORMAT.read(new TextEncoder().encode(file))),
  );
  readonly current = $derived(this.all.find(({ id }) => id === workbench.settings.lesson));
  readonly next = $derived(this.all.find((lesson) => !this.progressOf(lesson).finished));
  /** Counts the lessons begun, so that the host never mistakes an edited lesson's step for the old one. */
  begun = $state(0);

  progressOf({ id }: Lesson): LessonProgress {
    return workbench.progress.value.find((entry) => entry.id === id) ?? { id, step: 0, finished: false };
  }

  async begin(lesson: Lesson): Promise<void> {
    const { id, machine, program } = lesson;
    workbench.change({ lesson: null });
    startAfresh(machine);
    // The first step must not be judged on the board as it was before.
    await (program.length > 0
      ? loadOther({ machine, name: id, text: program.join('\n'), start: false, inDemo: false })
      : workbench.send('board.switches', { data: 0 }));
    this.begun++;
    this.reach(lesson, 0);
    layout.goTo('learn');
    layout.showInDock(dockViewFor(lesson), 'learn');
    workbench.change({ learnTab: 'lessons', lesson: id });
  }

  reach(lesson: Lesson, step: number): void {
    const reached = { id: lesson.id, step, finished: step === lesson.steps.length };
    workbench.progress.change(
      (all) => withProgress(all, reached),
      workbench.deliver('progress.reach', reached),
    );
  }

  async open(file: NamedFile): Promise<void> {
    const lesson = (await workbench.send('lessons.read', file))?.result;
    if (!lesson) return;
    this.all = [...this.all.filter(({ id }) => id !== lesson.id), lesson];
    // After a restart the board is back as it was, but a teacher's file must be opened again.
    if (this.current === lesson && this.progressOf(lesson).step < lesson.steps.length) this.begun++;
    else await this.begin(lesson);
  }
}

/** What a lesson is about shows in its goals, so a teacher's lesson gets the right view too. */
function dockViewFor({ steps }: Lesson): DockView | null {
  const goals = steps.map(({ when }) => when).join(' ');
  if (steps.some(({ say }) => /terminal|ターミナル/i.test(say.en + say.ja))) return 'terminal';
  if (/PINS|BUZZER/i.test(goals)) return 'io';
  return /\[|ADDRESS/i.test(goals) ? 'memory' : null;
}

export const lessons = new Lessons();
