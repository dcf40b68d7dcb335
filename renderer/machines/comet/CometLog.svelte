<script lang="ts">
  import type { Told } from '../../../core/machines/comet/picture';
  import ColumnSum from '../../debug/ColumnSum.svelte';
  import Fields from '../../debug/Fields.svelte';
  import { t, tr } from '../../language';
  import { workbench } from '../../workbench.svelte';
  import { keepAtEnd } from '../../processor/keep-at-end';

  const { log }: { log: readonly Told[] } = $props();
  const states = $derived(workbench.debug?.states);
  /** At full speed nobody could read it. */
  const isBlur = $derived(workbench.board?.pc === null);
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex -->
<div
  class="card"
  role="group"
  tabindex="0"
  aria-label={tr('Log', '実行ログ')}
  {@attach keepAtEnd(() => [states, isBlur])}
>
  {#each isBlur ? [] : log as { fetch, decode, execute }, i (i)}
    <article>
      <p><b>{tr('Fetch', 'フェッチ')}</b> {t(fetch)}</p>
      {#if decode}
        <p><b>{tr('Decode', 'デコード')}</b> <code>{decode.text}</code></p>
        <Fields fields={decode.fields} />
      {/if}
      {#if execute}
        <p><b>{tr('Execute', '実行')}</b> {t(execute.story)}</p>
        {#if execute.sum}<ColumnSum sum={execute.sum} />{/if}
      {/if}
    </article>
  {:else}
    <article class="muted">
      {isBlur
        ? tr('Running. Pause to read the log.', '実行中です。一時停止するとログを読めます。')
        : tr(
            'Press "Phase", and each fetch, decode and execute is told here.',
            '「1 段階」を押すと、フェッチ・デコード・実行の様子がここに出ます。',
          )}
    </article>
  {/each}
</div>

<style>
  article {
    display: grid;
    justify-items: start;
    gap: 2px;
    padding: var(--space-2) var(--space-3);
    line-height: 1.4;
  }
  article + article {
    border-top: 1px solid var(--line);
  }
  b {
    color: var(--accent);
  }
</style>
