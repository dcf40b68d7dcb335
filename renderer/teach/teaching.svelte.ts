import { verbatim } from '../../core/parts/text/language';
import { type SetEdit, withSetEdit } from '../../core/protocol/exercises';
import { type Exercise, exerciseSchema } from '../../core/tools/exercises/exercise-set';
import { tr } from '../language';
import { layout } from '../layout/layout.svelte';
import { problems } from '../problems/problems.svelte';
import { workbench } from '../workbench.svelte';
import { blankScript } from './blank-case';

/** Which set and problem the teacher is at. */
class Teaching {
  tab = $state<'make' | 'mark'>('make');
  private setId = $state<string>();
  problemId = $state<string>();

  /** Those that can be marked: the teacher's own first, since they have the cases that were held back. */
  readonly sets = $derived.by(() => {
    const { own, received } = workbench.sets.value;
    const others = [...received, ...(problems.course ? [problems.course] : [])];
    return [...own, ...others.filter(({ id }) => !own.some((set) => set.id === id))];
  });
  readonly set = $derived(this.sets.find(({ id }) => id === this.setId) ?? workbench.sets.value.own.at(-1));
  readonly isOwn = $derived(workbench.sets.value.own.some((set) => set === this.set));

  open(setId = this.setId): void {
    this.setId = setId;
    workbench.change({ teaches: true });
    layout.goTo('teach');
  }

  edit(edit: SetEdit): void {
    workbench.sets.change((sets) => withSetEdit(sets, edit), workbench.deliver('sets.edit', edit));
  }

  newSet(): void {
    const id = `set-${Date.now().toString(36)}-${Math.random().toString(36).slice(2, 8)}`;
    const title = verbatim(tr('New problem set', '新しい問題集'));
    this.edit({ id, heading: { title, revision: workbench.settings.revision } });
    this.setId = id;
    this.tab = 'make';
    this.addProblem({});
  }

  /** Its id is short, since students who hand in loose files name them by it. */
  addProblem(given: Partial<Exercise>): void {
    if (!this.set) return;
    const numbers = this.set.problems.map(({ id }) => Number(/^p(\d+)$/.exec(id)?.[1] ?? 0));
    const number = Math.max(0, ...numbers) + 1;
    const blank = {
      id: `p${number}`,
      title: tr(`Problem ${number}`, `問題 ${number}`),
      statement: '',
      model: [],
      cases: [{ name: '1', script: blankScript('tasm7'), expect: '' }],
    };
    this.edit({ id: this.set.id, put: { ...exerciseSchema.parse(blank), ...given } });
    this.problemId = blank.id;
  }
}

export const teaching = new Teaching();
