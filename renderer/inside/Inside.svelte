<!-- The live diagram of the machine, with its own controls. It fills its box, and is loaded when first shown. -->
<script lang="ts">
  import { tr } from '../language';

  interface Props {
    /** Page Down and Page Up step it from anywhere, as a presenter's remote control sends them. */
    pageKeys?: boolean;
  }
  const { pageKeys = false }: Props = $props();
</script>

<div data-inside role="group" aria-label={tr('Inside the machine', 'マシンの内部')}>
  {#await import('./InsideBody.svelte') then { default: InsideBody }}<InsideBody {pageKeys} />{/await}
</div>

<style>
  div {
    width: 100%;
    height: 100%;
    min-height: 19rem;
    background: var(--surface);
    container-type: size;
  }
</style>
