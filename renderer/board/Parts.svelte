<!-- The left half: chips, sockets and small parts. -->
<script lang="ts">
  const { hasCard }: { hasCard: boolean } = $props();

  const CERAMICS = [
    [25, 22.3],
    [27.7, 22.3],
    [30.8, 22.3],
    [32.5, 22.3],
    [35.5, 22.3],
    [24.7, 39.6],
    [26.8, 39.6],
    [30.8, 39.6],
    [33.2, 39.6],
    [35, 39.6],
    [36.8, 39.6],
    [11.7, 17.8],
    [11.5, 21],
    [19.6, 21.6],
    [34.8, 17],
    [39.4, 35.2],
    [48.1, 32],
    [6, 24.7],
  ];
  const CERAMICS_ACROSS = [
    [21.5, 29.2],
    [21.5, 31],
    [21.5, 32.6],
    [21.5, 34.2],
    [39.6, 27.2],
    [39.6, 28.8],
    [39.6, 31.6],
    [16.6, 36.1],
    [12.5, 6],
    [14.2, 15.7],
    [36.2, 9.2],
    [30.4, 13],
    [19.6, 10.6],
  ];
  const ELECTROLYTICS = [
    [12, 9],
    [13.8, 12.4],
    [22, 7.6],
    [19.6, 13.5],
    [19, 25.3],
  ];
  const RESISTORS = [
    [7.5, 6.2],
    [29, 15.7],
    [29, 17],
    [39.2, 16.7],
    [39.2, 18],
    [42.4, 37.7],
    [42.4, 39],
  ];
  const PIN_KEY = [
    { title: 'Output', y: 50, prefix: 'O' },
    { title: 'Input', y: 51.35, prefix: 'I' },
  ];
  const DESIGNATORS: [string, number, number][] = [
    ['D1', 6, 3.1],
    ['D28', 19.6, 1.3],
    ['BZ1', 40, 7.3],
    ['CN1', 4, 16.7],
    ['CN4', 46.5, 3],
    ['CN5', 33, 48.9],
    ['J1', 41.3, 44.2],
  ];

  const sequence = (length: number): number[] => Array.from({ length }, (_, i) => i);
</script>

{#snippet slab(x: number, y: number, width: number, height: number, fill: string)}
  <rect x={x + 0.25} y={y + 0.4} {width} {height} rx="0.4" opacity="0.32" />
  <rect {x} {y} {width} {height} rx="0.25" {fill} />
{/snippet}

<!-- A dashed line makes a row of legs. -->
{#snippet legs(d: string, length: number, pitch: number)}
  <path {d} stroke="#d3d8d6" stroke-width={length} stroke-dasharray="{pitch * 0.5} {pitch * 0.5}" />
{/snippet}

{#snippet ceramic(x: number, y: number, angle: number)}
  <ellipse
    cx={x + 0.15}
    cy={y + 0.25}
    rx="0.6"
    ry="1"
    opacity="0.25"
    transform="rotate({angle} {x + 0.15} {y + 0.25})"
  />
  <rect
    x={x - 0.5}
    y={y - 0.9}
    width="1"
    height="1.8"
    rx="0.5"
    fill="url(#ceramic)"
    transform="rotate({angle} {x} {y})"
  />
{/snippet}

<!-- FPGA -->
{@render legs('M26.1 25h9.5M26.1 36.6h9.5M25 26.1v9.5M36.6 26.1v9.5', 1.2, 0.3)}
{@render slab(25.5, 25.5, 10.6, 10.6, 'url(#resin)')}
<circle cx="26.7" cy="26.7" r="0.4" fill="#0c0d0e" />
<text class="etched" x="30.8" y="31.3" font-size="1.45">SPARTAN-6</text>

<!-- Regulator, USB serial, flash, clock, comparator -->
{@render legs('M15.3 8.3h4.2', 1.8, 0.84)}
{@render slab(15.2, 1.8, 4, 1, 'url(#steel)')}
{@render slab(14.7, 2.5, 5, 5, 'url(#resin)')}
{@render legs('M13.8 18.2v4.9M17.2 18.2v4.9', 0.9, 0.35)}
{@render slab(14.2, 17.9, 2.6, 5.4, 'url(#resin)')}
{@render legs('M35.5 10.8h3.1M35.5 14.4h3.1', 0.8, 0.32)}
{@render slab(35.25, 11.1, 3.5, 3, 'url(#resin)')}
{@render legs('M43.1 28.1v6M47.1 28.1v6', 0.7, 1.5)}
{@render slab(43.35, 27.2, 3.5, 7, 'url(#resin)')}
<text class="etched" transform="translate(44.8 30.7) rotate(90)" font-size="0.85">9.8304MHz</text>
{@render legs('M14.9 38.4v9M18.7 38.4v9', 0.7, 1.35)}
{@render slab(15.1, 37.8, 3.4, 10, 'url(#resin)')}
<path d="M16.2 37.8a0.6 0.6 0 0 0 1.2 0z" fill="#08090a" />

<!-- USB socket, with its cable -->
{@render slab(0, 9, 8, 6.5, 'url(#steel)')}
<rect x="1.1" y="9.9" width="5.8" height="4.7" rx="0.9" fill="#7c8288" stroke="#4c5257" stroke-width="0.12" />
<path d="M4 12.25H-1.5" stroke="#5d6369" stroke-width="2.5" />
<circle cx="4" cy="12.25" r="1.25" fill="#5d6369" />
<path d="M4 12.05H-1.5" stroke="#9aa1a7" stroke-width="1.5" />
<circle cx="4" cy="12.05" r="0.75" fill="#9aa1a7" />

<!-- Bluetooth module -->
{@render legs('M4 27h6.6M4 33.8h6.6M11.3 28v5', 0.7, 0.7)}
{@render slab(0, 27.3, 11, 6.2, '#1c4f7c')}
<path d="M0.7 28.2h1.2v1.1h-1.2v1.1h1.2v1.1h-1.2v1.1h1.2" fill="none" stroke="#4d86b8" stroke-width="0.2" />
<rect x="2.5" y="27.6" width="8.2" height="5.6" rx="0.35" fill="url(#steel)" />
<text class="stamped" x="6.6" y="30.85" font-size="1.3">RN4020</text>

<!-- micro-SD slot -->
{#if hasCard}
  <rect x="26.6" y="-1.3" width="6" height="4" rx="0.4" fill="#1d2124" stroke="#6b7479" stroke-width="0.1" />
  <path d="M27 -0.5h5.2" stroke="#d8452f" stroke-width="0.6" />
{/if}
{@render slab(25.8, 1, 7.6, 8.8, 'url(#steel)')}
<path
  d="M27 3v2.5M32.2 3v2.5M27.5 8.6h1.2M30.5 8.6h1.2"
  stroke="#6f7878"
  stroke-width="0.3"
  stroke-linecap="round"
/>
<text class="stamped" x="29.6" y="7.3" font-size="1.05">microSD</text>

<!-- JTAG header and I/O socket -->
{@render slab(36, 1.1, 8.8, 3.8, 'url(#resin)')}
<rect x="36.5" y="1.6" width="7.8" height="2.8" fill="#070808" />
{#each sequence(14) as pin (pin)}
  <circle cx={37.4 + (pin >> 1)} cy={2.5 + (pin & 1)} r="0.2" fill="#dcc070" />
{/each}
<rect class="outline" x="24.5" y="49.5" width="17.1" height="4.4" />
{@render slab(25.1, 49.9, 15.9, 3.5, 'url(#resin)')}
{#each sequence(20) as pin (pin)}
  <rect
    x={26.35 + (pin >> 1) * 1.4}
    y={50.55 + (pin & 1) * 1.4}
    width="0.8"
    height="0.8"
    fill="#020303"
    stroke="#4a5054"
    stroke-width="0.08"
  />
{/each}
<path d="M25.75 45h12.7" stroke="#131516" stroke-width="1.1" stroke-linecap="round" />

<!-- Speaker -->
<circle cx="45.5" cy="11.6" r="5.2" fill="url(#shadow)" />
<circle cx="45.1" cy="11" r="4.6" fill="url(#resin)" />
<circle cx="45.1" cy="11" r="4.15" fill="none" stroke="#454a4e" stroke-width="0.1" />
<circle cx="45.1" cy="11" r="0.65" fill="#b79b52" stroke="#050606" stroke-width="0.3" />

{#each CERAMICS as [x, y] (`${x},${y}`)}{@render ceramic(x, y, 0)}{/each}
{#each CERAMICS_ACROSS as [x, y] (`${x},${y}`)}{@render ceramic(x, y, 90)}{/each}
{#each ELECTROLYTICS as [cx, cy] (`${cx},${cy}`)}
  <circle cx={cx + 0.3} cy={cy + 0.45} r="1.9" fill="url(#shadow)" />
  <circle {cx} {cy} r="1.28" fill="url(#steel)" stroke="#17191b" stroke-width="0.55" />
  <path d="M{cx - 0.7} {cy}h1.4M{cx} {cy - 0.7}v1.4" stroke="#9aa1a1" stroke-width="0.08" />
{/each}
{#each RESISTORS as [x, y] (`${x},${y}`)}
  <g transform="translate({x} {y})" stroke-linecap="round">
    <path d="M-2.4 0h4.8" stroke="#c3c9c7" stroke-width="0.25" />
    <path d="M-1.15 0h2.3" stroke="#d2a869" stroke-width="0.95" />
    {#each ['#7a3b16', '#3b2a68', '#b8321f', '#a8862a'] as band, i (band)}
      <rect x={-1.05 + i * 0.6} y="-0.47" width="0.26" height="0.94" fill={band} />
    {/each}
  </g>
{/each}

<g class="print">
  {#each PIN_KEY as { title, y, prefix } (title)}
    <text x="6.3" y={y + 1} font-size="0.85">{title}</text>
    {#each ['3V', ...sequence(8).map((i) => `${prefix}${7 - i}`), '0V'] as name, i (name)}
      <rect class="outline" x={8.2 + i * 1.52} {y} width="1.52" height="1.35" />
      <text x={8.96 + i * 1.52} y={y + 1} font-size="0.95">{name}</text>
    {/each}
  {/each}
  {#each DESIGNATORS as [name, x, y] (name)}<text {x} y={y + 0.3} font-size="0.9">{name}</text>{/each}
</g>

<style>
  .etched,
  .stamped {
    font-family: var(--mono);
    text-anchor: middle;
    fill: #8a9196;
  }
  .stamped {
    fill: #5a6264;
  }
  .outline {
    fill: none;
    stroke: #f2f6f1;
    stroke-width: 0.09;
  }
</style>
