<script lang="ts">
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import Bug from '@lucide/svelte/icons/bug';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import CircleX from '@lucide/svelte/icons/circle-x';
  import { t, tr } from '../language';
  import CaseTable from './CaseTable.svelte';
  import { type Checked, type Posed, problems } from './problems.svelte';
  import Scores from './Scores.svelte';

  interface Props {
    posed: Posed;
    checked: Checked;
    /** The text has been edited since. */
    isStale: boolean;
    ondebug: (caseIndex: number) => unknown;
  }
  const { posed, checked, isStale, ondebug }: Props = $props();

  const { exercise, set, key } = $derived(posed);
  const { error, score, trial, verdicts, isKeyed } = $derived(checked);
  const { par, cases } = $derived(exercise);
  const failed = $derived(verdicts.length - 1);
  const following = $derived(problems.posedIn(set).at(set.problems.indexOf(exercise) + 1));
</script>

<div class="stack" class:score {@attach (element) => element.scrollIntoView({ block: 'nearest' })}>
  {#if error}
    <b><CircleX />{tr('It could not be run.', '実行できません。')}</b>
    <p>{t(error)}</p>
  {:else if score}
    <b>
      <CircleCheck />{tr(
        `Solved! All ${cases.length} cases pass.`,
        `合格です！ ${cases.length} ケースすべて正解しました。`,
      )}
    </b>
    <Scores {score} {par} best={problems.answerTo(key)?.best} />
    {#if par && (score.bytes > par.bytes || score.states > par.states)}
      <p>
        {tr(
          'It can be done shorter or faster. Can you reach par?',
          'もっと短く、速くできます。目標に挑戦してみましょう。',
        )}
      </p>
    {/if}
    {#if following}
      <button onclick={() => (isKeyed ? problems.show(following.key) : problems.write(following))}>
        {tr('Next:', '次へ:')}
        {t(following.exercise.title)}<ArrowRight />
      </button>
    {/if}
  {:else if trial}
    <b>
      <CircleX />{tr(
        `Case ${failed + 1} of ${cases.length} went wrong.`,
        `${cases.length} ケース中 ${failed + 1} 番目で、結果が違いました。`,
      )}
    </b>
    <CaseTable
      label={tr(`Case ${cases[failed].name}`, `ケース ${cases[failed].name}`)}
      test={cases[failed]}
      actual={trial.output}
      withHex={exercise.machine === 'tec'}
    />
    {#if trial.trouble}<p>{t(trial.trouble)}</p>{/if}
    {#each trial.slips as { line, message }, i (i)}
      <p class="callout">
        {line === undefined || isKeyed ? '' : tr(`Line ${line}: `, `${line} 行目: `)}{t(message)}
      </p>
    {/each}
    <button onclick={() => ondebug(failed)}>
      <Bug />{tr('Open this case in the debugger', 'このケースをデバッガで調べる')}
    </button>
  {/if}
  {#if isStale}<small class="muted">
      {tr(
        'You have edited the text since. Check it again.',
        'そのあとでソースを書き換えました。もう一度採点しましょう。',
      )}
    </small>{/if}
</div>

<style>
  .stack {
    gap: var(--space-2);
  }
  b {
    display: flex;
    align-items: center;
    gap: var(--space-1);
    color: var(--danger);
  }
  .score b {
    color: var(--accent);
    font-size: 1rem;
  }
  p {
    font-size: var(--text-small);
    overflow-wrap: anywhere;
  }
  button {
    align-self: start;
  }
</style>
