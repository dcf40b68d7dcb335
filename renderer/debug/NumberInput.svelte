<!-- Takes the place of a number while it is edited. Enter keeps the new value, and Escape the old. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { workbench } from '../workbench.svelte';
  import { formatNumber, readNumber, widthOf } from './numbers';

  interface Props {
    label: string;
    value: number;
    bits: number;
    ondone: (value: number | undefined) => void;
  }
  const { label, value, bits, ondone }: Props = $props();
  const format = workbench.settings.numberFormat;
  let typed = $state(untrack(() => formatNumber(value, bits, format)));
  const entered = $derived(readNumber(typed, bits, format));

  function onkeydown(event: KeyboardEvent): void {
    event.stopPropagation();
    if (event.isComposing) return;
    if (event.key === 'Escape') ondone(undefined);
    if (event.key !== 'Enter' || entered === undefined) return;
    event.preventDefault();
    ondone(entered);
  }
</script>

<input
  type="text"
  aria-label={label}
  aria-invalid={entered === undefined}
  spellcheck="false"
  style:width="{widthOf(bits, format) + 1}ch"
  bind:value={typed}
  {onkeydown}
  onblur={() => ondone(undefined)}
  {@attach (input) => input.select()}
/>

<style>
  input[type='text'] {
    min-height: 0;
    padding: 0;
    border: none;
    border-radius: 2px;
    font: inherit;
    text-align: center;
  }
  [aria-invalid='true'] {
    outline: 2px dashed var(--danger);
  }
</style>
