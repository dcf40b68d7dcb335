<script lang="ts">
  import { tr } from '../language';
  import { readAddress } from './numbers';

  /** An empty field gives `undefined`. */
  const { onenter }: { onenter: (address: number | undefined) => void } = $props();

  function onkeydown({
    key,
    isComposing,
    currentTarget: { value },
  }: KeyboardEvent & { currentTarget: HTMLInputElement }): void {
    if (key === 'Enter' && !isComposing) onenter(value.trim() === '' ? undefined : readAddress(value));
  }
</script>

<input
  type="text"
  aria-label={tr('Go to an address or label', '番地かラベルへ移動')}
  placeholder={tr('Go to…', '番地へ…')}
  spellcheck="false"
  {onkeydown}
/>

<style>
  input[type='text'] {
    width: 6rem;
    min-height: 1.75rem;
    padding: 0 var(--space-2);
  }
  /* It gives way before a row of tools has to wrap. */
  :global(.bar) > input[type='text'] {
    flex: 1 1 3.5rem;
    width: 3.5rem;
    max-width: 6rem;
  }
</style>
