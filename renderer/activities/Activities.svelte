<script lang="ts">
  import FileCode from '@lucide/svelte/icons/file-code';
  import GraduationCap from '@lucide/svelte/icons/graduation-cap';
  import type { BoardView } from '../../core/protocol/events';
  import { tr } from '../language';
  import Tabs from '../shell/Tabs.svelte';
  import { workbench } from '../workbench.svelte';
  import Learn from './Learn.svelte';
  import Program from './Program.svelte';

  const { view }: { view: BoardView } = $props();

  const tabs = $derived([
    { id: 'learn', name: tr('Learn', '学ぶ'), icon: GraduationCap },
    { id: 'program', name: tr('Program', 'プログラム'), icon: FileCode },
  ] as const);
  let selected = $state<(typeof tabs)[number]['id']>('learn');

  $effect(() => {
    if (workbench.program) selected = 'program';
  });
</script>

<Tabs label={tr('Activities', 'アクティビティ')} {tabs} bind:selected>
  {#if selected === 'learn'}
    <Learn {view} />
  {:else}
    <Program pc={view.pc} />
  {/if}
</Tabs>
