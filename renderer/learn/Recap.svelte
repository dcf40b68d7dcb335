<script lang="ts">
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import BookOpen from '@lucide/svelte/icons/book-open';
  import Check from '@lucide/svelte/icons/check';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import type { Lesson } from '../../core/tools/learn/lesson';
  import { t, tr } from '../language';
  import { problems } from '../problems/problems.svelte';
  import { workbench } from '../workbench.svelte';
  import { lessons } from './lessons.svelte';
  import { takeFocus } from './take-focus';

  const { lesson }: { lesson: Lesson } = $props();

  const following = $derived(lessons.all.at(lessons.all.indexOf(lesson) + 1));
</script>

<div class="stack" role="status">
  <h3><CircleCheck />{tr('Lesson complete!', 'レッスン完了です！')}</h3>
  {#if lesson.recap.length > 0}
    <ul>
      {#each lesson.recap as point, i (i)}<li><Check />{t(point)}</li>{/each}
    </ul>
  {/if}
  {#if lesson.textbook}
    <p class="row muted">
      <BookOpen />{tr(
        `In the textbook: ${lesson.textbook}`,
        `教科書の ${lesson.textbook} にくわしい説明があります。`,
      )}
    </p>
  {/if}
  <div class="row">
    {#if following}
      <button class="primary" onclick={() => lessons.resume(following)} {@attach takeFocus}>
        {tr('Next:', '次へ:')}
        {t(following.title)}<ArrowRight />
      </button>
    {:else}
      <button class="primary" onclick={() => problems.show(null)} {@attach takeFocus}>
        {tr('Next: solve problems', '次へ: 問題を解く')}<ArrowRight />
      </button>
    {/if}
    <button onclick={() => workbench.change({ lesson: null })}>{tr('To the map', '一覧に戻る')}</button>
  </div>
</div>

<style>
  .stack {
    gap: var(--space-4);
    margin: auto 0;
    padding: var(--space-4) var(--space-5) 4rem;
  }
  h3 {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    color: var(--accent);
    font-size: 1.375rem;
  }
  h3 :global(svg) {
    width: 2rem;
    height: 2rem;
  }
  ul {
    display: grid;
    gap: var(--space-2);
    padding: var(--space-4);
    border-radius: var(--space-3);
    background: var(--accent-wash);
    font-size: 0.9375rem;
  }
  li {
    display: flex;
    gap: var(--space-2);
  }
  li :global(svg) {
    margin-top: 0.15rem;
    color: var(--accent);
  }
</style>
