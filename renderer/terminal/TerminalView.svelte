<script lang="ts">
  import { onDestroy, tick } from 'svelte';
  import type { BoardKind } from '../../core/protocol/events';
  import { download } from '../files/browser-files';
  import { tr } from '../language';
  import { afterDrawing } from '../shell/after-drawing';
  import { isDark } from '../shell/theme';
  import { workbench } from '../workbench.svelte';
  import type { SerialTerminal } from './serial-terminal';

  const { target, shown }: { target: BoardKind; shown: boolean } = $props();

  let element: HTMLElement;
  let terminal = $state.raw<SerialTerminal>();
  let empty = $state(true);
  let focused = $state(false);

  const send = async (bytes: Uint8Array): Promise<boolean> =>
    (await workbench.send('usb.type', { target, bytes })) !== undefined;
  /** xterm.js is a third of the page's code. Whatever comes before it has loaded waits, in order. */
  const created = afterDrawing()
    // It measures its font once, so that must be there first.
    .then(() => document.fonts.load(`1em ${getComputedStyle(element).getPropertyValue('--mono')}`))
    .then(() => import('./serial-terminal'))
    .then((loaded) => (terminal = new loaded.SerialTerminal(element, () => workbench.settings, send)));
  onDestroy(() => void created.then(({ screen }) => screen.dispose()));

  $effect(() => terminal?.setHex(workbench.settings.hexView));
  $effect(() =>
    terminal?.screen.setLabel(
      target === 'board'
        ? tr('Terminal of the real board', '実機のターミナル')
        : tr('Terminal of the emulator', 'エミュレータのターミナル'),
    ),
  );
  $effect(() => {
    isDark();
    void Promise.all([created, tick()]).then(([{ screen }]) => screen.repaint());
  });

  export function receive(bytes: Uint8Array, isOld: boolean): void {
    empty = false;
    void created.then((ready) => ready.receive(bytes, isOld));
  }

  export function undo(count: number): void {
    void created.then((ready) => ready.undo(count));
  }

  export function clear(): void {
    empty = true;
    void created.then((ready) => ready.clear());
  }

  export function focus(): void {
    void created.then(({ screen }) => screen.focus());
  }

  export function saveLog(): void {
    download(`tec7-${target}.log`, terminal?.received ?? []);
  }
</script>

<div class="frame" class:real={target === 'board'} class:hidden={!shown}>
  <div
    class="screen"
    data-terminal={target}
    bind:this={element}
    onfocusin={() => (focused = true)}
    onfocusout={() => (focused = false)}
    onkeydowncapture={() => (empty &&= !workbench.settings.localEcho)}
  ></div>
  {#if focused}
    <p class="muted leave">
      {tr(
        'Shift+Tab or a click on the board returns to the panel',
        'Shift+Tab かボードのクリックでパネル操作に戻る',
      )}
    </p>
  {:else if empty}
    <p class="muted">
      {target === 'board'
        ? tr(
            'What the real board sends appears here. Click here and type to send to it.',
            '実機が送った文字がここに出ます。クリックして入力すると、実機へ送れます。',
          )
        : tr(
            'What a program sends over the serial port appears here. Click here and type to send to it.',
            'プログラムがシリアル入出力で送った文字がここに出ます。クリックして入力すると、ボードへ送れます。',
          )}
    </p>
  {/if}
</div>

<style>
  .frame {
    --screen: var(--sunken);
    position: absolute;
    inset: 0;
    background: var(--screen);
  }
  .real {
    --screen: var(--real-wash);
    border-left: var(--space-1) solid var(--real);
  }
  /* Not `display: none`: xterm.js must be able to measure its font. */
  .hidden {
    visibility: hidden;
  }
  .screen {
    position: absolute;
    inset: var(--space-1) 0 var(--space-1) var(--space-4);
    overflow: hidden;
  }
  .screen :global(.xterm-viewport) {
    background: none;
    overflow: hidden;
  }
  p {
    position: absolute;
    inset: var(--space-2) var(--space-4);
    pointer-events: none;
  }
  .leave {
    inset: var(--space-1) var(--space-5) auto auto;
    font-size: 0.75rem;
  }
</style>
