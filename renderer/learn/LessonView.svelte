<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import RotateCcw from '@lucide/svelte/icons/rotate-ccw';
  import type { BoardView } from '../../core/protocol/events';
  import type { Lesson } from '../../core/tools/learn/lesson';
  import { tasksOf } from '../../core/tools/learn/task';
  import { t, tr } from '../language';
  import IconButton from '../shell/IconButton.svelte';
  import { workbench } from '../workbench.svelte';
  import { lessons } from './lessons.svelte';
  import Recap from './Recap.svelte';
  import StepView from './StepView.svelte';

  const { lesson, view }: { lesson: Lesson; view: BoardView } = $props();

  const { step: reached, finished } = $derived(lessons.progressOf(lesson));
  const tasks = $derived(tasksOf(lesson));
  const key = $derived(`${lesson.id} ${lessons.begun} ${reached}`);
</script>

<div class="lesson">
  <header>
    <IconButton
      icon={ArrowLeft}
      label={tr('All lessons', 'レッスンの一覧')}
      onclick={() => workbench.change({ lesson: null })}
    />
    <h2>{t(lesson.title)}</h2>
    <ol aria-label={tr('Steps', 'ステップ')}>
      {#each lesson.steps, i (i)}
        {@const label = tr(`Go to step ${i + 1}`, `ステップ ${i + 1} へ`)}
        <li>
          <button
            class:done={i < reached}
            aria-label={label}
            data-tip={label}
            aria-current={i === reached}
            disabled={i > reached && !finished}
            onclick={() => lessons.begin(lesson, i)}
          ></button>
        </li>
      {/each}
    </ol>
    <IconButton
      icon={RotateCcw}
      label={tr('Set the board up for this step again', 'このステップをやり直す')}
      onclick={() => lessons.begin(lesson, reached % lesson.steps.length)}
    />
  </header>
  {#if reached < lesson.steps.length}
    {#key key}<StepView {lesson} index={reached} task={tasks[reached]} {key} {view} />{/key}
  {:else}
    <Recap {lesson} />
  {/if}
</div>

<style>
  .lesson {
    display: flex;
    flex-direction: column;
    min-height: 100%;
  }
  header {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 var(--space-1);
    padding: var(--space-1) var(--space-2);
  }
  h2 {
    flex: 1;
  }
  ol {
    display: flex;
    flex-wrap: wrap;
    padding: 0;
    list-style: none;
  }
  li button {
    display: flex;
    width: 1.5rem;
    min-height: 1.5rem;
    padding: 2px;
    border: none;
    background: none;
  }
  li button:disabled {
    opacity: 1;
  }
  li button::before {
    content: '';
    flex: 1;
    height: 0.375rem;
    border-radius: 1rem;
    background: var(--line);
  }
  .done::before {
    background: var(--accent);
  }
  li [aria-current='true']::before {
    height: 0.75rem;
    border: 2px solid var(--accent);
    background: var(--accent-wash);
  }
</style>
