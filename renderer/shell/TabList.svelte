<script lang="ts" generics="Id extends string">
  import { tick } from 'svelte';
  import type { Tab } from './tab';

  interface Props {
    label: string;
    tabs: readonly Tab<Id>[];
    /** None, in a dock that is folded away. */
    selected: Id | undefined;
    onselect: (id: Id) => void;
    /** A tab's element has the id `prefix-id`. */
    prefix: string;
  }
  const { label, tabs, selected, onselect, prefix }: Props = $props();

  function onkeydown({ key }: KeyboardEvent, index: number): void {
    if (key !== 'ArrowRight' && key !== 'ArrowLeft') return;
    const next = tabs[(index + (key === 'ArrowRight' ? 1 : tabs.length - 1)) % tabs.length].id;
    onselect(next);
    void tick().then(() => document.getElementById(`${prefix}-${next}`)?.focus());
  }
</script>

<div role="tablist" aria-label={label}>
  {#each tabs as { id, name, badge, icon: Icon }, index (id)}
    <!-- A click does not take the focus, so the arrow keys stay with the board. -->
    <button
      id="{prefix}-{id}"
      role="tab"
      aria-selected={id === selected}
      tabindex={id === (selected ?? tabs[0].id) ? 0 : -1}
      onmousedown={(event) => event.preventDefault()}
      onclick={() => onselect(id)}
      onkeydown={(event) => onkeydown(event, index)}
    >
      <Icon />{name}{#if badge}<span class="badge">{badge}</span>{/if}
    </button>
  {/each}
</div>

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    align-self: stretch;
    margin-right: auto;
  }
  button {
    min-height: var(--bar-height);
    padding: 0 var(--tab-padding, var(--space-2));
    gap: var(--space-1);
    border: none;
    border-radius: 0;
    background: none;
    color: var(--muted);
    white-space: nowrap;
    outline-offset: -2px;
  }
  button:hover {
    color: var(--ink);
  }
  button[aria-selected='true'] {
    box-shadow: inset 0 -2px var(--accent);
    color: var(--accent);
    font-weight: 600;
  }
  .badge {
    padding: 0 var(--space-2);
    border-radius: 1rem;
    background: var(--caution-wash);
    color: var(--caution);
    font-size: var(--text-tiny);
    font-weight: 600;
  }
  @container (max-width: 29rem) {
    button :global(svg) {
      display: none;
    }
  }
</style>
