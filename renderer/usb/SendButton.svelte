<script lang="ts">
  import Send from '@lucide/svelte/icons/send';
  import type { Target } from '../../core/protocol/events';
  import { compose, text } from '../../core/text/language';
  import { LOADER_STEPS } from '../../core/usb/instructions';
  import { tr } from '../language';
  import { program } from '../program/program.svelte';
  import { ask } from '../shell/ask.svelte';
  import { workbench } from '../workbench.svelte';

  const { target }: { target: Target } = $props();
  const ready = $derived(
    program.machine === 'tec' &&
      program.name !== '' &&
      program.assembly?.output !== undefined &&
      !workbench.usb?.transfer,
  );

  /** The USB tab shows the loader's steps. From anywhere else they must be shown first. */
  async function loaderIsWaiting(): Promise<boolean> {
    if (workbench.settings.route !== 'loader' || workbench.settings.activity === 'usb') return true;
    const title = text("Start the board's loader first", '先にボードのローダを起動してください');
    const detail = compose((language) => LOADER_STEPS.map((step) => step[language]).join(' '));
    return (await ask({ title, detail, answers: { send: text('Send', '送る') } })) !== undefined;
  }

  async function send(): Promise<void> {
    if (!(await loaderIsWaiting())) return;
    workbench.change({ activity: 'usb', dock: 'terminal' });
    await workbench.send('usbSend', {
      target,
      route: workbench.settings.route,
      name: program.name,
      source: program.draft.text,
    });
  }
</script>

<button class={target === 'board' ? 'real' : 'primary'} disabled={!ready} onclick={send}>
  <Send />{target === 'board'
    ? tr('Send to the real board', '実機へ送る')
    : tr('Send to the emulator', 'エミュレータへ送る')}
</button>
