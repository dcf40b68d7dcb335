<!-- A problem's statement, and how the answer fares. With `source`, it stands beside the editor that has that text. -->
<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import FileCode from '@lucide/svelte/icons/file-code';
  import Lightbulb from '@lucide/svelte/icons/lightbulb';
  import ListChecks from '@lucide/svelte/icons/list-checks';
  import { type ExerciseKey, isSameExercise } from '../../core/protocol/exercises';
  import { compose, text } from '../../core/parts/text/language';
  import { firstWrongValue } from '../../core/tools/exercises/case-table';
  import { answerFileName } from '../../core/tools/exercises/exercise-set';
  import { t, tr } from '../language';
  import IconButton from '../shell/IconButton.svelte';
  import { workbench } from '../workbench.svelte';
  import CaseTable from './CaseTable.svelte';
  import Level from './Level.svelte';
  import { openCase } from './open-case';
  import Outcome from './Outcome.svelte';
  import { type Posed, problems } from './problems.svelte';
  import Scores from './Scores.svelte';

  const { posed, source }: { posed: Posed; source?: string } = $props();

  const { exercise, set, key } = $derived(posed);
  const { title, statement, hints, level, textbook, machine, cases } = $derived(exercise);
  const inEditor = $derived(source !== undefined);
  const checked = $derived.by(() => {
    const latest = problems.checked;
    return latest && isSameExercise(latest.key, key) && latest.isKeyed !== inEditor ? latest : undefined;
  });

  let opened = $state.raw<{ key: ExerciseKey; count: number }>();
  const hintsShown = $derived(opened && isSameExercise(opened.key, key) ? opened.count : 0);

  const GO_BACK = text(
    'The case has been played. Press Back to retrace it, one instruction at a time.',
    'このケースを実行しました。「戻る」を押すと、1 命令ずつさかのぼれます。',
  );

  async function debug(caseIndex: number): Promise<void> {
    const keyed = checked?.isKeyed
      ? { name: answerFileName({ ...exercise, id: 'panel' }), text: checked.source }
      : undefined;
    // The debugger takes the place of the table, and does not show what was expected.
    const trial = checked?.trial;
    const wrong =
      trial && !trial.trouble && (keyed || checked?.source === source)
        ? firstWrongValue(cases[caseIndex], trial.output, machine === 'tec')
        : undefined;
    if (!(await openCase({ exercise, revision: set.revision, source: keyed, caseIndex }))) return;
    const message = compose((language) => `${wrong?.[language] ?? ''}\n${GO_BACK[language]}`.trim());
    workbench.notify({ severity: 'info', topic: 'mark', message });
  }
</script>

<div class="problem" class:inEditor>
  <div class="stack">
    <header>
      <IconButton
        icon={ArrowLeft}
        label={tr('All problems', '問題の一覧')}
        onclick={() => problems.show(null)}
      />
      <h2>{t(title)}</h2>
      {#if textbook}<small class="muted">{tr('Textbook', '教科書')} {textbook}</small>{/if}
      {#if level}<Level {level} />{/if}
    </header>
    <p class="words">{t(statement)}</p>
    <CaseTable label={tr('Example', '例')} test={cases[0]} />
    {#each hints.slice(0, hintsShown) as hint, i (i)}
      <p class="hint words" {@attach (element) => element.scrollIntoView({ block: 'nearest' })}>
        <Lightbulb />{t(hint)}
      </p>
    {/each}
  </div>

  <div class="stack">
    <div class="row">
      {#if source === undefined}
        <button class="primary" onclick={() => problems.write(posed)}>
          <FileCode />{tr('Write it in the editor', 'エディタで書く')}
        </button>
        {#if machine === 'tec'}
          <button onclick={() => problems.checkKeyed(posed)}>
            <ListChecks />{tr('Check what I keyed in', '打ち込んだものを採点')}
          </button>
        {/if}
      {:else}
        <button class="primary" onclick={() => problems.check(posed, source)}>
          <ListChecks />{tr('Check my answer', '採点する')}
        </button>
      {/if}
      {#if hintsShown < hints.length}
        <button onclick={() => (opened = { key, count: hintsShown + 1 })}>
          <Lightbulb />{tr('Hint', 'ヒント')}
          {hintsShown + 1}/{hints.length}
        </button>
      {/if}
    </div>
    <div class="stack" role="status">
      {#if checked}
        {#key checked}<Outcome
            {posed}
            {checked}
            isStale={inEditor && checked.source !== source}
            ondebug={debug}
          />{/key}
      {:else}
        <Scores par={exercise.par} best={problems.answerTo(key)?.best} />
      {/if}
    </div>
  </div>
</div>

<style>
  .problem {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(21rem, 100%), 1fr));
    align-items: start;
    gap: var(--space-3) var(--space-4);
    padding: var(--space-1) var(--space-4) var(--space-3);
  }
  .stack {
    gap: var(--space-2);
    min-width: 0;
  }
  .inEditor > :last-child {
    padding-top: var(--space-1);
  }
  header {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    margin-left: calc(-1 * var(--space-2));
  }
  h2 {
    flex: 1;
    overflow-wrap: anywhere;
  }
  .words {
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
  .hint {
    display: flex;
    gap: var(--space-2);
  }
  .hint :global(svg) {
    margin-top: 2px;
    color: var(--caution);
  }
</style>
