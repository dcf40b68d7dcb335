<!-- The two buses, and the wires that join each part to them. -->
<script lang="ts">
  import { Place } from '../../core/parts/machine/datapath';

  import { tr } from '../language';
  import { ADDRESS_LINE, centreOf, DATA_LINE, IO_ADDRESS_LINE, IO_DATA_LINE, type Plan } from './plan';
  import { flagWireOf, pathOf, wireOf } from './routes';
  import type { Scene } from './scene';

  const { plan, scene }: { plan: Plan; scene: Scene } = $props();
  const { cpu, io, alu, boxes, dataLane, addressLane } = $derived(plan);

  const edge = $derived(cpu.x + cpu.width);
  const LANE_TOP = 40;
  const LANE_BOTTOM = 244;

  const dataWires = $derived(Object.keys(boxes).map((place) => wireOf(plan, place, 'data')));
  const addressWires = $derived(
    plan.topRow.filter((place) => place !== Place.FIRST).map((place) => wireOf(plan, place, 'address')),
  );
  const inner = $derived([
    ...dataWires.map(pathOf),
    ...addressWires.map(pathOf),
    `M${Math.min(...dataWires.map((wire) => wire[wire.length - 1][0]))} ${DATA_LINE}H${edge}`,
    `M${addressWires[0][0][0]} ${ADDRESS_LINE}H${edge}`,
    pathOf(flagWireOf(plan, scene.view.parts.flagRegister)),
    ...[Place.LEFT, Place.RIGHT, Place.RESULT].map(
      (place) => `M${centreOf(boxes[place]).join(' ')}V${alu.y + 12}`,
    ),
    ...plan.devices.map((box) => `M${centreOf(box).join(' ')}V${IO_ADDRESS_LINE}`),
  ]);
  const toIo = (lane: number, y: number): string => (io ? `M${lane} ${y}H${io.x + io.width}` : '');
  const buses = $derived([
    {
      bus: 'data',
      name: tr('Data bus', 'データバス'),
      y: DATA_LINE,
      path: `M${edge} ${DATA_LINE}H${dataLane}M${dataLane} ${LANE_TOP}V${LANE_BOTTOM}${toIo(dataLane, IO_DATA_LINE)}`,
    },
    {
      bus: 'address',
      name: tr('Address bus', 'アドレスバス'),
      y: ADDRESS_LINE,
      path: `M${edge} ${ADDRESS_LINE}H${addressLane}V${LANE_BOTTOM}${toIo(addressLane, IO_ADDRESS_LINE)}`,
    },
  ]);
</script>

<path d={inner.join('')} class="wire" />
{#each buses as { bus, name, y, path } (bus)}
  <g class={bus} data-bus={bus}>
    <path d={path} class="lane" />
    <text x={edge + 37} y={y + 15} class="name">{name}</text>
    <text x={edge + 37} y={y + 33} class="value">{scene.carriedBy(bus)}</text>
  </g>
{/each}

<style>
  .wire,
  .lane {
    fill: none;
    stroke-linejoin: round;
  }
  .wire {
    stroke: var(--wire);
    stroke-width: 1.5;
  }
  .lane {
    stroke: color-mix(in srgb, var(--tint) 28%, var(--surface));
    stroke-width: 7;
  }
  g[data-bus] text {
    fill: var(--tint);
    font-weight: 600;
  }
</style>
