<script lang="ts" generics="Id extends string">
  import type { Component, Snippet } from 'svelte';

  interface Props {
    label: string;
    tabs: readonly { id: Id; name: string; icon: Component }[];
    selected: Id;
    onselect: (id: Id) => void;
    /** Shown at the end of the row of tabs. */
    tools?: Snippet;
    children: Snippet;
  }
  const { label, tabs, selected, onselect, tools, children }: Props = $props();
  const prefix = $props.id();

  function onkeydown({ key }: KeyboardEvent): void {
    const step = key === 'ArrowRight' ? 1 : key === 'ArrowLeft' ? -1 : 0;
    if (step === 0) return;
    const next = tabs[(tabs.findIndex(({ id }) => id === selected) + step + tabs.length) % tabs.length].id;
    onselect(next);
    document.getElementById(`${prefix}-${next}`)?.focus();
  }
</script>

<section aria-label={label}>
  <header>
    <div role="tablist" aria-label={label}>
      {#each tabs as { id, name, icon: Icon } (id)}
        <!-- A click does not take the focus, so the arrow keys stay with the board. -->
        <button
          id="{prefix}-{id}"
          role="tab"
          aria-selected={id === selected}
          tabindex={id === selected ? 0 : -1}
          onmousedown={(event) => event.preventDefault()}
          onclick={() => onselect(id)}
          {onkeydown}
        >
          <Icon />{name}
        </button>
      {/each}
    </div>
    {@render tools?.()}
  </header>
  <div role="tabpanel" tabindex="0" aria-labelledby="{prefix}-{selected}">{@render children()}</div>
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
    height: 100%;
    background: var(--surface);
  }
  header {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 var(--space-2);
    padding: 0 var(--space-2);
    border-bottom: 1px solid var(--line);
    /* Not on the whole pane, where it would misplace the editor's pop-ups in older Chromium. */
    container-type: inline-size;
  }
  [role='tablist'] {
    display: flex;
    flex-wrap: wrap;
    margin-right: auto;
  }
  button {
    min-height: 2.25rem;
    margin-bottom: -1px;
    padding: 0 var(--space-2);
    gap: var(--space-1);
    border: solid transparent;
    border-width: 0 0 2px;
    border-radius: 0;
    background: none;
    color: var(--muted);
    white-space: nowrap;
  }
  button[aria-selected='true'] {
    border-color: var(--accent);
    color: var(--accent);
    font-weight: 600;
  }
  [role='tabpanel'] {
    flex: 1;
    min-height: 0;
    overflow: auto;
    outline-offset: -2px;
  }
  @container (max-width: 30rem) {
    button :global(svg) {
      display: none;
    }
  }
  @container (max-width: 21rem) {
    button {
      padding: 0 var(--space-1);
      font-size: var(--text-small);
    }
  }
</style>
