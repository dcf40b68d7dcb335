<script lang="ts">
  import { hexCells } from '../../core/parts/text/hex';
  import type { InsideView } from '../../core/tools/inside/inside';
  import { tr } from '../language';
  import Arrow from './Arrow.svelte';
  import Cpu from './Cpu.svelte';
  import Devices from './Devices.svelte';
  import MemoryRows from './MemoryRows.svelte';
  import Mmu from './Mmu.svelte';
  import { HEIGHT, planOf } from './plan';
  import { player } from './player.svelte';
  import { pointAlong, routeOf } from './routes';
  import { rowsOf } from './rows';
  import { Scene } from './scene';
  import Traveller from './Traveller.svelte';
  import Wires from './Wires.svelte';

  const { view }: { view: InsideView } = $props();
  const { parts } = $derived(view);
  const plan = $derived(planOf(parts, view.mmu !== undefined));
  const scene = $derived(new Scene(view, player.index, player.arrived));
  const { transfer } = $derived(scene);
  const rows = $derived(rowsOf(view, player.index));
  const chosen = $derived.by(() => {
    const cell = transfer?.cell;
    return cell === undefined
      ? undefined
      : rows.find(({ address }) => address === cell - (cell % parts.cellsPerWord));
  });

  const travellers = $derived.by(() => {
    if (!transfer) return [];
    const { from, value, addend, bits = parts.wordBits } = transfer;
    return [{ place: from, value }, ...(addend ? [addend] : [])]
      .map((each) => ({
        route: routeOf(plan, transfer, each.place, parts.flagRegister, chosen?.y ?? HEIGHT / 2),
        label: each.value === undefined ? undefined : hexCells([each.value], bits),
      }))
      .filter(({ route }) => route.length > 0);
  });

  const description = $derived.by(() => {
    const registers = [...parts.pointers, ...parts.general].map(
      ({ name, bits }) => `${name}=${scene.shown(name, bits)}H`,
    );
    const flagWord = scene.contents.registers[parts.flagRegister];
    const flags = parts.flags.map(({ name, mask }) => `${name}=${Number((flagWord & mask) !== 0)}`);
    return `${tr('The CPU, its buses and memory', 'CPU、バス、主記憶の図')}: ${[...registers, ...flags].join(' ')}`;
  });
</script>

<svg
  viewBox="0 0 {plan.width} {HEIGHT}"
  role="img"
  aria-label={description}
  class={transfer?.bus}
  style:aspect-ratio={plan.width / HEIGHT}
  style:min-width="{0.85 * plan.width}px"
>
  <rect {...plan.cpu} rx="8" class="unit" />
  <Wires {plan} {scene} />
  <Cpu {plan} {scene} />
  <MemoryRows {plan} {scene} {rows} {chosen} />
  {#if plan.io}<Devices io={plan.io} boxes={plan.devices} {scene} />{/if}

  {#each travellers as { route }, i (i)}<Arrow {route} dashed={transfer?.bus === 'request'} />{/each}
  {#if plan.mmu}<Mmu box={plan.mmu} {scene} />{/if}
  {#each player.arrived ? [] : travellers as { route, label }, i (i)}
    <Traveller at={pointAlong(route, player.progress.current)} {label} />
  {/each}
</svg>

<style>
  svg {
    --wire: color-mix(in srgb, var(--muted) 50%, var(--surface));
    --tint: var(--accent);
    display: block;
    width: 100%;
    max-height: 100%;
    margin: auto;
    overflow: visible;
  }
  svg.address,
  svg :global(.address) {
    --tint: var(--code-register);
  }
  svg.data,
  svg :global(.data) {
    --tint: var(--code-value);
  }
  svg.request {
    --tint: var(--danger);
  }
  svg :global {
    text {
      fill: var(--ink);
      dominant-baseline: central;
      text-anchor: middle;
    }
    .start {
      text-anchor: start;
    }
    .end {
      text-anchor: end;
    }
    .title {
      font-size: 12.5px;
      font-weight: 700;
    }
    .name {
      fill: var(--muted);
      font-size: 10.5px;
      font-weight: 500;
    }
    .value {
      font: 600 15px var(--mono);
    }
    .tight {
      font-size: 13px;
    }
    .small {
      fill: var(--muted);
      font: 10.5px var(--mono);
    }
    .unit {
      fill: var(--sunken);
      stroke: var(--wire);
    }
    .box {
      fill: var(--surface);
      stroke: var(--wire);
      stroke-linejoin: round;
    }
    /* Where a value comes from is outlined and where it has arrived is filled, so colour is not needed. */
    .source > .box {
      fill: color-mix(in srgb, var(--tint) 10%, var(--surface));
      stroke: var(--tint);
      stroke-width: 2;
    }
    .altered > .box {
      fill: var(--accent-wash);
      stroke: var(--accent);
      stroke-dasharray: 4 2;
      stroke-width: 2;
    }
    .source > text {
      fill: var(--ink);
    }
    .target > .box {
      fill: var(--tint);
      stroke: var(--tint);
    }
    .target > text {
      fill: var(--surface);
    }
  }
</style>
