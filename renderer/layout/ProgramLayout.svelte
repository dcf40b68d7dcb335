<!-- The source has one side. The other has the machine: its lamps or picture, registers, memory and terminal. -->
<script lang="ts">
  import type { BoardView } from '../../core/protocol/events';
  import DebugViews from '../debug/DebugViews.svelte';
  import MemoryPane from '../debug/MemoryPane.svelte';
  import Registers from '../debug/Registers.svelte';
  import { sourceDebugger } from '../debug/source/source-debugger.svelte';
  import SourceWatch from '../debug/source/SourceWatch.svelte';
  import { tr } from '../language';
  import { problems } from '../problems/problems.svelte';
  import ProcessorPane from '../processor/ProcessorPane.svelte';
  import ProgramPane from '../program/ProgramPane.svelte';
  import { workbench } from '../workbench.svelte';
  import Dock from './Dock.svelte';
  import { layout } from './layout.svelte';
  import Split from './Split.svelte';
  import UnderBoard from './UnderBoard.svelte';

  const { view }: { view: BoardView } = $props();
  const showsScreen = $derived(layout.dock === 'screen' && workbench.hasScreen);
  const showsSystem = $derived(layout.dock === 'os' && workbench.hasSystemView);
  /** The diagram has registers and memory of its own, and needs their room. */
  const showsInside = $derived(sourceDebugger.tab === 'inside' && workbench.processor !== 'group22');
  const showsProblem = $derived(sourceDebugger.tab === 'cases' && problems.inEditor !== undefined);
  /** So do the views of C--, for which memory goes to the dock. */
  const isWide = $derived(showsInside || showsProblem || sourceDebugger.isOn);
</script>

{#snippet debugViews()}<DebugViews />{/snippet}
{#snippet dock()}<Dock hasMemory={workbench.processor !== undefined || sourceDebugger.isOn} />{/snippet}

{#snippet inspection()}
  <!-- Only hidden, since a processor's picture has its registers from what this asks for. -->
  {#if !sourceDebugger.isOn}<div style:display={isWide ? 'none' : 'contents'}>
      <Registers isCovered={layout.maximised !== undefined} />
    </div>{/if}
  <Split
    direction="row"
    name={workbench.processor ? 'processor.memory' : 'program.memory'}
    label={tr('Width of the memory view', '主記憶の表示の幅')}
    initial={workbench.processor ? '55%' : 'max(24rem, 45%)'}
    folded={isWide}
    first={debugViews}
  >
    {#snippet second()}{#if !isWide}{#if workbench.processor}{@render dock()}{:else}<MemoryPane
          />{/if}{/if}{/snippet}
  </Split>
{/snippet}

<SourceWatch />
<Split
  direction="row"
  name={workbench.processor ? 'processor' : 'program'}
  label={tr('Width of the machine', 'マシン側の幅')}
  initial="58%"
>
  {#snippet first()}<ProgramPane />{/snippet}
  {#snippet second()}
    {#if workbench.processor}
      {@const name = workbench.processor}
      <Split
        direction="column"
        name={isWide ? 'processor.inside' : 'processor.picture'}
        label={tr('Height of the debugger', 'デバッガの高さ')}
        initial={isWide ? 'max(22rem, 55%)' : 'max(13rem, 100% - 34rem)'}
        second={inspection}
      >
        {#snippet first()}<ProcessorPane {name} />{/snippet}
      </Split>
    {:else}
      <UnderBoard {view} initial="min(65%, 32rem)">
        <Split
          direction="column"
          name={showsScreen ? 'program.screen' : showsSystem ? 'program.system' : 'program.dock'}
          label={tr('Height of the dock', 'ドックの高さ')}
          initial={showsScreen ? '75%' : showsSystem ? '55%' : 'max(6rem, 100% - 22.25rem)'}
          first={inspection}
          second={dock}
        />
      </UnderBoard>
    {/if}
  {/snippet}
</Split>
