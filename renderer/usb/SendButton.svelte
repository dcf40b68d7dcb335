<script lang="ts">
  import Send from '@lucide/svelte/icons/send';
  import type { Target } from '../../core/protocol/events';
  import { compose, text } from '../../core/text/language';
  import { LOADER_STEPS } from '../../core/usb/instructions';
  import { tr } from '../language';
  import { ask } from '../shell/ask.svelte';
  import { workbench } from '../workbench.svelte';

  const { target }: { target: Target } = $props();
  const program = $derived(workbench.program);
  const ready = $derived(program?.machine === 'tec' && program.loaded !== null && !workbench.usb?.transfer);

  /** The USB tab shows the loader's steps. From anywhere else they must be shown first. */
  async function loaderIsWaiting(): Promise<boolean> {
    if (workbench.settings.route !== 'loader' || workbench.activity === 'usb') return true;
    const title = text("Start the board's loader first", '先にボードのローダを起動してください');
    const detail = compose((language) => LOADER_STEPS.map((step) => step[language]).join(' '));
    return (await ask({ title, detail, answers: { send: text('Send', '送る') } })) !== undefined;
  }

  async function send(): Promise<void> {
    if (!program || !(await loaderIsWaiting())) return;
    workbench.activity = 'usb';
    await workbench.send('usbSend', {
      target,
      route: workbench.settings.route,
      name: program.name,
      source: program.source,
    });
  }
</script>

<button class={target === 'board' ? 'real' : 'primary'} disabled={!ready} onclick={send}>
  <Send />{target === 'board'
    ? tr('Send to the real board', '実機へ送る')
    : tr('Send to the emulator', 'エミュレータへ送る')}
</button>
