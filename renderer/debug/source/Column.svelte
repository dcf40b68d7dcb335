<!-- One of the views that stand side by side. What it shows fades while the program runs. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { sourceDebugger } from './source-debugger.svelte';

  interface Props {
    title: string;
    /** Its contents have headings of their own. */
    hidesTitle?: boolean;
    /** Its width. Without one it takes what the others leave. */
    basis?: string;
    children: Snippet;
    footer?: Snippet;
  }
  const { title, hidesTitle = false, basis, children, footer }: Props = $props();
  const id = $props.id();
</script>

<div class="column" style:flex={basis ? `0 0 ${basis}` : '1 1 0'}>
  <h3 {id} class:unseen={hidesTitle}>{title}</h3>
  <!-- It scrolls, so the keyboard must reach it. -->
  <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
  <div class="body" role="group" aria-labelledby={id} tabindex="0" inert={sourceDebugger.isStale}>
    {@render children()}
  </div>
  {@render footer?.()}
</div>

<style>
  .column {
    position: relative;
    display: flex;
    flex-direction: column;
    min-width: 0;
  }
  .column:not(:first-child) {
    border-left: 1px solid var(--line);
  }
  .column :global(:is(h3, h4)) {
    margin: 0;
    padding: var(--space-1) var(--space-3) 0;
    color: var(--muted);
    font-size: var(--text-tiny);
    font-weight: 600;
  }
  .body {
    flex: 1;
    min-height: 0;
    overflow: hidden auto;
    outline-offset: -2px;
    scroll-padding-block: 2.5rem;
    scrollbar-gutter: stable;
    scrollbar-width: thin;
  }
  .body[inert] {
    opacity: 0.45;
  }
  .body :global(p) {
    padding: var(--space-1) var(--space-3);
    color: var(--muted);
  }
  .body :global(:is(ol, ul)) {
    padding: 0;
    list-style: none;
  }
</style>
