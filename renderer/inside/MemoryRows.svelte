<script lang="ts">
  import { Place } from '../../core/parts/machine/datapath';
  import { hexCells } from '../../core/parts/text/hex';
  import { tr } from '../language';
  import { centreOf, ROW_HEIGHT, valueWidthOf, type Plan } from './plan';
  import Register from './Register.svelte';
  import type { Row } from './rows';
  import type { Role, Scene } from './scene';

  interface Props {
    plan: Plan;
    scene: Scene;
    rows: readonly Row[];
    /** The one that takes part in the transfer. */
    chosen: Row | undefined;
  }
  const { plan, scene, rows, chosen }: Props = $props();
  const { memory, addressColumn, valueColumn } = $derived(plan);
  const { parts, labels, translating } = $derived(scene.view);
  const width = $derived(valueWidthOf(parts.cellBits * parts.cellsPerWord));
  const isAddressing = $derived(scene.transfer?.bus === 'address');

  function pointersAt(address: number): string {
    const names = parts.pointers
      .map(({ name }) => name)
      .filter((name) => scene.contents.registers[name] === address);
    // A stack pointer that was never set is 0, which is no place worth marking.
    return translating ? '' : (names.find((name) => name === 'PC' || address !== 0) ?? '');
  }

  function roleOf(row: Row): Role {
    return row === chosen && !isAddressing ? scene.roleOf(Place.MEMORY) : undefined;
  }
</script>

<rect {...memory} rx="8" class="unit" />
<text x={centreOf(memory)[0]} y="17" class="title">{tr('Memory', '主記憶')}</text>
{#each rows as row, i (row.address)}
  {@const { address, y } = row}
  {@const pointer = pointersAt(address)}
  {@const label = labels[address] ?? ''}
  {@const room = pointer ? 9 - pointer.length - 1 : 10}
  {#if i > 0 && y - rows[i - 1].y > ROW_HEIGHT}
    <path d="M{valueColumn} {y - 21.5}v9" class="break" />
  {/if}
  <g
    class={row === chosen && (scene.arrived || !isAddressing)
      ? isAddressing
        ? 'target'
        : 'source'
      : undefined}
  >
    {#if row === chosen && (scene.arrived || !isAddressing)}
      <rect
        x={memory.x + 3}
        y={y - 9}
        width={valueColumn - width / 2 - memory.x - 4}
        height="18"
        rx="4"
        class="box"
      />
    {/if}
    <text x={addressColumn} {y} class="small address-number">{hexCells([address], parts.addressBits)}</text>
  </g>
  <Register
    place="memory {address}"
    box={{ x: valueColumn - width / 2, y: y - 9.5, width, height: 19 }}
    role={roleOf(row)}
    value={scene.wordAt(address)}
  />
  <text x={valueColumn + width / 2 + 4} {y} class="small start">
    {#if pointer}<tspan class="pointer">◂{pointer}</tspan>{/if}
    {label.length > room ? `${label.slice(0, room - 1)}…` : label}
  </text>
{/each}

<style>
  .break {
    stroke: var(--muted);
    stroke-dasharray: 0 4;
    stroke-linecap: round;
    stroke-width: 2;
  }
  g text.small.address-number {
    font-size: 11.5px;
  }
  .pointer {
    fill: var(--accent);
    font-weight: 700;
  }
</style>
