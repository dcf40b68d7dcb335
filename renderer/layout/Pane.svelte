<!-- A part of the window that can be given all of it. The others stay as they are, out of sight. -->
<script lang="ts">
  import { onDestroy, type Snippet } from 'svelte';
  import { layout } from './layout.svelte';
  import { setPaneName } from './pane-name';

  interface Props {
    name: string;
    label: string;
    /** As high as its contents, rather than as the room that it is given. */
    snug?: boolean;
    children: Snippet;
  }
  const { name, label, snug = false, children }: Props = $props();
  setPaneName(() => name);
  const maximised = $derived(layout.maximised === name);

  onDestroy(() => {
    if (layout.maximised === name) layout.maximised = undefined;
  });
</script>

<section
  data-pane={name}
  aria-label={label}
  style:--toolbar-height="{layout.toolbarHeight}px"
  class:snug
  class:maximised
  class:covered={layout.maximised !== undefined && !maximised}
>
  {@render children()}
</section>

<style>
  /* Known only after the first layout. If it were inherited, the whole board would then be styled again. */
  @property --toolbar-height {
    syntax: '*';
    inherits: false;
  }
  section {
    display: flex;
    flex-direction: column;
    height: 100%;
    min-height: 0;
    background: var(--surface);
  }
  .covered {
    visibility: hidden;
  }
  @media (max-width: 52rem), (max-height: 36rem) {
    section {
      height: min(100vh - var(--toolbar-height), 30rem);
    }
  }
  .snug {
    flex: none;
    height: auto;
  }
  .maximised {
    position: fixed;
    z-index: 2;
    inset: var(--toolbar-height) 0 0;
    height: auto;
  }
</style>
