<script lang="ts">
  import ArrowLeft from '@lucide/svelte/icons/arrow-left';
  import Check from '@lucide/svelte/icons/check';
  import Lightbulb from '@lucide/svelte/icons/lightbulb';
  import RotateCcw from '@lucide/svelte/icons/rotate-ccw';
  import { untrack } from 'svelte';
  import { assemblerFor } from '../../core/machines/toolchains';
  import { bytesToHex } from '../../core/parts/text/hex';
  import type { BoardView } from '../../core/protocol/events';
  import type { Lesson } from '../../core/tools/learn/lesson';
  import { addressText } from '../address-text';
  import { watchOverwritten } from '../debug/overwritten.svelte';
  import { watch } from '../debug/watch.svelte';
  import { t, tr } from '../language';
  import IconButton from '../shell/IconButton.svelte';
  import { workbench } from '../workbench.svelte';
  import { lessons } from './lessons.svelte';

  const { lesson, view }: { lesson: Lesson; view: BoardView } = $props();
  const { machine, program, steps } = $derived(lesson);
  const reached = $derived(lessons.progressOf(lesson).step);
  const step = $derived(steps.at(reached));
  const key = $derived(`${lesson.id} ${lessons.begun} ${reached}`);
  const standing = $derived(workbench.debug?.goal?.key === key ? workbench.debug.goal : undefined);
  const following = $derived(lessons.all.at(lessons.all.indexOf(lesson) + 1));
  const listing = $derived(
    assemblerFor(machine).assemble([{ name: '', text: program.join('\n') }], {}).output?.lines ?? [],
  );
  const inMemory = watchOverwritten();
  let hints = $state({ key: '', count: 0 });
  const hintsShown = $derived(hints.key === key ? hints.count : 0);

  function keepInView(element: Element): void {
    void [reached, hintsShown];
    element.scrollIntoView({ block: 'nearest' });
  }

  const disturbed = $derived(
    view.powered?.jumper !== machine ||
      (program.length > 0 && workbench.loaded?.sources[0].name !== lesson.id),
  );

  watch('goal', () =>
    step && !disturbed ? { key, machine, when: step.when, tests: step.tests } : undefined,
  );
  $effect(() => {
    if (standing?.met) untrack(() => lessons.reach(lesson, reached + 1));
  });
</script>

<header>
  <IconButton
    icon={ArrowLeft}
    label={tr('All lessons', 'レッスンの一覧')}
    onclick={() => workbench.change({ lesson: null })}
  />
  <h2>{t(lesson.title)}</h2>
  <IconButton
    icon={RotateCcw}
    label={tr('Start this lesson again', 'このレッスンをやり直す')}
    onclick={() => lessons.begin(lesson)}
  />
</header>
<p>{t(lesson.intro)}</p>
{#if lesson.showProgram && listing.length > 0}
  <table aria-label={tr('The program, as memory holds it now', 'プログラム（いまの主記憶の内容）')}>
    <tbody>
      {#each listing as { line, address, cells } (line)}
        {@const now = inMemory({ address, cells: cells.slice(0, 4) })}
        <tr>
          <td class="muted">
            {addressText(machine, address)}:
            <span class:changed={now.differs}>{bytesToHex(now.cells, ' ')}</span>
          </td>
          <td>{program[line - 1]}</td>
        </tr>
      {/each}
    </tbody>
  </table>
{/if}
{#if step && disturbed}
  <p class="callout">
    {tr(
      'The board has been switched off, or given another mode or program. Start this lesson again.',
      '電源、モード、プログラムのどれかが変わりました。このレッスンをやり直してください。',
    )}
  </p>
{/if}
<ol aria-live="polite">
  {#each steps.slice(0, reached) as done, i (i)}
    <li class="done muted"><Check role="img" aria-label={tr('done', '完了')} />{t(done.say)}</li>
  {/each}
  <li class="now stack" aria-current="step" {@attach keepInView}>
    {#if step}
      <p><b>{tr('Step', 'ステップ')} {reached + 1} / {steps.length}</b><br />{t(step.say)}</p>
      {#if standing?.complaint}<p class="callout">{t(standing.complaint)}</p>{/if}
      {#each step.hints.slice(0, hintsShown) as hint, i (i)}<p class="hint">
          <Lightbulb />{t(hint)}
        </p>{/each}
      {#if hintsShown < step.hints.length}
        <button onclick={() => (hints = { key, count: hintsShown + 1 })}>
          <Lightbulb />{tr('Hint', 'ヒント')}
        </button>
      {/if}
    {:else}
      <b>{tr('Lesson complete!', 'レッスン完了です！')}</b>
      {#if following}
        <button class="primary" onclick={() => lessons.begin(following)}>
          {tr('Next:', '次へ:')}
          {t(following.title)}
        </button>
      {/if}
    {/if}
  </li>
</ol>

<style>
  header {
    display: flex;
    align-items: center;
    margin: 0 calc(-1 * var(--space-2));
  }
  h2 {
    flex: 1;
  }
  table {
    padding: var(--space-1) var(--space-2);
    border-radius: var(--radius);
    background: var(--sunken);
    font: 0.75rem / 1.25 var(--mono);
    white-space: pre;
  }
  ol {
    display: grid;
    gap: var(--space-2);
    padding: 0;
    list-style: none;
  }
  .done,
  .hint {
    display: flex;
    gap: var(--space-2);
    font-size: var(--text-small);
  }
  .now {
    align-items: start;
    gap: var(--space-2);
    padding: var(--space-3);
    border-radius: var(--radius);
    background: var(--accent-wash);
    scroll-margin: var(--space-3);
  }
  b {
    color: var(--accent);
  }
</style>
