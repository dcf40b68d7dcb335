<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { explain } from '../../core/parts/text/problem';
  import { caseOf, type ExerciseCase } from '../../core/tools/exercises/exercise-set';
  import { tr } from '../language';
  import IconButton from '../shell/IconButton.svelte';
  import Field from './Field.svelte';

  /** `onchange` is given nothing when the case is deleted. */
  const { test, onchange }: { test: ExerciseCase; onchange: (test?: ExerciseCase) => void } = $props();

  const fault = $derived.by(() => {
    try {
      return caseOf(test).script.warnings.at(0);
    } catch (error) {
      return explain(error);
    }
  });
  const label = $derived(tr(`Case ${test.name}`, `ケース ${test.name}`));
</script>

<div class="case" role="group" aria-label={label}>
  <header>
    <b>{label}</b>
    <label>
      <input
        type="checkbox"
        checked={test.heldBack}
        onchange={() => onchange({ ...test, heldBack: !test.heldBack })}
      />
      {tr('Held back', '学生には非公開')}
    </label>
    <IconButton icon={X} label={tr('Delete this case', 'このケースを削除')} onclick={() => onchange()} />
  </header>
  <Field
    isCode
    label={tr('Input and commands', '入力と手順')}
    rows={4}
    value={test.script.join('\n')}
    {fault}
    oninput={(typed) => onchange({ ...test, script: typed.split('\n') })}
  />
  <Field
    isCode
    label={tr('Expected output', '期待する出力')}
    rows={4}
    value={test.expect}
    oninput={(expect) => onchange({ ...test, expect })}
  />
</div>

<style>
  .case {
    display: grid;
    grid-template-columns: 3fr 2fr;
    gap: 0 var(--space-2);
    padding: 0 var(--space-2) var(--space-2);
    border-radius: var(--radius);
    background: var(--sunken);
  }
  header {
    --control-height: 1.75rem;
    display: flex;
    grid-column: 1 / -1;
    align-items: center;
    gap: var(--space-2);
    font-size: var(--text-small);
  }
  b {
    flex: 1;
    overflow-wrap: anywhere;
  }
</style>
