<!-- The parts of the machine that a step is about. -->
<script lang="ts">
  import type { BoardMachineName } from '../../../core/machines/names';
  import { columnSum } from '../../../core/parts/machine/column-sum';
  import type { BoardView } from '../../../core/protocol/events';
  import type { Show } from '../../../core/tools/learn/lesson';
  import type { PictureData } from '../../../core/tools/learn/pictures';
  import { PANEL_KINDS } from '../../../core/tools/learn/solution';
  import { panelInput } from '../../board/panel-input.svelte';
  import ColumnSum from '../../debug/ColumnSum.svelte';
  import Inside from '../../inside/Inside.svelte';
  import { tr } from '../../language';
  import Bits from './Bits.svelte';
  import Instruction from './Instruction.svelte';
  import Listing from './Listing.svelte';
  import MemoryCells from './MemoryCells.svelte';
  import RegisterBoxes from './RegisterBoxes.svelte';
  import Rotary from './Rotary.svelte';
  import StackCells from './StackCells.svelte';
  import WordTable from './WordTable.svelte';

  interface Props {
    show: Show;
    pictures: PictureData | undefined;
    view: BoardView;
    machine: BoardMachineName;
  }
  const { show, pictures, view, machine }: Props = $props();

  const { wordBytes, positions, memoryPositions } = $derived(PANEL_KINDS[machine]);
</script>

{#if show.inside}<div class="inside"><Inside /></div>{/if}
{#if show.table}<WordTable rows={show.table} />{/if}
{#if show.sum}<div class="sum"><ColumnSum sum={columnSum('+', 8, ...show.sum)} /></div>{/if}
{#each pictures?.instructions ?? [] as instruction, i (i)}<Instruction {instruction} />{/each}
{#if show.rotary}<Rotary {positions} selected={view.selected} />{/if}
{#if show.lamps}<Bits
    label={tr('Data lamps', 'データランプ')}
    byte={view.lamps.data}
    reading={show.lamps}
    areLamps
  />{/if}
{#if show.switches}
  <Bits label={tr('Data switches', 'データスイッチ')} byte={panelInput.shown.data} reading={show.switches} />
{/if}
{#if pictures}
  {@const { listing, registers, flags, stack, memory, sp } = pictures}
  {#if listing.length + registers.length + flags.length + stack.length > 0}
    <div class="machine">
      {#if listing.length > 0}<Listing {listing} {machine} pc={view.pc} />{/if}
      {#if registers.length + flags.length + stack.length > 0}
        <div class="side" class:alone={listing.length === 0}>
          <RegisterBoxes {registers} {flags} {wordBytes} />
          {#if stack.length > 0}<StackCells {stack} {sp} {wordBytes} />{/if}
        </div>
      {/if}
    </div>
  {/if}
  {#if memory.length > 0}
    <MemoryCells
      words={memory}
      {wordBytes}
      at={memoryPositions.includes(view.selected) ? view.address : undefined}
    />
  {/if}
{/if}

<style>
  .inside {
    height: 19.5rem;
    margin: 0 calc(-1 * var(--space-2));
  }
  .sum {
    align-self: center;
    font-size: 1.125rem;
  }
  .machine {
    display: flex;
    flex-wrap: wrap;
    align-items: start;
    gap: var(--space-2);
  }
  .side {
    display: flex;
    flex-direction: column;
    gap: var(--space-1);
  }
  .alone {
    flex: 1;
    flex-flow: row wrap;
    justify-content: center;
  }
</style>
