<script lang="ts">
  import type { Text } from '../../../core/parts/text/language';
  import { t } from '../../language';

  const { rows }: { rows: readonly (readonly Text[])[] } = $props();
</script>

<table>
  <tbody>
    {#each rows as row, i (i)}
      <tr>
        {#each row as cell, column (column)}
          {#if i === 0}<th scope="col">{t(cell)}</th>{:else}<td>{t(cell)}</td>{/if}
        {/each}
      </tr>
    {/each}
  </tbody>
</table>

<style>
  table {
    align-self: center;
    border-collapse: collapse;
    font-size: var(--text-small);
    line-height: 1.45;
    text-align: center;
  }
  th,
  td {
    padding: 1px var(--space-2);
    border: 1px solid var(--line);
  }
  th {
    background: var(--sunken);
  }
</style>
