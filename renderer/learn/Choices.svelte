<!-- A question. An answer is judged at once, and a prediction when the board has shown the truth. -->
<script lang="ts">
  import type { Step } from '../../core/tools/learn/lesson';
  import Check from '@lucide/svelte/icons/check';
  import X from '@lucide/svelte/icons/x';
  import { t, tr } from '../language';

  interface Props {
    question: NonNullable<Step['ask']>;
    isPrediction: boolean;
    isSettled: boolean;
    /** Counted from 1. */
    chosen: number | undefined;
  }
  let { question, isPrediction, isSettled, chosen = $bindable() }: Props = $props();

  const isJudged = $derived(chosen !== undefined && (isSettled || !isPrediction));
  const isRight = $derived(chosen === question.right);
</script>

<p class:asking={chosen === undefined || !isPrediction}>
  {#if isPrediction}<span class="tag">{tr('Predict', '予想')}</span>{/if}
  {t(question.question)}
</p>
<div class="row" role="group" aria-label={tr('Choices', '選択肢')}>
  {#each question.choices as choice, i (i)}
    {@const isAnswer = isSettled && i + 1 === question.right}
    {@const isMistake = isJudged && i + 1 === chosen && !isRight}
    <button
      class:primary={isAnswer}
      class:mistake={isMistake}
      aria-pressed={isAnswer ? undefined : i + 1 === chosen}
      disabled={isSettled && !isAnswer}
      onclick={() => isSettled || (chosen = i + 1)}
    >
      {#if isAnswer}<Check />{:else if isMistake}<X />{/if}{t(choice)}
    </button>
  {/each}
  {#if isJudged}
    <b class:wrong={!isRight}>
      {#if isPrediction}
        {isRight ? tr('As you predicted!', '予想どおりです！') : tr('A surprise!', '予想とは違いました。')}
      {:else}
        {isRight
          ? tr('Right!', '正解！')
          : tr('Not that one. Try again.', '違います。もう一度考えましょう。')}
      {/if}
    </b>
  {/if}
</div>

<style>
  .asking {
    font-size: 0.9375rem;
    font-weight: 600;
  }
  .tag {
    padding: 1px var(--space-2);
    border-radius: 1rem;
    background: var(--accent);
    color: var(--on-accent);
    font-size: var(--text-tiny);
    font-weight: 600;
  }
  button {
    min-width: 4rem;
  }
  button.mistake {
    border-color: var(--danger);
    background: var(--danger-wash);
    color: var(--danger);
  }
  b {
    color: var(--accent);
  }
  .wrong {
    color: var(--danger);
  }
</style>
