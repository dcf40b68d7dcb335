<!-- One step of a lesson: its pictures and words, and under them what to do. -->
<script lang="ts">
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import { untrack } from 'svelte';
  import type { BoardView } from '../../core/protocol/events';
  import type { Lesson } from '../../core/tools/learn/lesson';
  import { jumperOf, showOf, type Task } from '../../core/tools/learn/task';
  import { pointAt } from '../board/marks.svelte';
  import { watch } from '../debug/watch.svelte';
  import { t, tr } from '../language';
  import { workbench } from '../workbench.svelte';
  import Choices from './Choices.svelte';
  import FieldPicker from './FieldPicker.svelte';
  import Hints from './Hints.svelte';
  import { lessons } from './lessons.svelte';
  import Pictures from './pictures/Pictures.svelte';
  import { takeFocus } from './take-focus';

  interface Props {
    lesson: Lesson;
    index: number;
    task: Task | undefined;
    /** Different for each attempt at each step. */
    key: string;
    view: BoardView;
  }
  const { lesson, index, task, key, view }: Props = $props();

  const { machine, program, steps } = $derived(lesson);
  const step = $derived(steps[index]);
  const show = $derived(showOf(lesson, index));

  /** The answer or the prediction, counted from 1. */
  let chosen = $state<number>();
  let isBuilt = $state(false);
  let isMet = $state(false);
  let guided = $state(false);

  const isDisturbed = $derived(
    view.powered?.jumper !== jumperOf(lesson) ||
      workbench.processor !== undefined ||
      (program.length > 0 && workbench.loaded?.sources[0].name !== lesson.id),
  );
  const isAnswered = $derived(!step.ask || (task ? chosen !== undefined : chosen === step.ask.right));
  const isWorking = $derived(
    task !== undefined && isAnswered && !isMet && !isDisturbed && !lessons.isPreparing,
  );
  const isDone = $derived(isAnswered && (task ? isMet : step.assemble === undefined || isBuilt));
  const isReading = $derived(!task && !step.ask && step.assemble === undefined);

  const watchKey = $derived(`${key} ${isWorking}`);
  watch('lesson', () => ({ key: watchKey, machine, show, task: isWorking ? task : undefined, guided }));
  const followed = $derived(
    workbench.debug?.lesson?.key.startsWith(`${key} `) ? workbench.debug.lesson : undefined,
  );
  pointAt('picture', () => (isDone && !isReading ? undefined : show.point));

  const goOn = (): void => lessons.reach(lesson, index + 1);

  $effect(() => {
    if (!isWorking || !followed?.goal?.met) return;
    untrack(() => {
      isMet = true;
      if (!step.after && !step.ask) goOn();
    });
  });
</script>

<div class="stack page">
  <Pictures {show} pictures={followed?.pictures} {view} {machine} />
  {#if steps.every(({ explain }) => !explain)}<p>{t(lesson.intro)}</p>{/if}
  {#if step.explain}<p>{t(step.explain)}</p>{/if}
</div>

<section
  class="task"
  class:done={isDone && !isReading}
  aria-current="step"
  aria-live="polite"
  aria-label={tr('What to do', 'やること')}
>
  <span class="unseen">{index + 1} / {steps.length}</span>
  {#if step.ask}
    <Choices question={step.ask} isPrediction={task !== undefined} isSettled={isDone} bind:chosen />
  {/if}
  {#if step.say && isAnswered && !(isDone && step.ask)}<p class="say">{t(step.say)}</p>{/if}
  {#if step.assemble !== undefined}<FieldPicker
      source={step.assemble}
      onbuilt={() => (isBuilt = true)}
    />{/if}

  {#if isDone}
    <div class="outcome">
      <p>
        {#if !isReading && !step.ask}<b><CircleCheck />{tr('Done!', 'できました！')}</b>{/if}
        {step.after ? t(step.after) : ''}
      </p>
      <button class="primary" onclick={goOn} {@attach takeFocus}>
        {tr('Next step', '次のステップ')}<ArrowRight />
      </button>
    </div>
  {:else if task && isDisturbed && !lessons.isPreparing}
    <div class="row callout">
      {view.powered
        ? tr(
            "The board no longer has this lesson's mode or program.",
            'ボードのモードかプログラムが、このレッスンのものではなくなりました。',
          )
        : tr('The power is off, which clears memory.', '電源が切れて、主記憶の内容が消えました。')}
      <button class="primary" onclick={() => lessons.begin(lesson, index)}>
        {tr('Set it up for this step', 'このステップの状態に戻す')}
      </button>
    </div>
  {:else if task && isAnswered}
    <Hints hints={step.hints} {task} {followed} bind:guided onstuck={() => lessons.begin(lesson, index)} />
  {/if}
</section>

<style>
  .page {
    padding: 0 var(--space-4) var(--space-3);
    font-size: 0.9375rem;
  }
  .task {
    position: sticky;
    bottom: 0;
    display: grid;
    gap: var(--space-2);
    padding: var(--space-3) var(--space-4);
    margin: 0 var(--space-2);
    border: 1px solid var(--line);
    border-radius: var(--space-3);
    background: var(--sunken);
  }
  @media (max-height: 36rem) {
    .task {
      position: static;
    }
  }
  .done {
    border-color: var(--accent);
    background: var(--accent-wash);
  }
  .say {
    font-size: 0.9375rem;
    font-weight: 600;
  }
  .done .say {
    color: var(--muted);
    font-size: var(--text-small);
    font-weight: 400;
  }
  .outcome {
    display: flex;
    align-items: end;
    justify-content: space-between;
    gap: var(--space-3);
  }
  .outcome button {
    flex: none;
  }
  b {
    color: var(--accent);
  }
  b :global(svg) {
    margin-right: var(--space-1);
    vertical-align: text-bottom;
  }
</style>
