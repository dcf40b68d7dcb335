<script lang="ts">
  import { NUMBER_FORMATS, type NumberFormat } from '../../core/protocol/settings';
  import { tr } from '../language';
  import Choice from '../shell/Choice.svelte';
  import { workbench } from '../workbench.svelte';
  import NumberInput from './NumberInput.svelte';
  import { formatNumber, widthOf } from './numbers';
  import Stopwatch from './Stopwatch.svelte';
  import { watch } from './watch.svelte';

  /** By another pane that has the whole window. */
  const { isCovered = false }: { isCovered?: boolean } = $props();

  watch('registers', () => true);
  const { words, flags, flagRegister, flagWord } = $derived(
    workbench.debug?.registers ?? { words: [], flags: [], flagRegister: '', flagWord: 0 },
  );
  const format = $derived(workbench.settings.numberFormat);
  let editing = $state<string>();

  function formatName(which: NumberFormat): string {
    return {
      hex: tr('Hex', '16進数'),
      binary: tr('Binary', '2進数'),
      unsigned: tr('Unsigned', '符号なし'),
      signed: tr('Signed', '符号付き'),
    }[which];
  }

  function set(name: string, value: number | undefined): void {
    editing = undefined;
    if (value !== undefined) void workbench.send('debugger.setRegister', { name, value });
  }
</script>

<section aria-label={tr('Registers', 'レジスタ')} inert={isCovered}>
  {#each words as { name, value, bits, changed } (name)}
    <span class="register" style:--digits="{widthOf(bits, format)}ch">
      <span class="muted">{name}</span>
      {#if editing === name}
        <NumberInput label={name} {value} {bits} ondone={(entered) => set(name, entered)} />
      {:else}
        {@const shown = formatNumber(value, bits, format)}
        <button
          class="word"
          class:changed
          aria-label="{name} = {shown}"
          title={tr('Click to change', 'クリックして書き換え')}
          onclick={() => (editing = name)}
        >
          {shown}
        </button>
      {/if}
    </span>
  {/each}
  <span class="flags">
    {#each flags as { name, value, changed, mask } (name)}
      <button
        class:changed
        aria-label="{name} = {value}"
        title={tr('Click to flip', 'クリックして反転')}
        onclick={() => set(flagRegister, flagWord ^ mask)}
      >
        <span class="muted">{name}=</span>{value}
      </button>
    {/each}
  </span>
  <span class="format">
    <Stopwatch />
    <Choice
      compact
      label={tr('Show numbers as', '数の表し方')}
      value={format}
      values={NUMBER_FORMATS}
      nameOf={formatName}
      onchange={(numberFormat) => workbench.change({ numberFormat })}
    />
  </span>
</section>

<style>
  section {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 var(--space-2);
    flex: none;
    min-height: var(--bar-height);
    padding: 0 var(--space-1) 0 var(--space-3);
    border-bottom: 1px solid var(--line);
    background: var(--sunken);
    font: var(--text-small) / 1.5 var(--mono);
  }
  .register {
    display: inline-flex;
    gap: 2px;
  }
  button {
    gap: 0;
    min-height: 0;
    padding: 0 2px;
    border-color: transparent;
    border-radius: 3px;
    background: none;
  }
  .word {
    box-sizing: content-box;
    justify-content: end;
    width: var(--digits);
  }
  .format {
    --control-height: 1.5rem;
    display: flex;
    align-items: center;
    gap: var(--space-1);
    margin-left: auto;
    font-family: var(--sans);
  }
</style>
