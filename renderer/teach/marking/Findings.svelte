<!-- Beside the table: what went wrong most often, and what was not graded. -->
<script lang="ts">
  import FileX from '@lucide/svelte/icons/file-x';
  import ListOrdered from '@lucide/svelte/icons/list-ordered';
  import { tr } from '../../language';
  import TabList from '../../shell/TabList.svelte';
  import CommonFailures from './CommonFailures.svelte';
  import type { MarkedClass } from './marking.svelte';
  import Remarks from './Remarks.svelte';

  const { marked }: { marked: MarkedClass } = $props();
  const prefix = $props.id();

  const { students, remarks } = $derived(marked.marks);
  // With nothing marked, as when the hand-ins are for another set, the reason is among the remarks.
  const hasMarks = $derived(students.some(({ marks }) => marks.some(Boolean)));
  let selected = $derived<'failures' | 'remarks'>(hasMarks ? 'failures' : 'remarks');
</script>

<div class="findings">
  <div class="bar">
    <TabList
      label={tr('Findings', '採点のまとめ')}
      tabs={[
        { id: 'failures', name: tr('Commonest failures', '多い間違い'), icon: ListOrdered },
        {
          id: 'remarks',
          name: tr('Not graded', '採点対象外'),
          icon: FileX,
          badge: remarks.length > 0 ? String(remarks.length) : undefined,
        },
      ]}
      {selected}
      onselect={(id) => (selected = id)}
      {prefix}
    />
  </div>
  <div role="tabpanel" tabindex="0" aria-labelledby="{prefix}-{selected}">
    {#if selected === 'failures'}<CommonFailures {marked} />{:else}<Remarks {remarks} />{/if}
  </div>
</div>

<style>
  .findings {
    display: flex;
    flex-direction: column;
    border-left: 1px solid var(--line);
    font-size: var(--text-small);
  }
  .bar {
    padding-left: var(--space-1);
    box-shadow: inset 0 -1px var(--line);
    container-type: inline-size;
  }
  [role='tabpanel'] {
    flex: 1;
    min-height: 0;
    overflow: auto;
    outline-offset: -2px;
    overflow-wrap: anywhere;
  }
</style>
