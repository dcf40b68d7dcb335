<script lang="ts">
  import type { MmuDetails } from '../../../core/machines/tec7/tac/common/protection';
  import { hex } from '../../../core/parts/text/hex';
  import { tr } from '../../language';

  /** `page` is the one being executed, while addresses are translated. */
  const { tlb, page: current }: { tlb: MmuDetails['tlb']; page: number | undefined } = $props();
</script>

<table aria-label="TLB">
  <thead>
    <tr class="muted">
      <th>TLB</th>
      <th>{tr('Page', 'ページ')}</th>
      <th>{tr('Frame', 'フレーム')}</th>
      <th title={tr('Valid', '有効')}>V</th>
      <th title={tr('Referenced', '参照済み')}>R</th>
      <th title={tr('Dirty', '変更済み')}>D</th>
      <th>RWX</th>
    </tr>
  </thead>
  <tbody>
    {#each tlb as { page, frame, VALID, REFERENCED, DIRTY, R, W, X }, i (i)}
      <tr class="listed" class:muted={!VALID} aria-current={VALID && page === current ? 'true' : undefined}>
        <th>{i}</th>
        <td>{hex(page)}</td>
        <td>{hex(frame)}</td>
        <td>{Number(VALID)}</td>
        <td>{Number(REFERENCED)}</td>
        <td>{Number(DIRTY)}</td>
        <td>{R ? 'R' : '-'}{W ? 'W' : '-'}{X ? 'X' : '-'}</td>
      </tr>
    {/each}
  </tbody>
</table>

<style>
  table {
    border-collapse: collapse;
    line-height: 1.35;
    text-align: center;
  }
  tbody {
    font-family: var(--mono);
  }
  th,
  td {
    padding: 0 var(--space-2);
    font-weight: 400;
  }
</style>
