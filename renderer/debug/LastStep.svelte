<script lang="ts">
  import { t, tr } from '../language';
  import { workbench } from '../workbench.svelte';
  import ColumnSum from './ColumnSum.svelte';
  import Fields from './Fields.svelte';
  import { watch } from './watch.svelte';

  watch('lastStep', () => true);
  const step = $derived(workbench.debug?.lastStep);
</script>

<div class="step">
  {#if step?.instruction}
    {@const { fields, fetch, decode, execute, sum } = step.instruction}
    <div class="story">
      <Fields {fields}>
        <small class="muted">
          {#if step.states !== undefined}{tr(
              `${step.states} ${step.states === 1 ? 'state' : 'states'}`,
              `${step.states} ステート`,
            )}{/if}
        </small>
      </Fields>
      <p><b>{tr('Fetch', 'フェッチ')}</b> {t(fetch)}</p>
      <p><b>{tr('Decode', 'デコード')}</b> {t(decode)}</p>
      <p><b>{tr('Execute', '実行')}</b> {t(execute)}</p>
      {#if step.entry}<p>{t(step.entry)}</p>{/if}
    </div>
    {#if sum}<ColumnSum {sum} />{/if}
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
            '「1 命令」を押すと、その命令が何をしたかをここで説明します。',
          )}
    </p>
  {/if}
</div>

<style>
  .step {
    display: flex;
    flex-wrap: wrap;
    align-items: start;
    gap: var(--space-3);
    padding: var(--space-2) var(--space-3);
    font-size: var(--text-small);
    line-height: 1.45;
  }
  .story {
    flex: 1 1 13rem;
    min-width: 0;
  }
  b {
    color: var(--accent);
  }
</style>
