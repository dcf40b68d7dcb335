<!-- A list of things to do. The system's own drop-down gives it the keyboard and touch behaviour that people expect. -->
<script lang="ts">
  interface Props {
    label: string;
    groups: () => readonly {
      readonly title: string;
      readonly items: readonly { readonly name: string; readonly choose: () => unknown }[];
    }[];
  }
  const { label, groups }: Props = $props();
  const shown = $derived(groups().filter(({ items }) => items.length > 0));

  function onchange({ currentTarget: select }: Event & { currentTarget: HTMLSelectElement }): void {
    const item = shown.flatMap(({ items }) => items)[select.selectedIndex - 1];
    select.selectedIndex = 0;
    item.choose();
  }
</script>

<span>
  <span class="ghost" aria-hidden="true">{label}</span>
  <select aria-label={label} disabled={shown.length === 0} {onchange}>
    <option selected hidden>{label}</option>
    {#each shown as { title, items } (title)}
      <optgroup label={title}>
        {#each items as { name }, i (i)}<option>{name}</option>{/each}
      </optgroup>
    {/each}
  </select>
</span>

<style>
  /* The hidden copy of the label sizes the control, which would otherwise be as wide as its longest item. */
  span {
    position: relative;
    display: inline-block;
    flex: none;
  }
  .ghost {
    padding: 0 1.9rem 0 var(--space-2);
    line-height: var(--control-height);
    visibility: hidden;
  }
  select {
    position: absolute;
    inset: 0;
    width: 100%;
  }
</style>
