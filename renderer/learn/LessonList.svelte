<script lang="ts">
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import Music from '@lucide/svelte/icons/music';
  import Play from '@lucide/svelte/icons/play';
  import { LESSON_EXTENSION } from '../../core/tools/learn/lesson';
  import { playDemoTune } from '../board/fresh-start';
  import { t, tr } from '../language';
  import { chooseFile } from '../program/file-actions';
  import { lessons } from './lessons.svelte';

  const { all, next } = $derived(lessons);
</script>

<div class="row">
  {#if next}
    {@const number = all.indexOf(next) + 1}
    <button class="primary" onclick={() => lessons.begin(next)}>
      <Play />{tr(`Start lesson ${number}`, `レッスン ${number} を始める`)}
    </button>
  {/if}
  <button onclick={playDemoTune}><Music />{tr('Play the tune', '曲を鳴らす')}</button>
</div>
<p class="muted">
  {tr(
    'Each of these starts the board afresh, which clears memory.',
    'どれを選んでも、電源を入れ直してから始めます（主記憶の内容は消えます）。',
  )}
</p>
<ol>
  {#each all as lesson, i (lesson.id)}
    <li>
      <button onclick={() => lessons.begin(lesson)}>
        <span class="muted number">{i + 1}</span><span class="title">{t(lesson.title)}</span>
        {#if lessons.progressOf(lesson).finished}<CircleCheck
            role="img"
            aria-label={tr('done', '完了')}
          />{/if}
      </button>
    </li>
  {/each}
</ol>
<div>
  <button onclick={() => chooseFile(LESSON_EXTENSION)}>
    {tr('Open a lesson file…', 'レッスンのファイルを開く…')}
  </button>
</div>

<style>
  p {
    font-size: var(--text-small);
  }
  ol {
    padding: 0;
    list-style: none;
  }
  li button {
    width: 100%;
    min-height: 1.75rem;
    padding: 0 var(--space-2) 0 0;
    border-color: transparent;
    color: var(--accent);
  }
  .number {
    width: 1.5rem;
    text-align: right;
  }
  .title {
    flex: 1;
    color: var(--ink);
    text-align: left;
  }
</style>
