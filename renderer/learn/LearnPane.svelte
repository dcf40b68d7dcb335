<script lang="ts">
  import BookOpen from '@lucide/svelte/icons/book-open';
  import Pointer from '@lucide/svelte/icons/pointer';
  import Puzzle from '@lucide/svelte/icons/puzzle';
  import Route from '@lucide/svelte/icons/route';
  import Timer from '@lucide/svelte/icons/timer';
  import type { BoardView } from '../../core/protocol/events';
  import Inside from '../inside/Inside.svelte';
  import { tr } from '../language';
  import Tabs from '../shell/Tabs.svelte';
  import { workbench } from '../workbench.svelte';
  import Coach from './Coach.svelte';
  import Drills from './Drills.svelte';
  import LessonMap from './LessonMap.svelte';
  import { lessons } from './lessons.svelte';
  import LessonView from './LessonView.svelte';

  const { view }: { view: BoardView } = $props();

  const selected = $derived(workbench.settings.learnTab);
  const tabs = $derived([
    { id: 'lessons', name: tr('Lessons', 'レッスン'), icon: BookOpen },
    { id: 'problems', name: tr('Problems', '問題'), icon: Puzzle },
    { id: 'coach', name: tr('Key-in coach', '打ち込み'), icon: Pointer },
    { id: 'drills', name: tr('Drills', 'ドリル'), icon: Timer },
    { id: 'inside', name: tr('Inside', '内部'), icon: Route },
  ] as const);
</script>

<Tabs
  label={tr('Ways to learn', '学び方')}
  {tabs}
  {selected}
  onselect={(learnTab) => workbench.change({ learnTab })}
>
  {#if selected === 'coach'}
    <div class="stack"><Coach {view} /></div>
  {:else if selected === 'drills'}
    <div class="stack"><Drills /></div>
  {:else if selected === 'problems'}
    {#await import('../problems/ProblemsTab.svelte') then loaded}<loaded.default />{/await}
  {:else if selected === 'inside'}
    <Inside />
  {:else if lessons.current}
    {#key lessons.current}<LessonView lesson={lessons.current} {view} />{/key}
  {:else if lessons.all.length > 0}
    <div class="stack"><LessonMap /></div>
  {/if}
</Tabs>

<style>
  div {
    min-height: 100%;
    padding: var(--space-3) var(--space-4);
  }
  div:has(> :global(.sheet)) {
    height: 100%;
  }
</style>
