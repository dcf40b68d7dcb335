<script lang="ts">
  import type { PictureData } from '../../../core/tools/learn/pictures';
  import { tr } from '../../language';
  import { hex } from '../../../core/parts/text/hex';

  type Props = Pick<PictureData, 'stack' | 'sp'> & { wordBytes: number };
  const { stack, sp, wordBytes }: Props = $props();
</script>

<table aria-label={tr('Stack', 'スタック')}>
  <tbody>
    {#each stack as { address, value }, i (address)}
      {@const isBase = i === stack.length - 1}
      <tr>
        <th class="muted">{hex(address, 2 * wordBytes)}H</th>
        <td class="cell" class:held={address >= sp && sp >= stack[0].address && !isBase} class:isBase>
          {isBase ? '' : hex(value, 2 * wordBytes)}
        </td>
        <td class="sp">{address === sp ? '◀SP' : ''}</td>
      </tr>
    {/each}
  </tbody>
</table>

<style>
  table {
    border-collapse: collapse;
    font: var(--text-small) / 1.35 var(--mono);
  }
  th {
    font-weight: 400;
  }
  .cell {
    width: 3.5rem;
    border: 1px solid var(--line);
    color: var(--muted);
    text-align: center;
  }
  .held {
    background: var(--accent-wash);
    color: var(--ink);
    font-weight: 700;
  }
  .isBase {
    border: none;
    border-top: 3px solid var(--muted);
  }
  .sp {
    width: 2.75rem;
    color: var(--accent);
    font-weight: 700;
  }
</style>
