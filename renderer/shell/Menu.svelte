<!-- A button that opens a menu. The panel does not wait for the menus' library: until then a plain button stands in. -->
<script lang="ts" module>
  import { afterDrawing } from './after-drawing';
  import type DropdownComponent from './Dropdown.svelte';

  let Dropdown = $state<typeof DropdownComponent>();
  void afterDrawing().then(async () => (Dropdown = (await import('./Dropdown.svelte')).default));
</script>

<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import type { Snippet } from 'svelte';
  import type { MenuGroup } from './menu-groups';

  interface Props {
    label: string;
    /** Asked for only while the menu is open. */
    groups: () => readonly MenuGroup[];
    disabled?: boolean;
    onopen?: () => void;
    /** What the button shows, if not the label. */
    children?: Snippet;
  }
  const { label, groups, disabled = false, onopen, children }: Props = $props();
  const buttonLabel = $derived(children && label);
  let standIn = $state<HTMLElement>();
  let takesFocus = $state(false);
  let open = $state(false);

  $effect.pre(() => {
    if (Dropdown && standIn) takesFocus = standIn === document.activeElement;
  });

  function setOpen(wanted: boolean): void {
    if (wanted && !open) onopen?.();
    open = wanted;
  }
</script>

{#snippet face()}
  {#if children}{@render children()}{:else}{label}{/if}<ChevronDown class="menu-arrow" />
{/snippet}

{#if Dropdown}
  <Dropdown
    {label}
    {buttonLabel}
    {groups}
    {disabled}
    {takesFocus}
    bind:open={() => open, setOpen}
    children={face}
  />
{:else}
  <!-- The press counts too, since this may be gone before the release. -->
  <button
    type="button"
    class="quiet"
    aria-label={buttonLabel}
    aria-haspopup="menu"
    aria-expanded="false"
    {disabled}
    bind:this={standIn}
    onpointerdown={({ button }) => button === 0 && !disabled && setOpen(true)}
    onclick={() => setOpen(true)}
  >
    {@render face()}
  </button>
{/if}

<style>
  :global(.lucide.menu-arrow) {
    width: 0.875rem;
    color: var(--muted);
  }
</style>
