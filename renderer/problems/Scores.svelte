<script lang="ts">
  import { tr } from '../language';
  import type { Score } from '../../core/tools/exercises/exercise-set';

  const { score, best, par }: Partial<Record<'score' | 'best' | 'par', Score>> = $props();

  const columns = $derived(
    [
      { title: tr('This time', '今回'), figures: score },
      { title: tr('Your best', '自己ベスト'), figures: best },
      { title: tr('Par', '目標'), figures: par },
    ].flatMap(({ title, figures }) => (figures ? { title, figures } : [])),
  );
  const rows = $derived([
    { key: 'bytes', title: tr('Size, in bytes', '大きさ（バイト）') },
    { key: 'states', title: tr('Time, in states', '時間（ステート）') },
  ] as const);
</script>

{#if best ?? score}
  <table aria-label={tr('Score', '成績')}>
    <thead class="muted">
      <tr>
        <td></td>{#each columns as { title } (title)}<th>{title}</th>{/each}
      </tr>
    </thead>
    <tbody>
      {#each rows as { key, title } (key)}
        <tr>
          <th class="muted" scope="row">{title}</th>
          {#each columns as { title, figures } (title)}
            {@const isWithinPar = par && figures !== par && figures[key] <= par[key]}
            <td class:isWithinPar>{isWithinPar ? '★' : ''}{figures[key].toLocaleString('en')}</td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
{/if}

<style>
  table {
    border-collapse: collapse;
    text-align: right;
  }
  th {
    font-size: var(--text-small);
    font-weight: 400;
  }
  tbody th {
    text-align: left;
  }
  tbody tr {
    border-top: 1px solid var(--line);
  }
  td {
    font-family: var(--mono);
  }
  .isWithinPar {
    color: var(--accent);
    font-weight: 700;
  }
</style>
