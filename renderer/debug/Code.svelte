<!-- Memory read as instructions, beside the stack. -->
<script lang="ts">
  import { hexCells } from '../../core/parts/text/hex';
  import { tr } from '../language';
  import { workbench } from '../workbench.svelte';
  import AddressField from './AddressField.svelte';
  import { addressOf, formatNumber } from './numbers';
  import { hasStop, toggleStop } from './stop-list';
  import { watch } from './watch.svelte';

  let start = $state<number>();
  watch('code', () => ({ start }));
  const code = $derived(workbench.debug?.code);
  const pc = $derived(workbench.debug?.pc);
  const wordBits = $derived(workbench.debug?.wordBits ?? 8);
  const digitsOf = (cells: readonly number[]): string => hexCells(cells, workbench.debug?.cellBits ?? 8, '');
  const widest = $derived(Math.max(0, ...(code?.lines ?? []).map(({ cells }) => digitsOf(cells).length)));
</script>

<div class="panes">
  <ol aria-label={tr('Disassembly', '逆アセンブル')}>
    {#each code?.lines ?? [] as { address, label, cells, text }, i (i)}
      {@const stop = { kind: 'address', address, condition: '' } as const}
      {#if label}<li class="label">{label}</li>{/if}
      <li class="listed" aria-current={address === pc ? 'step' : undefined}>
        <button
          aria-pressed={hasStop(stop)}
          aria-label={tr(
            `Breakpoint at ${addressOf(address)}H`,
            `${addressOf(address)}H 番地のブレークポイント`,
          )}
          onclick={() => toggleStop(stop)}
        >
          {hasStop(stop) ? '●' : '·'}
        </button>
        <span class="muted">{addressOf(address)} {digitsOf(cells).padEnd(widest)}</span>
        {text || '?'}
      </li>
    {/each}
  </ol>
  <div class="side">
    <AddressField onenter={(address) => (start = address)} />
    {#if code?.stack}
      <b style:white-space="nowrap">{tr('Stack', 'スタック')}</b>
      <ol aria-label={tr('Stack', 'スタック')}>
        {#each code.stack as { address, value, label }, i (i)}
          <li>
            <span class="muted">{addressOf(address)}</span>
            {formatNumber(value, wordBits, workbench.settings.numberFormat)}
            {label}
          </li>
        {:else}
          <li class="muted">{tr('(empty)', '（空）')}</li>
        {/each}
      </ol>
    {/if}
  </div>
</div>

<style>
  .panes {
    display: grid;
    grid-template-columns: 3fr 2fr;
    height: 100%;
    font-size: var(--text-small);
  }
  ol {
    padding: 0;
    overflow: auto;
    font-family: var(--mono);
    list-style: none;
    white-space: nowrap;
  }
  li span {
    white-space: pre;
  }
  .label {
    padding-left: var(--space-2);
    font-weight: 600;
  }
  button,
  button[aria-pressed='true'] {
    width: 2.5ch;
    min-height: 0;
    padding: 0;
    border: none;
    background: none;
    color: var(--danger);
  }
  .side {
    display: grid;
    grid-template: auto 1fr / 1fr auto;
    align-items: start;
    min-width: 0;
    min-height: 0;
    padding: var(--space-1) var(--space-2) 0;
    border-left: 1px solid var(--line);
  }
  .side b {
    grid-area: 1 / 1;
    align-self: center;
  }
  .side ol {
    grid-area: 2 / 1 / 3 / 3;
    max-height: 100%;
  }
</style>
