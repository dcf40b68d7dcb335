<!-- A labelled box of text. -->
<script lang="ts">
  import type { Text } from '../../core/parts/text/language';
  import { t } from '../language';

  interface Props {
    label: string;
    value: string;
    rows: number;
    isCode?: boolean;
    /** What is wrong with it, if anything. */
    fault?: Text;
    oninput: (value: string) => void;
  }
  const { label, value, rows, isCode = false, fault, oninput }: Props = $props();
</script>

<div>
  <label>
    <span class="muted">{label}</span>
    <textarea
      class:isCode
      {rows}
      {value}
      spellcheck={!isCode}
      aria-invalid={fault !== undefined}
      oninput={({ currentTarget }) => oninput(currentTarget.value)}></textarea>
  </label>
  {#if fault}<small role="status">{t(fault)}</small>{/if}
</div>

<style>
  div,
  label {
    display: grid;
    align-content: start;
    min-width: 0;
  }
  span,
  small {
    font-size: var(--text-tiny);
  }
  small {
    color: var(--danger);
    overflow-wrap: anywhere;
  }
  textarea {
    padding: var(--space-1) var(--space-2);
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--surface);
    color: inherit;
    font: inherit;
    resize: vertical;
  }
  .isCode {
    font: var(--text-small) / 1.35 var(--mono);
    white-space: pre;
  }
  [aria-invalid='true'] {
    border-color: var(--danger);
  }
</style>
