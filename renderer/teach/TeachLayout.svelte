<!-- A teacher's round: the sets at the left, and making or marking the chosen one. -->
<script lang="ts">
  import ClipboardCheck from '@lucide/svelte/icons/clipboard-check';
  import PencilLine from '@lucide/svelte/icons/pencil-line';
  import Plus from '@lucide/svelte/icons/plus';
  import { SET_EXTENSION } from '../../core/tools/exercises/exercise-set';
  import { t, tr } from '../language';
  import Pane from '../layout/Pane.svelte';
  import { chooseFile } from '../program/file-actions';
  import Tabs from '../shell/Tabs.svelte';
  import Marking from './Marking.svelte';
  import SetEditor from './SetEditor.svelte';
  import { teaching } from './teaching.svelte';

  const { set, sets, isOwn } = $derived(teaching);
  const tabs = $derived([
    { id: 'make', name: tr('Make problems', '問題を作る'), icon: PencilLine },
    { id: 'mark', name: tr('Mark', '採点'), icon: ClipboardCheck },
  ] as const);
</script>

<div class="teach">
  <nav class="stack" aria-label={tr('Problem sets', '問題集')}>
    <h2>{tr('Problem sets', '問題集')}</h2>
    <ul>
      {#each sets as { id, title, problems } (id)}
        <li>
          <button class="listed" aria-current={id === set?.id || undefined} onclick={() => teaching.open(id)}>
            <span>{t(title)}</span><small class="muted">{problems.length}</small>
          </button>
        </li>
      {/each}
    </ul>
    <button class:primary={!set} onclick={() => teaching.newSet()}>
      <Plus />{tr('New set', '新しく作る')}
    </button>
    <button onclick={() => chooseFile(SET_EXTENSION)}>{tr('Open a file…', 'ファイルを開く…')}</button>
  </nav>

  <Pane name="teach" label={tr('Teach', '先生用')}>
    {#if set}
      <Tabs
        label={tr('Making and marking', '作成と採点')}
        {tabs}
        selected={teaching.tab}
        onselect={(tab) => (teaching.tab = tab)}
      >
        {#if teaching.tab === 'mark'}
          <Marking {set} />
        {:else if isOwn}
          <SetEditor {set} />
        {:else}
          <p class="empty">
            {tr(
              'This set has no model answers, so it can be marked but not edited.',
              'この問題集には模範解答が入っていないので、採点はできますが、編集はできません。',
            )}
          </p>
        {/if}
      </Tabs>
    {:else}
      <ol class="empty stack">
        <li>
          {tr(
            'Make a set: write each statement, a model answer and the inputs.',
            '問題集を作ります。問題文、模範解答、入力を書くと、期待する出力はボタン 1 つで入ります。',
          )}
        </li>
        <li>
          {tr(
            'Give students their copy. They open it with a double click, and hand in one file.',
            '学生用のファイルを配ります。学生はダブルクリックで開き、解答を 1 つのファイルで提出します。',
          )}
        </li>
        <li>
          {tr(
            'Drop the folder or zip of submissions on the Mark tab.',
            '提出物のフォルダか zip を、「採点」タブにドロップします。',
          )}
        </li>
      </ol>
    {/if}
  </Pane>
</div>

<style>
  .teach {
    display: grid;
    flex: 1;
    grid-template: 100% / minmax(9rem, 14%) minmax(0, 1fr);
    min-height: 0;
  }
  @media (max-width: 52rem) {
    .teach {
      grid-template: auto auto / 100%;
    }
  }
  nav {
    gap: var(--space-2);
    padding: var(--space-2) var(--space-3);
    overflow: auto;
    border-right: 1px solid var(--line);
    background: var(--sunken);
  }
  nav > button {
    flex: none;
  }
  ul {
    padding: 0;
    list-style: none;
  }
  ul button {
    justify-content: space-between;
    width: 100%;
    padding: var(--space-1) var(--space-2);
    border: none;
    text-align: left;
    overflow-wrap: anywhere;
  }
  small {
    white-space: nowrap;
  }
  ul button:not([aria-current]) {
    background: none;
  }
  .empty {
    max-width: 44rem;
    margin: auto;
    padding: var(--space-5);
    font-size: 1rem;
  }
</style>
