<!-- An instruction's bits, split into their fields. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Field } from '../../core/parts/machine/inspector';
  import { t } from '../language';

  const { fields, children }: { fields: readonly Field[]; children?: Snippet } = $props();
</script>

<div class="fields">
  {#each fields as { bits, meaning }, i (i)}
    <span><code>{bits}</code><small class="muted">{t(meaning)}</small></span>
  {/each}
  {@render children?.()}
</div>

<style>
  .fields {
    display: flex;
    flex-wrap: wrap;
    align-items: start;
    gap: var(--space-1);
    margin-bottom: var(--space-1);
  }
  .fields span {
    display: grid;
    text-align: center;
  }
  code {
    padding: 0 var(--space-1);
    border-radius: 3px;
    background: var(--accent-wash);
  }
</style>
