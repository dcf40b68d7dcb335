<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import type { ExerciseSet } from '../../../core/tools/exercises/exercise-set';
  import { formatClassCsv, summaryOfClass } from '../../../core/tools/marking/class-reports';
  import { download } from '../../files/browser-files';
  import { language, t, tr } from '../../language';
  import { fileNameOf } from '../../problems/set-files';
  import { teaching } from '../teaching.svelte';
  import ChooseButtons from './ChooseButtons.svelte';
  import { markAgain, type MarkedClass } from './marking.svelte';

  const { set, marked }: { set: ExerciseSet; marked: MarkedClass } = $props();

  const isOutdated = $derived(JSON.stringify(set) !== JSON.stringify(marked.set));

  function showProblem(index: number): void {
    teaching.problemId = marked.set.problems[index].id;
    teaching.tab = 'make';
  }

  function exportCsv(): void {
    download(fileNameOf(t(marked.set.title), '.csv'), [formatClassCsv(marked.set, marked.marks, language())]);
  }
</script>

<div class="bar">
  <p>{t(summaryOfClass(marked.marks))}</p>
  <span class="gap"></span>
  <ChooseButtons {set} quiet />
  <button class="primary" disabled={marked.marks.students.length === 0} onclick={exportCsv}>
    <Download />{tr('Export CSV', 'CSV に書き出す')}
  </button>
</div>
{#if isOutdated}
  <div class="callout row">
    {tr('The problem set has changed since these marks.', '採点したあとで、問題集が変わっています。')}
    <button onclick={() => markAgain(set, marked)}>{tr('Mark again', '採点し直す')}</button>
  </div>
{:else if marked.unsound.length > 0}
  {@const numbers = marked.unsound.map((index) => index + 1).join(', ')}
  <div class="callout row">
    {tr(
      `Your own model answer fails problem ${numbers}, so these marks may be wrong.`,
      `問題 ${numbers} は模範解答も不合格になります。点数が正しくないおそれがあります。`,
    )}
    <button onclick={() => showProblem(marked.unsound[0])}>{tr('Open the problem', '問題を開く')}</button>
  </div>
{/if}

<style>
  .bar {
    padding: var(--space-1) var(--space-2) var(--space-1) var(--space-3);
  }
  p {
    font-weight: 600;
  }
  .callout {
    padding-block: var(--space-1);
    border-radius: 0;
  }
</style>
