<!-- An instruction as it is written, as its fields, and as the bytes that they make. -->
<script lang="ts">
  import { hex } from '../../../core/parts/text/hex';
  import type { DescribedInstruction } from '../../../core/tools/learn/pictures';
  import Fields from '../../debug/Fields.svelte';

  const { instruction }: { instruction: DescribedInstruction } = $props();
</script>

<div>
  <code class="source">{instruction.source}</code>
  <Fields fields={instruction.fields} />
  <code>= <b>{instruction.cells.map((cell) => `${hex(cell)}H`).join(' ')}</b></code>
</div>

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    gap: 0 var(--space-3);
    padding: var(--space-2) var(--space-3) 0;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    line-height: 1.3;
  }
  .source {
    min-width: 7.5rem;
    font-weight: 700;
  }
</style>
