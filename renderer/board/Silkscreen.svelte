<!-- The console's white print, and its resistor bars. -->
<script lang="ts">
  import { COLUMNS, FUNCTION_PLACES, LAMPS, TOGGLE_PLACES, YELLOW_COLUMNS, type Point } from './layout';

  const { reset }: { reset: Point } = $props();

  /** The small print is for the TaC: its flags, and its three banks of rotary positions. */
  const TAC_FLAGS = ['E', 'P', 'I', '', 'V', 'C', 'S', 'Z'];
  const TAC_BANKS = [
    { y: 17.4, names: ['FP', 'SP', 'PC', 'FLAG', 'MD', 'MA'] },
    { y: 18.3, names: ['G6', 'G7', 'G8', 'G9', 'G10', 'G11'] },
    { y: 19.2, names: ['G0', 'G1', 'G2', 'G3', 'G4', 'G5'] },
  ];
  const RESISTOR_BARS = 'M56 2.4h10.8M79.1 2.4h10.9M65.2 28.3h11M91.6 28.3h5.4';
</script>

{#snippet print(words: string, x: number, y: number, size: number)}
  <text {x} y={y + size * 0.36} font-size={size}>{words}</text>
{/snippet}

<g class="print">
  {#each LAMPS as { name, x, y } (name)}{@render print(name, x, y + 2.8, 1.9)}{/each}
  {@render print('RUN', 97, 12.7, 1.9)}
  {#each [...TOGGLE_PLACES, ...FUNCTION_PLACES] as { name, x, y } (name)}
    {@render print(name, x, y + 4.5, name.length === 2 ? 1.9 : 1.55)}
  {/each}
  {@render print('RESET', reset.x, reset.y + 4.5, 1.55)}

  {#each TAC_FLAGS as flag, i (flag)}
    {#if flag}{@render print(`(${flag})`, COLUMNS[i], 10.7, 0.85)}{/if}
  {/each}
  {#each TAC_BANKS as { y, names } (y)}
    {#each names as name, i (name)}{@render print(`(${name})`, YELLOW_COLUMNS[i], y - 0.1, 0.85)}{/each}
  {/each}
  {@render print('(INT3)', 92.8, 42.6, 0.85)}
  {@render print('(HI)', 49.5, 44, 0.85)}
  {@render print('(LOW)', 49.3, 49.3, 0.85)}
  {@render print('Tokuyama College of Technology', 64, 53.3, 1.2)}
  {@render print('TeC7d Main Board', 85.3, 53.3, 1.75)}

  <path
    d="M82.3 17.3H97v2.2M82.3 17.85H93.6v1.65M82.3 18.4H90.2v1.1"
    fill="none"
    stroke="currentColor"
    stroke-width="0.1"
  />
  <path d="M50.4 26.9l1.5 -0.9v0.6h3.8v0.6h-3.8v0.6zM88.6 26.9l-1.5 -0.9v0.6h-3.8v0.6h3.8v0.6z" />
</g>

<g stroke-linecap="round">
  <path
    d={RESISTOR_BARS}
    stroke="#000"
    stroke-opacity="0.3"
    stroke-width="1.2"
    transform="translate(0.15 0.3)"
  />
  <path d={RESISTOR_BARS} stroke="#131516" stroke-width="1.1" />
  <path d={RESISTOR_BARS} stroke="#60686c" stroke-width="0.14" transform="translate(0 -0.22)" />
</g>
