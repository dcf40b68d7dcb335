<script lang="ts">
  import Trash2 from '@lucide/svelte/icons/trash-2';
  import Circle from '@lucide/svelte/icons/circle';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import Pencil from '@lucide/svelte/icons/pencil';
  import Play from '@lucide/svelte/icons/play';
  import School from '@lucide/svelte/icons/school';
  import Send from '@lucide/svelte/icons/send';
  import Trophy from '@lucide/svelte/icons/trophy';
  import { type ExerciseSet, SET_EXTENSION } from '../../core/tools/exercises/exercise-set';
  import { t, tr } from '../language';
  import { chooseFile } from '../program/file-actions';
  import IconButton from '../shell/IconButton.svelte';
  import { teaching } from '../teach/teaching.svelte';
  import { workbench } from '../workbench.svelte';
  import Level from './Level.svelte';
  import { type Posed, problems } from './problems.svelte';
  import { handIn, removeSet } from './set-files';

  const isSolved = ({ key }: Posed): boolean => problems.answerTo(key)?.best !== undefined;
  const next = $derived(
    problems.sets.flatMap((set) => problems.posedIn(set)).find((posed) => !isSolved(posed)),
  );

  function chaptersOf(set: ExerciseSet): { title: string; members: Posed[] }[] {
    const titleOf = ({ exercise: { chapter } }: Posed): string => (chapter ? t(chapter) : '');
    const all = problems.posedIn(set);
    return all
      .map(titleOf)
      .filter((title, i, titles) => titles.indexOf(title) === i)
      .map((title) => ({ title, members: all.filter((posed) => titleOf(posed) === title) }));
  }
</script>

{#if next}
  <div class="next">
    <div>
      <small class="muted">{tr('Next', '次の問題')}</small>
      <h2>{t(next.exercise.title)}</h2>
    </div>
    <button class="primary" onclick={() => problems.show(next.key)}>
      <Play />{tr('Try it', '挑戦する')}
    </button>
  </div>
{/if}
<div class="row">
  <button onclick={() => chooseFile(SET_EXTENSION)}>
    {tr('Open a problem set…', '問題集のファイルを開く…')}
  </button>
  <span class="gap"></span>
  <button class="quiet" onclick={() => teaching.open()}><School />{tr('For teachers', '先生用')}</button>
</div>

{#each problems.sets as set (set.id)}
  <section aria-label={t(set.title)}>
    <header class="row">
      <h2>{t(set.title)}</h2>
      <span class="muted gap">{problems.posedIn(set).filter(isSolved).length} / {set.problems.length}</span>
      <button onclick={() => handIn(set)}><Send />{tr('Hand in…', '提出する…')}</button>
      {#if workbench.sets.value.received.some(({ id }) => id === set.id)}
        <IconButton
          icon={Trash2}
          label={tr('Remove this set', 'この問題集を削除')}
          onclick={() => removeSet(set, 'received')}
        />
      {/if}
    </header>
    {#each chaptersOf(set) as { title, members } (title)}
      {#if title}<h3>{title}</h3>{/if}
      <ul>
        {#each members as posed (posed.exercise.id)}
          {@const { title, level, textbook, par } = posed.exercise}
          {@const best = problems.answerTo(posed.key)?.best}
          <li>
            <button onclick={() => problems.show(posed.key)}>
              {#if best && par && best.bytes <= par.bytes && best.states <= par.states}
                <Trophy class="won" role="img" aria-label={tr('solved within par', '目標を達成')} />
              {:else if best}<CircleCheck class="won" role="img" aria-label={tr('solved', '合格')} />
              {:else if problems.textFor(posed) !== undefined}<Pencil
                  role="img"
                  aria-label={tr('begun', '途中')}
                />
              {:else}<Circle />{/if}
              <span class="title">{t(title)}</span>
              {#if textbook}<small class="muted">§{textbook}</small>{/if}
              {#if level}<Level {level} />{/if}
            </button>
          </li>
        {/each}
      </ul>
    {/each}
  </section>
{/each}

<style>
  .next {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: var(--space-4);
    padding: var(--space-3) var(--space-4);
    border-radius: var(--space-3);
    background: var(--accent-wash);
  }
  header {
    padding-bottom: var(--space-1);
    border-bottom: 1px solid var(--line);
  }
  h2,
  .title {
    overflow-wrap: anywhere;
  }
  h3 {
    margin-top: var(--space-2);
    color: var(--muted);
    font-size: var(--text-small);
  }
  ul {
    padding: 0;
    list-style: none;
  }
  li button {
    width: 100%;
    min-height: 1.875rem;
    padding: 0 var(--space-2);
    border-color: transparent;
  }
  li :global(svg) {
    color: var(--muted);
  }
  li :global(.won) {
    color: var(--accent);
  }
  .title {
    flex: 1;
    text-align: left;
  }
</style>
