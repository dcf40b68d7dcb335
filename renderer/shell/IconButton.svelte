<script lang="ts">
  import type { Component } from 'svelte';

  interface Props {
    icon: Component;
    label: string;
    /** Given for a button that stays on or off. */
    pressed?: boolean;
    disabled?: boolean;
    onclick: () => void;
  }
  const { icon: Icon, label, pressed, disabled, onclick }: Props = $props();
</script>

<button class="icon" title={label} aria-label={label} aria-pressed={pressed} {disabled} {onclick}>
  <Icon />
</button>
