<script lang="ts">
  import type { BoardView } from '../../core/protocol/events';
  import CardPane from '../card/CardPane.svelte';
  import { tr } from '../language';
  import OrganPane from '../organ/OrganPane.svelte';
  import TextbookTable from '../organ/TextbookTable.svelte';
  import ProbePane from '../usb/ProbePane.svelte';
  import UsbPane from '../usb/UsbPane.svelte';
  import { workbench } from '../workbench.svelte';
  import { layout } from './layout.svelte';
  import PanelLayout from './PanelLayout.svelte';
  import ProgramLayout from './ProgramLayout.svelte';
  import Projector from './Projector.svelte';
  import TerminalLayout from './TerminalLayout.svelte';
  import TitledPane from './TitledPane.svelte';

  const { view }: { view: BoardView } = $props();
</script>

{#if layout.projecting && !workbench.processor}
  <Projector {view} />
{:else if layout.activity === 'program'}
  <ProgramLayout {view} />
{:else if layout.activity === 'organ'}
  {@const label = tr('Organ', '電子オルゴール')}
  <PanelLayout {view} {label}>
    {#snippet sheet()}<TextbookTable />{/snippet}<TitledPane title={label}><OrganPane {view} /></TitledPane>
  </PanelLayout>
{:else if layout.activity === 'teach'}
  {#await import('../teach/TeachLayout.svelte') then loaded}<loaded.default />{/await}
{:else if layout.activity === 'card'}
  <TerminalLayout {view} label={tr('Micro-SD card', 'マイクロ SD カード')}>
    <CardPane {view} />
  </TerminalLayout>
{:else}
  {#snippet probe()}{#if workbench.usb?.probe}<ProbePane
        usb={workbench.usb}
        probe={workbench.usb.probe}
      />{/if}{/snippet}
  <TerminalLayout
    {view}
    label={tr('A real TeC7', '実機の TeC7')}
    instead={workbench.usb?.probe ? probe : undefined}
  >
    {#if workbench.usb}<UsbPane usb={workbench.usb} />{/if}
  </TerminalLayout>
{/if}
