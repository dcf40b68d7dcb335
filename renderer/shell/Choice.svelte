<script lang="ts" generics="Value extends string">
  interface Props {
    label: string;
    /** Keeps the label for screen readers and the tooltip only. */
    compact?: boolean;
    /** What the tooltip says, if more than the label. */
    hint?: string;
    value: Value;
    values: readonly Value[];
    nameOf: (value: Value) => string;
    onchange: (value: Value) => void;
  }
  const { label, compact = false, hint = label, value, values, nameOf, onchange }: Props = $props();
  const id = $props.id();
</script>

<span>
  {#if !compact}<label for={id} class="muted">{label}</label>{/if}
  <select
    {id}
    aria-label={label}
    title={hint}
    {value}
    onchange={({ currentTarget }) => onchange(values[currentTarget.selectedIndex])}
  >
    {#each values as option (option)}<option value={option}>{nameOf(option)}</option>{/each}
  </select>
</span>

<style>
  span {
    display: inline-flex;
    align-items: center;
    gap: var(--space-2);
    white-space: nowrap;
  }
  label {
    font-size: var(--text-small);
  }
</style>
