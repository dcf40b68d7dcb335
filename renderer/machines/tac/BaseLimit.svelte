<!-- The part of physical memory that a user program can reach. -->
<script lang="ts">
  import type { BaseLimitDetails } from '../../../core/machines/tec7/tac/common/protection';
  import { RAM_BYTES } from '../../../core/machines/tec7/tac/devices/memory';
  import { hex } from '../../../core/parts/text/hex';
  import { tr } from '../../language';

  const { unit, translating }: { unit: BaseLimitDetails; translating: boolean } = $props();
  const { base, limit, enabled } = $derived(unit);
  const word = (value: number): string => `${hex(value % RAM_BYTES, 4)}H`;
  const percent = (bytes: number): string => `${(100 * bytes) / RAM_BYTES}%`;
</script>

<section aria-label={tr('Base and limit', 'ベースとリミット')} class:muted={!enabled}>
  <p>
    <span class="muted">{tr('Base', 'ベース')}</span> <code>{word(base)}</code>
    <span class="muted">{tr('Limit', 'リミット')}</span> <code>{word(limit)}</code>
  </p>
  <div class="memory" aria-hidden="true">
    <div class:translating style:left={percent(base)} style:width={percent(limit)}></div>
  </div>
  <div class="ends muted" aria-hidden="true"><code>0000H</code><code>FFFFH</code></div>
  <p>
    {#if !enabled}
      {tr('Off: a user program reaches all of memory.', 'OFF: ユーザプログラムも主記憶全体を使えます。')}
    {:else if limit === 0}
      {tr('A user program reaches nothing.', 'ユーザプログラムが使える番地はありません。')}
    {:else}
      {tr('User', 'ユーザの')} <code>0000H–{word(limit - 1)}</code> →
      <code>{word(base)}–{word(base + limit - 1)}</code>
    {/if}
  </p>
</section>

<style>
  section {
    display: grid;
    gap: var(--space-1);
    width: 17rem;
  }
  .memory {
    position: relative;
    height: 1.25rem;
    overflow: hidden;
    border: 1px solid var(--line);
    background: var(--sunken);
  }
  .memory div {
    position: absolute;
    inset-block: 0;
    border: 1px solid var(--accent);
    background: var(--accent-wash);
  }
  .memory .translating {
    background: var(--accent);
  }
  .ends {
    display: flex;
    justify-content: space-between;
    margin-top: calc(-1 * var(--space-1));
  }
</style>
