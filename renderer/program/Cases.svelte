<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import X from '@lucide/svelte/icons/x';
  import { pickFiles } from '../files/browser-files';
  import { t, tr } from '../language';
  import { workbench } from '../workbench.svelte';
  import { cases } from './cases.svelte';
  import { program } from './program.svelte';

  const { folder, all, verdicts, warnings, running } = $derived(cases);
  const passed = $derived(verdicts.filter(({ failure }) => !failure).length);
  const choose = (): Promise<void> =>
    workbench.attempt(async () => cases.take(await pickFiles({ webkitdirectory: true })));
</script>

<div class="cases">
  <div class="row">
    <button disabled={running} onclick={choose}>
      {tr('Choose a folder of cases…', 'テストのフォルダを選ぶ…')}
    </button>
    {#if all.length > 0}
      <button class="primary" disabled={running || !program.assembly?.output} onclick={() => cases.runAll()}>
        {tr('Run the cases', 'テストする')}
      </button>
      <span role="status">
        {folder}: {verdicts.length === 0
          ? tr(`${all.length} cases`, `${all.length} 件`)
          : tr(`${passed} of ${all.length} passed`, `${all.length} 件中 ${passed} 件合格`)}
      </span>
    {/if}
  </div>
  {#each warnings as warning, i (i)}<p class="muted">{t(warning)}</p>{/each}
  {#each verdicts as { failure, states }, i (i)}
    {@const test = all[i]}
    <div class="verdict" class:failure>
      {#if failure}<X role="img" aria-label={tr('failed', '不合格')} />{:else}<Check
          role="img"
          aria-label={tr('passed', '合格')}
        />{/if}
      <p><b>{test.name}</b> {failure ? t(failure) : tr(`${states} states`, `${states} ステート`)}</p>
      {#if failure}
        <button
          aria-label={tr(`Debug ${test.name}`, `${test.name} をデバッグ`)}
          onclick={() => cases.debug(test)}
        >
          {tr('Debug', 'デバッグ')}
        </button>
      {/if}
    </div>
  {:else}
    {#if all.length === 0}
      <p class="muted">
        {tr(
          "Test this program with your teacher's NAME.in and NAME.out files.",
          '配布された NAME.in と NAME.out で、このプログラムをテストします。',
        )}
      </p>
    {/if}
  {/each}
</div>

<style>
  .cases {
    --control-height: 1.625rem;
    display: grid;
    gap: var(--space-1);
    padding: var(--space-2) var(--space-3);
    font-size: var(--text-small);
  }
  .verdict {
    display: flex;
    align-items: center;
    gap: var(--space-2);
  }
  .failure {
    color: var(--danger);
  }
  p {
    flex: 1;
    overflow-wrap: anywhere;
  }
  .verdict button {
    color: var(--ink);
    white-space: nowrap;
  }
</style>
