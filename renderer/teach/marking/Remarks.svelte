<script lang="ts">
  import type { Remark } from '../../../core/tools/marking/gather';
  import { t, tr } from '../../language';

  const SHOWN_AT_ONCE = 500;

  const { remarks }: { remarks: readonly Remark[] } = $props();
  let shown = $state(SHOWN_AT_ONCE);
</script>

{#if remarks.length === 0}
  <p class="muted">{tr('Every file was graded.', 'すべてのファイルを採点しました。')}</p>
{/if}
<ul>
  {#each remarks.slice(0, shown) as remark (remark)}
    <li>
      {#if remark.student !== undefined}<strong>{remark.student}</strong>{/if}
      <span class="muted">{remark.path}</span>
      <span>{t(remark.reason)}</span>
    </li>
  {/each}
</ul>
{#if remarks.length > shown}
  <p><button onclick={() => (shown += SHOWN_AT_ONCE)}>{tr('Show more', '続きを表示')}</button></p>
{/if}

<style>
  p {
    padding: var(--space-3);
  }
  ul {
    padding: 0;
    list-style: none;
  }
  li {
    display: grid;
    padding: var(--space-2) var(--space-3);
    border-bottom: 1px solid var(--line);
  }
  li .muted {
    font-size: var(--text-tiny);
  }
</style>
