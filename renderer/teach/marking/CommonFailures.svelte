<script lang="ts">
  import { commonFailures, type CommonFailure } from '../../../core/tools/marking/common-failures';
  import { t, tr } from '../../language';
  import type { MarkedClass } from './marking.svelte';

  const MOST_SHOWN = 20;

  const { marked }: { marked: MarkedClass } = $props();
  const failures = $derived(commonFailures(marked.marks.students).slice(0, MOST_SHOWN));

  function openExample({ problem, students: [{ name, marks }] }: CommonFailure): void {
    const mark = marks[problem];
    if (mark) marked.open({ student: name, problem }, mark);
  }
</script>

{#if failures.length === 0}
  <p class="muted">{tr('No answer failed.', '不合格の解答はありません。')}</p>
{/if}
<ol>
  {#each failures as failure (failure)}
    {@const { problem, caseIndex, reason, students, alike } = failure}
    {@const { title, cases } = marked.set.problems[problem]}
    <li>
      <button title={students.map(({ name }) => name).join(', ')} onclick={() => openExample(failure)}>
        <span class="count">
          {students.length}<small>{tr(students.length === 1 ? 'student' : 'students', '人')}</small>
        </span>
        <span>
          <strong>{problem + 1}. {t(title)}</strong>
          · {caseIndex === undefined
            ? tr('cannot be run', '実行できない')
            : tr('case ', 'ケース ') + cases[caseIndex].name}
          <span class="reason muted">
            {t(reason)}
            {#if alike < students.length}{tr(`(${alike} of them)`, `（うち ${alike} 人）`)}{/if}
          </span>
        </span>
      </button>
    </li>
  {/each}
</ol>

<style>
  p {
    padding: var(--space-3);
  }
  ol {
    padding: 0;
    list-style: none;
  }
  li {
    border-bottom: 1px solid var(--line);
  }
  button {
    display: grid;
    grid-template-columns: 3rem 1fr;
    width: 100%;
    padding: var(--space-2);
    border: none;
    border-radius: 0;
    text-align: start;
    outline-offset: -2px;
  }
  button:hover {
    background: var(--accent-wash);
  }
  .count {
    font-size: 1.0625rem;
    font-weight: 700;
    line-height: 1.2;
    text-align: center;
  }
  small {
    display: block;
    color: var(--muted);
    font-size: 0.6875rem;
    font-weight: 400;
  }
  .reason {
    display: block;
  }
</style>
