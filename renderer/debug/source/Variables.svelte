<script lang="ts">
  import { LIMITS } from '../../../core/parts/text/limits';
  import { tr } from '../../language';
  import Column from './Column.svelte';
  import NoFrame from './NoFrame.svelte';
  import { sourceDebugger } from './source-debugger.svelte';
  import Variable from './Variable.svelte';
  import WithStack from './WithStack.svelte';

  const { view, frame } = $derived(sourceDebugger);
  let typed = $state('');

  function remove(expression: string): void {
    sourceDebugger.expressions = sourceDebugger.expressions.filter((other) => other !== expression);
  }

  function add(event: SubmitEvent): void {
    event.preventDefault();
    const expression = typed.trim();
    remove(expression);
    sourceDebugger.expressions = [...sourceDebugger.expressions, expression].slice(-LIMITS.stops);
    typed = '';
  }
</script>

<WithStack>
  <Column title={tr('Variables', '変数')} hidesTitle>
    {#if view && frame?.arguments}
      {#if view.expressions.length > 0}
        <h4>{tr('Expressions', '式')}</h4>
        <ul>
          {#each view.expressions as variable (variable.name)}
            <Variable {variable} onremove={() => remove(variable.name)} />
          {/each}
        </ul>
      {/if}
      <h4>{tr(`Locals of ${frame.routine}`, `${frame.routine} のローカル変数`)}</h4>
      <ul>
        {#each view.locals as variable, i (i)}<Variable {variable} />{:else}
          <li><p class="none">{tr('None here', 'ここにはありません')}</p></li>
        {/each}
      </ul>
      {#if view.globals.length > 0}
        <h4>{tr('Globals', 'グローバル変数')}</h4>
        <ul>
          {#each view.globals as variable (variable.name)}<Variable {variable} />{/each}
        </ul>
      {/if}
    {:else if frame}
      <p>
        {tr(
          'This code has no C-- source, and so no variables. Its registers are in the Assembly view.',
          'ここには C-- のソースがないので、変数もありません。レジスタは「アセンブリ」で見られます。',
        )}
      </p>
    {:else}<NoFrame />{/if}

    {#snippet footer()}
      <form onsubmit={add}>
        <input
          type="text"
          aria-label={tr('An expression to show', '表示する式')}
          placeholder={tr('An expression to show, such as a[i] + 1', '表示する式（例: a[i] + 1）')}
          spellcheck="false"
          maxlength={LIMITS.conditionCharacters}
          disabled={!frame?.arguments}
          bind:value={typed}
        />
        <button disabled={typed.trim() === '' || !frame?.arguments}>{tr('Add', '追加')}</button>
      </form>
    {/snippet}
  </Column>
</WithStack>

<style>
  li .none.none {
    padding-block: 2px;
  }
  form {
    --control-height: 1.5rem;
    display: flex;
    gap: var(--space-1);
    padding: var(--space-1) var(--space-2);
  }
  input {
    flex: 1;
    min-width: 0;
    padding: 0 var(--space-2);
  }
</style>
