<script lang="ts">
  import { Place } from '../../core/parts/machine/datapath';
  import { nibbles } from '../../core/parts/text/hex';
  import { tr } from '../language';
  import { centreOf, type Plan } from './plan';
  import Register from './Register.svelte';
  import type { Scene } from './scene';

  const { plan, scene }: { plan: Plan; scene: Scene } = $props();
  const { boxes, alu } = $derived(plan);
  const { parts } = $derived(scene.view);
  const { registers } = $derived(scene.contents);
  const codeBits = $derived(parts.cellBits * parts.cellsPerWord);
  const flagBox = $derived(boxes[parts.flagRegister]);
  const [aluX, aluY] = $derived(centreOf(alu));
  /** The usual shape: two inputs above, and one output below. */
  const aluShape = $derived(
    `M${alu.x} ${alu.y}H${aluX - 7}l7 8l7 -8H${alu.x + alu.width}l-24 ${alu.height}H${alu.x + 24}z`,
  );
</script>

{#snippet register(place: string, bits: number, name?: string, binary?: string)}
  <Register
    {place}
    box={boxes[place]}
    role={scene.roleOf(place)}
    value={scene.shown(place, bits)}
    {name}
    {binary}
  />
{/snippet}

<text x="10" y="17" class="title start">CPU</text>
<Register
  place={Place.CONTROL}
  box={boxes[Place.CONTROL]}
  role={scene.roleOf(Place.CONTROL)}
  name={tr('Control unit', '制御装置')}
  value={scene.mnemonic}
/>
<rect {...boxes[Place.FIRST]} width={2 * boxes[Place.FIRST].width} rx="4" class="box" />
{#each [Place.FIRST, Place.SECOND] as place (place)}
  {@const { y, height } = boxes[place]}
  <Register
    {place}
    box={{ ...boxes[place], y: y + 20, height: height - 20 }}
    role={scene.roleOf(place)}
    value={scene.shown(place, codeBits)}
  />
{/each}
<text x={boxes[Place.SECOND].x} y={boxes[Place.SECOND].y + 11} class="name">
  {tr('Instruction', '命令レジスタ')}
</text>
{@render register(Place.ADDRESS, parts.wordBits, tr('Eff. address', '実効アドレス'))}
{#each parts.pointers as { name, bits } (name)}{@render register(name, bits, name)}{/each}
{#each parts.general as { name, bits } (name)}
  {@render register(
    name,
    bits,
    name,
    boxes[name].width >= 120 && bits === 8 ? nibbles(registers[name]) : undefined,
  )}
{/each}

<g class={scene.transfer?.operator || scene.transfer?.from === Place.RESULT ? 'source' : undefined}>
  <path d={aluShape} class="box" />
  {#if scene.operator}
    <text x={aluX} y={aluY + 4} class="value">{scene.operator}</text>
    <text x={alu.x + 14} y={alu.y + 9} class="name start">ALU</text>
  {:else}
    <text x={aluX} y={aluY + 4} class="title">ALU</text>
  {/if}
</g>
{#each [Place.LEFT, Place.RIGHT, Place.RESULT] as place (place)}{@render register(
    place,
    parts.wordBits,
  )}{/each}

<g data-place={parts.flagRegister} class={scene.roleOf(parts.flagRegister)}>
  <rect {...flagBox} rx="4" class="box" />
  <text x={centreOf(flagBox)[0]} y={flagBox.y + 11} class="name">{tr('Flags', 'フラグ')}</text>
  {#each parts.flags as { name, mask }, i (name)}
    {@const x = flagBox.x + 4 + ((i + 0.5) * (flagBox.width - 8)) / parts.flags.length}
    <text {x} y={flagBox.y + 26} class="small">{name}</text>
    <text {x} y={flagBox.y + 41} class="value tight">
      {Number((registers[parts.flagRegister] & mask) !== 0)}
    </text>
  {/each}
</g>
