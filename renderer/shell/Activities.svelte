<script lang="ts">
  import CardSim from '@lucide/svelte/icons/card-sim';
  import FileCode from '@lucide/svelte/icons/file-code';
  import GraduationCap from '@lucide/svelte/icons/graduation-cap';
  import Music from '@lucide/svelte/icons/music';
  import Usb from '@lucide/svelte/icons/usb';
  import type { BoardView } from '../../core/protocol/events';
  import CardPane from '../card/CardPane.svelte';
  import { tr } from '../language';
  import LearnPane from '../learn/LearnPane.svelte';
  import OrganPane from '../organ/OrganPane.svelte';
  import ProgramPane from '../program/ProgramPane.svelte';
  import UsbPane from '../usb/UsbPane.svelte';
  import { workbench } from '../workbench.svelte';
  import Tabs from './Tabs.svelte';

  const { view }: { view: BoardView } = $props();

  const activity = $derived(workbench.processor ? 'program' : workbench.settings.activity);
  const tabs = $derived([
    { id: 'learn', name: tr('Learn', '学ぶ'), icon: GraduationCap },
    { id: 'program', name: tr('Program', 'プログラム'), icon: FileCode },
    { id: 'organ', name: tr('Organ', 'オルゴール'), icon: Music },
    { id: 'card', name: tr('Card', 'カード'), icon: CardSim },
    { id: 'usb', name: 'USB', icon: Usb },
  ] as const);
</script>

<Tabs
  label={tr('Activities', 'アクティビティ')}
  tabs={tabs.filter(({ id }) => id === 'program' || !workbench.processor)}
  selected={activity}
  onselect={(id) => workbench.change({ activity: id })}
>
  {#if activity === 'learn'}
    <LearnPane {view} />
  {:else if activity === 'program'}
    <ProgramPane />
  {:else if activity === 'organ'}
    <OrganPane {view} />
  {:else if activity === 'card'}
    <CardPane {view} />
  {:else if workbench.usb}
    <UsbPane usb={workbench.usb} />
  {/if}
</Tabs>
