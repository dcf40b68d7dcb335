<!-- Each state has its own sign as well as its colour. -->
<script lang="ts">
  import type { Exercise } from '../../../core/tools/exercises/exercise-set';
  import { casesPassed, isSolved, type Mark } from '../../../core/tools/marking/class-marks';
  import { t, tr } from '../../language';
  import { describeMark } from './describe';

  interface Props {
    student: string;
    exercise: Exercise;
    mark: Mark | null;
    /** It is the table's one stop for the Tab key. */
    isCurrent: boolean;
    onopen: (mark: Mark) => void;
    onfocus: () => void;
    onpointerenter: () => void;
  }
  const { student, exercise, mark, isCurrent, onopen, ...listeners }: Props = $props();
</script>

<button
  class:solved={isSolved(mark)}
  class:failed={mark && !mark.error && !isSolved(mark)}
  class:broken={mark?.error}
  tabindex={isCurrent ? 0 : -1}
  aria-disabled={!mark}
  aria-label="{student}, {t(exercise.title)}: {t(describeMark(exercise, mark))}"
  onclick={() => mark && onopen(mark)}
  {...listeners}
>
  {#if !mark}–{:else if mark.error}{tr('Error', 'エラー')}{:else if isSolved(mark)}✓{:else}
    {casesPassed(mark)}/{exercise.cases.length}
  {/if}
</button>

<style>
  button {
    width: 100%;
    min-height: 1.5rem;
    padding: 0 var(--space-1);
    border-color: transparent;
    border-radius: var(--space-1);
    background: none;
    color: var(--muted);
    white-space: nowrap;
    outline-offset: -1px;
    /* Clear of the headings and totals that stay in place. */
    scroll-margin: 3.5rem 0 2.5rem 12rem;
  }
  [aria-disabled='true']:hover:enabled {
    border-color: transparent;
    cursor: default;
  }
  .solved {
    background: var(--accent-wash);
    color: var(--accent);
    font-weight: 700;
  }
  .failed {
    background: var(--caution-wash);
    color: var(--caution);
    font-weight: 600;
  }
  .broken {
    background: var(--danger-wash);
    color: var(--danger);
    font-size: var(--text-tiny);
  }
</style>
