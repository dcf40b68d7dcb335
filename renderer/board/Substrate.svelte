<!-- The bare circuit board: solder mask, copper, holes. The tracks are an impression, not the real routing. -->
<script lang="ts">
  import { COLUMNS, type Framing } from './layout';

  const { framing }: { framing: Framing } = $props();
  const left = $derived(framing.left);
  const outline = $derived(
    left === 0
      ? 'M1.5 0H25.4v1h8.4v-1H98.5L100 1.5V53.5L98.5 55H1.5L0 53.5V1.5z'
      : `M${left + 1.5} 0H98.5L100 1.5V53.5L98.5 55H${left + 1.5}l-1.5 -1.5V1.5z`,
  );

  /** Parallel tracks: `path` draws the one that is `offset` from the first. */
  function bus(count: number, path: (offset: number, index: number) => string): string {
    return Array.from({ length: count }, (_, index) => path(index * 0.42, index)).join('');
  }

  const CONSOLE_TRACKS = [
    bus(8, (d, i) => `M46 ${30.3 - d * 0.7}H${COLUMNS[i] - 2 - d}l${1 + d * 0.7} ${1 + d * 0.7}`),
    bus(8, (d, i) => `M46 ${42.4 - d * 0.7}H${COLUMNS[i] - 2 - d}l${1 + d * 0.7} ${1 + d * 0.7}`),
    bus(8, (d, i) => `M${(i < 4 ? 57.5 : 70.4) + i * 2.4} 2.4v0.8L${COLUMNS[i]} 4.9`),
  ].join('');

  const FPGA_TRACKS = [
    bus(
      9,
      (d) => `M37 ${26.6 + d}H${39.5 + d * 0.4}L${42 + d * 0.4} ${24.1 + d}H${44 + d * 0.4}l3 -3V${17.5 + d}`,
    ),
    bus(8, (d) => `M37 ${32 + d}H${40.8 - d * 0.4}l3.2 3.2V${36.6 + d}l2.5 2.5`),
    bus(12, (d) => `M${28.4 + d} 37V${39.5 + d * 0.2}l${(d - 2.3) * 1.4} 2.6V50`),
    bus(8, (d) => `M${28.4 + d} 24.6V${19 - d * 0.4}l-1.3 -1.3V9.5`),
    bus(5, (d) => `M${33 + d} 24.6V${19.5 + d * 0.4}l3 -3V14`),
    bus(6, (d) => `M24.6 ${29 + d}H${17 - d * 0.4}l-1 1H10`),
    bus(4, (d) => `M24.6 ${26.6 + d}H${21.5 - d * 0.4}l-3.4 -3.4V${21 + d}`),
    bus(5, (d) => `M24.6 ${33.4 + d}H${22.5 + d * 0.4}l-2.4 2.4V${41 + d * 3}l-1.5 1`),
    bus(2, (d) => `M8 ${12.5 + d}H${10.6 - d * 0.4}V${18 + d * 0.4}l2 2H14`),
  ].join('');

  const SCREWS = [
    [3, 2.6],
    [97.4, 2.6],
    [3, 52.2],
    [97.4, 52.2],
  ];
  const VIAS = [
    [20.5, 17],
    [22.5, 24],
    [13, 26],
    [39, 21.5],
    [41.5, 38.5],
    [22.5, 47.5],
    [6, 22],
    [5, 38],
    [47.5, 52],
  ];
</script>

<path d={outline} transform="translate(0 0.45)" fill="#123a28" />
<path d={outline} fill="url(#solder-mask)" stroke="#59a67e" stroke-width="0.12" />
<path d="M49.7 1H94.2l1.2 3.6H99V50H95.4L94.2 54H49.7l-1 -1V2z" fill="#1b5238" opacity="0.88" />
<path class="track" d={CONSOLE_TRACKS} stroke="#2f7d57" opacity="0.55" />
{#if left === 0}
  <path d="M0 20.5h4.5v20H0z" fill="#1b5238" opacity="0.6" />
  <path class="track" d={FPGA_TRACKS} stroke="#1b5238" opacity="0.7" />
{/if}
{#each VIAS.filter(([x]) => x > left + 2) as [cx, cy] (`${cx},${cy}`)}
  <circle {cx} {cy} r="0.24" fill="#10301f" stroke="#b9c9bd" stroke-width="0.14" />
{/each}
{#each SCREWS.filter(([x]) => x > left) as [cx, cy] (`${cx},${cy}`)}
  <circle {cx} {cy} r="1.15" fill="var(--desk)" stroke="#c6ccc7" stroke-width="0.5" />
{/each}

<style>
  .track {
    fill: none;
    stroke-width: 0.16;
    stroke-linejoin: round;
  }
</style>
