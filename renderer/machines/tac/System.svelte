<!-- The TaC's memory protection and devices. -->
<script lang="ts">
  import type { TacPicture } from '../../../core/machines/tec7/tac/inspector';
  import { hex } from '../../../core/parts/text/hex';
  import { watch } from '../../debug/watch.svelte';
  import { t, tr } from '../../language';
  import { workbench } from '../../workbench.svelte';
  import { pictureOf } from '../machine-view';
  import BaseLimit from './BaseLimit.svelte';
  import Tlb from './Tlb.svelte';

  watch('picture', () => true);
  const system = $derived(pictureOf('tac'));
  const pc = $derived(workbench.debug?.pc ?? 0);
  const translating = $derived(workbench.debug?.translating ?? false);

  const onOff = (on: boolean): string => (on ? 'ON' : 'OFF');
  const word = (value: number): string => `${hex(value, 4)}H`;

  /** The last step's own access if the MMU had a hand in it, and otherwise the fetch that comes next. */
  function latestTranslation({ protection }: TacPicture): string {
    const moved = workbench.debug?.lastStep?.accesses.findLast(
      (access) => access.physical !== access.address,
    );
    if (!moved && !translating) return tr('none: addresses are physical', 'なし（物理番地のまま）');
    const { address, physical } = moved ?? { address: pc, physical: system?.physicalPc };
    const refusal =
      protection.kind === 'paging' ? tr('TLB miss', 'TLB ミス') : tr('past the limit', 'リミット違反');
    return `${word(address)} → ${physical === undefined ? refusal : word(physical)}`;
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
    {#if system.protection.kind === 'paging'}
      <Tlb tlb={system.protection.tlb} page={translating ? pc >> 8 : undefined} />
    {:else}
      <BaseLimit unit={system.protection} {translating} />
    {/if}
    <dl>
      <dt>{tr('Mode', 'モード')}</dt>
      <dd>
        {{
          privileged: tr('privileged', '特権'),
          io: tr('I/O-privileged', 'I/O 特権'),
          user: tr('user', 'ユーザ'),
        }[system.mode]}, {system.protection.kind === 'paging' ? 'MMU' : tr('relocation', '再配置')}
        {onOff(system.protection.enabled)}, ROM {onOff(system.protection.romAttached)}
      </dd>
      <dt>{tr('Translation', 'アドレス変換')}</dt>
      <dd>{latestTranslation(system)}</dd>
      {#if system.protection.kind === 'paging'}
        <dt>{tr('Latest miss', '直近のミス')}</dt>
        <dd>{tr('page', 'ページ')} {hex(system.protection.missedPage)}H</dd>
      {/if}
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
  dl {
    display: grid;
    grid-template-columns: auto 1fr;
    gap: 0 var(--space-3);
  }
  dt {
    color: var(--muted);
  }
</style>
