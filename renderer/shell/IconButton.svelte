<script lang="ts">
  import type { Component } from 'svelte';

  interface Props {
    icon: Component;
    label: string;
    /** The key that does the same, such as `Shift+F5`. */
    shortcut?: string;
    /** Given for a button that stays on or off. */
    pressed?: boolean;
    disabled?: boolean;
    onclick: () => unknown;
  }
  const { icon: Icon, label, shortcut, pressed, disabled, onclick }: Props = $props();
</script>

<button
  class="icon"
  data-tip={label}
  aria-label={label}
  aria-keyshortcuts={shortcut}
  aria-pressed={pressed}
  {disabled}
  {onclick}
>
  <Icon />
</button>
