<!-- Students by problems. -->
<script lang="ts">
  import { onMount, tick } from 'svelte';
  import { isSolved, totalsOf } from '../../../core/tools/marking/class-marks';
  import { CLASS_HEADINGS } from '../../../core/tools/marking/class-reports';
  import { t, tr } from '../../language';
  import { describeMark } from './describe';
  import MarkCell from './MarkCell.svelte';
  import type { MarkedClass, Place } from './marking.svelte';
  import { inOrder, orderAfterClick, type Column } from './order';
  import SortButton from './SortButton.svelte';

  const { marked }: { marked: MarkedClass } = $props();

  /** In rows and columns. */
  const MOVES: Readonly<Record<string, readonly [number, number] | undefined>> = {
    ArrowUp: [-1, 0],
    ArrowDown: [1, 0],
    ArrowLeft: [0, -1],
    ArrowRight: [0, 1],
    PageUp: [-10, 0],
    PageDown: [10, 0],
    Home: [0, -Infinity],
    End: [0, Infinity],
  };

  const { problems } = $derived(marked.set);
  const students = $derived(inOrder(marked.marks.students, marked.order));
  let table = $state<HTMLTableElement>();
  let focused = $state.raw<Place>();
  let described = $state.raw<Place>();
  const current = $derived(focused ?? marked.opened ?? { student: students.at(0)?.name, problem: 0 });

  const currentCell = (): HTMLElement | null | undefined => table?.querySelector('tbody [tabindex="0"]');
  const clamp = (index: number, count: number): number => Math.max(0, Math.min(count - 1, index));

  // Back from the debugger, the teacher goes on from the same cell.
  onMount(() => {
    if (!marked.opened) return;
    currentCell()?.scrollIntoView({ block: 'center' });
    currentCell()?.focus();
  });

  function onkeydown(event: KeyboardEvent): void {
    const move = MOVES[event.key];
    if (!move || !(event.target as Element).closest('tbody')) return;
    event.preventDefault();
    event.stopPropagation();
    const row = students.findIndex(({ name }) => name === current.student);
    focused = {
      student: students[clamp(row + move[0], students.length)].name,
      problem: clamp(current.problem + move[1], problems.length),
    };
    void tick().then(() => {
      currentCell()?.focus({ preventScroll: true });
      currentCell()?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    });
  }

  function directionOf(column: Column): 'ascending' | 'descending' | undefined {
    if (marked.order.column !== column) return undefined;
    return marked.order.descending ? 'descending' : 'ascending';
  }

  function averageOf(total: 'solved' | 'cases'): string {
    return (students.reduce((sum, student) => sum + totalsOf(student)[total], 0) / students.length).toFixed(
      1,
    );
  }
</script>

{#snippet heading(column: Column, name: string, title?: string)}
  {@const direction = directionOf(column)}
  <th scope="col" aria-sort={direction} class:name={column === 'student'}>
    <SortButton {direction} {title} onclick={() => (marked.order = orderAfterClick(marked.order, column))}>
      <span class="heading">
        {name}
        {#if title !== undefined}<span class="title">{title}</span>{/if}
      </span>
    </SortButton>
  </th>
{/snippet}

<div class="marks">
  {#if students.length === 0}
    <p class="none muted">{tr('No student’s work was found.', '学生の提出物が見つかりませんでした。')}</p>
  {:else}
    <div class="scroller">
      <table bind:this={table} role="grid" aria-label={tr('Marks', '採点結果')} {onkeydown}>
        <thead>
          <tr>
            {@render heading('student', t(CLASS_HEADINGS.student))}
            {@render heading('solved', t(CLASS_HEADINGS.solved))}
            {@render heading('cases', t(CLASS_HEADINGS.cases))}
            {#each problems as { title }, problem (problem)}
              {@render heading(problem, String(problem + 1), t(title))}
            {/each}
          </tr>
        </thead>
        <tbody onpointerleave={() => (described = focused)}>
          {#each students as student (student.name)}
            {@const { name, marks } = student}
            {@const { solved, cases } = totalsOf(student)}
            <tr>
              <th scope="row" class="name" title={name}><bdi>{name}</bdi></th>
              <td class="solved">{solved}</td>
              <td>{cases}</td>
              {#each marks as mark, problem (problem)}
                {@const place = { student: name, problem }}
                <td>
                  <MarkCell
                    student={name}
                    exercise={problems[problem]}
                    {mark}
                    isCurrent={current.student === name && current.problem === problem}
                    onopen={(answer) => marked.open(place, answer)}
                    onfocus={() => (focused = described = place)}
                    onpointerenter={() => (described = place)}
                  />
                </td>
              {/each}
            </tr>
          {/each}
        </tbody>
        <tfoot>
          <tr>
            <th scope="row" class="name">{tr('Class average', '平均・正解率')}</th>
            <td>{averageOf('solved')}</td>
            <td>{averageOf('cases')}</td>
            {#each problems.keys() as problem (problem)}
              {@const count = students.filter(({ marks }) => isSolved(marks[problem])).length}
              <td title="{count} / {students.length}">{Math.floor((100 * count) / students.length)}%</td>
            {/each}
          </tr>
        </tfoot>
      </table>
    </div>
    <p class="detail">
      {#if described}
        {@const { student, problem } = described}
        {@const mark = students.find(({ name }) => name === student)?.marks[problem] ?? null}
        <span>
          <strong><bdi>{student}</bdi> · {t(problems[problem].title)}</strong>
          <span class="muted">{mark?.path}</span>
        </span>
        <span>{t(describeMark(problems[problem], mark))}</span>
      {:else}
        <span class="muted">
          {tr('✓ is solved, and 3/5 is the cases passed.', '✓ は正解、3/5 は合格したケースの数です。')}
        </span>
        <span class="muted">
          {tr(
            'Choose a cell to open its source, and its failing case in the debugger.',
            'セルを選ぶと、ソースを開いて、不合格のケースをデバッガで再現します。',
          )}
        </span>
      {/if}
    </p>
  {/if}
</div>

<style>
  .marks {
    display: flex;
    flex-direction: column;
    font-size: var(--text-small);
  }
  .scroller {
    flex: 1;
    min-height: 0;
    overflow: auto;
    isolation: isolate;
  }
  table {
    width: 100%;
    border-spacing: 0;
    font-variant-numeric: tabular-nums;
    text-align: center;
  }
  th,
  td {
    padding: 1px 2px;
    background: var(--surface);
  }
  tbody tr:hover > *,
  tbody tr:focus-within > *,
  thead th,
  tfoot tr > * {
    background: var(--sunken);
  }
  thead,
  tfoot {
    position: sticky;
    z-index: 2;
  }
  thead {
    top: 0;
  }
  thead th {
    border-bottom: 1px solid var(--line);
  }
  tfoot {
    bottom: 0;
    font-weight: 600;
  }
  tfoot tr > * {
    padding-block: var(--space-1);
    border-top: 1px solid var(--line);
  }
  .name {
    --justify: start;
    position: sticky;
    left: 0;
    max-width: 11rem;
    padding-inline: var(--space-3) var(--space-2);
    border-right: 1px solid var(--line);
    text-align: start;
  }
  thead .name {
    padding-left: var(--space-2);
  }
  tbody .name {
    font-weight: 400;
  }
  .solved {
    font-weight: 600;
  }
  .heading {
    white-space: normal;
    word-break: keep-all;
  }
  .title {
    display: block;
    /* As wide as its column, without widening it. */
    width: 0;
    min-width: max(100%, 2.25rem);
    color: var(--muted);
    font-size: 0.6875rem;
    font-weight: 400;
  }
  .heading:has(.title) {
    flex: 1;
  }
  .name,
  .title,
  .detail > span {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .detail {
    display: grid;
    padding: var(--space-1) var(--space-3);
    border-top: 1px solid var(--line);
  }
  .none {
    margin: auto;
  }
</style>
