<script lang="ts">
  import Settings2 from '@lucide/svelte/icons/settings-2';
  import {
    COMET_RANGES,
    cometDesign,
    STACK_REGISTER,
    type CometOptions,
  } from '../../../core/machines/comet/isa/design';
  import { tr } from '../../language';
  import Choice from '../../shell/Choice.svelte';
  import { workbench } from '../../workbench.svelte';

  const design = $derived(cometDesign(workbench.settings.comet));
  let open = $state(false);
  let button: HTMLElement;
  let panel = $state<HTMLElement>();

  const upTo = (most: number, least: number, next: (value: number) => number): number[] =>
    least > most ? [] : [least, ...upTo(most, next(least), next)];
  const { registers, bits, memory } = COMET_RANGES;
  const settings = $derived([
    {
      key: 'registers',
      label: tr('Registers', 'レジスタの数'),
      values: upTo(registers.most, design.gr8Sp ? STACK_REGISTER + 1 : registers.least, (n) => n + 1),
    },
    {
      key: 'bits',
      label: tr('Bits in a register', 'レジスタのビット数'),
      values: upTo(bits.most, bits.least, (n) => n + 1),
    },
    {
      key: 'memory',
      label: tr('Words of memory', '主記憶の語数'),
      values: upTo(Math.min(memory.most, 2 ** design.bits), memory.least, (n) => 2 * n),
    },
    { key: 'seed', label: tr('Seed of RANDINT', 'RANDINT の乱数の種'), values: upTo(20, 1, (n) => n + 1) },
  ] as const);

  /** A memory that the new width cannot address goes back to the most that it can. */
  function change(changes: CometOptions): void {
    const options = { ...workbench.settings.comet, ...changes };
    const fits = (options.memory ?? 0) <= 2 ** cometDesign(options).bits;
    workbench.change({ comet: fits ? options : { ...options, memory: undefined } });
  }

  /** GR8 must be among the registers. */
  function useGr8(gr8Sp: boolean): void {
    change(gr8Sp && design.registers < STACK_REGISTER ? { gr8Sp, registers: undefined } : { gr8Sp });
  }

  function closeIfOutside({ target }: PointerEvent): void {
    if (![button, panel].some((element) => element?.contains(target as Node))) open = false;
  }
</script>

<svelte:window onpointerdown={closeIfOutside} onkeydown={({ key }) => (open &&= key !== 'Escape')} />

<button bind:this={button} aria-expanded={open} onclick={() => (open = !open)}>
  <Settings2 />{design.registers} × {design.bits} bit, {design.memory.toLocaleString('en')}
  {tr('words', '語')}
</button>
{#if open}
  <div bind:this={panel} class="card" role="group" aria-label={tr("COMET's design", 'COMET の構成')}>
    {#each settings as { key, label, values } (key)}
      <Choice
        {label}
        value={String(design[key])}
        values={values.map(String)}
        nameOf={String}
        onchange={(value) => change({ [key]: Number(value) })}
      />
    {/each}
    <label>
      <input
        type="checkbox"
        checked={design.gr8Sp}
        onchange={(event) => useGr8(event.currentTarget.checked)}
      />
      {tr('GR8 is the stack pointer', 'GR8 をスタックポインタにする')}
    </label>
    <button onclick={() => workbench.change({ comet: {} })}>
      {tr('As in COMET II', 'COMET II の標準に戻す')}
    </button>
  </div>
{/if}

<style>
  div {
    position: absolute;
    z-index: 1;
    top: calc(100% + var(--space-1));
    right: 0;
    display: grid;
    justify-items: end;
    gap: var(--space-2);
    padding: var(--space-3);
    box-shadow: 0 4px 16px #0003;
  }
  label {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    white-space: nowrap;
  }
</style>
