<script lang="ts">
  import type { ColumnSum } from '../../core/parts/machine/column-sum';
  import { tr } from '../language';

  const { sum }: { sum: ColumnSum } = $props();
  const { operator, a, b, result, carries } = $derived(sum);
  const width = $derived(operator.length + 1 + a.length);
  const rows = $derived(
    [a, `${operator} ${b}`, '─'.repeat(width), result].map((row) => `\n${row.padStart(width)}`),
  );
</script>

<pre role="img" aria-label="{tr('Column sum', '筆算')}: {a} {operator} {b} = {result}"><span
    title={tr('Carries or borrows', '桁上がり・桁借り')}>{carries.replaceAll('0', ' ').padStart(width)}</span
  >{rows.join('')}</pre>

<style>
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
