<script lang="ts">
  import Send from '@lucide/svelte/icons/send';
  import { pathOnTacos } from '../../core/machines/tec7/kernel/tacos';
  import type { Source } from '../../core/parts/asm/assembly';
  import { compose, text } from '../../core/parts/text/language';
  import type { BoardKind } from '../../core/protocol/events';
  import { LOADER_STEPS } from '../../core/tools/usb/instructions';
  import { tr } from '../language';
  import { layout } from '../layout/layout.svelte';
  import { program } from '../program/program.svelte';
  import { ask } from '../shell/ask.svelte';
  import { workbench } from '../workbench.svelte';
  import { isBusy } from './busy';

  /** `source` is what to send in place of the editor's program; `null` if it is not ready. */
  const { target, source: given }: { target: BoardKind; source?: Source | null } = $props();
  const edited = $derived(
    program.canBeSent && program.name !== '' && program.assembly?.output ? program.source.sources[0] : null,
  );
  const source = $derived(given === undefined ? edited : given);
  const ready = $derived(source !== null && workbench.usb !== undefined && !isBusy(workbench.usb));

  /** The USB tab shows the loader's steps. From anywhere else they must be shown first. */
  async function loaderIsWaiting(): Promise<boolean> {
    if (workbench.settings.route !== 'loader' || workbench.settings.activity === 'usb') return true;
    const title = text("Start the board's loader first", '先にボードのローダを起動してください');
    const detail = compose((language) => LOADER_STEPS.map((step) => step[language]).join(' '));
    return (await ask({ title, detail, answers: { send: text('Send', '送る') } })) !== undefined;
  }

  async function send(): Promise<void> {
    const sent = source;
    const exe = given === undefined && program.hosted ? program.assembly?.output?.binary : undefined;
    if (!sent || !(exe || (await loaderIsWaiting()))) return;
    layout.goTo('usb');
    layout.showInDock('terminal', 'usb');
    if (exe) {
      await workbench.send('usb.copy', { target, name: pathOnTacos(sent.name), bytes: exe });
      return;
    }
    await workbench.send('usb.send', {
      target,
      route: workbench.settings.route,
      revision: workbench.settings.revision,
      name: sent.name,
      source: sent.text,
    });
  }
</script>

<button class={target === 'board' ? 'real' : ''} disabled={!ready} onclick={send}>
  <Send />{target === 'board'
    ? tr('Send to the real board', '実機へ送る')
    : tr('Send to the emulator', 'エミュレータへ送る')}
</button>
