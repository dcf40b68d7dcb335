<script lang="ts">
  import FileCode from '@lucide/svelte/icons/file-code';
  import type { UsbView } from '../../core/protocol/events';
  import { LOADER_STEPS, WHILE_KEYING } from '../../core/tools/usb/instructions';
  import { t, tr } from '../language';
  import { layout } from '../layout/layout.svelte';
  import { program } from '../program/program.svelte';
  import { workbench } from '../workbench.svelte';
  import SendButton from './SendButton.svelte';

  const { usb }: { usb: UsbView } = $props();
  const { target, transfer, outcome, suggested, connected } = $derived(usb);
  const { route } = $derived(workbench.settings);

  /** A board that has been found is where a program is meant to go. */
  const destination = $derived(suggested && !connected ? 'board' : target);
  const hasProgram = $derived(program.canBeSent && program.name !== '');
</script>

<section class="stack" aria-label={tr('Sending', '送信')}>
  {#if transfer && !usb.probe}
    {@const left = Math.ceil(transfer.secondsLeft)}
    <div class="stack progress" role="status">
      <div class="row"><b>{transfer.name}</b><span>{tr(`${left} s left`, `残り ${left} 秒`)}</span></div>
      <progress aria-label={transfer.name} value={transfer.fraction}></progress>
      {#if transfer.phase === 'keying'}<p>{t(WHILE_KEYING)}</p>{/if}
      {#if transfer.cancellable}<div>
          <button onclick={() => workbench.send('usb.cancel', {})}>{tr('Cancel', '中止')}</button>
        </div>{/if}
    </div>
  {:else if route === 'loader' && !program.hosted}
    <ol>
      {#each LOADER_STEPS as step, i (i)}<li>{t(step)}</li>{/each}
    </ol>
  {/if}
  <div class="row">
    {#if hasProgram}
      <SendButton target={destination} /><code>{program.name}</code>
    {:else if connected}
      <button class="real" onclick={() => layout.goTo('program')}>
        <FileCode />{tr('Open a TeC program to send', '送る TeC のプログラムを開く')}
      </button>
    {/if}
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
  section,
  .row:not(:has(*)) {
    display: contents;
  }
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
