<!-- Physical memory. Only the rows in view exist, so 64 KiB scrolls as lightly as 256 bytes. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { hex } from '../../core/parts/text/hex';
  import { tr } from '../language';
  import { workbench } from '../workbench.svelte';
  import { memoryCursor } from './memory-cursor.svelte';
  import NumberInput from './NumberInput.svelte';
  import { addressOf, formatNumber, widthOf } from './numbers';
  import { watch } from './watch.svelte';

  const FONT_PIXELS = 0.75 * parseFloat(getComputedStyle(document.documentElement).fontSize);
  const ROW_PIXELS = Math.round(1.4 * FONT_PIXELS);
  const CHARACTER_PIXELS = 0.6 * FONT_PIXELS;
  /** The TeC's whole memory. It is always 16 by 16, so that an address reads off its row and column. */
  const SQUARE = 256;
  /** Bytes are asked for in blocks, one more on either side, so that scrolling finds them already here. */
  const BLOCK = 512;

  let element: HTMLElement;
  let width = $state(0);
  let height = $state(0);
  let scrollTop = $state(0);
  let editing = $state(false);

  const debug = $derived(workbench.debug);
  const size = $derived(debug?.memorySize ?? 256);
  const bits = $derived(debug?.cellBits ?? 8);
  const format = $derived(workbench.settings.numberFormat);
  const cellPixels = $derived((widthOf(bits, format) + 0.7) * CHARACTER_PIXELS);
  const columns = $derived.by(() => {
    if (size === SQUARE) return 16;
    return [16, 8, 4].find((count) => count * cellPixels + 7 * CHARACTER_PIXELS <= width) ?? 2;
  });
  const firstRow = $derived(Math.floor(scrollTop / ROW_PIXELS));
  const rowCount = $derived(
    Math.max(0, Math.min(Math.ceil(height / ROW_PIXELS) + 1, Math.ceil(size / columns) - firstRow)),
  );
  const start = $derived(Math.max(0, Math.floor((firstRow * columns) / BLOCK) - 1) * BLOCK);
  const length = $derived((Math.ceil((rowCount * columns) / BLOCK) + 3) * BLOCK);
  watch('memory', () => ({ start, length }));

  const changed = $derived(new Set(debug?.memory?.changed));
  const touched = $derived(
    new Set(
      debug?.lastStep?.accesses.flatMap(({ physical, size }) =>
        physical === undefined ? [] : [physical, physical + size - 1],
      ),
    ),
  );
  const marks = $derived(debug?.marks);

  $effect(() => {
    if (memoryCursor.address >= size) memoryCursor.address = 0;
    const top = Math.floor(memoryCursor.address / columns) * ROW_PIXELS;
    untrack(
      () => (element.scrollTop = Math.min(top, Math.max(element.scrollTop, top + 2 * ROW_PIXELS - height))),
    );
  });

  function onkeydown(event: KeyboardEvent): void {
    const step = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -columns, ArrowDown: columns }[event.key];
    if (step === undefined && event.key !== 'Enter') return;
    event.preventDefault();
    event.stopPropagation();
    if (step === undefined) editing = true;
    else memoryCursor.address = Math.min(size - 1, Math.max(0, memoryCursor.address + step));
  }

  function onclick({ target }: MouseEvent): void {
    const address = target instanceof HTMLElement && target.dataset.address;
    if (address) memoryCursor.address = Number(address);
  }

  function finishEdit(value: number | undefined): void {
    if (!editing) return;
    editing = false;
    if (value !== undefined)
      void workbench.send('debugger.setCell', { address: memoryCursor.address, value });
    element.focus();
  }
</script>

<div
  class="memory"
  role="grid"
  tabindex="0"
  aria-label={tr(
    'Memory. Double-click a value, or press Enter, to change it.',
    '主記憶です。値をダブルクリックするか Enter キーを押すと、書き換えられます。',
  )}
  aria-activedescendant="byte-{memoryCursor.address}"
  style:font-size="{FONT_PIXELS}px"
  style:--row="{ROW_PIXELS}px"
  style:--cell="{cellPixels}px"
  bind:this={element}
  bind:clientWidth={width}
  bind:clientHeight={height}
  onscroll={() => (scrollTop = element.scrollTop)}
  {onkeydown}
  {onclick}
  ondblclick={() => (editing = true)}
>
  <div class="line heading muted" role="row">
    <span class="address" role="columnheader">+</span>
    {#each { length: columns }, column (column)}<span role="columnheader">{hex(column, 1)}</span>{/each}
  </div>
  <div
    style:height="{Math.ceil(size / columns) * ROW_PIXELS}px"
    style:padding-top="{firstRow * ROW_PIXELS}px"
    role="rowgroup"
  >
    {#each { length: rowCount }, row (row)}
      {@const first = (firstRow + row) * columns}
      <div class="line" role="row">
        <span class="address muted" role="rowheader">{addressOf(first)}</span>
        {#each { length: Math.min(columns, size - first) }, column (column)}
          {@const address = first + column}
          {@const value = debug?.memory?.cells[address - debug.memory.start]}
          {@const chosen = address === memoryCursor.address}
          <span
            role="gridcell"
            id={chosen ? `byte-${address}` : undefined}
            data-address={address}
            aria-selected={chosen}
            title={address === marks?.instruction[0] ? 'PC' : address === marks?.sp ? 'SP' : undefined}
            class:zero={value === 0 || value === 0xffff}
            class:changed={changed.has(address)}
            class:touched={touched.has(address)}
            class:pc={marks?.instruction.includes(address)}
            class:operand={address === marks?.operand}
            class:sp={address === marks?.sp}
          >
            {#if chosen && editing}
              <NumberInput label="{addressOf(address)}H" value={value ?? 0} {bits} ondone={finishEdit} />
            {:else if value !== undefined}{formatNumber(value, bits, format)}{/if}
          </span>
        {/each}
      </div>
    {/each}
  </div>
</div>

<style>
  .memory {
    position: absolute;
    inset: 0;
    overflow: auto;
    overflow-anchor: none;
    background: var(--surface);
    font: 12px / var(--row) var(--mono);
    outline-offset: -2px;
    user-select: none;
  }
  .line {
    display: flex;
    min-width: max-content;
    height: var(--row);
  }
  .heading {
    position: sticky;
    top: 0;
    background: var(--sunken);
  }
  span {
    flex: 1 0 auto;
    width: var(--cell);
    max-width: calc(2 * var(--cell));
    text-align: center;
    cursor: default;
  }
  .address {
    flex: 0 0 6ch;
    max-width: none;
  }
  .zero {
    color: var(--muted);
  }
  .pc {
    background: var(--accent);
    color: var(--on-accent);
  }
  .operand {
    background: var(--real-wash);
    box-shadow: inset 0 0 0 1px var(--real);
    font-weight: 700;
  }
  .sp {
    text-decoration: overline;
  }
  .touched {
    border-radius: 50%;
    box-shadow: inset 0 0 0 2px var(--danger);
  }
  /* At rest on the first cell, it would be taken for one of the machine's marks. */
  .memory:focus-within [aria-selected='true'],
  [aria-selected='true']:not([data-address='0']) {
    outline: 1px solid var(--ink);
    outline-offset: -1px;
  }
</style>
