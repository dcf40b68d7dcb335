<script lang="ts">
  import type { Practice } from '../../core/protocol/progress';
  import { tr } from '../language';

  const { practice, best }: { practice: Practice; best: Practice | undefined } = $props();

  const figures = $derived([
    { key: 'seconds', name: tr('Seconds', '時間（秒）'), decimals: 1 },
    { key: 'presses', name: tr('Presses', '操作の回数'), decimals: 0 },
    { key: 'slips', name: tr('Slips', '書き間違い'), decimals: 0 },
  ] as const);
</script>

<dl aria-label={tr('Your practice', '練習の結果')}>
  {#each figures as { key, name, decimals } (key)}
    <div>
      <dt class="muted">{name}</dt>
      <dd>
        <b>{practice[key].toFixed(decimals)}</b>
        {#if best}
          <small class:record={practice[key] < best[key]}>
            {practice[key] < best[key]
              ? tr('New best! Before:', '新記録！ 前は')
              : tr('Your best:', '自己ベスト')}
            {best[key].toFixed(decimals)}
          </small>
        {/if}
      </dd>
    </div>
  {/each}
</dl>

<style>
  dl {
    display: flex;
    flex-wrap: wrap;
    justify-content: space-around;
    text-align: center;
  }
  dd {
    display: grid;
  }
  b {
    font: 700 1.5rem var(--mono);
  }
  dt,
  small {
    font-size: var(--text-small);
  }
  .record {
    color: var(--accent);
    font-weight: 700;
  }
</style>
