<script lang="ts">
  import { tr } from '../../language';
  import type { BoardMachineName } from '../../../core/machines/names';
  import { bytesToHex } from '../../../core/parts/text/hex';
  import type { ListedLine } from '../../../core/tools/learn/pictures';
  import { addressText } from '../../address-text';

  interface Props {
    listing: readonly ListedLine[];
    machine: BoardMachineName;
    pc: number | null;
  }
  const { listing, machine, pc }: Props = $props();

  const MOST_CELLS = 4;
  const hasLabels = $derived(
    listing.some(({ text }) => /^\S+\s+\S+\s*/.test(text) && listing.some((line) => /^\s/.test(line.text))),
  );
</script>

<table aria-label={tr('The program, as memory holds it now', 'プログラム（いまの主記憶の内容）')}>
  <thead class="muted">
    <tr>
      <td></td><th>{tr('Address', '番地')}</th><th>{tr('Bytes', '機械語')}</th><th>
        {tr('Meaning', '意味')}
      </th>
    </tr>
  </thead>
  <tbody>
    {#each listing as { address, cells, text, differs, afterGap } (address)}
      <tr class="listed" class:afterGap aria-current={address === pc ? 'location' : undefined}>
        <td class="pc">{address === pc ? 'PC▶' : ''}</td>
        <td class="muted">{addressText(machine, address)}</td>
        <td>
          <span class:changed={differs}>
            {bytesToHex(cells.slice(0, MOST_CELLS), ' ')}{cells.length > MOST_CELLS ? '…' : ''}
          </span>
        </td>
        <td class="text">{hasLabels ? text : text.trimStart()}</td>
      </tr>
    {/each}
  </tbody>
  {#if listing.some(({ differs }) => differs)}
    <caption class="muted">
      <span class="changed">00</span>
      {tr('has been changed', 'は書き換えたところ')}
    </caption>
  {/if}
</table>

<style>
  table {
    flex: 1;
    border-collapse: collapse;
    border-radius: var(--radius);
    background: var(--sunken);
    font-size: var(--text-small);
    line-height: 1.4;
    white-space: pre;
  }
  tbody {
    font-family: var(--mono);
  }
  th {
    font-size: var(--text-tiny);
    font-weight: 400;
    text-align: left;
  }
  th,
  td {
    padding: 0 var(--space-2) 0 0;
  }
  .pc {
    min-width: calc(3ch + 1rem);
    padding: 0 0 0 var(--space-2);
    color: var(--accent);
    font-weight: 700;
  }
  caption {
    caption-side: bottom;
    font-size: var(--text-tiny);
    text-align: right;
  }
  th:last-child,
  .text {
    width: 100%;
    padding-left: var(--space-3);
    border-left: 1px solid var(--line);
  }
  .afterGap {
    border-top: 1px dashed var(--muted);
  }
</style>
