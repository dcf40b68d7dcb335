<!-- The course: what comes next, and each chapter's lessons along a path. -->
<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import Music from '@lucide/svelte/icons/music';
  import Play from '@lucide/svelte/icons/play';
  import { type Lesson, LESSON_EXTENSION } from '../../core/tools/learn/lesson';
  import { playDemoTune } from '../board/fresh-start';
  import { t, tr } from '../language';
  import { problems } from '../problems/problems.svelte';
  import { chooseFile } from '../program/file-actions';
  import { lessons } from './lessons.svelte';

  const { all, next } = $derived(lessons);
  const chapterOf = ({ chapter }: Lesson): string =>
    chapter ? t(chapter) : tr('From your teacher', '先生のレッスン');
  const chapters = $derived(
    all
      .map(chapterOf)
      .filter((title, i, titles) => titles.indexOf(title) === i)
      .map((title) => ({ title, members: all.filter((lesson) => chapterOf(lesson) === title) })),
  );
  const countFinished = (some: readonly Lesson[]): number =>
    some.filter((lesson) => lessons.progressOf(lesson).finished).length;
</script>

<div class="next">
  {#if next}
    {@const number = all.indexOf(next) + 1}
    <div>
      <small class="muted">{tr('Next', '次のレッスン')}</small>
      <h2>{t(next.title)}</h2>
      <p>{t(next.intro)}</p>
    </div>
    <button class="primary" onclick={() => lessons.resume(next)}>
      <Play />{lessons.progressOf(next).step > 0
        ? tr(`Continue lesson ${number}`, `レッスン ${number} の続き`)
        : tr(`Start lesson ${number}`, `レッスン ${number} を始める`)}
    </button>
  {:else}
    <h2>{tr('You have finished every lesson!', 'すべてのレッスンを終えました！')}</h2>
    <button class="primary" onclick={() => problems.show(null)}>{tr('Solve problems', '問題を解く')}</button>
  {/if}
</div>

{#each chapters as { title, members } (title)}
  <section>
    <header>
      <h3>{title}</h3>
      <span class="muted">{countFinished(members)} / {members.length}</span>
    </header>
    <ol>
      {#each members as lesson (lesson.id)}
        {@const { step, finished } = lessons.progressOf(lesson)}
        <li class:finished aria-current={lesson === next ? 'step' : undefined}>
          <button onclick={() => lessons.resume(lesson)}>
            <span class="disc" style:--done="{(100 * step) / lesson.steps.length}%">
              <span>
                {#if finished}<Check role="img" aria-label={tr('done', '完了')} />{:else}{all.indexOf(
                    lesson,
                  ) + 1}{/if}
              </span>
            </span>
            {t(lesson.title)}
          </button>
        </li>
      {/each}
    </ol>
  </section>
{/each}

<div class="row">
  <button onclick={() => chooseFile(LESSON_EXTENSION)}>
    {tr('Open a lesson file…', 'レッスンのファイルを開く…')}
  </button>
  <button onclick={playDemoTune}><Music />{tr('Play the tune', '曲を鳴らす')}</button>
</div>
<small class="muted">
  {tr(
    'Each of these starts the board afresh, which clears memory.',
    'どれを選んでも、電源を入れ直してから始めます（主記憶の内容は消えます）。',
  )}
</small>

<style>
  .next {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    justify-content: space-between;
    gap: var(--space-2) var(--space-4);
    padding: var(--space-3) var(--space-4);
    border-radius: var(--space-3);
    background: var(--accent-wash);
  }
  .next div {
    flex: 1 1 14rem;
  }
  .next p,
  small,
  header span {
    font-size: var(--text-small);
  }
  header {
    display: flex;
    align-items: baseline;
    justify-content: space-between;
  }
  ol {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(5.75rem, 1fr));
    padding: 0;
    list-style: none;
  }
  li {
    position: relative;
  }
  li:not(:last-child)::before {
    content: '';
    position: absolute;
    top: 1.4rem;
    left: calc(50% + 1.25rem);
    width: calc(50% - 1.25rem);
    border-top: 2px solid var(--line);
  }
  li:not(:first-child)::after {
    content: '';
    position: absolute;
    top: 1.4rem;
    left: 0;
    width: calc(50% - 1.25rem);
    border-top: 2px solid var(--line);
  }
  li.finished::before,
  li.finished + li::after {
    border-color: var(--accent);
  }
  li button {
    flex-direction: column;
    justify-content: start;
    gap: 2px;
    width: 100%;
    height: 100%;
    padding: var(--space-1) 0;
    border-color: transparent;
    letter-spacing: -0.06em;
    word-break: auto-phrase;
    background: none;
    font-size: var(--text-tiny);
    line-height: 1.3;
    overflow-wrap: anywhere;
  }
  .disc {
    display: grid;
    width: 2.25rem;
    height: 2.25rem;
    padding: 3px;
    border-radius: 50%;
    background: conic-gradient(var(--accent) var(--done), var(--line) 0);
  }
  .disc span {
    display: grid;
    place-items: center;
    border-radius: 50%;
    background: var(--surface);
    font-size: 0.875rem;
    font-weight: 600;
  }
  .finished .disc,
  .finished .disc span {
    background: var(--accent);
    color: var(--on-accent);
  }
  [aria-current] button {
    color: var(--accent);
    font-weight: 700;
  }
  [aria-current] .disc {
    box-shadow: 0 0 0 2px var(--accent);
  }
</style>
