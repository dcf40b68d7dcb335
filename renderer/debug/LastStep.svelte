<script lang="ts">
  import { bitsOf } from '../../core/debug/inspector';
  import type { ColumnSum } from '../../core/debug/last-step';
  import { t, tr } from '../language';
  import { workbench } from '../workbench.svelte';
  import { watch } from './watch.svelte';

  watch('lastStep', () => true);
  const step = $derived(workbench.debug?.lastStep);

  function columns({ operator, bits, a, b, result }: ColumnSum): string {
    const row = (sign: string, value: number): string =>
      `${sign.padEnd(operator.length + 1)}${bitsOf(value, bits)}`;
    return [row('', a), row(operator, b), '─'.repeat(operator.length + 1 + bits), row('', result)].join('\n');
  }

  const carriesOf = ({ operator, bits, carries }: ColumnSum): string =>
    bitsOf(carries, bits + 1)
      .replaceAll('0', ' ')
      .padStart(operator.length + 1 + bits);
</script>

<div class="step">
  {#if step?.instruction}
    {@const { fields, fetch, decode, execute, sum } = step.instruction}
    <div class="story">
      <div class="fields">
        {#each fields as { bits, meaning }, i (i)}<span>
            <code>{bits}</code><small class="muted">{t(meaning)}</small>
          </span>{/each}
        <small class="muted">{tr(`${step.states} states`, `${step.states} ステート`)}</small>
      </div>
      <p><b>{tr('Fetch', 'フェッチ')}</b> {t(fetch)}</p>
      <p><b>{tr('Decode', 'デコード')}</b> {t(decode)}</p>
      <p><b>{tr('Execute', '実行')}</b> {t(execute)}</p>
      {#if step.entry}<p>{t(step.entry)}</p>{/if}
    </div>
    {#if sum}
      <pre role="img" aria-label={tr('Column sum', '筆算')}><span
          title={tr('Carries or borrows', '桁上がり・桁借り')}>{carriesOf(sum)}</span
        >{'\n' + columns(sum)}</pre>
    {/if}
  {:else if step?.entry}
    <p>{t(step.entry)}</p>
  {:else}
    <p class="muted">
      {workbench.debug?.running
        ? tr(
            'Pause, and the last instruction is explained here.',
            '一時停止すると、最後に実行した命令の説明がここに出ます。',
          )
        : tr(
            'Press "Step", and what the instruction did is explained here.',
            '「進む」を押すと、その命令が何をしたかをここで説明します。',
          )}
    </p>
  {/if}
</div>

<style>
  .step {
    display: flex;
    align-items: start;
    gap: var(--space-3);
    padding: var(--space-2) var(--space-3);
    font-size: var(--text-small);
    line-height: 1.45;
  }
  .story {
    flex: 1;
    min-width: 0;
  }
  .fields {
    display: flex;
    flex-wrap: wrap;
    align-items: start;
    gap: var(--space-1);
    margin-bottom: var(--space-1);
  }
  .fields span {
    display: grid;
    text-align: center;
  }
  code {
    padding: 0 var(--space-1);
    border-radius: 3px;
    background: var(--accent-wash);
  }
  b {
    color: var(--accent);
  }
  pre {
    margin: 0;
    padding: var(--space-1) var(--space-2);
    border-radius: var(--radius);
    background: var(--sunken);
    font-family: var(--mono);
    line-height: 1.2;
  }
  pre span {
    color: var(--danger);
  }
</style>
