<script lang="ts">
  import type { PictureData } from '../../../core/tools/learn/pictures';
  import { hex } from '../../../core/parts/text/hex';

  type Props = Pick<PictureData, 'registers' | 'flags'> & { wordBytes: number };
  const { registers, flags, wordBytes }: Props = $props();

  /** An address is no quantity, so it gets no decimal. */
  const ADDRESSES = ['PC', 'SP'];
</script>

{#each registers as { name, value } (name)}
  <div class="box">
    <b>{name}</b>
    {#key value}<code class="fresh">{hex(value, 2 * wordBytes)}H</code>{/key}
    <small class="muted">{ADDRESSES.includes(name) ? '' : `= ${value}`}</small>
  </div>
{/each}
{#if flags.length > 0}
  <div class="box flags">
    {#each flags as { name, value } (name)}<code class:set={value === 1}>{name}={value}</code>{/each}
  </div>
{/if}

<style>
  .box {
    display: flex;
    align-items: baseline;
    gap: var(--space-2);
    min-width: 8.75rem;
    padding: 1px var(--space-2);
    border: 1px solid var(--line);
    border-radius: var(--radius);
  }
  b,
  small,
  .flags {
    font-size: var(--text-small);
  }
  b {
    color: var(--code-register);
  }
  .flags {
    justify-content: space-around;
    gap: 0;
    padding-block: 3px;
  }
  code {
    padding: 0 var(--space-1);
    border-radius: var(--space-1);
  }
  .set {
    background: var(--accent);
    color: var(--on-accent);
    font-weight: 700;
  }
</style>
