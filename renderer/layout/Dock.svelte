<!-- What the machine shows and takes: terminals, memory, its pins, its screen. -->
<script lang="ts">
  import Cable from '@lucide/svelte/icons/cable';
  import ChartGantt from '@lucide/svelte/icons/chart-gantt';
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import Cpu from '@lucide/svelte/icons/cpu';
  import Grid3x3 from '@lucide/svelte/icons/grid-3x3';
  import Monitor from '@lucide/svelte/icons/monitor';
  import SquareTerminal from '@lucide/svelte/icons/square-terminal';
  import Tag from '@lucide/svelte/icons/tag';
  import Usb from '@lucide/svelte/icons/usb';
  import type { BoardKind } from '../../core/protocol/events';
  import type { DockView } from '../../core/protocol/settings';
  import Connector from '../debug/Connector.svelte';
  import Labels from '../debug/Labels.svelte';
  import Memory from '../debug/Memory.svelte';
  import MemoryTools from '../debug/MemoryTools.svelte';
  import { t, tr } from '../language';
  import { MACHINE_VIEWS } from '../machines/catalog';
  import Screen from '../screen/Screen.svelte';
  import IconButton from '../shell/IconButton.svelte';
  import type { Tab } from '../shell/tab';
  import Tabs from '../shell/Tabs.svelte';
  import { terminals } from '../terminal/terminals.svelte';
  import TerminalTools from '../terminal/TerminalTools.svelte';
  import { workbench } from '../workbench.svelte';
  import { layout } from './layout.svelte';
  import Pane from './Pane.svelte';

  type Id = BoardKind | Exclude<DockView, 'terminal'>;

  interface Props {
    foldable?: boolean;
    /** False where memory has a pane of its own. */
    hasMemory?: boolean;
  }
  const { foldable = false, hasMemory = true }: Props = $props();

  const target = $derived(workbench.usb?.target ?? 'emulator');
  const connected = $derived(Boolean(workbench.usb?.connected));
  const hasRealBoard = $derived(connected || target === 'board');
  const { memoryName, details } = $derived(MACHINE_VIEWS[workbench.board?.machine ?? 'tec']);

  function badgeFor(which: BoardKind): string | undefined {
    if (terminals.unseen[which]) return tr('new text', '新しい出力');
    return which === 'emulator' && workbench.board?.awaitsInput ? tr('awaits input', '入力待ち') : undefined;
  }

  const tabs = $derived.by(() => {
    const onBoard = !workbench.processor;
    const all: (Tab<Id> | false | undefined)[] = [
      onBoard && {
        id: 'emulator',
        name: hasRealBoard ? tr('Emulator', 'エミュレータ') : tr('Terminal', 'ターミナル'),
        icon: SquareTerminal,
        badge: badgeFor('emulator'),
      },
      onBoard &&
        hasRealBoard && {
          id: 'board',
          name: connected ? tr('Real board', '実機') : tr('Real board: not connected', '実機（未接続）'),
          icon: Usb,
          badge: badgeFor('board'),
        },
      hasMemory && { id: 'memory', name: memoryName ? t(memoryName) : tr('Memory', '主記憶'), icon: Grid3x3 },
      onBoard
        ? { id: 'io', name: tr('I/O', '入出力'), icon: Cable }
        : { id: 'labels', name: tr('Labels', 'ラベル'), icon: Tag },
      details && { id: 'system', name: t(details.name), icon: Cpu },
      workbench.hasSystemView && { id: 'os', name: tr('System', 'システム'), icon: ChartGantt },
      workbench.hasScreen && { id: 'screen', name: tr('Screen', '画面'), icon: Monitor },
    ];
    return all.flatMap((tab) => tab || []);
  });
  const selected = $derived.by(() => {
    if (layout.dock === null) return undefined;
    return tabs.find(({ id }) => id === layout.dock)?.id ?? (workbench.processor ? 'memory' : target);
  });

  function select(tab: Id): void {
    const isTerminal = tab === 'emulator' || tab === 'board';
    layout.showInDock(isTerminal ? 'terminal' : tab);
    if (isTerminal) void workbench.send('usb.aim', { target: tab });
  }
</script>

<Pane name="dock" label={tr('Dock', 'ドック')} snug={selected === undefined}>
  <Tabs label={tr('Dock', 'ドック')} {tabs} {selected} onselect={select}>
    {#snippet tools()}
      {#if selected === target}<TerminalTools {target} />{:else if selected === 'memory'}<MemoryTools />{/if}
      {#if foldable && selected}
        <IconButton
          icon={ChevronDown}
          label={tr('Fold away', 'たたむ')}
          onclick={() => layout.showInDock(null)}
        />
      {/if}
    {/snippet}
    {#if selected === 'emulator' || selected === 'board'}
      {@const which = selected}
      <div {@attach (slot) => terminals.showIn(slot, which)}></div>
    {:else if selected === 'memory'}
      <Memory />
    {:else if selected === 'io'}
      <Connector />
    {:else if selected === 'system' && details}
      <details.View />
    {:else if selected === 'os'}
      {#await import('../system-view/SystemView.svelte') then loaded}<loaded.default />{/await}
    {:else if selected === 'screen'}
      <Screen />
    {:else if selected === 'labels'}
      <Labels />
    {/if}
  </Tabs>
</Pane>
