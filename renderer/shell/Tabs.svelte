<script lang="ts" generics="Id extends string">
  import type { Snippet } from 'svelte';
  import MaximiseButton from '../layout/MaximiseButton.svelte';
  import type { Tab } from './tab';
  import TabList from './TabList.svelte';

  interface Props {
    label: string;
    tabs: readonly Tab<Id>[];
    selected: Id | undefined;
    onselect: (id: Id) => void;
    /** Shown at the end of the row of tabs. */
    tools?: Snippet;
    children: Snippet;
  }
  const { tools, children, ...list }: Props = $props();
  const prefix = $props.id();
</script>

<div class="tabs">
  <div class="bar">
    <TabList {...list} {prefix} />
    {@render tools?.()}
    {#if list.selected !== undefined}<MaximiseButton />{/if}
  </div>
  {#if list.selected !== undefined}
    <div role="tabpanel" tabindex="0" aria-labelledby="{prefix}-{list.selected}">{@render children()}</div>
  {/if}
</div>

<style>
  .tabs {
    display: flex;
    flex-direction: column;
    height: 100%;
    min-height: 0;
  }
  .bar {
    padding-left: var(--space-1);
    box-shadow: inset 0 -1px var(--line);
    font-size: var(--text-small);
    /* Not on the whole pane, where it would misplace pop-ups in older Chromium. */
    container-type: inline-size;
  }
  [role='tabpanel'] {
    position: relative;
    flex: 1;
    min-height: 0;
    overflow: auto;
    outline-offset: -2px;
  }
</style>
