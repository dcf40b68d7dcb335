<script lang="ts">
  import { hex } from '../../../core/parts/text/hex';
  import type { Word } from '../../../core/tools/learn/worksheet';
  import { tr } from '../../language';

  interface Props {
    words: readonly Word[];
    wordBytes: number;
    /** The panel's address, while it shows memory. */
    at: number | undefined;
  }
  const { words, wordBytes, at }: Props = $props();
</script>

<figure>
  <figcaption class="muted">
    <small>{tr('Address', '番地')}</small><span>{tr('Memory', '主記憶')}</span>
  </figcaption>
  <ol>
    {#each words as { address, value } (address)}
      <li aria-current={address === at}>
        <small class="muted">{hex(address, 2 * wordBytes)}H</small>
        {#key value}<code class="fresh" class:muted={value === 0}>{hex(value, 2 * wordBytes)}</code>{/key}
      </li>
    {/each}
  </ol>
</figure>

<style>
  figure {
    display: flex;
    justify-content: center;
    gap: var(--space-2);
    margin: 0;
  }
  figcaption,
  li {
    display: grid;
    grid-template-rows: 1.25rem 2rem;
    align-items: center;
  }
  figcaption {
    font-size: var(--text-small);
    text-align: right;
    white-space: nowrap;
  }
  small {
    font-size: var(--text-tiny);
  }
  ol {
    display: flex;
    flex-wrap: wrap;
    padding: 0;
    list-style: none;
    text-align: center;
  }
  code {
    min-width: 3rem;
    margin-left: -1px;
    padding: 0 var(--space-2);
    border: 1px solid var(--line);
    line-height: 1.875rem;
  }
  /* Red, as the address lamps are. */
  [aria-current='true'] small {
    color: var(--danger);
    font-weight: 700;
  }
  [aria-current='true'] small::before {
    content: '▼';
  }
  [aria-current='true'] code {
    position: relative;
    border-color: var(--danger);
    box-shadow: inset 0 0 0 1px var(--danger);
  }
</style>
