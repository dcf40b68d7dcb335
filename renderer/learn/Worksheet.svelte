<script lang="ts">
  import { hex, nibbles } from '../../core/parts/text/hex';
  import type { Row, Word } from '../../core/tools/learn/worksheet';
  import { tr } from '../language';

  interface Props {
    rows: readonly Row[];
    wordBytes: number;
    /** Memory, to tick the rows that are in. */
    read?: (address: number) => number;
    /** Those that the program has changed since they were keyed in. */
    results?: readonly Row[];
    current?: Word;
  }
  const { rows, wordBytes, read, results = [], current }: Props = $props();

  const binary = (value: number): string =>
    (wordBytes === 2 ? `${nibbles(value >> 8)} ` : '') + nibbles(value & 0xff);
</script>

<table aria-label={tr('Worksheet', 'ワークシート')}>
  <thead class="muted">
    <tr>
      <th>✓</th>
      <th>{tr('Address', '番地')}</th>
      <th>{tr('Switches', 'スイッチ')}</th>
      <th>{tr('Hex', '16進')}</th>
      <th>{tr('Source', 'ソース')}</th>
    </tr>
  </thead>
  <tbody>
    {#each rows as row (row.address)}
      {@const isCurrent = row.address === current?.address}
      {@const result = results.includes(row) ? read?.(row.address) : undefined}
      <tr
        class="listed"
        aria-current={isCurrent ? 'step' : undefined}
        {@attach (element) => {
          if (isCurrent) element.scrollIntoView({ block: 'nearest' });
        }}
      >
        <td>{read?.(row.address) === row.value || result !== undefined ? '✓' : ''}</td>
        <td class="muted">{hex(row.address, 2 * wordBytes)}</td>
        <td><b>{binary(row.value)}</b></td>
        <td>
          {hex(row.value, 2 * wordBytes)}
          {#if result !== undefined}→ <span class="changed">{hex(result, 2 * wordBytes)}</span>{/if}
        </td>
        <td>{row.source}</td>
      </tr>
    {/each}
  </tbody>
</table>

<style>
  table {
    width: 100%;
    border-collapse: collapse;
    font-size: var(--text-small);
    white-space: nowrap;
  }
  tbody {
    font-family: var(--mono);
  }
  th,
  td {
    padding: 0 var(--space-1);
    border-bottom: 1px solid var(--line);
    font-weight: 400;
    text-align: left;
  }
  tr {
    scroll-margin: 3rem;
  }
</style>
