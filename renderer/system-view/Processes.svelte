<script lang="ts">
  import { text, type Text } from '../../core/parts/text/language';
  import type { ProcessState } from '../../core/tools/system-view/kernel-tables';
  import type { ProcessView } from '../../core/tools/system-view/memory-use';
  import { t, tr } from '../language';
  import { programName, USE_NAMES } from './words';

  interface Props {
    processes: readonly ProcessView[];
    /** The one whose pages are shown. */
    shown: ProcessView | undefined;
    onchoose: (process: ProcessView) => void;
  }
  const { processes, shown, onchoose }: Props = $props();

  const STATES: Readonly<Record<ProcessState, Text>> = {
    starting: text('starting', '準備中'),
    running: text('running', '実行中'),
    ready: text('ready', '実行可能'),
    waiting: text('waiting', '待ち'),
    ended: text('ended', '終了'),
  };
  const USES = ['code', 'data', 'stack'] as const;
</script>

<table aria-label={tr('Processes', 'プロセス')}>
  <thead>
    <tr>
      <th class="number">ID</th>
      <th>{tr('Process', 'プロセス')}</th>
      <th>{tr('State', '状態')}</th>
      <th class="number">{tr('Parent', '親')}</th>
      <th class="number" data-tip={USES.map((use) => t(USE_NAMES[use])).join(' + ')}>
        {tr('Pages', 'ページ数')}
      </th>
    </tr>
  </thead>
  <tbody>
    {#each processes as process (process.address)}
      {@const { id, state, parentId, pages, isDamaged } = process}
      <tr class="listed" aria-current={state === 'running' ? 'true' : undefined}>
        <td class="number">{id}</td>
        <td>
          {#if pages.length > 0}
            <button aria-pressed={process === shown} onclick={() => onchoose(process)}>
              {programName(process)}
            </button>
          {:else}{process.name ?? '–'}{/if}
        </td>
        <td>
          {state && t(STATES[state])}
          {#if isDamaged}<strong>{tr('PCB overwritten', 'PCB 破損')}</strong>{/if}
        </td>
        <td class="number">{parentId}</td>
        <td class="number">
          {#if pages.length > 0}{USES.map((use) => pages.filter((page) => page.use === use).length).join(
              ' + ',
            )}{/if}
        </td>
      </tr>
    {/each}
  </tbody>
</table>

<style>
  table {
    width: 100%;
    border-collapse: collapse;
    white-space: nowrap;
  }
  th,
  td {
    height: 1.5rem;
    padding: 0 var(--space-2);
    text-align: left;
  }
  th {
    height: auto;
    padding-bottom: var(--space-1);
    font-weight: 600;
  }
  tbody tr {
    border-top: 1px solid var(--line);
  }
  .number {
    font-variant-numeric: tabular-nums;
    text-align: right;
  }
  button {
    min-height: 1.25rem;
    margin-left: calc(-1px - var(--space-1));
    padding: 0 var(--space-1);
    border-radius: var(--space-1);
  }
  strong {
    color: var(--danger);
  }
</style>
