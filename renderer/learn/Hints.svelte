<!-- Help with a step: the lesson's own hints, then guidance press by press, and a demonstration. -->
<script lang="ts">
  import type { FollowedStep } from '../../core/protocol/tutor';
  import Lightbulb from '@lucide/svelte/icons/lightbulb';
  import Play from '@lucide/svelte/icons/play';
  import Pointer from '@lucide/svelte/icons/pointer';
  import Square from '@lucide/svelte/icons/square';
  import type { Text } from '../../core/parts/text/language';
  import type { Task } from '../../core/tools/learn/task';
  import { pointAt } from '../board/marks.svelte';
  import { t, tr } from '../language';
  import { workbench } from '../workbench.svelte';
  import Guidance from './Guidance.svelte';

  interface Props {
    hints: readonly Text[];
    task: Task;
    followed: FollowedStep | undefined;
    guided: boolean;
    onstuck: () => void;
  }
  let { hints, task, followed, guided = $bindable(), onstuck }: Props = $props();

  let hintsShown = $state(0);
  const canSolve = $derived(task.solution.length > 0);
  const { shown, hint, goal } = $derived<Partial<FollowedStep>>(followed ?? {});
  const advice = $derived(shown ?? (guided ? hint : undefined));
  const statesAtStart = workbench.debug?.states;
  const fellShort = $derived(
    task.solution.at(-1) === 'RUN' &&
      goal?.met === false &&
      workbench.board?.halted &&
      workbench.debug?.states !== statesAtStart,
  );
  pointAt('guidance', () => advice?.controls);
</script>

{#if goal?.complaint}<p class="callout">{t(goal.complaint)}</p>
{:else if fellShort && !advice}
  <p class="callout">
    {tr(
      'The program has ended, but not with that result. Look at the picture, and try again.',
      'プログラムは終わりましたが、求める結果と違います。図で確かめて、もう一度やってみましょう。',
    )}
  </p>
{/if}
{#if !advice}
  {#each hints.slice(0, hintsShown) as words, i (i)}<p class="hint"><Lightbulb />{t(words)}</p>{/each}
{/if}
{#if advice}
  <Guidance {advice} />
{:else if advice === null}
  <div class="row callout">
    {tr('The panel alone cannot get there from here.', '今の状態からは、パネルの操作だけでは進めません。')}
    <button class="primary" onclick={onstuck}>
      {tr('Set it up for this step', 'このステップの状態に戻す')}
    </button>
  </div>
{/if}

<div class="row">
  {#if shown}
    <button onclick={() => workbench.send('tutor.demonstrate', { task: null })}>
      <Square />{tr('Stop showing', 'お手本を止める')}
    </button>
  {:else}
    {#if hintsShown < hints.length}
      <button onclick={() => hintsShown++}><Lightbulb />{tr('Hint', 'ヒント')}</button>
    {:else if canSolve}
      <button aria-pressed={guided} onclick={() => (guided = !guided)}>
        <Pointer />{tr('Hint: what to touch next', 'ヒント: 次に触る場所')}
      </button>
    {/if}
    {#if canSolve}
      <button onclick={() => workbench.send('tutor.demonstrate', { task })}>
        <Play />{tr('Show me', 'お手本を見る')}
      </button>
    {/if}
  {/if}
</div>

<style>
  .hint {
    display: flex;
    gap: var(--space-2);
  }
  .hint :global(svg) {
    margin-top: 2px;
    color: var(--caution);
  }
</style>
