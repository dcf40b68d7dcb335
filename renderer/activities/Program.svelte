<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import { PROGRAM_EXTENSIONS } from '../../core/asm/extensions';
  import type { BoardView } from '../../core/protocol/events';
  import { addressText } from '../address-text';
  import { t, tr } from '../language';
  import { chooseProgram } from '../files/open';
  import SendButton from '../usb/SendButton.svelte';
  import { workbench } from '../workbench.svelte';
  import { EXAMPLES, type Example } from './examples';
  import Listing from './Listing.svelte';

  const { view }: { view: BoardView } = $props();
  const program = $derived(workbench.program);
  const pc = $derived(program?.machine === view.machine ? view.pc : null);
  const errors = $derived(program?.diagnostics.filter(({ severity }) => severity === 'error').length ?? 0);

  function openExample({ name, source }: Example): void {
    void workbench.send('open', { name, bytes: new TextEncoder().encode(source) });
  }
</script>

{#snippet examples()}
  <ul>
    {#each EXAMPLES as example (example.name)}
      <li>
        <button onclick={() => openExample(example)}>
          <code>{example.name}</code><span class="muted">{t(example.summary)}</span>
        </button>
      </li>
    {/each}
  </ul>
{/snippet}

{#if program}
  <div class="opened">
    <header class="stack">
      <h2>{program.name}</h2>
      <p role="status" class:failed={!program.loaded}>
        {#if program.loaded}
          {@const { size } = program.loaded}
          {@const address = addressText(program.machine, program.loaded.address)}
          <CircleCheck />
          {program.machine === 'tac'
            ? tr(
                `Loaded ${size} bytes at ${address}H, and started.`,
                `${address}H 番地から ${size} バイト読み込み、実行を始めました。`,
              )
            : tr(
                `Loaded ${size} bytes at ${address}H. Press RUN.`,
                `${address}H 番地から ${size} バイト読み込みました。RUN で実行します。`,
              )}
        {:else}
          <CircleAlert />
          {tr(
            `${errors} ${errors === 1 ? 'error' : 'errors'}, so nothing was loaded. Mend the file and open it again.`,
            `エラーが ${errors} 個あり、読み込めません。ファイルを直して開き直してください。`,
          )}
        {/if}
      </p>
      {#if program.loaded && program.machine === 'tec' && (workbench.usb?.connected || workbench.settings.boardSerialNumber)}
        <div><SendButton target="board" /></div>
      {/if}
    </header>
    {#key program}<Listing {program} {pc} />{/key}
    <details>
      <summary>{tr('Examples', 'サンプル')}</summary>
      {@render examples()}
    </details>
  </div>
{:else}
  <div class="stack empty">
    <h2>{tr('Load a program', 'プログラムを読み込む')}</h2>
    <p>
      {tr(
        `Open a file (${PROGRAM_EXTENSIONS.join(', ')}), or drop it on this window. It goes straight into the board's memory.`,
        `ファイル（${PROGRAM_EXTENSIONS.join('、')}）を開くか、このウィンドウにドロップすると、ボードのメモリに書き込まれます。`,
      )}
    </p>
    <div>
      <button class="primary" onclick={chooseProgram}>
        <FolderOpen />{tr('Choose a file', 'ファイルを選ぶ')}
      </button>
    </div>
    <h3>{tr('Or try an example', 'サンプルを試す')}</h3>
    {@render examples()}
  </div>
{/if}

<style>
  .empty {
    padding: var(--space-4);
  }
  .opened {
    display: flex;
    flex-direction: column;
    height: 100%;
  }
  header {
    gap: var(--space-1);
    padding: var(--space-3) var(--space-4);
  }
  h2 {
    overflow-wrap: anywhere;
  }
  [role='status'] {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    color: var(--accent);
  }
  [role='status'].failed {
    color: var(--danger);
  }
  details {
    padding: var(--space-2) var(--space-4);
  }
  ul {
    display: grid;
    gap: var(--space-2);
    padding: var(--space-1) 0;
    list-style: none;
  }
  li button {
    flex-wrap: wrap;
    justify-content: space-between;
    gap: 0 var(--space-2);
    width: 100%;
    padding-block: var(--space-1);
    text-align: left;
  }
</style>
