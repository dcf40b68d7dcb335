<script lang="ts">
  import FileUp from '@lucide/svelte/icons/file-up';
  import { BOARD_KINDS, type UsbView } from '../../core/protocol/events';
  import { LOADER_STEPS, WHILE_KEYING } from '../../core/tools/usb/instructions';
  import { ROUTES } from '../../core/tools/usb/program-transfer';
  import { shortNameFor } from '../card/edit';
  import { bytesOf, pickFiles } from '../files/browser-files';
  import { t, tr } from '../language';
  import { program } from '../program/program.svelte';
  import Choice from '../shell/Choice.svelte';
  import { workbench } from '../workbench.svelte';
  import SendButton from './SendButton.svelte';

  const { usb }: { usb: UsbView } = $props();
  const { target, transfer, outcome, suggested, connected } = $derived(usb);
  const { route } = $derived(workbench.settings);

  function copyFile(): Promise<void> {
    return workbench.attempt(async () => {
      const [file] = await pickFiles({});
      const name = await shortNameFor(file);
      if (name !== undefined)
        await workbench.send('usb.copy', { target, name, bytes: await bytesOf(file, file.name) });
    });
  }
</script>

<section class="stack" aria-label={tr('Sending', '送信')}>
  <div class="row">
    <Choice
      label={tr('Send to', '送り先')}
      value={target}
      values={BOARD_KINDS}
      nameOf={(which) => (which === 'board' ? tr('Real board', '実機') : tr('Emulator', 'エミュレータ'))}
      onchange={(which) => workbench.send('usb.aim', { target: which })}
    />
    <Choice
      label={tr('By', '方法')}
      value={route}
      values={ROUTES}
      nameOf={(which) => (which === 'twrite' ? 'TWRITE' : tr('ROM loader', 'ROM ローダ'))}
      onchange={(which) => workbench.change({ route: which })}
    />
  </div>

  {#if transfer}
    {@const left = Math.ceil(transfer.secondsLeft)}
    <div class="stack progress" role="status">
      <div class="row"><b>{transfer.name}</b><span>{tr(`${left} s left`, `残り ${left} 秒`)}</span></div>
      <progress aria-label={transfer.name} value={transfer.fraction}></progress>
      {#if transfer.phase === 'keying'}<p>{t(WHILE_KEYING)}</p>{/if}
      {#if transfer.cancellable}<div>
          <button onclick={() => workbench.send('usb.cancel', {})}>{tr('Cancel', '中止')}</button>
        </div>{/if}
    </div>
  {:else if route === 'loader'}
    <ol>
      {#each LOADER_STEPS as step, i (i)}<li>{t(step)}</li>{/each}
    </ol>
  {:else}
    <p class="muted">
      {tr(
        'With the jumper at TeC, the board keys the program in by itself.',
        'ジャンパが TeC なら、ボードが自分でプログラムを打ち込みます。',
      )}
    </p>
  {/if}

  <div class="row">
    {#if suggested && !connected && target === 'emulator'}<SendButton target="board" />{/if}
    <SendButton {target} />
    {#if program.machine === 'tec' && program.name}
      <code>{program.name}</code>
    {:else}
      <span class="muted">
        {tr(
          'First open a TeC program in the Program tab.',
          '先に「プログラム」タブで TeC のプログラムを開いてください。',
        )}
      </span>
    {/if}
  </div>
  <div>
    <button disabled={transfer !== null} onclick={copyFile}>
      <FileUp />{target === 'board'
        ? tr('Copy a file to TacOS on the real board…', '実機の TacOS へファイルをコピー…')
        : tr('Copy a file to TacOS on the emulator…', 'エミュレータの TacOS へコピー…')}
    </button>
  </div>
  {#if outcome}
    <p
      class="outcome"
      class:failed={outcome.severity === 'error'}
      role={outcome.severity === 'error' ? 'alert' : 'status'}
    >
      {t(outcome.message)}
    </p>
  {/if}
</section>

<style>
  ol {
    padding-left: var(--space-5);
  }
  .progress {
    gap: var(--space-1);
  }
  .progress .row {
    justify-content: space-between;
  }
  progress {
    width: 100%;
    accent-color: var(--accent);
  }
  .outcome {
    padding: var(--space-2) var(--space-3);
    border-radius: var(--radius);
    background: var(--accent-wash);
    overflow-wrap: anywhere;
  }
  .failed {
    background: var(--danger-wash);
  }
</style>
