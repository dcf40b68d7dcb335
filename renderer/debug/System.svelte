<!-- The TaC's TLB and devices. -->
<script lang="ts">
  import { hex } from '../../core/text/hex';
  import { t, tr } from '../language';
  import { workbench } from '../workbench.svelte';
  import { watch } from './watch.svelte';

  watch('system', () => true);
  const system = $derived(workbench.debug?.system);
  const pc = $derived(workbench.debug?.pc ?? 0);
  const translating = $derived(workbench.debug?.translating ?? false);

  const onOff = (on: boolean): string => (on ? 'ON' : 'OFF');
  const word = (value: number): string => `${hex(value, 4)}H`;

  /** The last step's own access if the MMU had a hand in it, and otherwise the fetch that comes next. */
  function latestTranslation(): string {
    const moved = workbench.debug?.lastStep?.accesses.findLast(
      (access) => access.physical !== access.address,
    );
    if (!moved && !translating) return tr('none: addresses are physical', 'なし（物理番地のまま）');
    const frame = system?.tlb.find(({ VALID, page }) => VALID && page === pc >> 8)?.frame;
    const fetch = { address: pc, physical: frame === undefined ? undefined : (frame << 8) | (pc & 0xff) };
    const { address, physical } = moved ?? fetch;
    return `${word(address)} → ${physical === undefined ? tr('TLB miss', 'TLB ミス') : word(physical)}`;
  }

  function cardStatus(status: number): string {
    if (status & 0x01) return tr('no card', 'カードなし');
    return status & 0x40
      ? tr('error', 'エラー')
      : status & 0x80
        ? tr('idle', '待機中')
        : tr('busy', '動作中');
  }
</script>

<div class="system">
  {#if system}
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
        {#each system.tlb as { page, frame, VALID, REFERENCED, DIRTY, R, W, X }, i (i)}
          <tr
            class:muted={!VALID}
            aria-current={translating && VALID && page === pc >> 8 ? 'true' : undefined}
          >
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
    <dl>
      <dt>{tr('Mode', 'モード')}</dt>
      <dd>
        {{
          privileged: tr('privileged', '特権'),
          io: tr('I/O-privileged', 'I/O 特権'),
          user: tr('user', 'ユーザ'),
        }[system.mode]}, MMU {onOff(system.mmuEnabled)}, ROM {onOff(system.romAttached)}
      </dd>
      <dt>{tr('Translation', 'アドレス変換')}</dt>
      <dd>{latestTranslation()}</dd>
      <dt>{tr('Latest miss', '直近のミス')}</dt>
      <dd>{tr('page', 'ページ')} {hex(system.missedPage)}H</dd>
      <dt>{tr('Pending', '割込み要求')}</dt>
      <dd>{system.pending.map(t).join(', ') || tr('none', 'なし')}</dd>
      {#each system.timers as { on, count, period, interruptEnabled }, i (i)}
        <dt>{tr('Timer', 'タイマ')} {i}</dt>
        <dd>{onOff(on)}, {count} / {period}{interruptEnabled ? tr(', interrupts', '、割込みあり') : ''}</dd>
      {/each}
      <dt>{tr('Card', 'カード')}</dt>
      <dd>
        {cardStatus(system.card.status)}, {tr('sector', 'セクタ')}
        {system.card.sector} ↔ {word(system.card.buffer)}
      </dd>
    </dl>
  {/if}
</div>

<style>
  .system {
    position: absolute;
    inset: 0;
    display: flex;
    flex-wrap: wrap;
    align-items: start;
    gap: var(--space-2) var(--space-5);
    padding: var(--space-1) var(--space-3);
    overflow: auto;
    background: var(--surface);
    font-size: 0.75rem;
  }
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
  [aria-current] {
    background: var(--accent-wash);
    box-shadow: inset 3px 0 var(--accent);
  }
  dl {
    display: grid;
    grid-template-columns: auto 1fr;
    gap: 0 var(--space-3);
  }
  dt {
    color: var(--muted);
  }
</style>
