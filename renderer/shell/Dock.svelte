<script lang="ts">
  import Cable from '@lucide/svelte/icons/cable';
  import Cpu from '@lucide/svelte/icons/cpu';
  import Download from '@lucide/svelte/icons/download';
  import Eraser from '@lucide/svelte/icons/eraser';
  import Grid3x3 from '@lucide/svelte/icons/grid-3x3';
  import Monitor from '@lucide/svelte/icons/monitor';
  import SquareTerminal from '@lucide/svelte/icons/square-terminal';
  import Tag from '@lucide/svelte/icons/tag';
  import Usb from '@lucide/svelte/icons/usb';
  import { onMount } from 'svelte';
  import { BOARD_KINDS, type BoardKind } from '../../core/protocol/events';
  import type { Settings } from '../../core/protocol/settings';
  import { NEWLINES } from '../../core/tools/usb/terminal-text';
  import Connector from '../debug/Connector.svelte';
  import Labels from '../debug/Labels.svelte';
  import Memory from '../debug/Memory.svelte';
  import MemoryTools from '../debug/MemoryTools.svelte';
  import { t, tr } from '../language';
  import { MACHINE_VIEWS } from '../machines/catalog';
  import Screen from '../screen/Screen.svelte';
  import TerminalView from '../terminal/TerminalView.svelte';
  import { workbench } from '../workbench.svelte';
  import Choice from './Choice.svelte';
  import IconButton from './IconButton.svelte';
  import Tabs from './Tabs.svelte';

  type Tab = BoardKind | Exclude<Settings['dock'], 'terminal'>;

  const views = $state<Partial<Record<BoardKind, TerminalView>>>({});
  const target = $derived(workbench.usb?.target ?? 'emulator');
  const connected = $derived(workbench.usb?.connected);
  const hasRealBoard = $derived(Boolean(connected) || target === 'board');
  const { memoryName, details } = $derived(MACHINE_VIEWS[workbench.board?.machine ?? 'tec']);
  const { hexView, localEcho, newline, dock } = $derived(workbench.settings);

  const memoryTab = $derived({
    id: 'memory' as Tab,
    name: memoryName ? t(memoryName) : tr('Memory', 'メモリ'),
    icon: Grid3x3,
  });
  const ownTabs = $derived(details ? [{ id: 'system' as Tab, name: t(details.name), icon: Cpu }] : []);
  const processorTabs = $derived([
    memoryTab,
    { id: 'labels' as Tab, name: tr('Labels', 'ラベル'), icon: Tag },
    ...ownTabs,
  ]);
  const boardTabs = $derived([
    {
      id: 'emulator' as Tab,
      name: hasRealBoard ? tr('Emulator', 'エミュレータ') : tr('Terminal', 'ターミナル'),
      icon: SquareTerminal,
    },
    ...(hasRealBoard
      ? [
          {
            id: 'board' as Tab,
            name: connected ? tr('Real board', '実機') : tr('Real board: not connected', '実機: 未接続'),
            icon: Usb,
          },
        ]
      : []),
    memoryTab,
    { id: 'io' as Tab, name: 'I/O', icon: Cable },
    ...ownTabs,
    ...(workbench.hasScreen ? [{ id: 'screen' as Tab, name: tr('Screen', '画面'), icon: Monitor }] : []),
  ]);
  const tabs = $derived(workbench.processor ? processorTabs : boardTabs);
  const selected = $derived(
    tabs.find(({ id }) => id === dock)?.id ?? (workbench.processor ? 'memory' : target),
  );

  async function select(tab: Tab): Promise<void> {
    const isTerminal = tab === 'emulator' || tab === 'board';
    workbench.change({ dock: isTerminal ? 'terminal' : tab });
    if (isTerminal) await workbench.send('usb.aim', { target: tab });
  }

  onMount(() => {
    workbench.listenToSerial((heard) =>
      typeof heard === 'number'
        ? views.emulator?.undo(heard)
        : views[heard.from]?.receive(heard.bytes, heard.isOld),
    );
    workbench.focusTerminal = (which): void => {
      void select(which).then(() => requestAnimationFrame(() => views[which]?.focus()));
    };
  });
</script>

<Tabs label={tr('Dock', 'ドック')} {tabs} {selected} onselect={select}>
  {#snippet tools()}
    {#if selected === target}
      <label>
        <input
          type="checkbox"
          checked={hexView}
          onchange={() => workbench.change({ hexView: !hexView })}
        />{tr('Hex', '16進')}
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
        compact
        label={tr('What Enter sends', 'Enter で送る改行コード')}
        value={newline}
        values={NEWLINES}
        nameOf={(end) => `⏎ ${end.toUpperCase()}`}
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
    {:else if selected === 'memory'}
      <MemoryTools />
    {/if}
  {/snippet}
  <div>
    {#each BOARD_KINDS as which (which)}<TerminalView
        bind:this={views[which]}
        target={which}
        shown={which === selected}
      />{/each}
    {#if selected === 'memory'}
      <Memory />
    {:else if selected === 'io'}
      <Connector />
    {:else if selected === 'system' && details}
      <details.View />
    {:else if selected === 'screen'}
      <Screen />
    {:else if selected === 'labels'}
      <Labels />
    {/if}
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
