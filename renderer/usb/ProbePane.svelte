<!-- A probe under way, with what the student must do at their board, and then what it found. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { UsbView } from '../../core/protocol/events';
  import { WHILE_KEYING } from '../../core/tools/usb/instructions';
  import type { ProbeView, Reply } from '../../core/tools/usb/probe-view';
  import { t, tr } from '../language';
  import Pane from '../layout/Pane.svelte';
  import TitledPane from '../layout/TitledPane.svelte';
  import { workbench } from '../workbench.svelte';
  import { isProbing } from './busy';
  import Findings from './Findings.svelte';
  import PanelPicture from './PanelPicture.svelte';
  import ProbeOutcome from './ProbeOutcome.svelte';
  import { PROBE_TITLES, startProbe } from './probes';

  const { usb, probe }: { usb: UsbView; probe: ProbeView } = $props();

  const { name, prompt, findings, result, trouble, round, rounds } = $derived(probe);
  const replyNames: Record<Reply, string> = $derived({
    yes: tr('Yes', 'はい'),
    // Without a Yes beside it, it answers no question: it says that the board did not go on.
    no: prompt?.replies.includes('yes') ? tr('No', 'いいえ') : tr('Nothing happens', '進まない'),
    skip: tr('Skip this', 'とばす'),
    done: tr('Done', 'できた'),
  });
</script>

<Pane name="probe" label={t(PROBE_TITLES[name])}>
  <TitledPane title={t(PROBE_TITLES[name])}>
    {#snippet tools()}
      <button class="quiet" onclick={() => workbench.send('usb.closeProbe', {})}>
        <X />{isProbing(usb) ? tr('Cancel', '中止') : tr('Close', '閉じる')}
      </button>
    {/snippet}
    <div class="stack probe">
      <div class="stack" aria-live="polite">
        {#if trouble}
          <p class="trouble" role="alert">{t(trouble)}</p>
          <div>
            <button class="real" onclick={() => startProbe(name, 'board')}>
              {tr('Try again', 'もう一度試す')}
            </button>
          </div>
        {:else if result}
          <ProbeOutcome {result} {findings} />
        {:else if usb.transfer}
          {@const left = Math.ceil(usb.transfer.secondsLeft)}
          <p class="say">
            {tr('Sending the program', 'プログラムを送っています')}{rounds > 1
              ? ` (${round} / ${rounds})`
              : ''}…
            {tr(`${left} s left`, `残り ${left} 秒`)}
          </p>
          <progress aria-label={tr('Sending', '送信')} value={usb.transfer.fraction}></progress>
          <p>{t(WHILE_KEYING)}</p>
        {:else if prompt}
          <p class="say">{t(prompt.say)}</p>
          <div class="row">
            {#each prompt.replies as reply (reply)}
              <button
                class:real={reply === 'yes' || reply === 'done'}
                onclick={() => workbench.send('usb.reply', { id: prompt.id, reply })}
              >
                {replyNames[reply]}
              </button>
            {/each}
          </div>
        {:else}
          <p class="say">{tr('The board is working…', 'ボードで調べています…')}</p>
        {/if}
      </div>
      <div class="below">
        {#if prompt && !usb.transfer}<div class="picture"><PanelPicture {prompt} /></div>{/if}
        {#if findings.length > 0}<Findings {findings} />{/if}
      </div>
    </div>
  </TitledPane>
</Pane>

<style>
  .probe {
    padding: var(--space-3) var(--space-4);
  }
  .probe .stack {
    gap: var(--space-2);
  }
  .say {
    font-size: 1rem;
    font-weight: 600;
  }
  .trouble {
    padding: var(--space-3);
    border-radius: var(--radius);
    background: var(--danger-wash);
  }
  progress {
    width: 100%;
    accent-color: var(--real);
  }
  .below {
    display: flex;
    flex-wrap: wrap;
    align-items: start;
    gap: var(--space-4);
  }
  .picture {
    flex: 3 1 20rem;
  }
</style>
