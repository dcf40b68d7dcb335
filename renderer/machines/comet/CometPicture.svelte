<script lang="ts">
  import type { CometPicture } from '../../../core/machines/comet/picture';
  import { hexCells } from '../../../core/parts/text/hex';
  import { formatNumber } from '../../debug/numbers';
  import Phases from '../../inside/Phases.svelte';
  import { tr } from '../../language';
  import { workbench } from '../../workbench.svelte';
  import CometLog from './CometLog.svelte';

  const { picture }: { picture: CometPicture } = $props();
  const { words, flags } = $derived(workbench.debug?.registers ?? { words: [], flags: [] });
  const format = $derived(workbench.settings.numberFormat === 'signed' ? 'signed' : 'unsigned');
  /** By the count of phases done, the one that was done last. */
  const LAST_PHASES = ['execute', 'fetch', 'decode'] as const;
</script>

<div class="comet">
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div class="card cpu" role="group" tabindex="0" aria-label="CPU">
    <Phases current={picture.log.length === 0 ? undefined : LAST_PHASES[picture.phasesDone]} />
    <table aria-label={tr('Registers in three bases', 'レジスタ（3 つの基数）')}>
      <thead class="muted">
        <tr>
          <td></td><th>{tr('Binary', '2進数')}</th><th>{tr('Hex', '16進')}</th><th>
            {tr('Decimal', '10進数')}
          </th>
        </tr>
      </thead>
      <tbody>
        {#each words as { name, value, bits, changed } (name)}
          <tr class:changed>
            <th>{name}</th>
            <td class="binary">{formatNumber(value, bits, 'binary').replace(/\B(?=(.{4})+$)/g, ' ')}</td>
            <td>{formatNumber(value, bits, 'hex')}</td>
            <td>{formatNumber(value, bits, name.startsWith('GR') ? format : 'unsigned')}</td>
          </tr>
        {/each}
        <tr>
          <th>FR</th>
          <td colspan="3" class="wide">
            {#each flags as { name, value, changed } (name)}<span class:changed>{name}={value}</span>{/each}
          </td>
        </tr>
        <tr>
          <th>IR</th>
          <td colspan="3" class="wide">
            {hexCells(picture.instructionWords, workbench.debug?.cellBits ?? 16) || '–'}
          </td>
        </tr>
      </tbody>
    </table>
  </div>
  <CometLog log={picture.log} />
</div>

<style>
  .comet {
    display: grid;
    flex: 1 0 10rem;
    grid-template: 100% / fit-content(55%) 1fr;
    gap: var(--space-2);
    min-height: 0;
    font-size: var(--text-small);
  }
  @container (max-width: 30rem) {
    .comet {
      flex: none;
      grid-template: auto 12rem / 100%;
    }
  }
  .cpu {
    padding: var(--space-2);
  }
  table {
    width: 100%;
    margin-top: var(--space-1);
    border-collapse: collapse;
    font-size: 0.75rem;
    line-height: 1.45;
    text-align: right;
    white-space: nowrap;
  }
  tbody {
    font-family: var(--mono);
  }
  th,
  td {
    padding: 0 var(--space-1);
    font-weight: inherit;
  }
  /* Sixteen bits to a line, and ruled off so that the hexadecimal is not read as four more. */
  .binary {
    box-sizing: content-box;
    width: 19.5ch;
    min-width: 19.5ch;
    border-right: 1px solid var(--line);
    white-space: normal;
  }
  tbody th,
  .wide {
    text-align: left;
  }
  span {
    margin-right: 1ch;
  }
</style>
