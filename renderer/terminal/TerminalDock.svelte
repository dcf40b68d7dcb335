<script lang="ts">
  import Eraser from '@lucide/svelte/icons/eraser';
  import SquareTerminal from '@lucide/svelte/icons/square-terminal';
  import { onMount, tick } from 'svelte';
  import { tr } from '../language';
  import IconButton from '../shell/IconButton.svelte';
  import Tabs from '../shell/Tabs.svelte';
  import { isDark } from '../shell/theme';
  import { workbench } from '../workbench.svelte';
  import { SerialTerminal } from './serial-terminal';

  let element: HTMLElement;
  let terminal = $state.raw<SerialTerminal>();
  let empty = $state(true);
  let focused = $state(false);

  onMount(() => {
    const created = new SerialTerminal(element, (bytes) => void workbench.send('serial', { bytes }));
    workbench.listenToSerial((bytes, isOld) => {
      empty = false;
      if (isOld) created.replay(bytes);
      else created.write(bytes);
    });
    workbench.focusTerminal = (): void => created.focus();
    terminal = created;
    return (): void => created.dispose();
  });

  $effect(() => terminal?.setLabel(tr('Serial terminal', 'シリアルターミナル')));
  $effect(() => {
    isDark();
    void tick().then(() => terminal?.repaint());
  });

  function clear(): void {
    terminal?.clear();
    empty = true;
  }
</script>

<Tabs
  label={tr('Dock', 'ドック')}
  tabs={[{ id: 'terminal', name: tr('Terminal', 'ターミナル'), icon: SquareTerminal }]}
  selected="terminal"
>
  {#snippet tools()}
    <span class="muted">
      {focused
        ? tr(
            'Keys go to the serial port. Shift+Tab, or a click on the board, leaves.',
            'キー入力はシリアルへ送られます。Shift+Tab かボードのクリックで戻ります。',
          )
        : '9600 baud'}
    </span>
    <IconButton icon={Eraser} label={tr('Clear the terminal', 'ターミナルを消去')} onclick={clear} />
  {/snippet}
  <div class="frame">
    <div
      class="screen"
      data-terminal
      bind:this={element}
      onfocusin={() => (focused = true)}
      onfocusout={() => (focused = false)}
    ></div>
    {#if empty && !focused}
      <p class="muted">
        {tr(
          'What a program sends over the serial port appears here. Click here and type to send to it.',
          'プログラムがシリアルに送った文字がここに出ます。クリックして入力すると、ボードへ送れます。',
        )}
      </p>
    {/if}
  </div>
</Tabs>

<style>
  span {
    overflow: hidden;
    font-size: var(--text-small);
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .frame {
    position: relative;
    height: 100%;
    background: var(--sunken);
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
</style>
