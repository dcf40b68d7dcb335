<!-- A byte with the weight of each bit, and the number that they add up to. -->
<script lang="ts">
  import { hex } from '../../../core/parts/text/hex';
  import type { Reading } from '../../../core/tools/learn/lesson';
  import { tr } from '../../language';

  interface Props {
    label: string;
    byte: number;
    reading: Reading;
    areLamps?: boolean;
  }
  const { label, byte, reading, areLamps = false }: Props = $props();

  const BITS = [7, 6, 5, 4, 3, 2, 1, 0];
  const isSet = (bit: number): boolean => ((byte >> bit) & 1) === 1;
  const byDigits = $derived(reading === 'hex' || reading === 'character');
  const weightOf = (bit: number): number =>
    reading === 'signed' && bit === 7 ? -128 : 2 ** (byDigits ? bit % 4 : bit);
  const written = (value: number | string): string => String(value).replace('-', '−');
  const terms = $derived(BITS.filter(isSet).map(weightOf));
  const character = $derived(byte >= 0x20 && byte < 0x7f ? String.fromCharCode(byte) : undefined);
</script>

<figure class:areLamps>
  <figcaption class="muted">{label}</figcaption>
  <div class="bits">
    {#each [1, 0] as half (half)}
      <div class="half">
        {#each BITS.filter((bit) => bit >> 2 === half) as bit (bit)}
          <span class="bit" class:set={isSet(bit)}>
            <small>{written(weightOf(bit))}</small>
            <code>{Number(isSet(bit))}</code>
            <small class="muted">D{bit}</small>
          </span>
        {/each}
        {#if byDigits}<code class="digit">{hex((byte >> (4 * half)) & 15, 1)}</code>{/if}
      </div>
    {/each}
  </div>
  <p>
    {#if byDigits}
      <b>{hex(byte)}H</b>
      {#if reading === 'character'}
        → {#if character}<b class="character">{character}</b>{:else}<span class="muted">
            {tr('not a visible character', '見える文字ではありません')}
          </span>{/if}
      {:else}
        <span class="muted">= {byte >> 4} × 16 + {byte & 15} =</span> {byte}
      {/if}
    {:else}
      {#if terms.length > 1}<span class="muted">{written(terms.join(' + '))} =</span>{/if}
      <b>{written(terms.reduce((sum, term) => sum + term, 0))}</b>
    {/if}
  </p>
</figure>

<style>
  figure {
    position: relative;
    margin: 0;
    padding: var(--space-2);
    border: 1px solid var(--line);
    border-radius: var(--radius);
    text-align: center;
  }
  figcaption {
    font-size: var(--text-tiny);
    line-height: 1;
    text-align: left;
  }
  .bits {
    display: flex;
    justify-content: center;
    gap: var(--space-4);
  }
  .half {
    display: grid;
    grid-template-columns: repeat(4, minmax(0, 2.5rem));
    gap: 0 var(--space-1);
  }
  .bit {
    display: grid;
    justify-items: center;
    line-height: 1.3;
  }
  small {
    font-size: var(--text-tiny);
  }
  .set small:first-child {
    color: var(--accent);
    font-weight: 700;
  }
  .bit code {
    display: grid;
    place-items: center;
    width: 2rem;
    max-width: 100%;
    height: 2rem;
    border: 1px solid var(--line);
    border-radius: var(--space-1);
    background: var(--sunken);
    color: var(--muted);
    font-size: 1.125rem;
    transition: background 120ms;
  }
  .areLamps .bit code {
    border-radius: 50%;
  }
  .set code {
    border-color: var(--accent);
    background: var(--accent);
    color: var(--on-accent);
    font-weight: 700;
  }
  .digit {
    grid-column: 1 / -1;
    border-top: 2px solid var(--accent);
    font-size: 1.125rem;
    font-weight: 700;
    line-height: 1.3;
  }
  p {
    line-height: 1.3;
  }
  b {
    font: 700 1.375rem var(--mono);
  }
  .character {
    padding: 0 var(--space-2);
    border-radius: var(--space-1);
    background: var(--accent-wash);
    white-space: pre;
  }
</style>
