<!-- What a case gives, what should come of it, and with `actual` what did. -->
<script lang="ts">
  import { t, tr } from '../language';
  import { givenIn, inHex, outputsIn } from '../../core/tools/exercises/case-table';
  import type { ExerciseCase } from '../../core/tools/exercises/exercise-set';

  interface Props {
    label: string;
    test: ExerciseCase;
    actual?: string;
    /** Whether bytes are also written as the debugger shows them. */
    withHex?: boolean;
  }
  const { label, test, actual, withHex = false }: Props = $props();

  const expected = $derived(outputsIn(test, test.expect));
  const rows = $derived([
    { title: tr('Given', '入力'), entries: givenIn(test), isActual: false },
    { title: tr('Expected', '正しい結果'), entries: expected, isActual: false },
    {
      title: tr('Yours', 'あなたの結果'),
      entries: actual === undefined ? [] : outputsIn(test, actual),
      isActual: true,
    },
  ]);
</script>

<table>
  <caption class="muted">{label}</caption>
  <tbody>
    {#each rows.filter(({ entries }) => entries.length > 0) as { title, entries, isActual } (title)}
      <tr>
        <th scope="row">{title}</th>
        <td>
          {#each entries as { name, value }, i (i)}
            {@const digits = withHex && inHex({ name, value })}
            <span class="entry">
              <span class="muted">{t(name)}{value === '' && !isActual ? '' : ' ='}</span>
              <code class:changed={isActual && value !== expected[i]?.value}>
                {value || (isActual ? tr('(nothing)', '（なし）') : '')}
              </code>
              {#if digits}<span class="muted">({digits})</span>{/if}
            </span>
          {/each}
        </td>
      </tr>
    {/each}
  </tbody>
</table>

<style>
  table {
    width: 100%;
    border-collapse: collapse;
    font-size: var(--text-small);
  }
  caption {
    font-size: var(--text-tiny);
    text-align: left;
  }
  tr {
    border: 1px solid var(--line);
    background: var(--sunken);
  }
  th {
    width: 1%;
    padding: 2px var(--space-2);
    text-align: left;
    vertical-align: top;
    white-space: nowrap;
  }
  td {
    padding: 2px 0;
  }
  .entry {
    display: inline-flex;
    gap: var(--space-1);
    margin-right: var(--space-3);
  }
  .entry span {
    white-space: nowrap;
  }
  code {
    font-weight: 600;
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }
</style>
