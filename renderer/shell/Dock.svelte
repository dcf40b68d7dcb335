<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import Eraser from '@lucide/svelte/icons/eraser';
  import SquareTerminal from '@lucide/svelte/icons/square-terminal';
  import Usb from '@lucide/svelte/icons/usb';
  import { onMount } from 'svelte';
  import { TARGETS, type Target } from '../../core/protocol/events';
  import { NEWLINES } from '../../core/usb/terminal-text';
  import { tr } from '../language';
  import Choice from '../shell/Choice.svelte';
  import IconButton from '../shell/IconButton.svelte';
  import Tabs from '../shell/Tabs.svelte';
  import { workbench } from '../workbench.svelte';
  import TerminalView from './TerminalView.svelte';

  const views = $state<Partial<Record<Target, TerminalView>>>({});
  const target = $derived(workbench.usb?.target ?? 'emulator');
  const connected = $derived(workbench.usb?.connected);
  const { hexView, localEcho, newline } = $derived(workbench.settings);

  const tabs = $derived([
    {
      id: 'emulator' as const,
      name: tr('Terminal: emulator', 'ターミナル: エミュレータ'),
      icon: SquareTerminal,
    },
    ...(connected || target === 'board'
      ? [
          {
            id: 'board' as const,
            name: connected
              ? tr('Terminal: real board', 'ターミナル: 実機')
              : tr('Real board: not connected', '実機: 未接続'),
            icon: Usb,
          },
        ]
      : []),
  ]);

  onMount(() => {
    workbench.listenToSerial(({ from, bytes, isOld }) => views[from]?.receive(bytes, isOld));
    workbench.focusTerminal = (which): void =>
      void workbench
        .send('usbAim', { target: which })
        .then(() => requestAnimationFrame(() => views[which]?.focus()));
  });
</script>

<Tabs
  label={tr('Dock', 'ドック')}
  {tabs}
  selected={target}
  onselect={(id) => workbench.send('usbAim', { target: id })}
>
  {#snippet tools()}
    <label>
      <input type="checkbox" checked={hexView} onchange={() => workbench.change({ hexView: !hexView })} />{tr(
        'Hex',
        '16進',
      )}
    </label>
    <label
      title={tr(
        'Show what you type, even if the board does not send it back',
        'ボードが送り返さなくても、入力した文字を表示する',
      )}
    >
      <input
        type="checkbox"
        checked={localEcho}
        onchange={() => workbench.change({ localEcho: !localEcho })}
      />{tr('Echo', 'エコー')}
    </label>
    <Choice
      label={tr('Enter', '改行')}
      value={newline}
      values={NEWLINES}
      nameOf={(end) => end.toUpperCase()}
      onchange={(chosen) => workbench.change({ newline: chosen })}
    />
    <IconButton
      icon={Download}
      label={tr('Save the log', 'ログを保存')}
      onclick={() => views[target]?.saveLog()}
    />
    <IconButton
      icon={Eraser}
      label={tr('Clear the terminal', 'ターミナルを消去')}
      onclick={() => views[target]?.clear()}
    />
  {/snippet}
  <div>
    {#each TARGETS as which (which)}<TerminalView
        bind:this={views[which]}
        target={which}
        shown={which === target}
      />{/each}
  </div>
</Tabs>

<style>
  div {
    position: relative;
    height: 100%;
  }
  label {
    display: flex;
    align-items: center;
    color: var(--muted);
    font-size: var(--text-small);
    white-space: nowrap;
  }
</style>
