<!-- Every change is kept at once. Saving is for giving a set out, or taking it to another computer. -->
<script lang="ts">
  import Trash2 from '@lucide/svelte/icons/trash-2';
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import Download from '@lucide/svelte/icons/download';
  import FolderInput from '@lucide/svelte/icons/folder-input';
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import { REVISIONS } from '../../core/parts/board/setup';
  import { text } from '../../core/parts/text/language';
  import type { Exercise, ExerciseSet } from '../../core/tools/exercises/exercise-set';
  import { t, tr } from '../language';
  import { removeSet } from '../problems/set-files';
  import { ask } from '../shell/ask.svelte';
  import Choice from '../shell/Choice.svelte';
  import IconButton from '../shell/IconButton.svelte';
  import { workbench } from '../workbench.svelte';
  import ExerciseEditor from './ExerciseEditor.svelte';
  import { importCases, saveSet } from './set-actions';
  import { teaching } from './teaching.svelte';
  import { rewritten } from './words';

  const { set }: { set: ExerciseSet } = $props();

  const { id, title, revision, problems } = $derived(set);
  const index = $derived(
    Math.max(
      0,
      problems.findIndex((other) => other.id === teaching.problemId),
    ),
  );
  const exercise = $derived(problems.at(index));

  function move(problem: string, to: number | null): void {
    teaching.problemId = problem;
    teaching.edit({ id, move: { problem, to } });
  }

  async function remove({ id: problem, title: name }: Exercise): Promise<void> {
    const question = {
      title: text(`Delete "${name.en}"?`, `「${name.ja}」を削除しますか？`),
      answers: { remove: text('Delete', '削除する') },
    };
    if (await ask(question)) move(problem, null);
  }
</script>

<div class="editor">
  <div class="row heading">
    <input
      type="text"
      class="gap"
      aria-label={tr("The set's title", '問題集の名前')}
      value={t(title)}
      oninput={({ currentTarget }) =>
        teaching.edit({ id, heading: { revision, title: rewritten(title, currentTarget.value) } })}
    />
    <Choice
      label={tr('Revision', 'リビジョン')}
      value={revision}
      values={REVISIONS}
      nameOf={String}
      onchange={(chosen) => teaching.edit({ id, heading: { title, revision: chosen } })}
    />
    <button class="primary" onclick={() => saveSet(set, 'students')}>
      <Download />{tr("Save the students' copy", '学生用を保存')}
    </button>
    <button onclick={() => saveSet(set, 'teacher')}>
      {tr('Save my copy, with models', '先生用（模範解答つき）を保存')}
    </button>
    <IconButton
      icon={Trash2}
      label={tr('Delete this set', 'この問題集を削除')}
      onclick={() => removeSet(set, 'own')}
    />
  </div>

  <div class="row" role="group" aria-label={tr('Problems', '問題')}>
    {#each problems as other, i (other.id)}
      <button
        aria-pressed={other === exercise}
        data-tip={t(other.title)}
        onclick={() => (teaching.problemId = other.id)}
      >
        {i + 1}
      </button>
    {/each}
    <button class="quiet" onclick={() => teaching.addProblem({})}>
      <Plus />{tr('Add a problem', '問題を追加')}
    </button>
    <button class="quiet" onclick={() => workbench.attempt(() => importCases(set))}>
      <FolderInput />{tr('Import a folder of cases…', 'ケースのフォルダを取り込む…')}
    </button>
    <span class="gap"></span>
    {#if exercise}
      <IconButton
        icon={ArrowLeft}
        label={tr('Move earlier', '前へ移す')}
        disabled={index === 0}
        onclick={() => move(exercise.id, index - 1)}
      />
      <IconButton
        icon={ArrowRight}
        label={tr('Move later', '後ろへ移す')}
        disabled={index === problems.length - 1}
        onclick={() => move(exercise.id, index + 1)}
      />
      <IconButton
        icon={X}
        label={tr('Delete this problem', 'この問題を削除')}
        onclick={() => remove(exercise)}
      />
    {/if}
  </div>

  {#if exercise}{#key `${id} ${exercise.id}`}<ExerciseEditor {set} {exercise} />{/key}{/if}
</div>

<style>
  .editor {
    display: grid;
    gap: var(--space-2);
    padding: var(--space-2) var(--space-4) var(--space-4);
  }
  .heading {
    padding-bottom: var(--space-2);
    border-bottom: 1px solid var(--line);
  }
  input {
    font-weight: 600;
  }
</style>
