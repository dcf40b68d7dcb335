<!-- The working part of a `Menu`. -->
<script lang="ts">
  import { DropdownMenu } from 'bits-ui';
  import Check from '@lucide/svelte/icons/check';
  import { onMount, type Snippet } from 'svelte';
  import type { MenuGroup, MenuItem } from './menu-groups';

  interface Props {
    label: string;
    /** The button's, where it does not show the label. */
    buttonLabel: string | undefined;
    groups: () => readonly MenuGroup[];
    disabled: boolean;
    open: boolean;
    /** The button takes the place of one that has the focus. */
    takesFocus: boolean;
    children: Snippet;
  }
  let { label, buttonLabel, groups, disabled, open = $bindable(), takesFocus, children }: Props = $props();
  let trigger = $state<HTMLElement | null>(null);
  let content = $state<HTMLElement | null>(null);
  let chosen: MenuItem | undefined;

  onMount(() => {
    if (takesFocus && !open) trigger?.focus();
  });
  // A long menu scrolls, so it must be in the tab order. The library would overrule the attribute.
  $effect(() => content?.setAttribute('tabindex', '0'));

  /** An item acts once the menu has let go of the focus, so that it can move the focus itself. */
  function onCloseAutoFocus(event: Event): void {
    event.preventDefault();
    trigger?.focus();
    chosen?.choose();
    chosen = undefined;
  }
</script>

{#snippet words({ name, note }: MenuItem)}
  <span class="name">{name}</span>{#if note}<span class="muted note">{note}</span>{/if}
{/snippet}

<DropdownMenu.Root bind:open>
  <DropdownMenu.Trigger class="quiet" aria-label={buttonLabel} {disabled} bind:ref={trigger}>
    {@render children()}
  </DropdownMenu.Trigger>
  <DropdownMenu.Portal to="#popups">
    <DropdownMenu.Content
      class="menu"
      aria-label={label}
      bind:ref={content}
      align="start"
      sideOffset={4}
      collisionPadding={8}
      preventScroll={false}
      {onCloseAutoFocus}
    >
      {#each groups().filter(({ items }) => items.length > 0) as { title, items }, i (i)}
        {#if i > 0}<DropdownMenu.Separator />{/if}
        <DropdownMenu.RadioGroup value={String(items.findIndex(({ checked }) => checked))} aria-label={title}>
          {#if title}<div class="title muted" aria-hidden="true">{title}</div>{/if}
          {#each items as item, j (j)}
            {#if item.checked === undefined}
              <DropdownMenu.Item onSelect={() => (chosen = item)}>{@render words(item)}</DropdownMenu.Item>
            {:else}
              <DropdownMenu.RadioItem value={String(j)} onSelect={() => (chosen = item)}>
                <Check />{@render words(item)}
              </DropdownMenu.RadioItem>
            {/if}
          {/each}
        </DropdownMenu.RadioGroup>
      {/each}
    </DropdownMenu.Content>
  </DropdownMenu.Portal>
</DropdownMenu.Root>

<style>
  :global {
    .menu {
      z-index: 10;
      min-width: 13rem;
      max-width: min(34rem, 95vw);
      max-height: var(--bits-dropdown-menu-content-available-height);
      padding: var(--space-1);
      overflow: auto;
      border: 1px solid var(--line);
      border-radius: var(--radius);
      outline: none;
      background: var(--surface);
      box-shadow: var(--shadow);
    }
    .menu [role^='menuitem'] {
      display: flex;
      align-items: center;
      gap: var(--space-2);
      padding: 3px var(--space-2);
      border-radius: var(--space-1);
      outline-offset: -2px;
      cursor: pointer;
    }
    .menu [data-highlighted] {
      background: var(--accent-wash);
    }
    .menu [aria-checked='false'] .lucide {
      visibility: hidden;
    }
    .menu [data-dropdown-menu-separator] {
      margin: var(--space-1) 0;
      border-top: 1px solid var(--line);
    }
  }
  .title {
    padding: 2px var(--space-2);
    font-size: var(--text-tiny);
    font-weight: 600;
  }
  .name {
    flex: 1 1 auto;
  }
  .note {
    margin-left: var(--space-4);
    font-size: var(--text-tiny);
  }
</style>
