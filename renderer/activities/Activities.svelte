<script lang="ts">
  import CardSim from '@lucide/svelte/icons/card-sim';
  import FileCode from '@lucide/svelte/icons/file-code';
  import GraduationCap from '@lucide/svelte/icons/graduation-cap';
  import Usb from '@lucide/svelte/icons/usb';
  import type { BoardView } from '../../core/protocol/events';
  import CardPane from '../card/CardPane.svelte';
  import { tr } from '../language';
  import ProgramPane from '../program/ProgramPane.svelte';
  import Tabs from '../shell/Tabs.svelte';
  import UsbPane from '../usb/UsbPane.svelte';
  import { workbench } from '../workbench.svelte';
  import Learn from './Learn.svelte';

  const { view }: { view: BoardView } = $props();

  const activity = $derived(workbench.settings.activity);
  const tabs = $derived([
    { id: 'learn', name: tr('Learn', '学ぶ'), icon: GraduationCap },
    { id: 'program', name: tr('Program', 'プログラム'), icon: FileCode },
    { id: 'card', name: tr('Card', 'カード'), icon: CardSim },
    { id: 'usb', name: 'USB', icon: Usb },
  ] as const);
</script>

<Tabs
  label={tr('Activities', 'アクティビティ')}
  {tabs}
  selected={activity}
  onselect={(id) => workbench.change({ activity: id })}
>
  {#if activity === 'learn'}
    <Learn {view} />
  {:else if activity === 'program'}
    <ProgramPane />
  {:else if activity === 'card'}
    <CardPane {view} />
  {:else if workbench.usb}
    <UsbPane usb={workbench.usb} />
  {/if}
</Tabs>
