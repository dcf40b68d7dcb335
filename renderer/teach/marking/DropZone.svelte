<script lang="ts">
  import Inbox from '@lucide/svelte/icons/inbox';
  import type { ExerciseSet } from '../../../core/tools/exercises/exercise-set';
  import { answerFileName } from '../../../core/tools/exercises/exercise-set';
  import { tr } from '../../language';
  import ChooseButtons from './ChooseButtons.svelte';

  const { set }: { set: ExerciseSet } = $props();
  const example = $derived(set.problems.slice(0, 1).map(answerFileName).join());
</script>

<div class="zone stack">
  <Inbox />
  <h2>{tr('Drop the class’s work here', 'クラスの提出物をここにドロップ')}</h2>
  <p>
    {tr(
      'A zip or a folder, just as Classroom, Teams or Moodle exports it.',
      'Classroom、Teams、Moodle からダウンロードした zip やフォルダを、そのまま使えます。',
    )}
  </p>
  <div class="row"><ChooseButtons {set} /></div>
  <p class="muted">
    {tr(
      `Students may hand in an .answers file, or sources with the problem’s id, title or number in their names, such as ${example}. Every mark is worked out again from the source.`,
      `提出物は .answers ファイルでも、名前に問題の id・題名・番号を含むソース（${example} など）でもかまいません。点数は、必ずソースから計算し直します。`,
    )}
  </p>
</div>

<style>
  .zone {
    flex: 1;
    align-items: center;
    justify-content: center;
    margin: var(--space-4);
    padding: var(--space-4);
    border: 2px dashed var(--line);
    border-radius: var(--radius);
    background: var(--sunken);
    text-align: center;
  }
  .zone > :global(.lucide) {
    width: 2.5rem;
    height: 2.5rem;
    color: var(--accent);
  }
  .muted {
    max-width: 36rem;
    font-size: var(--text-small);
  }
</style>
